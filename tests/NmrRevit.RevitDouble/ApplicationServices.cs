using Autodesk.Revit.DB;

namespace Autodesk.Revit.ApplicationServices;

public enum LanguageType
{
    English_USA = 0,
    German = 1,
    French = 3,
}

public class Application
{
    public LanguageType Language { get; internal set; }
    public string SharedParametersFilename { get; set; } = "";

    public DefinitionFile OpenSharedParameterFile() =>
        SharedParametersFilename == "" ? throw new InvalidOperationException("No shared parameter file is set.")
        : File.Exists(SharedParametersFilename) ? new(this) : null;
}

public class ControlledApplication
{
    public LanguageType Language { get; internal set; }
}
