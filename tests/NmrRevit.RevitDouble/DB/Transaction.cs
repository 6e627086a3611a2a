namespace Autodesk.Revit.DB;

public sealed class Transaction(Document document, string name) : IDisposable
{
    readonly Stack<Action> undoing = [];
    readonly List<FailureMessageAccessor> failures = [];
    FailureHandlingOptions options = new();

    internal string Name => name;

    public TransactionStatus Start()
    {
        if (document.IsReadOnly || document.OpenTransaction is not null || string.IsNullOrEmpty(name))
            throw new InvalidOperationException("The transaction can't be started.");
        (document.OpenTransaction, options) = (this, new());
        return TransactionStatus.Started;
    }

    public FailureHandlingOptions GetFailureHandlingOptions() => options with { };

    public void SetFailureHandlingOptions(FailureHandlingOptions changed) => options = changed;

    /// <summary>Errors arrive only now. They cost the whole transaction, and throw nothing.</summary>
    public TransactionStatus Commit()
    {
        if (document.OpenTransaction != this)
            throw new InvalidOperationException("The transaction has not been started.");
        var answer = options.Preprocessor?.PreprocessFailures(new(failures));
        if (failures.Count > 0 && (answer != FailureProcessingResult.ProceedWithRollBack || !options.ClearAfterRollback))
            throw new NotSupportedException("Revit would now show its own error dialog, which offers to ungroup.");
        if (answer == FailureProcessingResult.ProceedWithRollBack)
        {
            Dispose();
            return TransactionStatus.RolledBack;
        }
        document.Regenerate();
        document.OpenTransaction = null;
        if (undoing.Count > 0)
            document.UndoSteps.Push(this);
        return TransactionStatus.Committed;
    }

    public void Dispose()
    {
        if (document.OpenTransaction != this)
            return;
        Undo();
        document.OpenTransaction = null;
    }

    internal void Record(Action undo) => undoing.Push(undo);

    internal void Post(string error) => failures.Add(new(FailureSeverity.Error, error));

    internal void Undo()
    {
        while (undoing.TryPop(out var undo))
            undo();
        document.Refresh();
    }
}

public record FailureHandlingOptions
{
    internal IFailuresPreprocessor Preprocessor { get; private init; }
    internal bool ClearAfterRollback { get; private init; }

    public FailureHandlingOptions SetFailuresPreprocessor(IFailuresPreprocessor preprocessor) => this with { Preprocessor = preprocessor };

    public FailureHandlingOptions SetClearAfterRollback(bool clear) => this with { ClearAfterRollback = clear };
}

public interface IFailuresPreprocessor
{
    FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor);
}

public class FailuresAccessor(IEnumerable<FailureMessageAccessor> failures)
{
    public IList<FailureMessageAccessor> GetFailureMessages() => [.. failures];
}

public class FailureMessageAccessor(FailureSeverity severity, string description)
{
    public FailureSeverity GetSeverity() => severity;

    public string GetDescriptionText() => description;
}
