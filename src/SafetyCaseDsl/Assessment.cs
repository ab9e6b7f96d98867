using System.Globalization;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Reports.Pages;
using SafetyCaseDsl.Reports.Word;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl;

/// <summary>The figures of a case, and the gate's decision.</summary>
public sealed class Assessment
{
    private readonly Workspace? workspace;

    internal Assessment(CaseResult result, Workspace? workspace) => (Result, this.workspace) = (result, workspace);

    /// <summary>What the gate makes of the case.</summary>
    public Verdict Verdict => Result.Verdict;

    /// <summary>Errors, warnings and notes, in the order of the source.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Result.Diagnostics;

    /// <summary>The claims that nothing links to; none if the case is invalid.</summary>
    public IReadOnlyList<ElementFigures> TopClaims =>
        Result.Evaluation is { } evaluation
            ? [.. evaluation.Argument.Tops.Select(top => new ElementFigures(top, evaluation))]
            : [];

    /// <summary>All that the gate decided, met or not.</summary>
    public IReadOnlyList<RequirementResult> Requirements =>
        [.. Result.Checks.Select(check => new RequirementResult(check))];

    internal CaseResult Result { get; }

    /// <summary>The same, for a report that names this commit.</summary>
    internal Assessment At(Commit? commit) => new(Result with { Commit = commit }, workspace);

    /// <summary>The same, for the report in a bundle.</summary>
    internal Assessment In(BundleIndex bundle) => new(Result with { Bundle = bundle }, workspace);

    /// <summary>The figures of the element of that name; null if there is none, or if the case is invalid.</summary>
    /// <param name="name">Case-sensitive.</param>
    public ElementFigures? Find(string name) =>
        Result.Evaluation is { } evaluation
        && evaluation.Argument.Named.TryGetValue(Accents.Compose(name), out var element)
            ? new ElementFigures(element, evaluation)
            : null;

    /// <summary>The document that <c>safetycase check --format json</c> prints, also for an invalid case.</summary>
    public string ToJson() => ResultJson.Write(Result);

    /// <summary>The report for assessors.</summary>
    /// <param name="format">HTML or Markdown.</param>
    /// <param name="templateFolder">Overrides the built-in templates, file by file.</param>
    /// <exception cref="ReportException">The case is invalid, or a template is faulty.</exception>
    public string Render(ReportFormat format, string? templateFolder = null)
    {
        using var page = new StringWriter(CultureInfo.InvariantCulture);
        Render(format, new Templates(format, templateFolder), page);
        return page.ToString();
    }

    internal void Render(ReportFormat format, Templates templates, TextWriter output, Pictures? pictures = null)
    {
        if (Result.Evaluation is null)
        {
            throw new ReportException(Diagnostics.MaxBy(diagnostic => diagnostic.Severity)!);
        }

        templates.Render(new ReportView(Result, format) { WordPictures = pictures }.Model(workspace!.Inputs), output);
    }

    /// <summary>The report as a Word document, made from the Markdown templates.</summary>
    internal byte[] RenderWord(Templates templates)
    {
        using var markdown = new StringWriter(CultureInfo.InvariantCulture);
        var pictures = new Pictures();
        Render(ReportFormat.Markdown, templates, markdown, pictures);
        return WordFile.Of(Result.Evaluation!.Argument.Title, markdown.ToString(), pictures);
    }
}
