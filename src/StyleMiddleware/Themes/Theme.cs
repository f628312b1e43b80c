using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <param name="Name">As it was typed.</param>
/// <param name="Tokens">The tokens that it sets itself, by name.</param>
/// <param name="Media">The <c>@media</c> rule under which it applies by itself.</param>
internal sealed record Theme(string Name, IReadOnlyDictionary<string, ThemeToken> Tokens, string? Media)
{
    public string Selector
    {
        get
        {
            var anyCase = Name.Any(char.IsUpper) ? " i" : "";
            return $"[data-theme={CssEscape.Quote(Name.ToLowerInvariant())}{anyCase}]";
        }
    }
}
