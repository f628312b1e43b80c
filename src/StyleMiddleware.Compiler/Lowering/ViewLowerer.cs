using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Rewrites the C# of one view so that its styled elements are plain writes.</summary>
internal sealed class ViewLowerer
{
    private readonly Dictionary<string, StaticAttribute> attributes = [];
    private readonly ClassWriter writer;
    private readonly ConstantStyles constants;
    private readonly string source;
    private readonly string? scope;

    private ViewLowerer(ClassDeclarationSyntax view, SemanticModel model, string source, string? scope)
    {
        constants = new ConstantStyles(view, model);
        (writer, this.source, this.scope) = (new ClassWriter(view.Identifier.Text), source, scope);
        foreach (
            var field in view.Members.OfType<FieldDeclarationSyntax>().Select(field => field.Declaration.Variables[0])
        )
        {
            if (
                field.Identifier.Text.StartsWith("__tagHelperAttribute_", StringComparison.Ordinal)
                && ReadAttribute(field) is { } attribute
            )
            {
                attributes[field.Identifier.Text] = attribute;
            }
        }
    }

    /// <summary>
    /// The start of a view's C#, up to its first fields; null if it has no styled element. That is enough to bind names in,
    /// and keeping every view's whole tree alive would cost a large site much of its build time.
    /// </summary>
    public static SyntaxTree? Head(SourceText generated, CSharpParseOptions options)
    {
        const string FirstField = " __tagHelperExecutionContext;";
        var source = generated.ToString();
        return
            source.Contains(ElementReader.HelperField)
            && source.IndexOf(FirstField, StringComparison.Ordinal) is >= 0 and var end
            ? CSharpSyntaxTree.ParseText(source.Substring(0, end + FirstField.Length) + "}}", options)
            : null;
    }

    /// <summary>The lowered C#; null if there is nothing to lower, or if it has errors that are best reported as Razor wrote it.</summary>
    /// <param name="generated">What Razor generated.</param>
    /// <param name="head">The model of its <see cref="Head"/>, in the project.</param>
    /// <param name="scopeOf">Gives the CSS-isolation attribute for a view's path.</param>
    public static string? Lower(SourceText generated, SemanticModel head, Func<string, string?> scopeOf)
    {
        var source = generated.ToString();
        if (
            CSharpSyntaxTree.ParseText(generated, (CSharpParseOptions)head.SyntaxTree.Options).GetRoot()
            is not { ContainsDiagnostics: false } root
        )
        {
            return null;
        }

        var types = root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<ClassDeclarationSyntax>();
        if (
            types.FirstOrDefault() is not { } view
            || view
                .Members.OfType<FieldDeclarationSyntax>()
                .FirstOrDefault(field => field.Declaration.Variables[0].Identifier.Text == ElementReader.HelperField)
                is not { } helper
        )
        {
            return null;
        }

        var path = view
            .AttributeLists.SelectMany(list => list.Attributes)
            .Select(attribute => attribute.ArgumentList?.Arguments)
            .Select(arguments =>
                arguments is { Count: 2 } pair && pair[0].ToString() == "\"Identifier\""
                    ? (pair[1].Expression as LiteralExpressionSyntax)?.Token.ValueText
                    : null
            )
            .OfType<string>()
            .FirstOrDefault();
        var lowerer = new ViewLowerer(view, head, source, scopeOf(path ?? ""));
        var rest = lowerer.Rewrite(view, helper.Span.End, source.Length);

        // Razor's fields, and an async method, may be left with nothing to do.
        return lowerer.writer.Fields is { } fields
            ? $"{source.Substring(0, helper.SpanStart)}\n#pragma warning disable 0169, 1998\n{helper}\n#pragma warning restore 0169\nprivate object __atomicKept => __tagHelperExecutionContext;{fields}{rest}"
            : null;
    }

    private static StaticAttribute? ReadAttribute(VariableDeclaratorSyntax field) =>
        field.Initializer?.Value is ObjectCreationExpressionSyntax { ArgumentList.Arguments: { Count: 3 } arguments }
        && RazorCode.Text(arguments[0]) is { } name
        && RazorCode.Text(
            (arguments[1].Expression as ObjectCreationExpressionSyntax)?.ArgumentList?.Arguments.FirstOrDefault()
                ?? arguments[1]
        )
            is { } value
            ? new StaticAttribute(name, value, RazorCode.EnumName(arguments[2]) ?? "")
            : null;

    // A tag helper's content is a lambda, and is written only if all of it runs. Inlining must not show the difference.
    private static bool CanInline(BlockSyntax body) =>
        !body.Ancestors().OfType<TryStatementSyntax>().Any()
        && !body.DescendantNodes(node =>
                node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)
            )
            .Any(node =>
                node is ReturnStatementSyntax or LabeledStatementSyntax or YieldStatementSyntax
                || (node is BreakStatementSyntax or ContinueStatementSyntax && Leaves(node, body))
            );

    private static bool Leaves(SyntaxNode jump, BlockSyntax body) =>
        !jump.Ancestors()
            .TakeWhile(node => node != body)
            .Any(node =>
                node is CommonForEachStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax
                || (node is SwitchStatementSyntax && jump is BreakStatementSyntax)
            );

    private static bool Declares(BlockSyntax body) =>
        body.Statements.Any(statement =>
            statement is LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax
            || statement
                .DescendantNodes(node => node is not BlockSyntax)
                .OfType<SingleVariableDesignationSyntax>()
                .Any()
        );

    /// <summary>The source from <paramref name="start"/> to <paramref name="end"/>, with the statement lists inside the node lowered.</summary>
    private string Rewrite(SyntaxNode node, int start, int end)
    {
        var text = new StringBuilder();
        foreach (var holder in node.DescendantNodesAndSelf(inner => inner is not (BlockSyntax or SwitchSectionSyntax)))
        {
            var statements = holder switch
            {
                BlockSyntax block => block.Statements,
                SwitchSectionSyntax section => section.Statements,
                _ => default,
            };
            var span = statements.FullSpan;
            if (
                statements.Count > 0
                && span.Start >= start
                && source.IndexOf(ElementReader.HelperField, span.Start, span.Length, StringComparison.Ordinal) >= 0
            )
            {
                text.Append(source, start, span.Start - start).Append(writer.Print(Steps(statements)));
                start = span.End;
            }
        }

        return text.Append(source, start, end - start).ToString();
    }

    private List<Step> Steps(SyntaxList<StatementSyntax> statements)
    {
        var steps = new List<Step>();
        for (var i = 0; i < statements.Count; i++)
        {
            var statement = statements[i];
            if (RazorCode.Markup(statement) is { } html)
            {
                steps.AddRange([.. RazorCode.Before(statement.GetFirstToken()), new Markup(html)]);
            }
            else if (
                new ElementReader(attributes, statements, i, writer, constants).Read(scope) is { } element
                && CanInline(element.Body)
            )
            {
                List<Step> content =
                [
                    .. Steps(element.Body.Statements),
                    .. RazorCode.Before(element.Body.CloseBraceToken),
                ];
                steps.AddRange([.. RazorCode.Before(statement.GetFirstToken()), .. element.StartTag]);
                steps.AddRange(Declares(element.Body) ? [new Code("{\n"), .. content, new Code("\n}\n")] : content);
                steps.Add(new Markup(element.EndTag));
                i = element.End;
            }
            else
            {
                steps.Add(new Code(Rewrite(statement, statement.FullSpan.Start, statement.FullSpan.End)));
            }
        }

        return steps;
    }
}
