using System.CommandLine;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Sources.Artifacts;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class PinVerb()
    : CaseVerb("pin", "Record the artifacts of the evidence as reviewed, in a lock file.", "pin case.scase --of Review")
{
    private readonly Option<string> of = new("--of")
    {
        Description = "Pin only this evidence, and leave the rest of the lock file.",
        HelpName = "NAME",
    };

    protected override IEnumerable<Option> OwnOptions => [of];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var only = call.GetValue(of);
        var loaded = SafetyCase.LoadAll(Files(call), CaseOptions(call) with { ReplacesLock = only is null });
        if (loaded.Assess().Result is not { Evaluation.Argument: var argument })
        {
            return DoneIfValid(Reported(loaded.Assess().Result, call, terminal));
        }

        var pins = loaded.Pins!;
        var chosen = only is null ? [.. pins.Current.Keys] : new List<Element> { Named(only, argument) };
        if (chosen.Exists(evidence => !pins.Current.ContainsKey(evidence)))
        {
            throw new CallException(
                $"'{only}' names no artifact, so there is nothing to pin. Add one, as in: artifact \"review.pdf\""
            );
        }

        if (chosen.FindAll(evidence => pins.Current[evidence] is null) is [_, ..] incomplete)
        {
            terminal.Report(
                incomplete
                    .Select(evidence => evidence.Facts.Sources.Single(source => source.Kind == Pins.Kind))
                    .Select(source => PinProblems.CannotPin(source.At, source.Finding, source.Remedy)),
                EntryFolder(call)
            );
            return ExitCode.WrongInput;
        }

        Write(pins, chosen, keepOthers: only is not null, terminal);
        return ExitCode.Done;
    }

    private static void Write(Pins pins, List<Element> chosen, bool keepOthers, Terminal terminal)
    {
        if (chosen.Count == 0 && !File.Exists(pins.LockPath))
        {
            terminal.Out.WriteLine("No evidence names an artifact, so there is nothing to pin.");
            return;
        }

        var recorded = pins.Recorded;
        var updated = keepOthers ? new Dictionary<string, Pin>(recorded) : [];
        chosen.ForEach(evidence => updated[evidence.Name] = pins.Current[evidence]!);
        OutputFile.Write(pins.LockPath, LockFile.Write(updated));
        foreach (var name in chosen.Select(evidence => evidence.Name))
        {
            var changes = recorded.TryGetValue(name, out var old)
                ? Pins.Changes(old, updated[name])
                : [Show.Count(updated[name].Files.Count, "file")];
            terminal.Out.WriteLine(
                Phrase.OneLine(
                    changes.Count == 0 ? $"{name} is unchanged." : $"Pinned {name}: {Phrase.Some(changes, 5)}."
                )
            );
        }

        foreach (var name in recorded.Keys.Except(updated.Keys))
        {
            terminal.Out.WriteLine(Phrase.OneLine($"Removed the pin of {name}, which no longer names an artifact."));
        }

        terminal.Out.WriteLine($"Wrote {Path.GetFileName(pins.LockPath)}. Commit it with the case.");
    }
}
