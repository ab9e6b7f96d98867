using CsCheck;

namespace SafetyCaseDsl.Tests.Support;

internal static class Expect
{
    public static void Close(double expected, double? actual, double relative = 1e-9) =>
        Assert.True(
            actual is { } value
                && (value == expected || Math.Abs(value - expected) <= relative * Math.Abs(expected))
                && double.IsFinite(value) == double.IsFinite(expected),
            $"Expected {expected:R}, but got {actual:R}."
        );

    public static void AtMost(double? value, double? bound, double relative = 1e-9) =>
        Assert.True(value <= bound * (1 + relative), $"{value:R} is above {bound:R}.");

    /// <summary>
    /// Checks a property on the same samples in every run. CsCheck's own seed fixes only the first, so each gets one.
    /// </summary>
    public static void ForAll<T>(this Gen<T> samples, int count, Action<T> property)
    {
        for (var index = 1UL; index <= (ulong)count; index++)
        {
            samples.Sample(property, seed: new PCG(1, index * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}

/// <summary>A test of symbolic links or devices, which need privileges on Windows.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs symbolic links and devices." : null;
}
