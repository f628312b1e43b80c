using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>Fills the holes of a <c>[Css]</c> method with one call's arguments.</summary>
internal sealed class Template(Member method, IReadOnlyList<Argument> arguments)
{
    private static readonly string[] Schemes = ["http://", "https://", "data:image/"];

    private SortedDictionary<int, string>? refusals;

    /// <summary>One sentence for each argument that was refused. They never quote the value, which may be private.</summary>
    public string[] Warnings =>
        refusals is null
            ? []
            :
            [
                .. refusals.Select(refusal =>
                    $"The value of '{method.Parameters[refusal.Key]}' in {method.Name} was refused, and its declaration left out. {refusal.Value}"
                ),
            ];

    public Style Fill() =>
        Composer.Join(method.Parts.Select(part => part with { Declarations = Fill(part.Declarations) }).ToArray());

    private static bool IsAllowed(string url) =>
        Urls.HasScheme(url)
            ? Schemes.Any(start => url.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            : !url.Any(char.IsControl) && !(url.Length > 1 && url[0] is '/' or '\\' && url[1] is '/' or '\\');

    private List<Declaration> Fill(IReadOnlyList<Declaration> declarations)
    {
        var filled = new List<Declaration>(declarations.Count);
        for (var i = 0; i < declarations.Count; i++)
        {
            if ((declarations[i].IsDynamic ? Fill(declarations[i]) : declarations[i]) is { } declaration)
            {
                filled.Add(declaration);
            }
        }

        return filled;
    }

    private Declaration? Fill(Declaration declaration)
    {
        var used = new List<(HoleKind Hole, int Index)>();
        string? Fill(string text) => Placeholder.Fill(text, (hole, index) =>
            {
                used.Add((hole, index));
                return Print(hole, index);
            });

        var values = declaration.Values.Select(Fill).OfType<string>().ToArray();
        var conditions =
            declaration.Conditions.Count == 0
                ? declaration.Conditions
                :
                [
                    .. declaration
                        .Conditions.Select(condition =>
                            Fill(condition.Text) is { } text ? condition with { Text = text } : null
                        )
                        .OfType<Condition>(),
                ];
        if (values.Length < declaration.Values.Count || conditions.Count < declaration.Conditions.Count)
        {
            return null;
        }

        var isPrefixed = declaration.IsPrefixed;
        var texts = used.FindAll(use => use.Hole == HoleKind.Value && arguments[use.Index].Kind == ArgumentKind.Text);
        if (texts.Count > 0)
        {
            if (!IsStillOneValue(values[0], declaration.Values[0], out var tokens))
            {
                (refusals ??= [])[texts[0].Index] = "Joined to the text around it, it is no longer a plain value.";
                return null;
            }

            isPrefixed = !declaration.Property.IsCustom && ValueCompiler.IsPrefixed(tokens);
        }

        var named = used.SelectMany(use => arguments[use.Index].Definition?.WithNeeds ?? []).ToList();
        return declaration with
        {
            Conditions = conditions,
            Values = values,
            IsPrefixed = isPrefixed,
            Needs = named.Count == 0 ? declaration.Needs : Definition.Distinct(declaration.Needs.Concat(named)),
        };
    }

    // Pieces that are harmless alone can join into something else: "ur" and "l(/x)", or "/" and "*".
    private bool IsStillOneValue(string value, string template, out List<Token> tokens)
    {
        if (template.Length == Placeholder.Hole(HoleKind.Value, 0).Length)
        {
            return UntrustedValue.Check(value, mayLoad: false, out tokens) is null;
        }

        var neutral = Placeholder.Fill(template, (hole, index) =>
            arguments[index].Kind == ArgumentKind.Text ? " " : Print(hole, index)
        ) ?? "";
        return UntrustedValue.Check(value, mayLoad: true, out tokens) is null
            && UntrustedValue.Check(neutral, mayLoad: true, out var expected) is null
            && tokens.Count(Urls.Loads) == expected.Count(Urls.Loads)
            && tokens.Sum(token => token.IsSpace ? 0 : token.Text.Count(c => c != ' ')) == value.Count(c => c != ' ');
    }

    private string? Print(HoleKind hole, int index)
    {
        var (kind, text, _) = arguments[index];
        List<Token> tokens = [];
        var refusal =
            kind == ArgumentKind.Refused ? text
            : text.Length > Limits.ValueLength ? UntrustedValue.TooLong
            : hole == HoleKind.String || text.Length == 0 ? null
            : kind == ArgumentKind.Url
                ? (IsAllowed(text.Trim()) ? null : "A Uri must be http, https, relative to the app, or data:image.")
            : kind == ArgumentKind.Text && UntrustedValue.Check(text, mayLoad: false, out tokens) is not null
                ? "It must be a single CSS value that loads nothing; pass a Uri to load something."
            : null;
        if (refusal is not null)
        {
            (refusals ??= [])[index] = refusal;
            return null;
        }

        var printed = (hole, kind) switch
        {
            _ when text.Length == 0 => "",
            (HoleKind.String, _) => CssEscape.InString(text).Replace("'", "\\'"),
            (HoleKind.Url, _) => Urls.Resolve(text),
            (_, ArgumentKind.Url) => $"url(\"{Urls.Resolve(text)}\")",
            (_, ArgumentKind.Text) => Printer.Exact(tokens.Trim(0, tokens.Count)),
            _ => text,
        };
        return printed.Length == 0 ? null : printed;
    }
}
