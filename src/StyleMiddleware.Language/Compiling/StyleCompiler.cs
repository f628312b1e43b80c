using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Compiling;

/// <param name="Parts">One part for each <c>@include</c> and each stretch of declarations between.</param>
/// <param name="Origins">Where each of the style's own declarations starts in its text.</param>
internal sealed record CompiledStyle(IReadOnlyList<Style> Parts, IReadOnlyList<KeyValuePair<Declaration, int>> Origins);

/// <summary>Flattens the nested rules of one style into declarations.</summary>
internal sealed class StyleCompiler
{
    private static readonly string[] TopLevelRules =
    [
        "font-face",
        "property",
        "import",
        "page",
        "counter-style",
        "font-feature-values",
        "font-palette-values",
        "position-try",
        "view-transition",
        "custom-media",
        "function",
        "scope",
        "charset",
        "namespace",
    ];

    private readonly Scope scope;
    private readonly List<Style> parts = [];
    private readonly List<KeyValuePair<Declaration, int>> origins = [];
    private readonly Dictionary<string, int> lastOfFamily = [];
    private int partStart;
    private int count;

    private StyleCompiler(Scope scope) => this.scope = scope;

    public static CompiledStyle Compile(IReadOnlyList<Node> nodes, Scope scope)
    {
        var compiler = new StyleCompiler(scope);
        compiler.Block(nodes, new Place([], Nesting.Top, [Selector.Self]));
        compiler.EndPart();
        return new(compiler.parts, compiler.origins);
    }

    /// <summary>The styles that an <c>@include</c> names.</summary>
    public static IEnumerable<Style> Included(AtRuleNode rule, Scope scope)
    {
        var names = rule.Prelude.Where(token => !token.IsSpace && !token.Is(',')).ToList();
        if (names is [{ Kind: TokenKind.Reference } method, { Text: "(" }, ..])
        {
            throw CannotInclude(method);
        }

        if (rule.Children is not null || names.Count == 0 || names.Exists(token => token.Kind != TokenKind.Reference))
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@include $Name;', with the '$' and the ';'.");
        }

