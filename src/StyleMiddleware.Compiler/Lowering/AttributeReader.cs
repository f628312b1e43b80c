using System.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static StyleMiddleware.Compiler.Lowering.RazorCode;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Reads the statements that Razor generates for an element's attributes into its start tag.</summary>
internal sealed class AttributeReader(StatementCursor statements, StartTag tag, ViewClass view)
{
    /// <summary>False if only the tag helper can write the next attribute.</summary>
    /// <exception cref="UnknownCodeException">A statement is not one of <see cref="RazorPatterns"/>.</exception>
    public bool ReadOne()
    {
        if (statements.TryTake(RazorPatterns.SetStyleName) is { } style)
        {
            statements.Take(RazorPatterns.RecordStyleName);
            return tag.SetStyle(style.Code(0));
        }

        if (statements.TryTake(RazorPatterns.SetCssFromField) is { } css)
        {
            statements.Take(RazorPatterns.RecordField);
            return tag.SetCss(view.ReadField(css.Name(0), RazorPatterns.PropertyField).Text(1));
        }

        if (statements.TryTake(RazorPatterns.AddField) is { } literal)
        {
            return ReadLiteral(view.ReadField(literal.Name(0), RazorPatterns.HtmlField));
        }

        if (statements.TryTake(RazorPatterns.BeginBuffer) is not null)
        {
            return ReadBuffered();
        }

        return ReadConditional(statements.Take(RazorPatterns.BeginValues));
    }

    // A statement of the user's, such as an @if; or a piece of a value, which Razor writes without having begun one.
    private static bool NeedsTagHelper(StatementSyntax inBuffer) =>
        IsUsers(inBuffer) || RazorPatterns.WriteValue.Match(inBuffer) is not null;

    private bool ReadLiteral(Holes field)
    {
        var name = field.Text(0);
        return tag.Add(name, Quotes.For(name, valueStyle: field.Name(2)), [new Markup(field.Text(1))]);
    }

    private bool ReadBuffered()
    {
        var value = new List<ViewAction>();
        while (statements.Current is { } write && TakeWrite())
        {
            value.Add(RazorCode.Markup(write) is { } html ? new Markup(html) : new Code("\n" + write.ToFullString()));
        }

        if (statements.Current is { } other && NeedsTagHelper(other))
        {
            return false;
        }

        statements.Take(RazorPatterns.EndBuffer);
        if (statements.TryTake(RazorPatterns.SetCssFromBuffer) is not null)
        {
            statements.Take(RazorPatterns.RecordCss);
            return Markup.Of(value) is { } css && tag.SetCss(css);
        }

        var attribute = statements.Take(RazorPatterns.AddBuffer);
        var name = attribute.Text(0);
        return tag.Add(name, Quotes.For(name, valueStyle: attribute.Name(1)), value);
    }

    private bool TakeWrite() =>
        statements.TryTake(RazorPatterns.Write) is not null || statements.TryTake(RazorPatterns.WriteRaw) is not null;

    // Plain markup has twins of these calls, which take the same arguments.
    private bool ReadConditional(Holes begin)
    {
        var name = begin.Text(0);
        var count = begin.Code(1);
        var written = Quotes.For(name, valueStyle: begin.Name(2));
        var quotes = StartTag.IsClass(name) ? Quotes.None : written;
        var code = new StringBuilder(
            $"BeginWriteAttribute({Literal(name)}, {Literal(quotes.Open)}, 0, {Literal(quotes.Close)}, 0, {count});"
        );
        while (statements.TryTake(RazorPatterns.AddValue) is { } value)
        {
            // A template inside the value could write attributes of its own, and those calls do not nest.
            var arguments = value.Code(0).Ancestors().OfType<ArgumentListSyntax>().First();
            if (arguments.DescendantNodes().OfType<BlockSyntax>().Any())
            {
                return false;
            }

            code.Append("\nWriteAttributeValue").Append(arguments.ToFullString()).Append(';');
        }

        // Razor writes an '@@' between the pieces as if it stood before the element.
        if (statements.TryTake(RazorPatterns.WriteLiteral) is not null)
        {
            return false;
        }

        statements.Take(RazorPatterns.EndValues);
        code.Append("\nEndWriteAttribute();\n");
        return tag.Add(name, Quotes.None, [new Code(code.ToString())]);
    }
}
