using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Writes the selector or at-rule of a step that nests a style.</summary>
internal sealed class ConditionWriter(PlacedText css, ChainPath path)
{
    /// <summary>False if the head is wrong or cannot be read. Nothing is written then.</summary>
    public bool TryWrite(Call call) =>
        call.Arguments switch
        {
            [_] when Heads.Fixed.TryGetValue(call.Name, out var head) => Write(head, call),
            [_] when path.Names.FindWidth(call.Name) is { } media => Write($"@media ({media})", call),
            [_] when path.Names.IsShorthand(call.Name) && ShorthandTable.Heads.TryGetValue(call.Name, out var head) =>
                Write(head, call),
            [var condition, _] when call.Name == StepTable.When => TryWriteCondition(condition),
            [var marker, var state, _] when Heads.Relations.ContainsKey(call.Name) => TryRelate(call, marker, state),
            _ => false,
        };

    /// <summary>Null if the name is wrong or cannot be read.</summary>
    public string? ThemeOf(Term theme) =>
        ConstantOf(theme) is { } name && css.Passes(name, ThemeCondition.Check(name.Text)) ? name.Text : null;

    /// <summary>Null if the name is wrong or cannot be read.</summary>
    public string? AxisOf(Term axis) =>
        ConstantOf(axis) is { } name && css.Passes(name, ThemeCondition.CheckAxis(name.Text)) ? name.Text : null;

    public bool Write(string head, Call call)
    {
        css.Text.StartLine();
        css.Write(head, call.Place);
        return true;
    }

    private bool TryWriteCondition(Term condition)
    {
        if (ConstantOf(condition) is not { } text || !css.Passes(text, StepText.CheckCondition(text.Text)))
        {
            return false;
        }

        css.Text.StartLine();
        css.Write(text);
        css.From(text.Whole);
        return true;
    }

    private bool TryRelate(Call call, Term marker, Term state)
    {
        var name = MarkerOf(path.Resolve(marker));
        if (ConstantOf(state) is not { } text || !css.Passes(text, StepText.CheckState(text.Text)) || name is null)
        {
            return false;
        }

        var pieces = Heads.Relations[call.Name];
        Write(pieces[0], call);
        foreach (var piece in pieces.Skip(1))
        {
            css.Text.Write(name);
            css.Write(text);
            css.Write(piece, call.Place);
        }

        return true;
    }

    private string? MarkerOf(Term marker)
    {
        // Where nothing is compiled, any name will do.
        if (path.Names.Media is null)
        {
            return "${Marker}";
        }

        if (marker is not Term.Name name || path.Names.FindMember(name.Dotted) is not { Parts.Count: > 0 } member)
        {
            return null;
        }

        var style = member.AsMarker();
        return css.Passes(new("", marker.Place, []), StepText.CheckMarker(style)) ? css.Text.Refer(style) : null;
    }

    private CssSource? ConstantOf(Term term)
    {
        var resolved = path.ResolveText(term);
        if (resolved is Term.Unread or Term.Name { Varies: true })
        {
            css.Report(resolved.Place, StepText.NotConstant);
        }

        return (resolved as Term.Text)?.Css;
    }
}
