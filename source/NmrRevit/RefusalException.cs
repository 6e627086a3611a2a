namespace NmrRevit;

/// <summary>Why an element can't be read or a command can't go on, in words for the designer.</summary>
internal sealed class RefusalException(Text reason) : Exception(reason.ToString())
{
    public RefusalException(FormattableString english, FormattableString german) : this(Text.Of(english, german))
    {
    }

    public Text Reason { get; } = reason;
}
