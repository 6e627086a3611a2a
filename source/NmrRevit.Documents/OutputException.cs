using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents;

/// <summary>An output couldn't be written. The text names the file and the cause.</summary>
internal sealed class OutputException(Text text, Exception? cause = null) : Exception(text.ToString(), cause)
{
    public Text Text { get; } = text;
}
