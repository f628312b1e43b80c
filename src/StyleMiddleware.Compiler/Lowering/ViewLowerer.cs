using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Rewrites the C# of one view so that its styled elements are plain writes.</summary>
internal static class ViewLowerer
{
    /// <summary>
    /// The start of a view's C#, up to its first fields; null if it has no styled element. That is enough to bind names
    /// in, and keeping every view's whole tree alive would cost a large site much of its build time.
    /// </summary>
    public static SyntaxTree? Head(SourceText generated, CSharpParseOptions options)
    {
        const string FirstField = $" {RazorCode.Context};";
        var source = generated.ToString();
        if (!source.Contains(RazorCode.HelperType))
        {
            return null;
        }

        var start = source.IndexOf(FirstField, StringComparison.Ordinal);
        var head = start < 0 ? source : source.Substring(0, start + FirstField.Length) + "}}";
        return CSharpSyntaxTree.ParseText(head, options);
    }

    /// <summary>
    /// The lowered C#; null if there is nothing to lower, or if it has errors, which are best reported as Razor wrote
    /// it.
    /// </summary>
    /// <param name="generated">What Razor generated.</param>
    /// <param name="head">The model of its <see cref="Head"/>, in the project.</param>
    /// <param name="scopes">The CSS-isolation attribute for each view's path.</param>
    /// <exception cref="UnknownCodeException">Razor generated something that is not known here.</exception>
    public static string? Lower(SourceText generated, SemanticModel head, ILookup<string, string> scopes)
    {
        var root = CSharpSyntaxTree.ParseText(generated, (CSharpParseOptions)head.SyntaxTree.Options).GetRoot();
        if (root.ContainsDiagnostics)
        {
            return null;
        }

        var syntax = FirstClass(root) ?? throw UnknownCodeException.Missing("a class");
        var helper = HelperField(syntax) ?? throw UnknownCodeException.Missing($"the field {RazorCode.Helper}");
        var path = PathOf(syntax) ?? throw UnknownCodeException.Missing("the attribute with the view's path");

        var source = generated.ToString();
        var view = new ViewClass(syntax, head, scopes[path].FirstOrDefault());
        var afterHelper = TextSpan.FromBounds(helper.Span.End, source.Length);
        var rest = new StatementLowerer(source, view).Rewrite(syntax, afterHelper);
        if (!view.Writer.HasRuns)
        {
            return null;
        }

        var fields = WithoutUnusedWarnings(helper) + view.Writer.Fields + view.Chains.Fields;
        return source.Substring(0, helper.SpanStart) + fields + rest;
    }

    // Razor's fields, and an async method, may be left with nothing to do.
    private static string WithoutUnusedWarnings(FieldDeclarationSyntax helper) =>
        $"\n#pragma warning disable 0169, 1998\n{helper}\n#pragma warning restore 0169\n"
        + $"private object __atomicKept => {RazorCode.Context};";

    private static ClassDeclarationSyntax? FirstClass(SyntaxNode root) =>
        root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<ClassDeclarationSyntax>()
            .FirstOrDefault();

    private static FieldDeclarationSyntax? HelperField(ClassDeclarationSyntax view) =>
        view
            .Members.OfType<FieldDeclarationSyntax>()
            .FirstOrDefault(field => field.Declaration.Variables[0].Identifier.Text == RazorCode.Helper);

    // Razor gives the class [RazorCompiledItemMetadata("Identifier", "/Pages/Index.cshtml")].
    private static string? PathOf(ClassDeclarationSyntax view) =>
        view
            .AttributeLists.SelectMany(list => list.Attributes)
            .Select(attribute => attribute.ArgumentList?.Arguments)
            .Select(arguments =>
                arguments is [var key, var value] && TextOf(key) == "Identifier" ? TextOf(value) : null
            )
            .FirstOrDefault(path => path is not null);

    private static string? TextOf(AttributeArgumentSyntax argument) =>
        (argument.Expression as LiteralExpressionSyntax)?.Token.Value as string;
}
