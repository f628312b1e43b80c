using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Flattens the nested rules of one style into declarations.</summary>
internal sealed class StyleCompiler
{
    private readonly Scope scope;
    private readonly StyleBuilder builder = new();
    private int count;

    private StyleCompiler(Scope scope) => this.scope = scope;

    public static CompiledStyle Compile(IReadOnlyList<Node> nodes, Scope scope)
    {
        var compiler = new StyleCompiler(scope);
        compiler.AddBlock(nodes, Place.Top);
        return compiler.builder.Build();
    }

    private void AddBlock(IReadOnlyList<Node> nodes, Place place)
    {
        foreach (var node in nodes)
        {
            switch (node)
            {
                case DeclarationNode declaration:
                    AddDeclaration(declaration, place);
                    break;
                case RuleNode rule:
                    AddBlock(rule.Children, place.Under(scope.ResolveMarkers(rule.Selectors)));
                    break;
                case AtRuleNode { Keyword.Name: "include" } include:
                    AddIncluded(include, place);
                    break;
                case AtRuleNode { Children: { } children } rule when NestedAtRule.IsCondition(rule):
                    AddBlock(children, place.Under(NestedAtRule.Compile(rule, scope)));
                    break;
                case AtRuleNode rule:
                    throw NestedAtRule.Misplaced(rule);
            }
        }
    }

    private void AddDeclaration(DeclarationNode node, Place place)
    {
        var value = ValueCompiler.Compile(node, scope);
        var property = PropertyTable.Get(node.Property);
        var isDynamic = Placeholder.HasHoles(value.Text) || place.IsDynamic;
        Count(place.Selectors.Count, node);
        foreach (var selector in place.Selectors)
        {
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
            builder.Add(declaration, node.Range.Start);
        }
    }

    private void AddIncluded(AtRuleNode include, Place place)
    {
        foreach (var style in Includes.Find(include, scope))
        {
            if (style.Markers.Count > 0 && !place.IsTop)
            {
                throw ProblemException.Misplaced(
                    include.Range,
                    "A marker is a class, so it cannot be included under a condition or selector. "
                        + "Move this @include to the top of the style."
                );
            }

            var moved = style.Declarations.SelectMany(declaration => MoveTo(place, declaration, include));
            builder.Include(style with { Declarations = [.. moved] });
        }
    }

    private IEnumerable<Declaration> MoveTo(Place place, Declaration declaration, AtRuleNode include)
    {
        var selectors = place.Nest(declaration.Selector, include.Range);
        Count(selectors.Count, include);
        List<Condition> conditions = [.. place.Conditions, .. declaration.Conditions];
        if (conditions.Count > Limits.Depth)
        {
            throw ProblemException.TooDeep(include.Range);
        }

        // A copy made by 'with' would keep the original's layer.
        return selectors.Select(selector => new Declaration(
            conditions,
            selector,
            declaration.Property,
            declaration.Values,
            declaration.Important,
            declaration.Needs,
            declaration.IsPrefixed,
            declaration.IsDynamic || place.IsDynamic
        ));
    }

    private void Count(int added, Node node)
    {
        count += added;
        if (count > Limits.Declarations)
        {
            throw ProblemException.Limit(node.Range, Limits.Declarations, "declarations in one style", "Split it.");
        }
    }
}
