using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Compiles a project's global CSS: first its custom media, which members need, and later its rules.</summary>
internal sealed class GlobalLinker(IReadOnlyList<CssSource> globals, ErrorLog errors)
{
    /// <summary>Adds the project's queries to <paramref name="media"/>, and gives them by name.</summary>
    public List<KeyValuePair<string, string>> DefineMedia(CustomMedia media)
    {
        // One query may use another that stands after it, so all are declared before any is resolved.
        var declared = new List<MediaName>();
        foreach (var css in globals)
        {
            foreach (var rule in GlobalCompiler.CustomMediaRules(Parsed.Of(css).Nodes))
            {
                if (errors.Try(css, () => media.Declare(rule)) is not null)
                {
                    declared.Add(new MediaName(css, rule.Prelude[0]));
                }
            }
        }

        return declared.ConvertAll(name => Resolve(name, media));
    }

    public List<GlobalRule> Compile(Scope scope) => [.. globals.SelectMany(css => Compile(css, scope))];

    private List<GlobalRule> Compile(CssSource css, Scope scope) =>
        errors.Try(css, () => GlobalCompiler.Compile(Parsed.Of(css).Require(), scope)) ?? [];

    private KeyValuePair<string, string> Resolve(MediaName name, CustomMedia media)
    {
        var query = errors.Try(name.Css, () => media.Resolve(name.Token));
        return new(name.Token.Value, query ?? "");
    }

    private sealed record MediaName(CssSource Css, Token Token);
}
