using System.Text.RegularExpressions;
using Mono.Cecil;

namespace StyleMiddleware.Tests.Completion;

public class EditorTests
{
    private const string Code = """"
        [assembly: GlobalCss("@custom-media --tablet (width > 600px);")]
        [assembly: GlobalCss("body { marg }")]

        [CssFile("Panel.css")] public static partial class Panel;

        public static partial class Styles
        {
            [Keyframes("from { opac }")] public static partial CssName FadeIn { get; }
            [Keyframes("to { top: 0 }")] public static partial CssName Rise { get; }

            [Css("""
                background-co;
                display: inl;
                color: var(--c);
                animation: $R;
                @include $P;
                @media (--t) { top: 0 }
                """)]
            public static partial StyleSet Card { get; }

            public static StyleSet Chained => Sx.P(2).Cursor("poi").With(Panel.Box);

            public static StyleSet Scaled => Sx.Top(0).Rounded.Lg.Fill(Palette.Blue._600);
        }

        namespace JetBrains.Annotations
        {
            public sealed class LanguageInjectionAttribute : Attribute;

            [LanguageInjection] public enum InjectedLanguage;
        }
        """";

    private const string Settings =
        """{ "AtomicStyles": { "Themes": { "default": { "color": { "text": "red" } } } } }""";

    [Fact]
    public async Task A_language_server_completes_css_in_a_site_that_has_only_the_package()
    {
        var site = await Workshop.NewAsync("web", "Completed");
        Workshop.Write(site, "Styles.cs", Code);
        Workshop.Write(site, "Usings.cs", "global using StyleMiddleware.Scales;");
        Workshop.Write(site, "Panel.css", ".box { top: 0 }");
        Workshop.Write(site, "appsettings.json", Settings);
        await Command.DotnetAsync(site, "restore");

        var file = Path.Combine(site, "Styles.cs");
        using var server = await LanguageServer.StartAsync(site);
        await server.OpenAsync(file);

        // The server loads a project's providers some time after it is first asked.
        await Suite.EventuallyAsync(async () => (await server.CompleteAsync(file, "background-co")).Count > 0);
        foreach (
            var (after, expected) in new[]
            {
                ("background-co", "background-color"),
                ("display: inl", "display: inline-flex"),
                ("var(--c", "var(--color-text"),
                ("animation: $R", "animation: $Rise"),
                ("@include $P", "@include $Panel.Box"),
                ("@media (--t", "@media (--tablet"),
                ("body { marg", "body { margin"),
                ("from { opac", "from { opacity"),
                ("Cursor(\"poi", "Cursor(\"pointer"),
                ("With(Panel.", "With(Panel.Box"),
                ("Top(0).", "Top(0).Rounded"),
                ("Rounded.", "Rounded.Xl2"),
                ("Palette.Blue.", "Palette.Blue._600"),
            }
        )
        {
            // The server gives no range, so an editor puts the text in place of the C# word at the caret.
            var kept = Regex.Replace(after, @"\w+$", "");
            var items = await server.CompleteAsync(file, after);
            Assert.Contains(expected, items.Select(item => kept + item.GetProperty("insertText").GetString()));
        }
    }

    [Theory]
    [InlineData("StyleMiddleware.CssAttribute", ".ctor", ".a{")]
    [InlineData("StyleMiddleware.GlobalCssAttribute", ".ctor", null)]
    [InlineData("StyleMiddleware.KeyframesAttribute", ".ctor", "@keyframes a{")]
    [InlineData("StyleMiddleware.Chains.Steps", "Bg", "a{background-color:")]
    public void Rider_is_told_which_strings_are_css_by_types_that_a_site_cannot_see(
        string type,
        string method,
        string prefix
    )
    {
        using var core = ModuleDefinition.ReadModule(typeof(StyleSet).Assembly.Location);
        var parameter = core.GetType(type).Methods.First(candidate => candidate.Name == method).Parameters[^1];
        var injection = Assert.Single(parameter.CustomAttributes, attribute =>
            attribute.AttributeType.FullName == "JetBrains.Annotations.LanguageInjectionAttribute"
        );
        Assert.Equal(prefix, injection.Properties.FirstOrDefault(property => property.Name == "Prefix").Argument.Value);
        Assert.DoesNotContain(core.Types, own => own.IsPublic && own.Namespace == "JetBrains.Annotations");
    }
}
