namespace NmrRevit.Engine.Wording;

/// <summary>The languages in which everything that users read exists.</summary>
public enum Language
{
    English,
    German,
}
