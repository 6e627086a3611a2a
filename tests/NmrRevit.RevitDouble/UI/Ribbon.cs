using Autodesk.Revit.ApplicationServices;

namespace Autodesk.Revit.UI;

public class UIControlledApplication
{
    public ControlledApplication ControlledApplication { get; } = new();

    internal Dictionary<string, RibbonPanel> Panels { get; } = [];

    public RibbonPanel CreateRibbonPanel(string name) => Panels.TryAdd(name, new()) ? Panels[name] : throw new ArgumentException("The panel exists.");
}

public class RibbonPanel
{
    internal List<PushButtonData> Buttons { get; } = [];

    public void AddItem(PushButtonData button) => Buttons.Add(Buttons.Exists(other => other.Name == button.Name) ? throw new ArgumentException("The item exists.") : button);
}

public record PushButtonData(string Name, string Text, string AssemblyName, string ClassName)
{
    public string ToolTip { get; set; }
}
