namespace SafetyCaseDsl.Statistics;

/// <summary>A figure cannot be computed to its precision. It becomes an error, never a number.</summary>
internal sealed class CalculationException(string what) : Exception(what);
