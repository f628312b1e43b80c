using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests.Tokens;

public class StoredTokenTests
{
    // Compiled libraries hold this. It is never written again.
    private const string Version1 =
        "AQAAAAEAAAAIa2l0Lmpzb24DAAAAA2dhcAM4cHgDaW5rBCMxMTECw6kKdmFyKC0taW5rKQIAAAAFdGhlbWUCAAAABWxpZ2h0AAAAAAAEZGFyawVwcmludAEAAAADaW5rBCNlZWUHZGVuc2l0eQIAAAAFcm9vbXkAAAAAAAdjb21wYWN0AAEAAAADZ2FwAzJweA==";

    [Fact]
    public void A_library_with_version_1_of_the_stored_tokens_gives_its_themes()
    {
        var themes = Library(Version1).Themes();
        Assert.Equal("8px | #111", themes.Values("light density:roomy", "gap", "é"));
        Assert.Equal("2px | #eee", themes.Values("dark density:compact", "gap", "é"));
        Assert.Equal("@media print", themes.Find("dark").Media);
        Assert.Equal(Version1, TokenTable.Encode(TokenTable.Decode(Version1)));
    }

    [Theory]
    [InlineData("AgAAAAAAAAA=", "Update the StyleMiddleware package")]
    [InlineData("AQAAAAEAAAAI", "Build it again")]
    public void Stored_tokens_that_cannot_be_read_name_their_assembly_and_the_fix(string stored, string fix) =>
        Assert.Matches(
            $"'Kit' cannot be used.*{fix}",
            Assert.Throws<InvalidOperationException>(Library(stored).Themes).Message
        );

    private static Build Library(string stored) =>
        new(
            $$"""namespace StyleMiddleware.Generated { [CompilerServices.TokenTable("{{stored}}")] static class Styles_Kit_Tokens; }"""
        )
        {
            Name = "Kit",
        };
}
