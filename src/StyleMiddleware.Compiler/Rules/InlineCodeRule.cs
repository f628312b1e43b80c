using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds the CSS and JavaScript in a view's markup that a strict policy refuses.</summary>
internal static class InlineCodeRule
{
    private static readonly Regex OptOut = new(@"@\*\s*csp-audit:\s*off\b", ViewFile.AnyCase);

    // Not events: words that happen to start so.
    private static readonly Regex Handler = new("^on(?!(ce|ly|e|to|boarding)$)[a-z]{3,}$", ViewFile.AnyCase);
    private static readonly Regex ScriptUrl = new("""^["']?\s*javascript:""", ViewFile.AnyCase);
    private static readonly Regex Confirm = new(@"\bconfirm\s*\(", ViewFile.AnyCase);
    private static readonly Regex Hides = new("""^["']?\s*display\s*:\s*none[\s;]*["']?$""", ViewFile.AnyCase);

    // A browser runs no script of another type, so it refuses none.
    private static readonly Regex CodeType = new(
        "^$|@|^(module|importmap|speculationrules)$|(java|ecma)script",
        ViewFile.AnyCase
    );
    private static readonly Regex NoContent = new(@"\G\s*</", ViewFile.AnyCase);

    public static IEnumerable<Finding> Check(ViewFile view, NonceMarkRule marks)
    {
        if (OptOut.IsMatch(view.Source))
        {
            return [];
        }

        // A component's parameters are not attributes.
        bool IsElement(WrittenTag tag) => !view.IsComponent || !char.IsUpper(tag.Name[0]);

        var lacksHelpers = !view.IsComponent && !marks.IsHandled(view);
        var attributes = WrittenAttributes.In(view).ToLookup(attribute => attribute.Tag);
        return WrittenTags
            .In(view)
            .Where(IsElement)
            .SelectMany(tag =>
                attributes[tag]
                    .Select(each => Check(view, each))
                    .Prepend(Check(view, tag, [.. attributes[tag]], lacksHelpers))
            )
            .OfType<Finding>();
    }

    private static Finding? Check(ViewFile view, WrittenAttribute attribute)
    {
        var (name, value) = (attribute.Name, attribute.Value);
        if (Unquoted(value).Length == 0)
        {
            return null;
        }

        var start = view.Source.LastIndexOf(name, attribute.Start - 1, StringComparison.OrdinalIgnoreCase);
        var place = view.Place(start, name.Length);
        return name switch
        {
            "style" => new(Diagnostics.RefusedStyle, place, ExplainStyle(view, value)),
            "href" or "src" or "action" or "formaction" or "xlink:href" when ScriptUrl.IsMatch(value) => new(
                Diagnostics.RefusedUrl,
                place,
                "A strict policy refuses a javascript: URL. Use a <button type=\"button\">, "
                    + "and addEventListener in a script file."
            ),
            _ when Handler.IsMatch(name) => new(Diagnostics.RefusedHandler, place, ExplainHandler(name, value)),
            _ => null,
        };
    }

    private static Finding? Check(ViewFile view, WrittenTag tag, List<WrittenAttribute> attributes, bool lacksHelpers)
    {
        string? ValueOf(string name) =>
            attributes.Find(attribute => attribute.Name == name) is { } found ? Unquoted(found.Value) : null;

        var name = tag.Name.ToLowerInvariant();
        if (!NonceMarkRule.TakesMark(tag) || ValueOf("nonce") is not null || NonceMarkRule.MarkIn(tag) is not null)
        {
            return null;
        }

        Finding Refuses(string what, string fix) =>
            new(
                Diagnostics.RefusedTag,
                view.Place(tag.Place.Start + 1, name.Length),
                $"A strict policy refuses {what}. {fix}"
            );

        var isEmpty =
            tag.Text.EndsWith("/>", StringComparison.Ordinal) || NoContent.IsMatch(view.Source, tag.Place.End);
        var getsScript =
            (isEmpty && ValueOf("type") == "importmap")
            || (ValueOf("asp-fallback-test") ?? ValueOf("asp-fallback-test-class")) is not null;
        if (getsScript && lacksHelpers)
        {
            return Refuses("the script that ASP.NET Core writes for this tag", NonceMarkRule.AddHelpers);
        }

        var isCode =
            name == "style" || (name == "script" && ValueOf("src") is null && CodeType.IsMatch(ValueOf("type") ?? ""));
        var fix = view.IsComponent ? NonceMarkRule.ForComponents : $"Write <{name} csp-nonce>, or move it to a file.";
        return isCode && !isEmpty ? Refuses($"this inline <{name}>", fix) : null;
    }

    private static string ExplainStyle(ViewFile view, string value)
    {
        var fix =
            Hides.IsMatch(value) ? "Write the attribute hidden, and have scripts set el.hidden, not el.style.display."
            : value.Contains('@') ? "Pass the value to a [Css] method, with !important if another rule sets it too."
            : view.IsComponent ? "Move it to a [Css] style, with !important if another rule sets it too."
            : "Write css=\"…\", with !important if another rule sets it too.";
        return $"A strict policy refuses a style attribute. {fix} Until then, add \"style-src-attr 'unsafe-inline'\".";
    }

    private static string ExplainHandler(string name, string value) =>
        Confirm.IsMatch(value)
            ? $"A strict policy refuses {name}, so the action goes ahead without asking. "
                + "Write data-confirm, with the listener in docs/security.md#event-handlers."
            : $"A strict policy refuses {name}. Call addEventListener(\"{name.Substring(2)}\", …) in a script file.";

    private static string Unquoted(string value) => value.Trim('"', '\'').Trim();
}
