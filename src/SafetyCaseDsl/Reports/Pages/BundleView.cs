using SafetyCaseDsl.Files;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The files that lie beside the report in a bundle.</summary>
internal static class BundleView
{
    public static ScriptObject Of(BundleIndex bundle) =>
        new()
        {
            ["command"] = bundle.Command,
            ["files"] = View.List(bundle.Files, file => new ScriptObject
            {
                ["file"] = file.Key,
                ["href"] = BundleIndex.AddressOf(file.Key),
                ["sha256"] = file.Value,
            })
        };
}
