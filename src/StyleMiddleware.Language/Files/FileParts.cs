using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>The members that a file's names become.</summary>
/// <param name="Classes">The full name of each class's member.</param>
/// <param name="Keyframes">The same for keyframes.</param>
/// <param name="ClassesOf">The classes of the file that a string names. Throws the problem if there is none.</param>
internal sealed record FileNames(
    IReadOnlyDictionary<string, string> Classes,
    IReadOnlyDictionary<string, string> Keyframes,
    Func<Token, IReadOnlyDictionary<string, string>> ClassesOf
);

/// <summary>The parts of a file, and what its names mean in them.</summary>
internal sealed class FileParts(IReadOnlyList<Node> nodes, FileNames names)
{
    public Dictionary<string, FilePart> Classes { get; } = EmptyParts(names.Classes.Keys);

    public Dictionary<string, FilePart> Keyframes { get; } = EmptyParts(names.Keyframes.Keys);

    public FilePart Global { get; } = new();

    public List<Problem> Errors { get; } = [];

    public Animations Animations { get; } = new(nodes);

    /// <summary>The selector with <c>&amp;</c> for the class at an index, and a marker for every other class.</summary>
    public List<Token> WithMarkers(IReadOnlyList<Token> selector, int owner = -1)
    {
        var result = new List<Token>(selector.Count);
        for (var i = 0; i < selector.Count; i++)
        {
            if (i == owner)
            {
                result[^1] = Token.Of(TokenKind.Delim, "&", selector[i].Range);
            }
            else
            {
                result.Add(LocalClasses.IsName(selector, i) ? MarkerFor(selector[i]) : selector[i]);
            }
        }

        return result;
    }

    /// <summary>A node of global CSS, with every name in it resolved.</summary>
    public Node Resolve(Node node) =>
        node switch
        {
            DeclarationNode declaration => Animations.Resolve(declaration, name => names.Keyframes[name]),
            RuleNode rule => new RuleNode(WithMarkers(rule.Selectors), [.. rule.Children.Select(Resolve)], rule.Range),
            _ when Composes.Is(node) => throw ProblemException.Misplaced(
                node.Range,
                "'composes' can stand only in the rule of a class. Write the declarations out here."
            ),
            AtRuleNode rule => rule with
            {
                Prelude = WithMarkers(rule.Prelude),
                Children = rule.Children?.Select(Resolve).ToList(),
            },
            _ => node,
        };

    /// <summary>What a declaration or a <c>composes</c> is in the style of a class.</summary>
    public IEnumerable<Node> Resolve(Node node, FilePart owner, bool isUnconditional)
    {
        if (node is not AtRuleNode include)
        {
            yield return Resolve(node);
            yield break;
        }

        foreach (var composes in Composes.Read(include))
        {
            if (composes.IsGlobal)
            {
                owner.Markers.UnionWith(composes.Classes.Select(name => GlobalClass(name, isUnconditional)));
                continue;
            }

            var classes = composes.Source is { } path ? names.ClassesOf(path) : names.Classes;
            yield return include with
            {
                Prelude = [.. composes.Classes.Select(name => Refer(name, classes))],
            };
        }
    }

    private static Dictionary<string, FilePart> EmptyParts(IEnumerable<string> keys) =>
        keys.ToDictionary(key => key, _ => new FilePart());

    // Class lists are written into pages as they are.
    private static string GlobalClass(Token name, bool isUnconditional) =>
        isUnconditional && name.Value.All(c => c < '\u0080' && Characters.IsName(c))
            ? name.Value
            : throw ProblemException.Misplaced(
                name.Range,
                "A global class can be composed only outside all conditions, into a lone class, "
                    + "and only if it has just ASCII letters, digits, '-' and '_'. Put it in the 'class' attribute."
            );

    private static Token Refer(Token name, IReadOnlyDictionary<string, string> classes)
    {
        if (classes.TryGetValue(name.Value, out var member))
        {
            return name with { Kind = TokenKind.Reference, Value = member };
        }

        var suggestion = Spelling.Closest(name.Value, classes.Keys);
        var hint = Spelling.Hint(suggestion, "For another file's, add 'from \"./other.css\"' or 'from global'.");
        var message = $"The file has no class '{name.Value}'. {hint}";
        throw new ProblemException(ProblemKind.UnknownReference, name.Range, message, suggestion);
    }

    private Token MarkerFor(Token name)
    {
        var marker = ClassName.OfMarker(names.Classes[name.Value]);
        Classes[name.Value].Markers.Add(marker);
        return Token.Of(TokenKind.Ident, marker, name.Range);
    }
}
