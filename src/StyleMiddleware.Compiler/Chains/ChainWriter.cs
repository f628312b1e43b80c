using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Writes the CSS that a chain will have when it runs, as far as the build can tell.</summary>
internal sealed class ChainWriter(PlacedText css, ChainPath path)
{
    private readonly DeclarationWriter declarations = new(css, path);
    private readonly ConditionWriter heads = new(css, path);

    /// <summary>The CSS of each way through the chain's conditionals.</summary>
    public static IEnumerable<PlacedText> Write(FoundChain found, ChainNames names, ChainLog log)
    {
        foreach (var choices in Choices.All())
        {
            var css = new PlacedText(found.Chain.Place, log);
            var path = new ChainPath(names, log, choices);
            path.Enter(found, given: [], new ChainWriter(css, path).Write);
            yield return css;
        }
    }

    private void Write(Term.Chain chain)
    {
        if (path.Names.FindChain(chain.Root) is { } start)
        {
            Borrow(start, chain.Place, given: []);
        }

        for (var i = 0; i < chain.Steps.Count && path.MayGoOn(); i++)
        {
            var call = chain.Steps[i];
            var takesKeyword = call.Arguments is null && i + 1 < chain.Steps.Count;
            if (takesKeyword && StepTable.FindProperty(call.Name) is { } property)
            {
                declarations.WriteKeyword(property, call, keyword: chain.Steps[++i]);
            }
            else
            {
                Write(call);
            }
        }
    }

    private void Write(Call call)
    {
        switch (call)
        {
            case { Arguments: [var value] } when StepTable.FindProperty(call.Name) is { } property:
                declarations.WriteValue(property, call, value);
                break;
            case { Name: StepTable.Set, Arguments: [var name, var value] }:
                declarations.WriteSet(name, value);
                break;
            case { Name: StepTable.With, Arguments: [var style] }:
                Include(path.Resolve(style));
                break;
            case { Name: StepTable.Important, Arguments: [var style] }:
                WriteImportant(style);
                break;
            case var _ when path.Names.FindAbbreviation(call.Name) is { } abbreviation:
                Borrow(abbreviation, call.Place, call.Arguments ?? []);
                break;
            case { Name: ThemeCondition.Step, Arguments: [var theme, var style] }
                when path.Names.IsShorthand(call.Name):
                WriteInTheme(call, AxisName.Theme, theme, style);
                break;
            case { Name: ThemeCondition.Step, Arguments: [var axis, var choice, var style] }
                when path.Names.IsShorthand(call.Name):
                WriteInTheme(call, heads.AxisOf(axis), choice, style);
                break;
            case var _ when path.Names.IsShorthand(call.Name) && ShorthandTable.Declarations.ContainsKey(call.Name):
                declarations.WriteShorthand(call);
                break;
            case { Arguments: [.., var style] }:
                WriteBlock(call, style);
                break;
        }
    }

    private void Borrow(FoundChain member, FileSpan place, IReadOnlyList<Term> given) =>
        css.Borrow(place, () => path.Enter(member, given, Write));

    private void WriteImportant(Term style)
    {
        var wasImportant = css.Text.IsImportant;
        css.Text.IsImportant = true;
        WriteNested(path.Resolve(style));
        css.Text.IsImportant = wasImportant;
    }

    private void WriteBlock(Call call, Term style)
    {
        if (!heads.TryWrite(call))
        {
            // It cannot go in the sheet, but its constants are still constants.
            StyleOf(path.Resolve(style));
            return;
        }

        css.Text.Open();
        WriteNested(path.Resolve(style));
        css.Text.Close();
    }

    private void WriteInTheme(Call call, string? axis, Term theme, Term style)
    {
        var resolved = path.Resolve(style);
        if (heads.ThemeOf(theme) is not { } name || axis is null)
        {
            StyleOf(resolved);
            return;
        }

        // Both copies take the same arm of each conditional, as they do when the chain runs.
        path.Repeat(ThemeCondition.HeadsFor(axis, name), nesting =>
        {
            foreach (var head in nesting)
            {
                heads.Write(head, call);
                css.Text.Open();
            }

            WriteNested(resolved);
            Array.ForEach(nesting, _ => css.Text.Close());
        });
    }

    private void WriteNested(Term style)
    {
        switch (style)
        {
            case Term.Chain chain:
                Write(chain);
                break;
            case Term.Name name when path.Names.FindChain(name.Dotted) is { } member:
                Borrow(member, name.Place, given: []);
                break;
            default:
                Include(style);
                break;
        }
    }

    private void Include(Term term)
    {
        if (StyleOf(term) is { } style)
        {
            css.From(term.Place);
            css.Text.Include(style);
        }
    }

    /// <summary>The constant part of a style; null if it cannot be read.</summary>
    private Style? StyleOf(Term term) =>
        term switch
        {
            Term.List list => Composer.Join([.. list.Items.Select(path.Resolve).Select(StyleOf).OfType<Style>()]),
            Term.Name name when path.Names.FindMember(name.Dotted) is { } member => StyleOf(member),
            Term.Name name when path.Names.FindChain(name.Dotted) is not null => CompileApart(term),
            Term.Chain => CompileApart(term),
            _ => null,
        };

    private static Style? StyleOf(Member member) =>
        member.Kind is MemberKind.Style or MemberKind.Marker ? member.Parts[0] : null;

    private Style? CompileApart(Term chain)
    {
        var apart = new PlacedText(chain.Place, path.Log) { IsBorrowing = css.IsBorrowing };
        new ChainWriter(apart, path).WriteNested(chain);
        css.Inner.Add(apart);
        if (path.Names.Media is not { } media || apart.Compile(media) is not { } compiled)
        {
            return null;
        }

        var style = Composer.Join(compiled.Parts);
        return style with { Declarations = [.. style.Declarations.Where(declaration => !declaration.IsDynamic)] };
    }
}
