using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>
/// The text that a <c>[ThemeTokens]</c> class will have. Settings are read only if a name asks for it.
/// </summary>
internal sealed class ProjectTokens(StyleProject source)
{
    private readonly Lazy<TokenTree> tree = new(() => TokenTree.Of(className: "", SettingsTokens.In(source.Settings)));

    private readonly Lazy<ILookup<string, string>> inClasses = new(() =>
        source.FileTokens.ToLookup(token => token.Name, token => token.Text)
    );

    // As after 'using static'.
    private readonly Lazy<ILookup<string, string>> withoutClasses = new(() =>
        source.FileTokens.ToLookup(token => token.Name.Substring(token.Name.IndexOf('.') + 1), token => token.Text)
    );

    public string? TextOf(string name) =>
        name.Length == 0
            ? null
            : Find(inClasses.Value, name) ?? tree.Value.Find(name)?.Css ?? Find(withoutClasses.Value, name);

    /// <summary>The project, with the text of the tokens that its attributes name.</summary>
    public StyleProject FillIn(StyleProject project) =>
        project with
        {
            Members = [.. project.Members.Select(member => member with { Css = FillIn(member.Css) })],
            Globals = [.. project.Globals.Select(FillIn)],
        };

    private static string? Find(ILookup<string, string> constants, string dotted)
    {
        var parts = dotted.Split('.');
        return parts.SelectMany((_, skipped) => constants[string.Join(".", parts.Skip(skipped))]).FirstOrDefault();
    }

    // A name that is no token is an error of C#'s, which says all there is to say.
    private CssSource FillIn(CssSource css) =>
        css.Part is not null ? css : NameMarks.Fill(css, TextOf) ?? new CssSource("", css.Whole, []);
}
