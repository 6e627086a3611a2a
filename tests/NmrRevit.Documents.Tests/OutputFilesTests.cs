using System.Text;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Tests;

internal sealed class OutputFilesTests : ScratchFolder
{
    [Test]
    public void All_files_are_written_into_new_folders_and_over_old_files()
    {
        Save("old", "a.txt");

        OutputFiles.WriteAll([Output("a.txt", "one"), Output(Path.Combine("new", "b.txt"), "two")]);

        Assert.That(Contents(), Is.EquivalentTo(new[] { ("a.txt", "one"), ("b.txt", "two") }));
    }

    [Test]
    public void A_full_disk_leaves_the_earlier_files_whole()
    {
        Save("old", "a.txt");
        Save("older", "b.txt");
        static void Fail(Stream stream)
        {
            stream.WriteByte(1);
            throw new IOException("No space left.");
        }

        var error = Assert.Throws<OutputException>(() => OutputFiles.WriteAll([Output("a.txt", "one"), (Path.Combine(Folder, "b.txt"), Fail)]));

        Assert.That(error.Text.In(Language.German), Does.Contain("b.txt").And.Contain("No space left."));
        Assert.That(Contents(), Is.EquivalentTo(new[] { ("a.txt", "old"), ("b.txt", "older") }));
    }

    [Test]
    public void A_last_file_that_cannot_be_replaced_takes_back_the_ones_before_it()
    {
        Save("old", "a.txt");
        Directory.CreateDirectory(Path.Combine(Folder, "c.txt"));

        Assert.Throws<OutputException>(() => OutputFiles.WriteAll([Output("a.txt", "one"), Output("b.txt", "two"), Output("c.txt", "three")]));

        Assert.That(Contents(), Is.EqualTo(new[] { ("a.txt", "old") }));
    }

    [Test]
    public void A_writer_that_throws_leaves_nothing_behind()
    {
        Assert.Throws<InvalidOperationException>(() => OutputFiles.WriteAll([Output("a.txt", "one"), (Path.Combine(Folder, "b.txt"), _ => throw new InvalidOperationException())]));

        Assert.That(Contents(), Is.Empty);
    }

    (string, Action<Stream>) Output(string name, string content) => (Path.Combine(Folder, name), stream => stream.Write(Encoding.UTF8.GetBytes(content)));

    IEnumerable<(string, string)> Contents() => Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Select(path => (Path.GetFileName(path), File.ReadAllText(path)));
}
