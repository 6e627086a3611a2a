namespace NmrRevit.Engine.Results;

/// <summary>How well a rule is backed by its source.</summary>
public enum Mark
{
    /// <summary>Stated in a source, or proved by its numbers.</summary>
    None,

    /// <summary>[S] Text of a standard, from professional knowledge.</summary>
    Standard,

    /// <summary>[R] Our own reading.</summary>
    Reading,

    /// <summary>[U] Unconfirmed.</summary>
    Unconfirmed,
}
