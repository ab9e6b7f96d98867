namespace SafetyCaseDsl.Benchmarks;

/// <summary>Cases of about n elements.</summary>
internal static class Shapes
{
    private const string Sure = "confidence 99.99999%";
    private const int Assumptions = 50;

    public static string[] All { get; } = ["tree", "shared", "chain", "ladder", "gsn2x"];

    public static IEnumerable<string> Lines(string shape, int n) =>
        shape switch
        {
            "ltac" => Outline(0, 0, n),
            "gsn2x" => Enumerable
                .Range(0, n)
                .Select(node =>
                    $"{Name(node, n)}:\n  text: {Text(node, n)}"
                    + (Parts(node, n) is [_, ..] parts ? $"\n  supportedBy: [{string.Join(", ", parts)}]" : "")
                ),
            "chain" => Enumerable
                .Range(0, n / 2)
                .Select(step =>
                    $"claim G{step} \"Step {step} holds\" {{ "
                    + $"{(step + 1 < n / 2 ? $"supported by G{step + 1}; " : "")}evidence Sn{step} "
                    + $"\"Report {step}\" {{ {Sure} }} }}"
                ),
            "ladder" => Enumerable
                .Range(0, n / 2)
                .SelectMany(step =>
                    (step == 0 ? "G" : "GH").Select(side =>
                        $"claim {side}{step} \"Step {step} holds\" {{ supported by "
                        + $"{(step + 1 < n / 2 ? $"G{step + 1}, H{step + 1}" : "Sn")} }}"
                    )
                )
                .Append($"evidence Sn \"Report\" {{ {Sure} }}"),
            "shared" => Enumerable
                .Range(0, Assumptions)
                .Select(index => $"assumption A{index} \"Shared assumption {index}\" {{ {Sure} }}")
                .Concat(Tree(n, shares: true)),
            _ => Tree(n, shares: false),
        };

    /// <summary>Evidence that joins a belief or a prior to an observation, each under a claim of its own.</summary>
    public static IEnumerable<string> Judgements(int n)
    {
        string[] models =
        [
            "belief pfd <= 1e-4 confidence 90%; belief pfd >= 1e-7",
            "prior lognormal pfd mode 1e-4 mean 1e-3",
            "prior gamma pfd mode 1e-4 mean 1e-3",
        ];
        return Enumerable
            .Range(0, n)
            .Select(index =>
                $"claim G{index} \"c\" {{ pfd <= 1e-3; evidence E{index} \"e\" {{ {models[index % 3]}; "
                + $"observed {5000 + index} demands, {index % 2} failures; given all by A }} }}"
            )
            .Append("assumption A \"a\" { confidence 99% }");
    }

    /// <summary>
    /// One claim with a leg for each site, each of which saw failures and answers for all the others.
    /// </summary>
    public static IEnumerable<string> FailedLegs(int n, string judgement) =>
        [
            "assumption A \"a\" { confidence 99.9% }",
            "claim G \"c\" { pfd <= 1e-3",
            .. Enumerable
                .Range(0, n)
                .Select(site =>
                    $"leg L{site} \"l\" {{ evidence E{site} \"e\" {{ {judgement}; given all by A; "
                    + $"observed {5000 + (site * 37 % 9000)} demands, {1 + (site % 4)} failures }} }}"
                ),
            "}",
        ];

    /// <summary>A pattern of ten elements, for each row of <see cref="HazardRows"/>.</summary>
    public static IEnumerable<string> HazardPattern() =>
        [
            "parameter Hazard; parameter Target; parameter Reviewed",
            "claim Top \"{Hazard} is mitigated\" {",
            "  claim Rare \"{Hazard} is rare enough\" { rate <= $Target per hour",
            $"    evidence Panel \"Panel\" {{ belief rate <= 1e-7 per hour {Sure} }} }}",
            "  strategy Means \"Argue over the means against {Hazard}\" { supported by Design, Use }",
            "}",
            "claim Design \"The design meets {Hazard}\" { evidence Review \"Review\" { confidence $Reviewed }",
            $"  evidence Test \"Test report\" {{ {Sure} }} }}",
            $"claim Use \"The rules meet {{Hazard}}\" {{ evidence Audit \"Audit\" {{ {Sure} }}",
            $"  assumption Trained \"Staff are trained\" {{ {Sure} }} }}",
        ];

    public static IEnumerable<string> HazardRows(int n) =>
        Enumerable
            .Range(1, n)
            .Select(row => $"H{row},Hazard {row},{1 + (row % 9)}e-7,99.9999{row % 10}%,Team {row % 7}")
            .Prepend("Id,Hazard,Target,Reviewed,Owner");

    /// <summary>A stiff chain of wear and repair, in which every state can also fail at once.</summary>
    public static IEnumerable<string> Markov(int states) =>
        [
            "claim G \"c\" { rate <= 1e-6; evidence E \"e\" { confidence 99%; markov { start S0; hazard H; "
                + "mission 20 years",
            .. Enumerable
                .Range(1, states - 1)
                .Select(state =>
                    $"S{state - 1} -> S{state} 1e-3; S{state} -> S{state / 2} 0.1; S{state} -> H {state}e-9"
                ),
            "} } }",
        ];

    private static IEnumerable<string> Tree(int n, bool shares) =>
        Enumerable
            .Range(0, n)
            .Select(node =>
                Parts(node, n) switch
                {
                    [] => $"evidence Sn{node} \"{Text(node, n)}\" {{ "
                        + $"{Sure}{(shares && node % 4 == 0 ? $"; assumes A{node % Assumptions}" : "")} }}",
                    [var first, _, ..] parts when shares && node % 10 == 9 =>
                        $"claim G{node} \"{Text(node, n)}\" {{\n  leg L{node}a \"One way\" {{ supported by {first} }}\n"
                            + $"  leg L{node}b \"Another way\" {{ supported by {string.Join(", ", parts[1..])} }}\n}}",
                    var parts => $"claim G{node} \"{Text(node, n)}\" {{ supported by {string.Join(", ", parts)} }}",
                }
            );

    private static IEnumerable<int> Children(int node, int n) =>
        Enumerable.Range((3 * node) + 1, 3).Where(child => child < n);

    private static string[] Parts(int node, int n) => [.. Children(node, n).Select(child => Name(child, n))];

    private static string Name(int node, int n) => $"{(Children(node, n).Any() ? "G" : "Sn")}{node}";

    private static string Text(int node, int n) =>
        Children(node, n).Any() ? $"Part {node} of the system is acceptably safe" : $"Test report {node}";

    private static IEnumerable<string> Outline(int node, int depth, int n) =>
        Children(node, n)
            .SelectMany(child => Outline(child, depth + 1, n))
            .Prepend(
                $"{new string(' ', 2 * depth)}- {(Children(node, n).Any() ? "Claim" : "Evidence")} {Name(node, n)}: "
                    + $"{Text(node, n)}"
            );
}
