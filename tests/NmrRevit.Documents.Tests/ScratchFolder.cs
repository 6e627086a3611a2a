using System.Text;

namespace NmrRevit.Documents.Tests;

/// <summary>A base for tests that need files: each test gets an empty folder.</summary>
internal abstract class ScratchFolder
{
    protected string Folder { get; private set; }

    [SetUp]
    public void CreateFolder() => Folder = Directory.CreateTempSubdirectory("nmr-").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(Folder, recursive: true);

    protected string Save(string text, string name = "input.json") => Save(Encoding.UTF8.GetBytes(text), name);

    protected string Save(byte[] bytes, string name = "input.json")
    {
        File.WriteAllBytes(Path.Combine(Folder, name), bytes);
        return Path.Combine(Folder, name);
    }

    /// <summary>The text with one part changed, which must be there.</summary>
    protected static string Changed(string text, string part, string replacement)
    {
        Assert.That(text, Does.Contain(part));
        return text.Replace(part, replacement);
    }
}
