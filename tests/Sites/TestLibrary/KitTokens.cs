namespace TestLibrary;

[ThemeTokens("Tokens/kit.resolver.json")]
public static partial class KitTokens;
