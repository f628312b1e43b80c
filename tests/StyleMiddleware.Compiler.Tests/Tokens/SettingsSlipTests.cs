using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Tokens;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Tests.Tokens;

public class SettingsSlipTests
{
    private const string General =
        """{ "AtomicStyles": { "Themes": { "default": { "color": { "accent": "red" } } } } }""";

    [Theory]
    [InlineData("""{ "default": { "hover": «"var(--color-acent)"» } }""", "Did you mean '--color-accent'?")]
    [InlineData("""{ "dark": { "color": { «"acent"»: "blue" } } }""", "Did you mean '--color-accent'?")]
    [InlineData("""{ "dark": { "a": { «"$type"»: "color", "$value": "red" } } }""", "Write the value itself")]
    [InlineData("""{ "dim": { «"extends"»: "dark" } }""", "cannot extend")]
    public async Task A_slip_in_the_settings_is_a_warning_at_its_place(string themes, string message)
    {
        var marked = $$"""{ "AtomicStyles": { /* c */ "Themes": {{themes}}, } }""";
        var build = new Build("", ("/app/appsettings.json", General), ("/app/appsettings.Test.json", marked));
        var found = await build
            .Output.WithAnalyzers([new SettingsAnalyzer()], new AnalyzerOptions(build.Files))
            .GetAnalyzerDiagnosticsAsync();

        var warning = Assert.Single(found);
        Assert.Equal(("ATOM110", "/app/appsettings.Test.json"), (warning.Id, warning.Location.GetLineSpan().Path));
        Assert.Equal(
            (marked.IndexOf('«'), marked.IndexOf('»') - 1),
            (warning.Location.SourceSpan.Start, warning.Location.SourceSpan.End)
        );
        Assert.Contains(message, warning.GetMessage(null));
    }

    [Theory]
    [InlineData("Themes:default", "color:acent", true)]
    [InlineData("ThemeAxes:brand:default", "color:acent", true)]
    [InlineData("Themes:default", "color:accent", false)]
    [InlineData("Themes:default", "color:surface", false)]
    public void An_override_that_nearly_names_a_file_s_token_is_a_slip(string theme, string key, bool isSlip) =>
        Assert.Equal(
            isSlip ? ["This sets '--color-acent', which overrides nothing. Did you mean '--color-accent'?"] : [],
            TokenSlips.In([new(theme, key, "red")], ["color-accent"]).Select(slip => slip.Problem)
        );

    [Theory]
    [InlineData("""{ "acent": { "$value": "blue" } }""", true)]
    [InlineData("""{ "accent": { "$value": "blue" }, "accents": { "$value": "blue" } }""", false)]
    [InlineData("""{ "glow": { "$value": "blue" } }""", false)]
    public async Task So_is_a_key_in_a_resolver_s_context(string dark, bool isSlip)
    {
        const string Resolver = """
            { "version": "2025.10", "resolutionOrder": [
              { "type": "set", "name": "base", "sources": [ { "accent": { "$value": "red" } } ] },
              { "type": "modifier", "name": "theme", "contexts": { "light": [], "dark": [ { "$ref": "dark.json" } ] } } ] }
            """;
        var found = await TokenProject.Of(Resolver, ("dark.json", dark)).DiagnosticsAsync();
        Assert.Equal(
            isSlip ? [("ATOM110", "dark.json", dark.IndexOf('"'))] : [],
            found.Select(slip =>
                (slip.Id, Path.GetFileName(slip.Location.GetLineSpan().Path), slip.Location.SourceSpan.Start)
            )
        );
    }
}
