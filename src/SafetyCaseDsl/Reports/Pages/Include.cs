using Scriban;
using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>Scriban's 'include', but what the included template gives is not escaped a second time.</summary>
internal sealed class Include : IScriptCustomFunction
{
    private readonly IncludeFunction inner = new();

    public int RequiredParameterCount => inner.RequiredParameterCount;

    public int ParameterCount => inner.ParameterCount;

    public ScriptVarParamKind VarParamKind => inner.VarParamKind;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => inner.GetParameterInfo(index);

    public object? Invoke(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    )
    {
        if (callerContext?.Parent is not ScriptExpressionStatement || arguments is not [string name])
        {
            return new Markup(inner.Invoke(context, callerContext, arguments, blockStatement) as string ?? "");
        }

        // Nothing uses the text, so it goes straight to the output: a section can be hundreds of megabytes.
        var template = context.GetOrCreateTemplate(
            context.GetTemplatePathFromName(name, callerContext)!,
            callerContext
        );
        context.PushLocal();
        try
        {
            context.SetValue(ScriptVariable.Arguments, arguments);
            return context.Evaluate(template.Page!);
        }
        finally
        {
            context.PopLocal();
        }
    }

    public ValueTask<object?> InvokeAsync(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    ) => new(Invoke(context, callerContext, arguments, blockStatement));
}
