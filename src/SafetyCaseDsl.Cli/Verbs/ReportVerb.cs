using System.CommandLine;
using SafetyCaseDsl.Cli.Bundles;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Reports.Gating;
using SafetyCaseDsl.Reports.Pages;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ReportVerb()
    : CaseVerb(
        "report",
        "Write the report for assessors, in HTML, Markdown or Word.",
        "report case.scase -o report.html"
    )
{
    private readonly Option<string> output = Options.Output(
        "The file to write: .html, .md, .docx or .zip.",
        required: true
    );
    private readonly Option<string> template = new("--template")
    {
        Description = "A folder whose files override the built-in templates.",
        HelpName = "DIR",
    };
    private readonly Option<bool> brief = new("--brief") { Description = "Leave out the derivations." };
    private readonly Option<bool> watch = new("--watch") { Description = "Write it again whenever an input is saved." };

    protected override IEnumerable<Option> OwnOptions => [output, template, brief, watch];

    protected override bool Judges => true;

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var (path, folder) = (call.GetRequiredValue(output), call.GetValue(template));
        var format = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".html" or ".htm" or ".zip" => ReportFormat.Html,
            ".md" or ".markdown" or ".docx" => ReportFormat.Markdown,
            _ => throw new CallException(
                $"The kind of report cannot be told from '{path}'. End its name in .html, .md, .docx or .zip."
            ),
        };
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new CallException($"--template takes a folder, and '{folder}' is none.");
        }

        while (true)
        {
            var (started, inputs) = (DateTime.UtcNow, new HashSet<string>(Paths.Comparer));
            var code = Write(call, terminal, path, format, inputs);
            if (!call.GetValue(watch))
            {
                return code;
            }

            terminal.Out.WriteLine("Watching the inputs. Press Ctrl-C to stop.");
            terminal.Flush();
            if (!FileWatch.WaitForChange(inputs, Paths.Real(path), started, terminal.Stop))
            {
                return ExitCode.Done;
            }
        }
    }

    private ExitCode Write(
        ParseResult call,
        Terminal terminal,
        string path,
        ReportFormat format,
        HashSet<string> inputs
    )
    {
        var loaded = Load(call);
        var templates = new Templates(format, call.GetValue(template)) { IsBrief = call.GetValue(brief) };
        inputs.UnionWith(loaded.Workspace?.Consulted ?? Enumerable.Empty<string>());
        if (Reported(loaded.Assess().Result, call, terminal) is not { Evaluation: not null } result)
        {
            return ExitCode.WrongInput;
        }

        var assessment = loaded.Assess().At(WorkTreeState.Of(loaded, path));
        try
        {
            if (path.EndsWith(".docx", StringComparison.OrdinalIgnoreCase))
            {
                OutputFile.Write(path, RenderWord(), inputs);
            }
            else if (Path.GetExtension(path).Equals(".zip", StringComparison.OrdinalIgnoreCase))
            {
                WriteBundle();
            }
            else
            {
                OutputFile.Write(path, Render, inputs);
            }

            terminal.Print($"{GateText.Headline(result)}.\nWrote {Phrase.OneLine(path)}.\n");
            return ExitCode.Done;
        }
        catch (ReportException problem)
        {
            terminal.Report([problem.Diagnostic], "");
            return ExitCode.WrongInput;
        }

        byte[] RenderWord()
        {
            try
            {
                return assessment.RenderWord(templates);
            }
            finally
            {
                inputs.UnionWith(templates.Overrides);
            }
        }

        void WriteBundle()
        {
            var contents = new BundleContents(loaded.Workspace!, result.Evaluation!.Argument);
            terminal.Report(contents.Warnings.InSourceOrder(), EntryFolder(call));
            inputs.UnionWith(contents.Files.Values);
            var bundle = new Bundle(contents, Files(call), CaseOptions(call));
            OutputFile.WriteStream(path, zip => bundle.Write(assessment, templates, zip), inputs);
            inputs.UnionWith(templates.Overrides);
        }

        void Render(TextWriter page)
        {
            try
            {
                assessment.Render(format, templates, page);
            }
            finally
            {
                inputs.UnionWith(templates.Overrides);
            }
        }
    }
}
