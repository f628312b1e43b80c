using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>
/// The text that a <c>[ThemeTokens]</c> class will have. Settings are read only if a name asks for it.
/// </summary>
internal sealed class ProjectTokens(EquatableArray<SettingsFile> settings)
{
    private readonly Lazy<TokenTree> tree = new(() => TokenTree.Of(className: "", SettingsTokens.In(settings)));

    public string? TextOf(string name) => name.Length == 0 ? null : tree.Value.Find(name)?.Css;

    /// <summary>The project, with the text of the tokens that its attributes name.</summary>
    public StyleProject FillIn(StyleProject project) =>
        project with
        {
            Members = [.. project.Members.Select(member => member with { Css = FillIn(member.Css) })],
            Globals = [.. project.Globals.Select(FillIn)],
        };

    // A name that is no token is an error of C#'s, which says all there is to say.
    private CssSource FillIn(CssSource css) =>
        css.Part is not null ? css : NameMarks.Fill(css, TextOf) ?? new CssSource("", css.Whole, []);
}
