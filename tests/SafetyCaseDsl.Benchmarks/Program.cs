using SafetyCaseDsl.Benchmarks;

if (args.Length is not (1 or 2))
{
    Console.Error.WriteLine("usage: SafetyCaseDsl.Benchmarks SAFETYCASE [VEROCASE.PY]");
    return 2;
}

var folder = Directory.CreateTempSubdirectory("safetycase-benchmark-");
try
{
    var suite = new Suite(Path.GetFullPath(args[0]), folder.FullName, Console.Out);
    if (args.Length == 2)
    {
        suite.AgainstVerocase(Path.GetFullPath(args[1]));
    }

    suite.Others();
    suite.Scaling();
    return 0;
}
finally
{
    folder.Delete(recursive: true);
}
