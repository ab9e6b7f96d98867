namespace SafetyCaseDsl.Tests.Support;

/// <summary>The case of awkward names, texts and shapes that every output is tried on.</summary>
internal static class Hostile
{
    public static string Path => Repository.PathOf("tests/cases/awkward.scase");
}
