using System.Text.RegularExpressions;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Testing;

/// <summary>Compiles styles that refer to nothing, without the generator.</summary>
internal static class Plain
{
    public static Style Compile(string css) =>
        Composer.Join(StyleCompiler.Compile(Parser.Parse(css), Scope.None()).Parts);

    /// <summary>Calls a method whose CSS names its arguments <c>$p0</c>, <c>$p1</c> and so on.</summary>
    public static Style Call(string css, params object[] arguments)
    {
        var parameters = arguments.Select(
            (argument, i) => new Parameter($"p{i}", i, argument is string ? ParameterKind.Text : ParameterKind.Simple)
        );
        var scope = Scope.None() with { Parameters = [.. parameters] };
        var parts = StyleCompiler.Compile(Parser.Parse(css), scope).Parts;
        string[] names = [.. scope.Parameters.Select(parameter => parameter.Name)];
        var method = new Member("Test", MemberKind.Method, false, parts, null, names, MemberSource.None);
        return new Template(method, [.. arguments.Select(Print)]).Fill();
    }

    public static Style Compose(params string[] styles) => Composer.Join([.. styles.Select(Compile)]);

    /// <summary>The CSS as an author would write it who knows which prefixes the engines need.</summary>
    public static string WithPrefixes(string css) =>
        Regex.Replace(
            css,
            @"(?<![\w-])(?<name>[a-z][a-z-]*): (?<value>[^;{}!]*?)(?<rest> *(!important)? *(?=[;}]|$))",
            match =>
            {
                var (name, value, rest) = (
                    match.Groups["name"].Value,
                    match.Groups["value"].Value,
                    match.Groups["rest"]
                );
                return string.Concat(
                        Prefixes.For(name, value).Select(added => $"{added.Property}: {added.Value}{rest}; ")
                    ) + match;
            }
        );

    public static string[] Classes(Style style) => [.. Composer.Rules(style).Select(rule => rule.Name)];

    /// <summary>The text of each class, with &amp; for its name.</summary>
    public static string[] Rules(params string[] styles) => Rules(Compose(styles));

    public static string[] Rules(Style style) =>
        [.. Composer.Rules(style).Select(rule => rule.Content.Replace("\0&", "&").Replace("\0/", "~/"))];

    private static Argument Print(object value) =>
        new(value is string ? ArgumentKind.Text : ArgumentKind.Simple, FormattableString.Invariant($"{value}"));
}
