using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// A member of a <c>[ThemeTokens]</c> class: a constant for one token, or a class for a group of them.
/// </summary>
internal sealed record TokenTree(string Name, SettingsToken? Token, IReadOnlyList<TokenTree> Members)
{
    // What a group's own value is called, if it has one besides its members.
    private const string OwnValue = "Value";

    public static TokenTree Of(string className, IEnumerable<SettingsToken> tokens) =>
        new(className, Token: null, MembersOf(className, [.. tokens], depth: 0));

    /// <summary>
    /// The token that some last parts of a name lead to, such as those of <c>App.Tokens.Color.Text</c>.
    /// </summary>
    public SettingsToken? Find(string dotted)
    {
        var parts = dotted.Split('.');
        return Enumerable
            .Range(0, parts.Length)
            .Select(skipped => Follow(parts.Skip(skipped)))
            .FirstOrDefault(token => token is not null);
    }

    /// <summary>Each constant, by its name from this one on.</summary>
    public IEnumerable<NamedConstant> Constants() =>
        Token is null
            ? Members
                .SelectMany(member => member.Constants())
                .Select(inner => inner with { Name = $"{Name}.{inner.Name}" })
            : [new NamedConstant(Name, Token.Css)];

    private static List<TokenTree> MembersOf(string container, List<SettingsToken> tokens, int depth)
    {
        // C# lets no member have the name of its class.
        HashSet<string> taken = [container];
        var groups = tokens
            .GroupBy(token => token.Path.ElementAtOrDefault(depth), StringComparer.OrdinalIgnoreCase)
            .OrderBy(group => group.Key is null)
            .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase);
        var members = new List<TokenTree>();
        foreach (var group in groups)
        {
            var name = Identifiers.Unique(group.Key is null ? OwnValue : Identifiers.For(group.Key), taken);
            var isToken = group.All(token => token.Path.Count <= depth + 1);
            members.Add(
                isToken ? new(name, group.First(), []) : new(name, null, MembersOf(name, [.. group], depth + 1))
            );
        }

        return members;
    }

    private SettingsToken? Follow(IEnumerable<string> names)
    {
        var tree = this;
        foreach (var name in names)
        {
            tree = tree?.Members.FirstOrDefault(member => member.Name == name);
        }

        return tree?.Token;
    }
}
