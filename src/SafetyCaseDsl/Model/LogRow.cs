using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>What one period or site of a log saw.</summary>
internal readonly record struct LogRow(Span At, Observation Seen);
