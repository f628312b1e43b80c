using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Writes the steps that set a property, and notes which of their values are constants.</summary>
internal sealed class DeclarationWriter(PlacedText css, ChainPath path)
{
    public void WriteKeyword(PropertyStep step, Call property, Call keyword)
    {
        if (step.FindKeyword(keyword.Name) is { } word)
        {
            Write(At(property.Place, step.Property), At(keyword.Place, word), NumberForm.Plain);
        }
    }

    public void WriteValue(PropertyStep step, Call call, Term value) =>
        Write(At(call.Place, step.Property), path.ResolveValue(value), step.Form);

    public void WriteShorthand(Call call)
    {
        var value = call.Arguments is [var argument] ? path.ResolveValue(argument) : null;
        if (value is Term.Null)
        {
            return;
        }

        foreach (var part in ShorthandTable.Declarations[call.Name])
        {
            if (part.ReadsPart && value is Term.Text token && !string.IsNullOrWhiteSpace(token.Css.Text))
            {
                if (TypographyToken.PartOf(token.Css.Text, part.Property) is not { } text)
                {
                    css.Report(token.Place, TypographyToken.NoToken);
                    return;
                }

                // A linter is not shown these, since a token need not have every part.
                if (path.Names.Media is not null)
                {
                    Write(
                        At(call.Place, part.Property),
                        new Term.Text(At(token.Place, text)) { IsDerived = true },
                        part.Form
                    );
                }
            }
            else if (part.Value is null && value is not null)
            {
                Write(At(call.Place, part.Property), value, part.Form);
            }
            else if (part.Value is not null && path.Names.Media is not null)
            {
                // A linter is not shown these, since it is no mistake to override one of them.
                Write(At(call.Place, part.Property), At(call.Place, part.Value), NumberForm.Plain);
            }
        }
    }

    public void WriteSet(Term name, Term value)
    {
        if (path.ResolveText(name) is Term.Text text && css.Passes(text.Css, StepText.CheckName(text.Css.Text)))
        {
            Write(text.Css, path.ResolveValue(value), NumberForm.Plain);
        }
    }

    private static CssSource At(FileSpan place, string text) => new(text, place, []);

    private void Write(CssSource property, Term value, NumberForm form)
    {
        switch (value)
        {
            case Term.Null:
            case Term.Text blank when string.IsNullOrWhiteSpace(blank.Css.Text):
                break;
            case Term.Plain plain:
                WriteConstant(property, At(plain.Place, plain.Css), plain.IsNumber ? form : NumberForm.Plain);
                break;
            case Term.Text text:
                WriteText(property, text);
                break;
            case Term.Chain { Root: "" }:
                css.Report(value.Place, "A style is not a value. Add it to a chain with .With(style).");
                break;
            case Term.Name name when path.Names.FindMember(name.Dotted)?.Definition is { } definition:
                Write(property, At(value.Place, css.Text.Refer(definition)), NumberForm.Plain);
                break;
            default:
                WriteHole(property, value);
                break;
        }
    }

    private void WriteText(CssSource property, Term.Text text)
    {
        var value = text.Css;
        if (!css.Passes(value, StepText.CheckValue(property.Text, value.Text)))
        {
            return;
        }

        WriteConstant(property, value, NumberForm.Plain);
        if (text.IsDerived)
        {
            path.Log.Derived.Add(value.Text);
        }
    }

    private void WriteConstant(CssSource property, CssSource value, NumberForm form)
    {
        path.Log.Constants.Add(ChainText.KeyOf(property.Text, value.Text));
        Write(property, value, form);
    }

    private void WriteHole(CssSource property, Term value)
    {
        path.Log.Unread.Add(property.Text);
        if (value is not Term.Name { Varies: false })
        {
            path.Log.Varying.Add(property.Text);
        }

        Write(property, At(value.Place, css.Text.Hole(property.Text)), NumberForm.Plain);
    }

    private void Write(CssSource property, CssSource value, NumberForm form)
    {
        css.Text.StartLine();
        css.Write(property);
        css.Write(": " + form.Before(), value.Whole);
        css.Write(value);
        css.Write(form.After(), value.Whole);
        css.Text.EndDeclaration(value.Text);
    }
}
