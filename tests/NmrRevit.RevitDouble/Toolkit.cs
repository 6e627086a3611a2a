using Autodesk.Revit.DB;
using Autodesk.Revit.UI;

namespace Nice3point.Revit.Toolkit.External;

/// <summary>As in the Toolkit's releases for 2025 and 2026. It catches no exception.</summary>
public abstract class ExternalCommand : IExternalCommand
{
    public Result Result { get; set; } = Result.Succeeded;
    public UIApplication UiApplication { get; private set; }

    public Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements)
    {
        UiApplication = commandData.Application;
        Execute();
        return Result;
    }

    public abstract void Execute();
}

public abstract class ExternalApplication
{
    public UIControlledApplication Application { get; private set; }

    public Result OnStartup(UIControlledApplication application)
    {
        Application = application;
        OnStartup();
        return Result.Succeeded;
    }

    public abstract void OnStartup();
}
