using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using static StyleMiddleware.Compiler.Tokens.TokenNode;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>One item of a resolver's order.</summary>
/// <param name="Axis">A modifier's name; null for a set.</param>
/// <param name="Contexts">A modifier's, its default first. A set has one.</param>
internal sealed record Layer(string? Axis, IReadOnlyList<Context> Contexts);

internal sealed record Context(string Name, Group Tokens);

/// <summary>Reads a resolver of the Design Tokens format: which files make up its sets and its modifiers' contexts.</summary>
internal sealed class ResolverReader(Json resolver, TokenFiles files, GroupReader groups)
{
    private const string Version = "2025.10";

    private readonly Dictionary<Json, Group> merged = [];
    private readonly List<Json> open = [];

    public static bool IsResolver(Json document) =>
        document["resolutionOrder"] is { Kind: JsonKind.Array }
        || (document["version"]?.String is not null && (document["sets"] ?? document["modifiers"]) is not null);

    public List<Layer> ReadOrder()
    {
        if (resolver["version"] is { } version && version.Text != Version)
        {
            throw version.Mistake(
                $"This reads resolvers of version {Version}. Write that, or update the StyleMiddleware package."
            );
        }

        var layers = new List<Layer>();
        var inlineNames = new HashSet<string>();
        foreach (var item in ListIn(resolver, "resolutionOrder").Items)
        {
            var body = Follow(item, out var keys, mayBeModifier: true);
            var name = keys is null
                ? NameOfInline(item, inlineNames)
                : body["name"]?.String ?? keys.LastOrDefault() ?? "";
            var isModifier = keys is null
                ? item["type"]?.Text == "modifier"
                : keys is ["modifiers", _] || body["contexts"] is not null;
            var layer = isModifier
                ? ReadModifier(name, body)
                : new(null, [new(name, keys is [] ? groups.Read(body) : Merge(ListIn(body, "sources")))]);
            if (layer.Axis is not null && layers.Exists(other => other.Axis == layer.Axis))
            {
                throw item.Mistake($"The order has a modifier '{layer.Axis}' already. Remove or rename one of them.");
            }

            layers.Add(layer);
            if (layers.Count(other => other.Axis is not null) > AxisName.MostAxes || layers.Count > Limits.Themes)
            {
                throw item.Mistake(
                    $"This is past the limit of {AxisName.MostAxes} modifiers and {Limits.Themes} items in all. Join some."
                );
            }
        }

        return layers;
    }

    /// <summary>The names of the sets that nothing in the order leads to. Call it after <see cref="ReadOrder"/>.</summary>
    public List<JsonMember> UnusedSets() =>
        [
            .. (resolver["sets"]?.Members ?? []).Where(set =>
                set.Value["sources"] is { } list && !merged.ContainsKey(list)
            ),
        ];

    public Group ReadSet(JsonMember set) => Merge(ListIn(set.Value, "sources"));

    private static Json ListIn(Json parent, string name) =>
        parent[name] is { Kind: JsonKind.Array } list
            ? list
            : throw (parent[name] ?? parent).Mistake($"Expected a list here: \"{name}\": [ … ].");

    private static string NameOfInline(Json item, HashSet<string> taken)
    {
        if (item["type"]?.Text is not ("set" or "modifier") || item["name"] is not { String: { } name } written)
        {
            throw item.Mistake(
                "An item of the order is a $ref, or has a \"name\" and a \"type\" of \"set\" or \"modifier\"."
            );
        }

        return taken.Add(name) ? name : throw written.Mistake($"The order has '{name}' already. Rename one of them.");
    }

    private Layer ReadModifier(string name, Json body)
    {
        var axis = AxisName.For(name).Replace(' ', '-');
        if (AxisName.Check(axis) is { } problem)
        {
            throw body.Mistake($"The modifier '{name}' cannot be an axis. {problem}");
        }

        var contexts = body["contexts"]?.Members ?? [];
        if (contexts.Count is 0 or > Limits.Themes)
        {
            throw body.Mistake(
                $"A modifier has from 1 to {Limits.Themes} contexts: \"contexts\": {{ \"name\": [ … ] }}."
            );
        }

        var first = DefaultOf(body, contexts);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "", AxisName.Default, first.Name.Trim() };
        var others = contexts.Where(context => context != first).ToList();
        if (others.Find(context => !taken.Add(context.Name.Trim())) is { } clash)
        {
            throw clash.Key.Mistake(
                "A context needs a name of its own, in any case, and only the default can be 'default'. Rename it."
            );
        }

