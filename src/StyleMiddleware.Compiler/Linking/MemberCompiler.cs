using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

internal static class MemberCompiler
{
    /// <exception cref="Language.ProblemException">Its CSS is wrong.</exception>
    public static Member Compile(StyleDeclaration declaration, Scope scope, string file)
    {
        var css = declaration.Css;
        var nodes = Parsed.Of(css).Require();
        var member = new Member(
            declaration.FullName,
            MemberKind.Name,
            declaration.IsShared,
            [],
            null,
            [.. declaration.Parameters.Select(parameter => parameter.Name)],
            new MemberSource(file, css.LineOf(0), css.Text, [])
        );
        switch (declaration.Kind)
        {
            case DeclaredAs.Keyframes:
                return member with { Definition = DefinitionCompiler.Keyframes(nodes, scope) };
            case DeclaredAs.ViewTransition:
                return member with { Definition = DefinitionCompiler.ViewTransition(nodes, scope) };
            case DeclaredAs.Marker:
                return member with
                {
                    Kind = MemberKind.Marker,
                    Parts = [new Style([ClassName.For("marker " + declaration.FullName)], [])],
                };
            default:
                var style = StyleCompiler.Compile(nodes, scope);
                return member with
                {
                    Kind = declaration.Kind switch
                    {
                        DeclaredAs.Method => MemberKind.Method,
                        DeclaredAs.Inline => MemberKind.Inline,
                        _ => MemberKind.Style,
                    },
                    Parts = declaration.Kind == DeclaredAs.Method ? style.Parts : [Composer.Join(style.Parts)],
                    Source = member.Source with
                    {
                        Lines =
                        [
                            .. style.Origins.Select(origin => new KeyValuePair<Declaration, int>(
                                origin.Key,
                                css.LineOf(origin.Value)
                            )),
                        ],
                    },
                };
        }
    }
}
