using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Replaces the steps of <c>StyleMiddleware.Scales</c> with the plain ones that they take when they run.</summary>
internal sealed class ScaleExpander(ChainNames names)
{
    // A linter is not shown a scale's own values, since it is no mistake to override one of them.
    private bool IsCompiling => names.Media is not null;

    public Term.Chain Expand(Term.Chain chain) =>
        chain.WithInner().OfType<Term.Chain>().Any(inner => inner.Steps.Any(step => IsOurs(step.Name)))
            ? chain with
            {
                Steps = [.. Expand(chain.Steps)],
            }
            : chain;

    private static Term.Text Text(string css, FileSpan place) => new(new CssSource(css, place, []));

    private bool IsOurs(string step) => ScaleTable.Has(step) && !names.Own.Has(step) && names.FindWidth(step) is null;

    private IEnumerable<Call> Expand(EquatableArray<Call> steps)
    {
        for (var i = 0; i < steps.Count; i++)
        {
            var call = steps[i] with { Arguments = steps[i].Arguments is { } given ? ExpandAll(given) : null };
            var next = call.Arguments is null && i + 1 < steps.Count ? steps[i + 1].Name : "";
            if (StepTable.FindProperty(call.Name)?.FindKeyword(next) is not null)
            {
                // In Cursor.Text, the second name is a keyword.
                yield return call;
                yield return steps[++i];
                continue;
            }

            var entry = IsOurs(call.Name) ? ScaleTable.FindEntry(call.Name, next) : null;
            var step = IsOurs(call.Name) ? entry ?? ScaleTable.FindStep(call.Name, call.Arguments?.Count ?? 0) : null;
            i += entry is null ? 0 : 1;
            foreach (var plain in step is null ? [call] : StepsOf(step, call))
            {
                yield return plain;
            }
        }
    }

    private EquatableArray<Term>? ExpandAll(EquatableArray<Term> terms) => Expand(terms);

    private EquatableArray<Term> Expand(EquatableArray<Term> terms) => [.. terms.Select(Expand)];

    // In a view, a token such as Tokens.Size.Text.Sm looks like a chain.
    private Term Expand(Term term) =>
        term switch
        {
            Term.Chain chain when chain.AsName is null || names.TextOf(chain.AsName) is null => Expand(chain),
            Term.Choice choice => choice with { Options = Expand(choice.Options) },
            Term.List list => list with { Items = Expand(list.Items) },
            _ => term,
        };

    private List<Call> StepsOf(ScaleStep step, Call call)
    {
        var arguments = call.Arguments ?? [];
        if (arguments.Any(argument => argument is Term.Null))
        {
            return [];
        }

        List<Call> steps =
        [
            .. step.Declarations.Select(css => Declare(step, call, css.Property, css.Value)).OfType<Call>(),
        ];
        var style = step.Declarations.Count == 0 ? arguments[0] : new Term.Chain(call.Place, "", [.. steps]);
        foreach (var head in step.Heads.Reverse())
        {
            steps = [new Call(StepTable.When, call.Place, [Text(head, call.Place), style])];
            style = new Term.Chain(call.Place, "", [.. steps]);
        }

        return steps;
    }

    private Call? Declare(ScaleStep step, Call call, string property, string css)
    {
        Call Set(Term value) => new(StepTable.Set, call.Place, [Text(property, call.Place), value]);

        var name = css[0] == '$' ? css.Substring(1) : null;
        if (name is not null && step.Parameters.IndexOf(name) is >= 0 and var index && call.Arguments is { } arguments)
        {
            // The property's own step knows what a number means to it.
            var own = Identifiers.For(property);
            var isCustom = property.StartsWith("--", StringComparison.Ordinal);
            return isCustom ? Set(arguments[index]) : new Call(own, call.Place, [arguments[index]]);
        }

        Term constant = name is null
            ? Text(css, call.Place)
            : new Term.Name(call.Place, ScaleTable.DefinitionName(name), Varies: false);
        return IsCompiling ? Set(constant) : null;
    }
}
