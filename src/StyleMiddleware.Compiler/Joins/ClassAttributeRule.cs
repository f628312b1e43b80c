using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>Checks the <c>class</c> attributes of one view, and words the list to write.</summary>
internal sealed class ClassAttributeRule(
    ViewFile view,
    SemanticModel model,
    ITypeSymbol styleSet,
    CancellationToken cancellation
)
{
    public const string Effect = "so where they set the same property the later one may lose.";

    private readonly GeneratedCode generated = new(model.SyntaxTree, view);
    private readonly StylesInClass styles = new(model, styleSet, cancellation);

    public Finding? Check(WrittenClassAttribute attribute)
    {
        var pieces = PiecesOf(attribute, styles);
        var items = ItemsOf(pieces);
        if (items.Count == 0)
        {
            return null;
        }

        if (items.Count == 1 && !attribute.IsStyled)
        {
            return CheckCallersClass(attribute, items) ?? CheckActiveClass(attribute, pieces[0]);
        }

        var edit = EditOf(attribute, pieces);
        var advice = attribute.IsStyled ? BesideStyleName(attribute, items, edit) : SideBySide(pieces[0], items, edit);
        return Report(Diagnostics.NotComposed, pieces, advice);
    }

    private static List<string> ItemsOf(List<Piece> pieces) => [.. pieces.SelectMany(piece => piece.Styles.Items)];

    private ClassEdit EditOf(WrittenClassAttribute attribute, List<Piece> pieces) =>
        new(view, attribute, pieces.ConvertAll(piece => piece.Expression.Written));

    private Finding Report(DiagnosticDescriptor kind, List<Piece> pieces, Advice advice)
    {
        var change = pieces.TrueForAll(piece => piece.Styles.AreAll) ? advice.Change : null;
        return new Finding(
            kind,
            view.Place(TextSpan.FromBounds(pieces[0].Expression.Written.Start, pieces[^1].Expression.Written.End)),
            advice.Message,
            change?.NewText,
            change is { } mend ? view.Place(mend.Span) : null
        );
    }

    private Finding? CheckCallersClass(WrittenClassAttribute attribute, List<string> own)
    {
        var pieces = PiecesOf(attribute, styles.WithCallers());
        var items = ItemsOf(pieces);
        if (items.Count == own.Count)
        {
            return null;
        }

        var create = CreateOf(StylesInClass.CallersLast(items, own), pieces[0]);
        var message = $"A style beside the caller's class is not composed with it, {Effect} Write class=\"{create}\".";
        return Report(Diagnostics.JoinedClass, pieces, new Advice(message, EditOf(attribute, pieces).JoinAs(create)));
    }

    // NavLink writes both lists, so nothing can compose them. It has the class 'active' if it is given no other.
    private Finding? CheckActiveClass(WrittenClassAttribute attribute, Piece own)
    {
        if (attribute.ActiveClass is not { } active || PiecesOf(active, styles) is not [var whenActive] pieces)
        {
            return null;
        }

        var conditions = whenActive.Styles.Items.Select(item => $"Sx.When(\"&.active\", {item})");
        var create = CreateOf(own.Styles.Items.Concat(conditions), own);
        var message = $"ActiveClass is not composed with class, {Effect} Remove it, and write class=\"{create}\".";
        var isAll = own.Styles.AreAll && active.Place?.Value == whenActive.Expression.Written;
        var change = isAll ? EditOf(attribute, [own]).JoinAs(create, without: active.Place?.Whole) : null;
        return Report(Diagnostics.JoinedClass, pieces, new Advice(message, change));
    }

    private string CreateOf(IEnumerable<string> items, Piece first)
    {
        var type = styleSet.ToMinimalDisplayString(model, first.Generated.SpanStart);
        return RazorSyntax.Embed($"{type}.Create({string.Join(", ", items)})");
    }

    private static Advice BesideStyleName(WrittenClassAttribute attribute, List<string> items, ClassEdit edit)
    {
        var other = attribute.StyleName is null ? "css" : "style-name";
        var styleName = StyleNameOf([.. items, .. ItemsOf(attribute.StyleName)]);
        var message =
            $"A style in class is not composed with {other}, {Effect} Take it out of class, and write {styleName}.";
        return new Advice(message, edit.MoveTo(styleName));
    }

    private static IEnumerable<string> ItemsOf(StyleNameAttribute? styleName)
    {
        if (styleName is null)
        {
            return [];
        }

        var code = SyntaxFactory.ParseExpression(styleName.Code).WithoutParentheses();
        return code is CollectionExpressionSyntax list
            ? list.Elements.Select(item => item.ToString())
            : [code.ToString()];
    }

    private static string StyleNameOf(List<string> items)
    {
        if (items is [var only])
        {
            return $"style-name=\"{RazorSyntax.Embed(only)}\"";
        }

        // Razor ends an attribute at a quote, unless that is inside an @ expression.
        var list = $"[{string.Join(", ", items)}]";
        return list.Contains('"') ? $"style-name=\"@({list})\"" : $"style-name=\"{list}\"";
    }

    private Advice SideBySide(Piece first, List<string> items, ClassEdit edit)
    {
        // The code fix takes the form that needs no tag helper, which not every element or view can have.
        var create = CreateOf(items, first);
        var inClass = $"class=\"{create}\"";
        var forms = view.IsComponent ? inClass : $"{StyleNameOf(items)} or {inClass}";
        var message = $"Styles side by side in class are not composed, {Effect} Write {forms}.";
        return new Advice(message, edit.JoinAs(create));
    }

    /// <summary>The attribute's expressions that write styles.</summary>
    private List<Piece> PiecesOf(WrittenClassAttribute attribute, StylesInClass reader)
    {
        var pieces = new List<Piece>();
        foreach (var expression in attribute.Expressions)
        {
            // A block may well write only one of its styles, as with if and else.
            var isBlockCounted =
                expression.Block is not null && pieces.LastOrDefault()?.Expression.Block == expression.Block;
            if (!isBlockCounted && PieceOf(expression, reader) is { Styles.Items.Count: > 0 } piece)
            {
                pieces.Add(piece);
            }
        }

        return pieces;
    }

    private Piece? PieceOf(ClassExpression expression, StylesInClass reader)
    {
        if (generated.Find(expression.Code) is not { } code)
        {
            return null;
        }

        var found = reader.Of(code);
        if (expression.Block is not null)
        {
            found = new([.. found.Items.Select(item => $"condition ? {item} : null")], AreAll: false);
        }

        return new Piece(expression, code, found);
    }

    private sealed record Piece(ClassExpression Expression, ExpressionSyntax Generated, WrittenStyles Styles);

    private sealed record Advice(string Message, TextChange? Change);
}
