namespace NmrRevit.Tests.Scenes;

/// <summary>An empty folder for one test.</summary>
internal sealed class Folder : IDisposable
{
    readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("nmr-revit-");

    public IEnumerable<string> Names => directory.EnumerateFileSystemInfos().Select(entry => entry.Name);

    public string this[string name] => Path.Combine(directory.FullName, name);

    public void Dispose() => directory.Delete(true);
}
