using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>Finds, over all the files of a case, which element each citation stands for.</summary>
internal sealed class CitationGraph
{
    private readonly IReadOnlyList<ForeignModule> modules;
    private readonly ForeignIndex index;
    private readonly Dictionary<string, List<Word>> cited = [];
    private readonly Dictionary<string, Citation> unresolved = [];
    private readonly List<(ForeignElement Citing, Word Cited)> resting = [];
    private readonly List<ForeignElement> mentions = [];

    public CitationGraph(IReadOnlyList<ForeignModule> modules, ForeignIndex index)
    {
        (this.modules, this.index) = (modules, index);
        foreach (var module in modules)
        {
            foreach (var element in module.Elements.Where(element => element.Cites.Count > 0))
            {
                Add(element, module);
            }
        }
    }

    /// <summary>Each citation that rests on what it cites, and so shares its doubts.</summary>
    public IReadOnlyList<(ForeignElement Citing, Word Cited)> Resting => resting;

    /// <summary>The citations that only mention evidence, and so have no link to it.</summary>
    public IReadOnlyList<ForeignElement> Mentions => mentions;

    /// <summary>What an element cites in vain, if anything.</summary>
    public Citation? Unresolved(Word name) => unresolved.GetValueOrDefault(name.Text);

    /// <summary>The ends of the chain of citations from here. Empty for what cites nothing, and for a loop.</summary>
    public List<Word> OriginalsOf(Word name)
    {
        var originals = new List<Word>();
        var seen = new HashSet<string> { name.Text };
        var waiting = new Queue<Word>(cited.GetValueOrDefault(name.Text, []));
        while (waiting.TryDequeue(out var next))
        {
            if (!seen.Add(next.Text))
            {
                continue;
            }

            if (cited.TryGetValue(next.Text, out var further))
            {
                further.ForEach(waiting.Enqueue);
            }
            else
            {
                originals.Add(next);
            }
        }

        return originals;
    }

    private void Add(ForeignElement element, ForeignModule module)
    {
        var found = new List<Word>();
        foreach (var citation in element.Cites)
        {
            if (Find(citation, module) is not { } name)
            {
                unresolved.TryAdd(element.Name.Text, citation);
                continue;
            }

            found.Add(name);
            if (citation.IsMention && index.KindOf(name) == ElementKind.Evidence)
            {
                mentions.Add(element);
            }
            else
            {
                resting.Add((element, name));
            }
        }

        if (found.Count > 0)
        {
            cited[element.Name.Text] = found;
        }
    }

    // A citation gains the confidence of what it cites, so one that could mean several elements means none.
    private Word? Find(Citation citation, ForeignModule home)
    {
        var id = Citation.IdIn(citation.Reference);
        var namesFile = Citation.FileIn(citation.Reference).Length > 0;
        var holders = modules
            .Where(module => module.ById.ContainsKey(id))
            .Where(module => !namesFile || Citation.Names(citation.Reference, module.File))
            .ToList();
        if (id.Length == 0 || (holders.Count > 1 && !holders.Contains(home)))
        {
            return null;
        }

        if (holders.Count > 0)
        {
            var holder = holders.Contains(home) ? home : holders[0];
            return holder.ById[id].Name with { At = citation.At };
        }

        // Our own language, gsn2x and LTAC have no ids but their names.
        var name = new Word(id, citation.At);
        var isElsewhere = index.KindOf(name) is not null && index.Find(name)?.Name.At.File != home.File;
        return !namesFile && isElsewhere ? name : null;
    }
}
