using System.Text;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>
/// Finds which keyframes, fonts and custom properties a page needs: those that its CSS names, and those that they name in
/// turn, in any of its files.
/// </summary>
internal sealed class NamedCss(PageNames page)
{
    private readonly Dictionary<ulong, List<string>> unnamed = [];
    private readonly Stack<ulong> newWords = [];

    /// <summary>Whether the page has a name so far. If not, the CSS that it stands for waits for it.</summary>
    public bool IsNamed(ulong word, string css)
    {
        if (page.Hashes.Contains(word))
        {
            return true;
        }

        if (!unnamed.TryAdd(word, [css]))
        {
            unnamed[word].Add(css);
        }

        return false;
    }

    /// <summary>Adds the words of some CSS to the page's, and then those of all that it names.</summary>
    public void Follow(string css)
    {
        AddWords(css);
        while (newWords.TryPop(out var word))
        {
            if (unnamed.Remove(word, out var waiting))
            {
                waiting.ForEach(AddWords);
            }
        }
    }

    private void AddWords(string css) => page.AddCss(Encoding.UTF8.GetBytes(css), newWords);
}
