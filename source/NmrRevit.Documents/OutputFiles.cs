using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents;

/// <summary>Writes the files of one run together, so that a folder never holds half a file, or the results of two runs mixed.</summary>
internal static class OutputFiles
{
    /// <summary>Writes all outputs or none, and creates their folders. After a failure the earlier files are as they were.</summary>
    /// <exception cref="OutputException">A file or its folder can't be written.</exception>
    public static void WriteAll(IReadOnlyList<(string Path, Action<Stream> Write)> outputs)
    {
        var replacements = new List<Replacement>();
        var (current, complete) = ("", false);
        try
        {
            foreach (var (path, write) in outputs)
            {
                current = path;
                replacements.Add(new(path));
                replacements[^1].Prepare(write);
            }
            foreach (var replacement in replacements)
            {
                current = replacement.Target;
                replacement.Swap();
            }
            complete = true;
        }
        catch (Exception error) when (IsFileFault(error))
        {
            throw new OutputException(Text.Of(
                $"{current} can't be written, so no output was changed. Is it open in another program, or is its folder write-protected or full? ({error.Message})",
                $"{current} lässt sich nicht schreiben, daher wurde keine Ausgabe geändert. Ist die Datei in einem anderen Programm geöffnet oder ihr Ordner schreibgeschützt oder voll? ({error.Message})"), error);
        }
        finally
        {
            replacements.ForEach(replacement => replacement.Finish(complete));
        }
    }

    static bool IsFileFault(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException { ParamName: "path" };

    sealed class Replacement(string target)
    {
        readonly string stem = $"{Path.GetFullPath(target)}.{Guid.NewGuid():N}";
        bool setAside;
        bool swapped;

        public string Target => target;

        string Fresh => stem + ".new";
        string Earlier => stem + ".old";

        public void Prepare(Action<Stream> write)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(stem)!);
            using var stream = new FileStream(Fresh, FileMode.CreateNew, FileAccess.ReadWrite);
            write(stream);
        }

        public void Swap()
        {
            if (File.Exists(target))
            {
                File.Move(target, Earlier);
                setAside = true;
            }
            File.Move(Fresh, target);
            swapped = true;
        }

        public void Finish(bool keep)
        {
            try
            {
                if (keep)
                    File.Delete(Earlier);
                else if (setAside)
                    File.Move(Earlier, target, overwrite: true);
                else if (swapped)
                    File.Delete(target);
                File.Delete(Fresh);
            }
            catch (Exception error) when (IsFileFault(error))
            {
                // A temporary file that stays behind must not hide the outcome, nor keep the other files from being restored.
            }
        }
    }
}
