namespace StyleMiddleware;

/// <summary>
/// Fills a static partial class with a constant for each token of the themes in <c>appsettings*.json</c>:
/// <c>color:gray:500</c> gives <c>Color.Gray._500</c>, whose text is <c>var(--color-gray-500)</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ThemeTokensAttribute : Attribute;
