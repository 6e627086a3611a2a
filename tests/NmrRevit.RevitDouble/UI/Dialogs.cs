using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI;

public enum TaskDialogIcon
{
    TaskDialogIconNone = 0,
    TaskDialogIconWarning = 65535,
}

public enum ItemSelectionDialogResult
{
    Confirmed = 0,
    Canceled = 1,
}

public sealed class TaskDialog(string title) : IDisposable
{
    public string Title { get; } = title;
    public bool TitleAutoPrefix { get; set; } = true;
    public string MainInstruction { get; set; } = "";
    public string MainContent { get; set; } = "";
    public string ExpandedContent { get; set; } = "";
    public TaskDialogIcon MainIcon { get; set; }

    public void Show() => UIApplication.Current.Dialogs.Add(this);

    public void Dispose()
    {
        // Revit's holds a native object.
    }
}

public sealed class FileSaveDialog : IDisposable
{
    string chosen;

    public FileSaveDialog(string filter)
    {
        if (filter.Split('|').Length % 2 != 0)
            throw new ArgumentException("A filter is pairs of a description and a pattern.");
    }

    public string Title { get; set; }
    public string InitialFileName { get; set; }

    public ItemSelectionDialogResult Show() => (chosen = UIApplication.Current.ChosenPath) is null ? ItemSelectionDialogResult.Canceled : ItemSelectionDialogResult.Confirmed;

    public ModelPath GetSelectedModelPath() => chosen is null ? null : new() { Path = chosen };

    public void Dispose() => chosen = null;
}
