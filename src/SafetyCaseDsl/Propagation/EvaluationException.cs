using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation;

/// <summary>An element's figure cannot be computed.</summary>
internal sealed class EvaluationException(Element element, string what) : Exception(what)
{
    public Element Element => element;
}
