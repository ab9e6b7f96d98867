using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>A view that is built when a template reads it. It is read-only, since it may be built again.</summary>
internal sealed class Deferred<T>(T subject, Recent<T, ScriptObject> views) : IScriptObject
    where T : class
{
    public int Count => views[subject].Count;

    public bool IsReadOnly
    {
        get => true;
        set => throw new NotSupportedException();
    }

    public IEnumerable<string> GetMembers() => views[subject].GetMembers();

    public bool Contains(string member) => views[subject].Contains(member);

    public bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value) =>
        views[subject].TryGetValue(context, span, member, out value);

    public bool CanWrite(string member) => false;

    public bool TrySetValue(TemplateContext? context, SourceSpan span, string member, object? value, bool readOnly) =>
        false;

    public bool Remove(string member) => false;

    public void SetReadOnly(string member, bool readOnly) => throw new NotSupportedException();

    public IScriptObject Clone(bool deep) => views[subject].Clone(deep);
}