        return names.Select(name =>
            scope.FindParameter(name.Value) is null
            && scope.FindMember(name) is { Kind: MemberKind.Style or MemberKind.Marker } member
                ? member.Parts[0]
                : throw CannotInclude(name)
        );
    }

    private static ProblemException CannotInclude(Token name) =>
        ProblemException.Misplaced(
            name.Range,
            $"'{name.Text}' cannot be included: only a [Css] or [Marker] property can. Compose the rest in C#: [first, second]."
        );

    private static Place Nest(Place place, IReadOnlyList<Token> list)
    {
        var selectors = Nesting.Resolve(place.Parents, list);
        return place with { Parents = selectors, Selectors = [.. selectors.Select(SelectorFacts.Describe).Distinct()] };
    }

    private void Block(IReadOnlyList<Node> nodes, Place place)
    {
        foreach (var node in nodes)
        {
            switch (node)
            {
                case DeclarationNode declaration:
                    Declare(declaration, place);
                    break;
                case RuleNode rule:
                    Block(rule.Children, Nest(place, scope.ResolveMarkers(rule.Selectors)));
                    break;
                case AtRuleNode { Keyword.Name: "include" } include:
                    Include(include, place);
                    break;
                case AtRuleNode { Children: { } children } rule
                    when !TopLevelRules.Contains(rule.Keyword.Name)
                        && !rule.Keyword.Name.EndsWith("keyframes", StringComparison.Ordinal):
                    Block(children, place with { Conditions = [.. place.Conditions, ConditionFor(rule, children)] });
                    break;
                case AtRuleNode { Keyword: var keyword }:
                    throw ProblemException.Misplaced(
                        keyword.Range,
                        keyword.Name.EndsWith("keyframes", StringComparison.Ordinal)
                                ? "'@keyframes' cannot stand inside a style. Declare a [Keyframes] property and write 'animation: $Name 1s'."
                            : keyword.Name is "apply" or "extend"
                                ? $"'{keyword.Text}' is not CSS. To reuse a style, write '@include $Name;'."
                            : $"This '{keyword.Text}' rule cannot stand inside a style. Move it to [assembly: GlobalCss(…)]."
                    );
            }
        }
    }

    // The declarations of a layer without a name end up in separate rules, so it needs a name to stay one layer.
    private Condition ConditionFor(AtRuleNode rule, IReadOnlyList<Node> children) =>
        rule is { Keyword.Name: "layer", Prelude.Count: 0 }
            ? new Condition(
                "@layer "
                    + ClassName.For(
                        string.Concat(
                            Parser
                                .Descendants(children)
                                .OfType<DeclarationNode>()
                                .Select(node => node.Property + Printer.Exact(node.Value))
                        )
                    )
            )
            : ConditionCompiler.Compile(rule, scope);

    private void Declare(DeclarationNode node, Place place)
    {
        var value = ValueCompiler.Compile(node, scope);
        var property = PropertyTable.Get(node.Property);
        var isDynamic =
            Placeholder.HasHoles(value.Text) || place.Conditions.Any(condition => Placeholder.HasHoles(condition.Text));
        foreach (var selector in place.Selectors)
        {
            Count(1, node);
            var declaration = new Declaration(
                place.Conditions,
                selector,
                property,
                [value.Text],
                node.Important,
                value.Needs,
                value.IsPrefixed,
                isDynamic
            );
            if (
                lastOfFamily.TryGetValue(property.Family, out var index)
                && origins[index].Key is { IsDynamic: false } fallback
                && !isDynamic
                && fallback.HasSamePlaceAs(declaration)
            )
            {
                // A repeated property is a fallback. Nothing that could compete stands between the two, so they make one atom.
                origins[index] = new(
                    declaration with
                    {
                        Values = [.. fallback.Values.Where(text => text != value.Text), value.Text],
                        Needs = Definition.Distinct(fallback.Needs.Concat(value.Needs)),
                        IsPrefixed = fallback.IsPrefixed && value.IsPrefixed,
                    },
                    origins[index].Value
                );
                continue;
            }

            if (property.IsAll)
            {
                lastOfFamily.Clear();
            }
            else
            {
                lastOfFamily.Remove("all");
            }

            lastOfFamily[property.Family] = origins.Count;
            origins.Add(new(declaration, node.Range.Start));
        }
    }

    private void Include(AtRuleNode rule, Place place)
    {
        EndPart();
        var atTop = place.Parents == Nesting.Top;
        foreach (var style in Included(rule, scope))
        {
            if (style.Markers.Count > 0 && (!atTop || place.Conditions.Count > 0))
            {
                throw ProblemException.Misplaced(
                    rule.Range,
                    "A marker is a class, so it cannot be included under a condition or selector. Move this @include to the top of the style."
                );
            }

            var declarations = new List<Declaration>();
            foreach (var declaration in style.Declarations)
            {
                var selectors =
                    atTop ? [declaration.Selector]
                    : declaration.Selector.Text == Placeholder.Self ? place.Selectors
                    : Nest(place, Reread(declaration.Selector, rule)).Selectors;
                Count(selectors.Count, rule);
                List<Condition> conditions = [.. place.Conditions, .. declaration.Conditions];
                if (conditions.Count > Limits.Depth)
                {
                    throw ProblemException.Limit(rule.Range, Limits.Depth, "levels of nesting", "Flatten it.");
                }

                declarations.AddRange(
                    selectors.Select(selector => new Declaration(
                        conditions,
                        selector,
                        declaration.Property,
                        declaration.Values,
                        declaration.Important,
                        declaration.Needs,
                        declaration.IsPrefixed,
                        conditions.Exists(condition => Placeholder.HasHoles(condition.Text))
                    ))
                );
            }

            parts.Add(style with { Declarations = declarations });
        }
    }

    private static List<Token> Reread(Selector selector, Node at)
    {
        try
        {
            return
            [
                .. Tokenizer
                    .ReadCss(selector.Text.Replace(Placeholder.Self, "&"))
                    .Select(token => token with { Range = at.Range }),
            ];
        }
        catch (ProblemException exception)
        {
            throw new ProblemException(exception.Problem with { Range = at.Range });
        }
    }

    private void Count(int added, Node node)
    {
        if ((count += added) > Limits.Declarations)
        {
            throw ProblemException.Limit(node.Range, Limits.Declarations, "declarations in one style", "Split it.");
        }
    }

    private void EndPart()
    {
        if (origins.Count > partStart)
        {
            parts.Add(new Style([], [.. origins.Skip(partStart).Select(origin => origin.Key)]));
        }

        partStart = origins.Count;
        lastOfFamily.Clear();
    }

    /// <summary>The at-rules and selectors around the block being read.</summary>
    private sealed record Place(
        IReadOnlyList<Condition> Conditions,
        IReadOnlyList<List<Token>> Parents,
        IReadOnlyList<Selector> Selectors
    );
}
