namespace SafetyCaseDsl.Text;

/// <summary>A copy of a file under a name, which 'import … as' makes.</summary>
/// <param name="ownName">As the import or the table's row gives it.</param>
/// <param name="import">The statement that makes it.</param>
/// <param name="row">Its row, if it comes from a table.</param>
internal sealed class Instance(string ownName, Span import, Span? row)
{
    public string OwnName => ownName;

    /// <summary>With the names of the instances that it lies in: "Unit.Fire".</summary>
    public string Name { get; } = import.File.Instance?.Qualify(ownName) ?? ownName;

    public Instance? Parent => import.File.Instance;

    public Span Import => import;

    public Span? Row => row;

    public Span MadeAt => row ?? import;

    /// <summary>What an element of its files is called in the case.</summary>
    public string Qualify(string name) => $"{Name}.{name}";

    /// <summary>What its files call an element of the case.</summary>
    public string Unqualify(string name) =>
        name.StartsWith($"{Name}.", StringComparison.Ordinal) ? name[(Name.Length + 1)..] : name;

    public bool LiesIn(Instance other) => this == other || Parent?.LiesIn(other) == true;
}
