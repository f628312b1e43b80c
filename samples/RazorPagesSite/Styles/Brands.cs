using StyleMiddleware.Shorthands;

namespace RazorPagesSite.Styles;

/// <summary>The build fills this from a designer's token files, and adds their themes to those of appsettings.json.</summary>
[ThemeTokens("Tokens/brands.resolver.json")]
public static partial class BrandTokens;

/// <summary>Styles that read those tokens, and so follow the brand, the density and the theme.</summary>
public static class Brands
{
    public static StyleSet Panel =>
        Sx
            .Display.Grid.AlignContent.Start.Gap(BrandTokens.Panel.Gap)
            .P(BrandTokens.Panel.Padding)
            .Border(BrandTokens.Panel.Border)
            .BorderRadius(BrandTokens.Brand.Corner)
            .Bg(Tokens.Color.Raised)
            .Color(Tokens.Color.Text);

    public static StyleSet Title => Sx.Typography(BrandTokens.Panel.Title).Color(BrandTokens.Panel.Accent);

    public static StyleSet Note => Sx.Color(Tokens.Color.Muted).InTheme("density", "compact", Sx.FontSize(".875rem"));
}
