using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds the chains of a .razor file, and our attributes, which do nothing there.</summary>
internal static class ComponentReader
{
    private const string HtmlTag = @"<(?-i:[a-z])[\w-]*";
    private const string OtherAttribute = @"(?>\s+[@\w:-]+(?>=(?>""[^""]*""|'[^']*'|[^\s<>]+))?)";

    // A component of the user's may have a 'css' parameter, so that attribute counts only on an HTML element.
    private static readonly Regex StyleAttribute = new(
        $@"\s(?<name>style-name)\s*=|{HtmlTag}{OtherAttribute}*?\s+(?<name>css)=",
        ViewFile.AnyCase
    );

    public static View Read(ViewFile file) =>
        new(file.Path, Inline: [], Compositions: [], FirstUse: null, AddsTagHelper: false, [.. Mistakes(file)])
        {
            Chains = ViewChains.InComponent(file),
        };

    private static IEnumerable<Finding> Mistakes(ViewFile file)
    {
        if (!file.MayHaveStyleAttributes)
        {
            yield break;
        }

        foreach (Match attribute in StyleAttribute.Matches(file.WithoutComments()))
        {
            var name = attribute.Groups["name"];
            yield return new Finding(
                Diagnostics.MissingTagHelper,
                file.Place(name.Index, name.Length),
                "Tag helpers do not run in Razor components. "
                    + "Declare a [Css] member and write class=\"@Styles.Name\" instead."
            );
        }
    }
}
