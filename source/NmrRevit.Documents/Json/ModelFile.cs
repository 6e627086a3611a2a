using NmrRevit.Building.Model;

namespace NmrRevit.Documents.Json;

/// <summary>The file of a building model. What is written reads back the same.</summary>
internal static class ModelFile
{
    /// <exception cref="InputException">The file is refused.</exception>
    public static BuildingModel Read(string path)
    {
        var root = Value.OfFile(path);
        FileFormat.Of(root, FileFormat.Model);
        return ModelReader.Read(root);
    }

    public static void Write(BuildingModel model, Stream stream) => ModelWriter.Write(model, stream);
}
