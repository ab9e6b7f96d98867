using System.Collections.Immutable;

namespace SafetyCaseDsl.Propagation.Bookkeeping;

/// <summary>
/// The ledgers of something: one for each choice of legs beneath it. "All of" is written +, and the choices are only
/// multiplied out when the whole is known, so that those which cannot win are never built. The default needs nothing.
/// </summary>
internal readonly struct Ledgers
{
    private readonly Ledger? certain;

    // The latest first.
    private readonly ImmutableStack<Ledger[]>? choices;

    private Ledgers(Ledger? certain, ImmutableStack<Ledger[]>? choices) =>
        (this.certain, this.choices) = (certain, choices);

    /// <summary>One ledger, with no term.</summary>
    public static Ledgers None => default;

    /// <summary>What every ledger holds.</summary>
    public Ledger Certain => certain ?? Ledger.Empty;

    public bool HasChoices => choices is not null;

    /// <summary>Each ledger holds one of each of these besides.</summary>
    public IEnumerable<Ledger[]> Choices => choices?.Reverse() ?? [];

    public static Ledgers Of(Ledger only) => new(only, null);

    public static Ledgers Of(Ledger[] oneOf) =>
        oneOf is [var only] ? Of(only) : new Ledgers(null, ImmutableStack.Create<Ledger[]>(oneOf));

    /// <summary>The ledgers of any one of these.</summary>
    public static Ledgers AnyOf(IEnumerable<Ledgers> ways) => Of([.. ways.SelectMany(way => way.Each())]);

    /// <summary>All of both: the union of one ledger from each.</summary>
    public static Ledgers operator +(Ledgers a, Ledgers b)
    {
        var both = a.choices ?? b.choices;
        if (a.HasChoices && b.HasChoices)
        {
            both = b.Choices.Aggregate(a.choices!, (all, choice) => all.Push(choice));
        }

        return new Ledgers(a.Certain + b.Certain, both);
    }

    /// <summary>Every ledger, multiplied out.</summary>
    public IEnumerable<Ledger> Each()
    {
        IEnumerable<Ledger> each = [Certain];
        return Choices.Aggregate(each, (ledgers, choice) =>
            ledgers.SelectMany(_ => choice, (ledger, other) => ledger + other)
        );
    }
}
