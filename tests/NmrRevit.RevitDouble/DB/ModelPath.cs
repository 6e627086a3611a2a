namespace Autodesk.Revit.DB;

public class ModelPath
{
    internal string Path { get; init; }
}

public static class ModelPathUtils
{
    public static string ConvertModelPathToUserVisiblePath(ModelPath path) => path.Path;
}
