using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Testing;

/// <summary>Compiles styles that refer to nothing, without the generator.</summary>
internal static class Plain
{
    public static Style Compile(string css) =>
        Composer.Join(StyleCompiler.Compile(Parser.Parse(css), Scope.None()).Parts);

    public static Style Compose(params string[] styles) => Composer.Join([.. styles.Select(Compile)]);

    public static string[] Classes(Style style) => [.. Composer.Rules(style).Select(rule => rule.Name)];

    /// <summary>The text of each class, with &amp; for its name.</summary>
    public static string[] Rules(params string[] styles) =>
        [.. Composer.Rules(Compose(styles)).Select(rule => rule.Content.Replace("\0&", "&").Replace("\0/", "~/"))];
}
