using NmrRevit.Documents.Csv;
using NmrRevit.Engine.Research;
using NmrRevit.Engine.Results;
using NmrRevit.Engine.Wording;

namespace NmrRevit.Documents.Research;

/// <summary>A row of a table of tests, with what the models predict for it.</summary>
/// <param name="Case">Null for a row with a fault.</param>
internal sealed record ShearTest(CsvRow Row, ShearCase? Case)
{
    /// <summary>The shear at failure, if it is known.</summary>
    public double? Load { get; init; }

    /// <summary>Whether the row has a flag or a note.</summary>
    public bool IsDoubtful { get; init; }

    public Text? Fault { get; init; }

    public IReadOnlyList<Prediction> Predictions { get; } = Case is null ? [] : [.. ShearModel.All.Select(model => model.Predict(Case)).OfType<Prediction>()];

    public bool IsSlender => Case is { IsSlender: true };

    /// <summary>Whether it belongs to the main statistics.</summary>
    public bool Counts => IsSlender && !IsDoubtful;

    public Prediction? By(ShearModel model) => Predictions.FirstOrDefault(prediction => prediction.Model == model);
}

/// <summary>Tests with a load, all without links or all with them.</summary>
internal sealed record ShearSample(Text Title, IReadOnlyList<ShearTest> Tests)
{
    public IEnumerable<ShearModel> Models => Tests[0].Predictions.Select(prediction => prediction.Model);

    public Scatter ScatterOf(ShearModel model) => Scatter.Of([.. Tests.Select(test => test.Load!.Value / test.By(model)!.Resistance)]);

    public Mark MarkOf(ShearModel model) => Tests.Max(test => test.By(model)!.Mark);
}

/// <summary>A table of shear tests, set against the models.</summary>
/// <param name="DecimalMark">The table's own.</param>
internal sealed record ShearStudy(string Name, CsvTable Table, char DecimalMark, IReadOnlyList<ShearTest> Tests)
{
    /// <summary>The tests without links, and those with them.</summary>
    public IEnumerable<ShearSample> Kinds => Tests.Where(test => test.Load is not null).GroupBy(test => test.Case!.Links is not null).OrderBy(kind => kind.Key)
        .Select(kind => new ShearSample(kind.Key ? Text.Of($"With links", $"Mit Bügeln") : Text.Of($"Without links", $"Ohne Bügel"), [.. kind]));

    /// <summary>Of each kind: the slender tests that are clean, all slender ones if those are more, and the short ones.</summary>
    public IEnumerable<ShearSample> Samples => Kinds.SelectMany(Divided).Where(sample => sample.Tests.Count > 0);

    public IEnumerable<Text> Faults => Tests.Select(test => test.Fault).OfType<Text>();

    static IEnumerable<ShearSample> Divided(ShearSample kind)
    {
        const double limit = ShearCase.LeastSlenderness;
        ShearSample Part(Text which, Func<ShearTest, bool> belongs) => new(Text.Join(", ", [kind.Title, which]), [.. kind.Tests.Where(belongs)]);
        yield return Part(Text.Of($"a/d ≥ {limit}, clean rows", $"a/d ≥ {limit}, unauffällige Zeilen"), test => test.Counts);
        if (kind.Tests.Any(test => test is { IsSlender: true, IsDoubtful: true }))
            yield return Part(Text.Of($"a/d ≥ {limit}, all rows", $"a/d ≥ {limit}, alle Zeilen"), test => test.IsSlender);
        yield return Part(Text.Of($"a/d < {limit}, clean rows", $"a/d < {limit}, unauffällige Zeilen"), test => test is { IsSlender: false, IsDoubtful: false });
    }
}
