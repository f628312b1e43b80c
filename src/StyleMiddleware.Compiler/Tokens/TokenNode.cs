using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>A token or a group of the Design Tokens format.</summary>
/// <param name="Key">Its name, where it is written.</param>
/// <param name="Body">The object that it is written as.</param>
internal abstract record TokenNode(Json Key, Json Body)
{
    /// <summary>For a token, the type that it takes from a group which it was moved out of; for a group, its own.</summary>
    public Json? GroupType { get; init; }

    public Json? Deprecated { get; init; }

    public sealed record Leaf(Json Key, Json Body, Json Value) : TokenNode(Key, Body);

    public sealed record Group(Json Key, Json Body, IReadOnlyDictionary<string, TokenNode> Children)
        : TokenNode(Key, Body)
    {
        /// <summary>Its <c>$extends</c> or <c>$ref</c>. With the second, it may yet turn out to be a token.</summary>
        public Json? Extends { get; init; }

        public static Group Empty(Json place) => new(place, place, new Dictionary<string, TokenNode>());

        /// <summary>The objects of all nodes below it.</summary>
        public IEnumerable<Json> Bodies =>
            Children.Values.SelectMany(child => ((child as Group)?.Bodies ?? []).Prepend(child.Body));

        /// <summary>Lays another group over this one. Groups merge, and a token is replaced whole.</summary>
        public Group Under(Group later, Action? count = null)
        {
            // Each keeps the type that it was written under, and so does a token that overrides it without one.
            var keepsType = GroupType is not null && later.GroupType is not null;
            var children = Children.ToDictionary(
                child => child.Key,
                child =>
                    keepsType && child.Value.GroupType is null
                        ? child.Value with
                        {
                            GroupType = GroupType,
                        }
                        : child.Value
            );
            foreach (var child in later.Children)
            {
                count?.Invoke();
                children.TryGetValue(child.Key, out var known);
                var overrides =
                    known is Leaf { GroupType: not null } && (later.GroupType ?? child.Value.GroupType) is null;
                children[child.Key] =
                    known is Group first && child.Value is Group second ? first.Under(second, count)
                    : overrides ? child.Value with { GroupType = known?.GroupType }
                    : child.Value;
            }

            return later with
            {
                Children = children,
                GroupType = later.GroupType ?? GroupType,
                Deprecated = later.Deprecated ?? Deprecated,
                Extends = later.Extends ?? Extends,
            };
        }
    }
}
