using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Turns one declaration into a member of the table.</summary>
internal static class MemberCompiler
{
    /// <exception cref="Language.ProblemException">Its CSS is wrong.</exception>
    public static Member Compile(StyleDeclaration declaration, Scope scope, string file)
    {
        var css = declaration.Css;
        var nodes = Parsed.Of(css).Require();
        var member = new Member(
            declaration.FullName,
            KindOf(declaration.Kind),
            declaration.IsShared,
            Parts: [],
            Definition: null,
            [.. declaration.Parameters.Select(parameter => parameter.Name)],
            new MemberSource(file, FirstLineOf(css), css.Part?.Text ?? css.Text, Lines: [])
        );
        return declaration.Kind switch
        {
            DeclaredAs.Keyframes when css.Part is { } part => member with { Definition = part.CompileKeyframes(scope) },
            DeclaredAs.Keyframes => member with { Definition = DefinitionCompiler.Keyframes(nodes, scope) },
            DeclaredAs.ViewTransition => member with { Definition = DefinitionCompiler.ViewTransition(nodes, scope) },
            DeclaredAs.Marker => member with { Parts = [MarkerFor(declaration.FullName)] },
            _ => WithStyle(member, css, nodes, scope),
        };
    }

    private static int FirstLineOf(CssSource css) => css.Part is null ? css.LineOf(0) : css.Whole.Lines.Start.Line + 1;

    private static MemberKind KindOf(DeclaredAs kind) =>
        kind switch
        {
            DeclaredAs.Keyframes or DeclaredAs.ViewTransition => MemberKind.Name,
            DeclaredAs.Marker => MemberKind.Marker,
            DeclaredAs.Method => MemberKind.Method,
            DeclaredAs.Inline => MemberKind.Inline,
            _ => MemberKind.Style,
        };

    private static Style MarkerFor(string fullName) => new([ClassName.OfMarker(fullName)], []);

    private static Member WithStyle(Member member, CssSource css, IReadOnlyList<Node> nodes, Scope scope)
    {
        var style = StyleCompiler.Compile(nodes, scope);
        var lines = style.Origins.Select(origin => new KeyValuePair<Declaration, int>(
            origin.Key,
            css.LineOf(origin.Value)
        ));
        var parts = css.Part is { Markers.Count: > 0 } part
            ? [new Style([.. part.Markers], []), .. style.Parts]
            : style.Parts;
        return member with
        {
            Parts = member.Kind == MemberKind.Method ? parts : [Composer.Join(parts)],
            Source = member.Source with { Lines = [.. lines] },
        };
    }
}
