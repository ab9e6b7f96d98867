using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Refuses instances before they are made: endless ones, too many, and two of one name.</summary>
internal sealed class InstanceGuard(InstanceSurvey survey, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, Instance> named = [];
    private readonly Dictionary<Instance, CaseFile> patternOf = [];

    // A lower bound on the elements of all instances: those that are made, and those that are ordered.
    private double size;

    /// <summary>Whether a limit was passed, so that nothing more is to be made.</summary>
    public bool HasStopped { get; private set; }

    /// <summary>If not, it has said why.</summary>
    public bool Admits(InstanceSyntax import, CaseFile pattern, List<InstanceOrder> orders)
    {
        size += orders.Count * survey.SizeOf(pattern);
        if (Excess(import, pattern) is { } excess)
        {
            diagnostics.Add(excess);
            HasStopped = true;
            return false;
        }

        orders.ForEach(order => patternOf[order.Instance] = pattern);
        return HaveTheirOwnNames(orders);
    }

    /// <summary>What the survey foresaw of the instances within one gives way to what it really orders.</summary>
    public void ForgetForecastWithin(CaseFile pattern) => size -= survey.SizeOf(pattern) - survey.OwnSizeOf(pattern);

    private Diagnostic? Excess(InstanceSyntax import, CaseFile pattern)
    {
        var depth = 0;
        for (var outer = import.At.File.Instance; outer is not null; outer = outer.Parent)
        {
            depth++;
            if (patternOf[outer] == pattern)
            {
                return Problem.ContainsItself(import.At, import.Path.Text);
            }
        }

        if (depth >= Limits.Nesting)
        {
            return Problem.Unreadable(import.At, import.Path.Text, UnreadableException.TooDeep(import.At));
        }

        return size > Limits.Elements ? Problem.TooManyElements(import.At) : null;
    }

    private bool HaveTheirOwnNames(List<InstanceOrder> orders)
    {
        var areDistinct = true;
        foreach (var instance in orders.Select(order => order.Instance))
        {
            if (!named.TryAdd(instance.Name, instance))
            {
                var first = named[instance.Name];
                diagnostics.Add(Problem.InstanceNamedTwice(instance.MadeAt, instance.Name, first.MadeAt));
                areDistinct = false;
            }
        }

        return areDistinct;
    }
}