        Context Read(JsonMember context) =>
            new(
                context.Name,
                context.Value.Kind == JsonKind.Array
                    ? Merge(context.Value)
                    : throw context.Value.Mistake("A context is a list of sources. Put this in [ ].")
            );
        return new(axis, [.. others.Prepend(first).Select(Read)]);
    }

    private static JsonMember DefaultOf(Json modifier, IReadOnlyList<JsonMember> contexts)
    {
        if (modifier["default"] is not { } named)
        {
            return contexts.FirstOrDefault(context => AxisName.IsDefault(context.Name)) ?? contexts[0];
        }

        var names = contexts.Select(context => context.Name).ToList();
        return contexts.FirstOrDefault(context => context.Name.Equals(named.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw named.Mistake(
                $"There is no context '{named.Text}'. {Spelling.Hint(Spelling.Closest(named.Text, names), $"Use one of {string.Join(", ", names)}.")}"
            );
    }

    private Group Merge(Json sources)
    {
        if (merged.TryGetValue(sources, out var known))
        {
            return known;
        }

        open.Add(sources);
        var all = Group.Empty(sources);
        foreach (var source in sources.Items)
        {
            var body = Follow(source, out _, mayBeModifier: false);
            if (IsResolver(body))
            {
                throw source.Mistake(
                    "This is a resolver, where tokens belong. Name one of its sets: \"file.json#/sets/name\"."
                );
            }

            var inner = body["sources"] is { Kind: JsonKind.Array } list ? list : null;
            if (inner is not null && (open.Contains(inner) || open.Count > Limits.Depth))
            {
                throw source.Mistake("This set holds itself, or sets that nest too deeply. Remove this reference.");
            }

            all = all.Under(inner is null ? groups.Read(body) : Merge(inner));
        }

        open.Remove(sources);
        return merged[sources] = all;
    }

    /// <summary>What an object's <c>$ref</c> leads to, with the keys beside it laid over that.</summary>
    private Json Follow(Json item, out string[]? keys, bool mayBeModifier)
    {
        keys = null;
        for (var steps = 0; item["$ref"] is { } reference; steps++)
        {
            var target =
                steps < Limits.Depth
                    ? Target(reference, out var path, mayBeModifier)
                    : throw reference.Mistake("This reference leads back to itself. Name a file or a set.");
            keys ??= path;
            var own = item.Members.Where(member => member.Name != "$ref").ToList();
            item =
                own.Count == 0
                    ? target
                    : item.With(
                        target.Members.Where(member => !own.Exists(other => other.Name == member.Name)).Concat(own)
                    );
        }

        return item.Kind == JsonKind.Object
            ? item
            : throw item.Mistake("Expected an object here, such as { \"$ref\": \"colors.json\" }.");
    }

    private Json Target(Json reference, out string[] keys, bool mayBeModifier)
    {
        var parts = (reference.String ?? throw reference.Mistake("$ref is a string. Write it in quotes.")).Split(
            ['#'],
            2
        );
        keys = parts is [_, not ("" or "/") and var fragment] ? Reference.KeysOf(fragment) : [];
        if (keys is ["resolutionOrder", ..] || (keys is ["modifiers", ..] && !mayBeModifier))
        {
            throw reference.Mistake(
                "Only the order can name a modifier, and nothing can name the order. Move what is shared to a set."
            );
        }

        var target =
            parts[0].Length == 0 ? files.Open(reference.File.Path, reference.Place) : files.Open(parts[0], reference);
        foreach (var key in keys)
        {
            target = Reference.Step(target, key)
                ?? throw reference.Mistake(
                    $"There is no '{key}' there. {Spelling.Hint(Spelling.Closest(key, target.Members.Select(member => member.Name)), "Name something that exists.")}"
                );
        }

        return target;
    }
}
