namespace StyleMiddleware.Views;

/// <summary>A short stretch of a lowered view, finished for each dynamic number that keeps coming back.</summary>
internal sealed class RecurringTexts(string before, string after)
{
    private const int Slots = 256;
    private const int LongestFrame = 256;

    // The first number to come keeps its slot, so that others never pay for pushing it out.
    private Entry?[]? entries;

    /// <summary>Null for a style whose text is not kept.</summary>
    public string? Find(StyleSet style)
    {
        if (!style.Recurs || before.Length + after.Length > LongestFrame)
        {
            return null;
        }

        var slots = entries ??= new Entry?[Slots];
        var entry = slots[style.Id & (Slots - 1)] ??= new Entry(style, before + style.Classes + after);
        return entry.Style == style || entry.Style.Classes == style.Classes ? entry.Text : null;
    }

    private sealed record Entry(StyleSet Style, string Text);
}
