namespace StyleMiddleware.Language.Cascade;

/// <summary>An at-rule around a declaration, such as <c>@media (min-width:600px)</c> or <c>@layer base</c>.</summary>
/// <param name="Text">The at-rule without its block.</param>
/// <param name="Widths">For a media query that asks nothing but the width: the widths that it matches.</param>
internal sealed record Condition(string Text, WidthRange? Widths = null)
{
    private const string LayerKeyword = "@layer ";

    public string? Layer =>
        Text.StartsWith(LayerKeyword, StringComparison.Ordinal) ? Text.Substring(LayerKeyword.Length) : null;

    public bool Implies(Condition other) =>
        Text == other.Text
        || (
            Widths is { } mine
            && other.Widths is { } theirs
            && mine.Unit == theirs.Unit
            && mine.Min >= theirs.Min
            && mine.Max <= theirs.Max
        );

    public bool Excludes(Condition other) =>
        Widths is { } mine
        && other.Widths is { } theirs
        && mine.Unit == theirs.Unit
        && (mine.Max < theirs.Min || theirs.Max < mine.Min);
}

/// <summary>Viewport widths from <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
internal sealed record WidthRange(double Min, double Max, string Unit)
{
    /// <summary>Pixels per unit at the usual font size. Good for ordering, never for deciding what overrides what.</summary>
    public double Scale => Unit == "px" ? 1 : 16;
}
