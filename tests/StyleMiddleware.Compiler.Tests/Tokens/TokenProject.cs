using System.Runtime.Loader;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Compiler.Tests.Tokens;

/// <summary>A project whose class <c>Tokens</c> names the file <c>main.json</c>.</summary>
internal static class TokenProject
{
    public const string Class = """[ThemeTokens("main.json")] public static partial class Tokens;""";

    public static Build Of(string json, params (string Name, string Text)[] others) => With("", json, others);

    public static Build With(string code, string json, params (string Name, string Text)[] others) =>
        new(code + Class, [("/app/main.json", json), .. others.Select(file => ("/app/" + file.Name, file.Text))]);

    /// <summary>The themes that a site gets from built assemblies, libraries first, and its settings.</summary>
    public static ThemeSet Themes(AtomicStylesOptions options, params Build[] builds)
    {
        var context = new AssemblyLoadContext(null);
        var assemblies = builds.Select(build => context.LoadFromStream(new MemoryStream(build.Emit())));
        return ThemeReader.Read(options, new CustomMedia(), CompiledThemes.In(assemblies));
    }

    public static ThemeSet Themes(this Build build) => Themes(new(), build);

    /// <summary>Some tokens' values under some choices, with references replaced.</summary>
    public static string Values(this ThemeSet themes, string choices, params string[] names)
    {
        var values = themes.Resolve(themes.Require(choices), root: "");
        return string.Join(" | ", names.Select(values.GetValueOrDefault));
    }
}
