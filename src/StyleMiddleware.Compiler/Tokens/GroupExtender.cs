using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using static StyleMiddleware.Compiler.Tokens.TokenNode;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Gives each group what it inherits by <c>$extends</c> or <c>$ref</c>.</summary>
internal sealed class GroupExtender
{
    // Each level of extension can double the tokens.
    private const int MostSteps = 50 * Limits.ThemeTokens;

    private readonly Group root;
    private readonly Dictionary<Group, TokenNode> done = [];
    private readonly List<Group> open = [];
    private int steps;

    private GroupExtender(Group root) => this.root = root;

    /// <exception cref="JsonMistake">An extension is dangling or circular.</exception>
    public static Group Extend(Group root) =>
        root.Extends is { } own
            ? throw own.Mistake(
                "Only a group inside the file can extend another. To join files, list them in a resolver."
            )
            : (Group)new GroupExtender(root).Whole(root);

    private TokenNode Whole(TokenNode node)
    {
        if (node is not Group group)
        {
            return node;
        }

        if (done.TryGetValue(group, out var known))
        {
            return known;
        }

        if (IsOpen(group) || open.Count > 2 * Limits.Depth)
        {
            throw Circle(group);
        }

        open.Add(group);
        var own = group with
        {
            Children = group.Children.ToDictionary(child => child.Key, child => Whole(child.Value)),
            Extends = null,
        };
        var whole = group.Extends is { } reference ? Inherit(own, reference) : own;
        open.RemoveAt(open.Count - 1);
        return done[group] = whole;
    }

    private bool IsOpen(Group group) => open.Contains(group);

    private JsonMistake Circle(Group group)
    {
        var place = open.Select(each => each.Extends).LastOrDefault(reference => reference is not null) ?? group.Key;
        var names = open.SkipWhile(other => other != group).Append(group).Select(each => each.Key.Text);
        return place.Mistake(
            IsOpen(group)
                ? $"Groups would hold themselves: {string.Join(" → ", names.Take(12))}. Remove one of those references."
                : $"This is past the limit of {Limits.Depth} groups that extend each other. Extend the first of them."
        );
    }

    private TokenNode Inherit(Group own, Json reference)
    {
        var target = Find(KeysOf(reference), reference, depth: 0);
        if (target is Group inherited)
        {
            return inherited.Under(own, () => Count(reference));
        }

        return own.Body["$ref"] == reference && own.Children.Count == 0
            ? new Leaf(own.Key, own.Body, own.Body) { Deprecated = own.Deprecated }
            : throw reference.Mistake(
                "This names a token, and only a group can be extended. For an alias, write \"$value\": \"{…}\"."
            );
    }

    private static string[] KeysOf(Json reference) =>
        Reference.InBraces(reference)?.Split('.') ?? Reference.KeysOf(reference["$ref"] ?? reference);

    // A group on the way may be in the middle of its own extension, so the search looks into each as it is written.
    private TokenNode Find(string[] keys, Json reference, int depth)
    {
        TokenNode node = root;
        Json? type = null;
        var isWhole = false;
        for (var i = 0; i < keys.Length && node is Group group; i++)
        {
            if (group.Extends is not null && !IsOpen(group))
            {
                node = Whole(group);
                isWhole = true;
            }

            type = node.GroupType ?? type;
            if (node is not Group parent)
            {
                break;
            }

            if (parent.Children.TryGetValue(keys[i], out var child))
            {
                node = child;
            }
            else if (parent.Extends is { } inherited && depth < Limits.Depth)
            {
                return Find([.. KeysOf(inherited), .. keys.Skip(i)], reference, depth + 1);
            }
            else
            {
                var hint = Spelling.Hint(Spelling.Closest(keys[i], parent.Children.Keys), "Name one that exists.");
                throw reference.Mistake($"There is no token or group '{string.Join(".", keys.Take(i + 1))}'. {hint}");
            }
        }

        var whole = isWhole ? node : Whole(node);
        return whole with { GroupType = whole.GroupType ?? type };
    }

    private void Count(Json reference)
    {
        if (++steps > MostSteps)
        {
            throw reference.Mistake(Resolution.TooMany);
        }
    }
}
