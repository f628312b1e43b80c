using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Syntax;
using static StyleMiddleware.Compiler.Tokens.TokenNode;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>A token in its place among the groups.</summary>
internal sealed class PlacedToken(Leaf node, string[] keys, Json? groupType, Json? deprecated)
{
    public Leaf Node => node;

    /// <summary>As a reference names it.</summary>
    public string Id { get; } = string.Join(".", keys);

    /// <summary>A group's own token has the group's name.</summary>
    public string[] Path { get; } = [.. keys.Where(key => key != "$root")];

    public Json? GroupType => groupType;

    public string? Deprecation => deprecated is { Kind: JsonKind.Boolean, Text: "true" } ? "" : deprecated?.String;

    public string Name => field ??= TokenName.For(string.Join(":", Path));

    public string Read(string suffix = "") => $"var(--{CssEscape.InName(Name + suffix)})";
}

/// <summary>A token's CSS.</summary>
/// <param name="Type">One of the format's types; null for any other.</param>
/// <param name="Css">Its value.</param>
/// <param name="Parts">The further tokens of a typography, by what each adds to its name.</param>
internal sealed record TokenValue(string? Type, string Css, IReadOnlyList<KeyValuePair<string, string>> Parts);

/// <summary>One custom property that a token gives.</summary>
internal sealed record Property(PlacedToken Token, string Suffix, string Css);

/// <summary>The tokens of one merged document, with its references checked.</summary>
internal sealed class Resolution
{
    public static readonly string TooMany = FormattableString.Invariant(
        $"This is past the limit of {Limits.ThemeTokens:N0} tokens. Leave out those that the site does not use."
    );

    public static readonly string TooDeep =
        $"This is past the limit of {Limits.Depth} references in a row. Name the last token itself.";

    private static readonly TokenValue Broken = new(Type: null, "initial", []);

    private readonly FileLog log;
    private readonly Dictionary<string, PlacedToken> tokens = [];
    private readonly HashSet<string> groups = [];
    private readonly Dictionary<PlacedToken, TokenValue> values = [];
    private readonly Dictionary<PlacedToken, int> depths = [];
    private readonly List<PlacedToken> open = [];
    private int places;

    /// <exception cref="JsonMistake">Its groups cannot be worked out. A token's mistake is only logged.</exception>
    public Resolution(Group document, FileLog log)
    {
        this.log = log;
        Place(GroupExtender.Extend(document), keys: [], type: null, deprecated: null);
        foreach (var token in tokens.Values)
        {
            var value = ValueOf(token, token.Node.Value);
            Add(new Property(token, "", value.Css));
            foreach (var part in value.Parts)
            {
                Add(new Property(token, part.Key, part.Value));
            }
        }
    }

    /// <summary>By name, without the dashes.</summary>
    public Dictionary<string, Property> Properties { get; } = [];

    /// <summary>What references name and the document lacks.</summary>
    public HashSet<string> Missing { get; } = [];

    public PlacedToken Find(string id, Json reference)
    {
        if (tokens.TryGetValue(id, out var token))
        {
            return token;
        }

        if (groups.Contains(id))
        {
            var own = tokens.ContainsKey($"{id}.$root") ? $"Write '{{{id}.$root}}'." : "Name one of its tokens.";
            throw reference.Mistake($"'{id}' is a group. {own}");
        }

        Missing.Add(id);
        var hint = Spelling.Hint(
            Missing.Count > 20 ? null : Spelling.Closest(id, tokens.Keys),
            "Add it, or name another."
        );
        throw reference.Mistake($"There is no token '{id}'. {hint}");
    }

    /// <summary>The token that a pointer leads into, and the keys that are left.</summary>
    public PlacedToken Find(Json pointer, out string[] rest)
    {
        var keys = Reference.KeysOf(pointer);
        var count = keys.TakeWhile(key => key is "$root" || !key.StartsWith("$", StringComparison.Ordinal)).Count();
        rest = [.. keys.Skip(count)];
        return Find(string.Join(".", keys.Take(count)), pointer);
    }

    public TokenValue ValueOf(PlacedToken token, Json reference)
    {
        if (!values.TryGetValue(token, out var value))
        {
            if (open.Contains(token))
            {
                var steps = open.SkipWhile(other => other != token).Append(token).Take(12).Select(each => each.Id);
                throw reference.Mistake(
                    $"Tokens refer to each other in a cycle: {string.Join(" → ", steps)}. Give one of them a plain value."
                );
            }

            values[token] = value = open.Count > Limits.Depth ? throw reference.Mistake(TooDeep) : Write(token);
        }

        // The limit must not depend on the order in which the tokens are written.
        if (open is [.., var reader])
        {
            depths[reader] = Math.Max(depths[reader], depths[token] + 1);
            return depths[reader] > Limits.Depth ? throw reference.Mistake(TooDeep) : value;
        }

        return value;
    }

    private TokenValue Write(PlacedToken token)
    {
        open.Add(token);
        depths[token] = 0;
        try
        {
            var value = new ValueWriter(this, token).Write();
            return value.Css.Length > Limits.ValueLength
                ? throw token.Node.Value.Mistake(UntrustedValue.TooLong)
                : value;
        }
        catch (JsonMistake mistake)
        {
            log.Add(mistake);
            depths[token] = 0;
            return Broken;
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }
    }

    private void Place(TokenNode node, string[] keys, Json? type, Json? deprecated)
    {
        if (++places > 3 * Limits.ThemeTokens || keys.Length > Limits.Depth)
        {
            throw node.Key.Mistake(
                keys.Length > Limits.Depth
                    ? $"This is past the limit of {Limits.Depth} levels of nesting. Flatten it."
                    : TooMany
            );
        }

        type = node.GroupType ?? type;
        deprecated = node.Deprecated ?? deprecated;
        if (node is Leaf leaf)
        {
            var token = new PlacedToken(leaf, keys, type, deprecated);
            tokens[token.Id] =
                token.Path.Length > 0
                    ? token
                    : throw leaf.Key.Mistake("'$root' takes its group's name. Put it in a group.");
            return;
        }

        groups.Add(string.Join(".", keys));
        foreach (var child in ((Group)node).Children)
        {
            Place(child.Value, [.. keys, child.Key], type, deprecated);
        }
    }

    private void Add(Property property)
    {
        var token = property.Token;
        var name = token.Name + property.Suffix;
        if (Properties.TryGetValue(name, out var other))
        {
            log.Add(
                token.Node.Key.Mistake($"'{token.Id}' and '{other.Token.Id}' both give --{name}. Rename one of them.")
            );
            return;
        }

        Properties[name] = Properties.Count < Limits.ThemeTokens ? property : throw token.Node.Key.Mistake(TooMany);
    }
}
