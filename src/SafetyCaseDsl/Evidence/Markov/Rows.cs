using System.Numerics;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>
/// Row arithmetic. MathNet's managed product is several times slower, and cannot skip the zeros of a sparse chain.
/// </summary>
internal static class Rows
{
    public static double[][] Zero(int rows, int columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => new double[columns])];

    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var index = 0;
        for (; index <= target.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            (new Vector<double>(target[index..]) + (new Vector<double>(source[index..]) * factor)).CopyTo(
                target[index..]
            );
        }

        for (; index < target.Length; index++)
        {
            target[index] += factor * source[index];
        }
    }

    public static double[] Times(double[] row, double[][] matrix)
    {
        var result = new double[row.Length];
        for (var index = 0; index < row.Length; index++)
        {
            if (row[index] != 0)
            {
                AddScaled(result, row[index], matrix[index]);
            }
        }

        return result;
    }

    public static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var index = 0; index < a.Length; index++)
        {
            sum += a[index] * b[index];
        }

        return sum;
    }

    /// <summary>
    /// Scales in place, and clears what is too small to have digits: such numbers are also very slow.
    /// </summary>
    public static double[] Scale(double[] row, double factor)
    {
        for (var index = 0; index < row.Length; index++)
        {
            row[index] = row[index] * factor < Numbers.Smallest ? 0 : row[index] * factor;
        }

        return row;
    }
}
