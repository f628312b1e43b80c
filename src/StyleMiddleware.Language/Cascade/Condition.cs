namespace StyleMiddleware.Language.Cascade;

/// <summary>An at-rule around a declaration, such as <c>@media (min-width:600px)</c> or <c>@layer base</c>.</summary>
/// <param name="Text">The at-rule without its block.</param>
/// <param name="Widths">For a media query that asks nothing but the width: the widths that it matches.</param>
internal sealed record Condition(string Text, WidthRange? Widths = null)
{
    private const string LayerKeyword = "@layer ";

    public string? Layer => StartsWith(LayerKeyword) ? Text.Substring(LayerKeyword.Length) : null;

    public bool StartsWith(string keyword) => Text.StartsWith(keyword, StringComparison.Ordinal);

    public bool Implies(Condition other) => Text == other.Text || Widths?.IsWithin(other.Widths) == true;

    public bool Excludes(Condition other) => Widths?.IsApartFrom(other.Widths) == true;
}

/// <summary>Viewport widths from <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
internal sealed record WidthRange(double Min, double Max, string Unit)
{
    /// <summary>Pixels per unit at the usual font size. Good for ordering, never for deciding what overrides.</summary>
    public double Scale => Unit == "px" ? 1 : 16;

    public bool IsWithin(WidthRange? other) => other?.Unit == Unit && Min >= other.Min && Max <= other.Max;

    public bool IsApartFrom(WidthRange? other) => other?.Unit == Unit && (Max < other.Min || other.Max < Min);
}
