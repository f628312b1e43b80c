using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a <c>csp-nonce</c> that no tag helper will see, so that the browser gets it as it is written.</summary>
internal sealed class NonceMarkRule(IReadOnlyList<AdditionalText> files)
{
    public const string ForComponents = "Move the code to a file, or write nonce=\"@HttpContext.GetCspNonce()\".";

    public const string AddHelpers =
        $"Add '@addTagHelper *, StyleMiddleware' to a {Imports} in this view's folder or above it.";

    private const string Name = "csp-nonce";
    private const string Imports = "_ViewImports.cshtml";

    // Values are matched so that a mark is not looked for inside one.
    private static readonly Regex MarkOrValue = new(
        $"""(?<=[\s"'])(?<mark>{Name})(?![\w-])(?!\s*=\s*["']?false\b)|=\s*{WrittenTags.Value}""",
        ViewFile.AnyCase
    );

    private static readonly Regex AddTagHelper = new(
        @"(?<![@\w])@addTagHelper\s+""?([\w.]*\*|[\w.]+\.NonceTagHelper)\s*,\s*StyleMiddleware(?![\w.])",
        RegexOptions.CultureInvariant
    );

    private readonly Lazy<List<string>> coveredFolders = new(() =>
        [
            .. from file in files
            where file.Path.EndsWith(Imports, StringComparison.OrdinalIgnoreCase)
            let text = file.GetText()
            where text is not null && AddsHelper(new ViewFile(file.Path, text))
            select file.Path.Substring(0, file.Path.Length - Imports.Length).Replace('\\', '/'),
        ]
    );

    public static bool TakesMark(WrittenTag tag) => tag.Name.ToLowerInvariant() is "script" or "style" or "link";

    /// <summary>Where a tag's mark starts in its text; null if it has none.</summary>
    public static int? MarkIn(WrittenTag tag) =>
        MarkOrValue.Matches(tag.Text).Cast<Match>().FirstOrDefault(match => match.Groups["mark"].Success)?.Index;

    public IEnumerable<Finding> Check(ViewFile view)
    {
        if (view.Source.IndexOf(Name, StringComparison.OrdinalIgnoreCase) < 0 || IsHandled(view))
        {
            return [];
        }

        var message = view.IsComponent
            ? $"A component has no tag helpers, so {Name} does nothing here. {ForComponents}"
            : $"Razor will not handle {Name}, so a policy refuses this tag. {AddHelpers}";
        return from tag in WrittenTags.In(view)
            where TakesMark(tag)
            let mark = MarkIn(tag)
            where mark is not null
            select new Finding(
                Diagnostics.UnhandledMark,
                view.Place(tag.Place.Start + mark.Value, Name.Length),
                message
            );
    }

    public bool IsHandled(ViewFile view)
    {
        var path = view.Path.Replace('\\', '/');
        bool Covers(string folder) => path.StartsWith(folder, StringComparison.OrdinalIgnoreCase);

        return !view.IsComponent && (coveredFolders.Value.Exists(Covers) || AddsHelper(view));
    }

    private static bool AddsHelper(ViewFile view) => AddTagHelper.IsMatch(view.WithoutComments());
}
