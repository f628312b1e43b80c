using System.Text.RegularExpressions;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>What can be typed at some place in CSS.</summary>
internal enum Expected
{
    Nothing,
    Property,
    Value,

    /// <summary>The first argument of <c>var()</c>.</summary>
    Variable,
    Selector,
    Pseudo,
    AtRule,
    MediaQuery,

    /// <summary>What stands in the brackets of a media query.</summary>
    MediaFeature,
    Include,
}

/// <summary>A place in CSS that is being typed, and so is seldom whole.</summary>
/// <param name="Expected">What can stand there.</param>
/// <param name="Word">What has been typed of it.</param>
/// <param name="Property">The property whose value it is in.</param>
internal sealed record Caret(Expected Expected, string Word, string Property = "")
{
    // Comments, strings and bare URLs. Those that are still open have the group 'open'.
    private static readonly Regex Opaque = new(
        """
        /\*(?s:.*?)(\*/|(?<open>\z)) | //.*(\n|(?<open>\z)) | url\((?!\s*["'$])[^)]*(\)|(?<open>\z))
        | "(\\.|[^"\n])*("|\n|(?<open>\z)) | '(\\.|[^'\n])*('|\n|(?<open>\z)) | \$\{[\w.]*\}
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    );

    private static readonly Regex LastWord = new(@"(\$\{?[\w.]*|[@#.]?[\w-]*)\z", RegexOptions.RightToLeft);
    private static readonly Regex Declaration = new(@"^(?<name>[\w-]+)\s*:");

    public bool IsName => Word.StartsWith("$", StringComparison.Ordinal);

    /// <param name="before">All of the CSS before the place.</param>
    /// <param name="isStyle">Whether declarations may stand outside all blocks.</param>
    public static Caret After(string before, bool isStyle)
    {
        if (Opaque.Matches(before).Cast<Match>().Any(match => match.Groups["open"].Success))
        {
            return new Caret(Expected.Nothing, "");
        }

        var plain = Opaque.Replace(before, match => match.Value[0] == '/' ? " " : "''");
        var word = LastWord.Match(plain).Value;
        var rest = plain.Substring(0, plain.Length - word.Length);
        var statement = rest.Substring(rest.LastIndexOfAny([';', '{', '}']) + 1).TrimStart();
        return In(statement, word, takesProperties: TakesProperties(rest, isStyle));
    }

    private static Caret In(string statement, string word, bool takesProperties)
    {
        if (word is ['#' or '.' or (>= '0' and <= '9'), ..])
        {
            return new Caret(Expected.Nothing, word);
        }

        if (statement.Length == 0)
        {
            return new Caret(AtStart(word, takesProperties), word);
        }

        if (statement[0] == '@')
        {
            return new Caret(InAtRule(statement), word);
        }

        var property = Declaration.Match(statement).Groups["name"].Value.ToLowerInvariant();
        if (takesProperties && (property is ['-', ..] || PropertyTable.Get(property).IsKnown))
        {
            var isInVar = statement.TrimEnd().EndsWith("var(", StringComparison.OrdinalIgnoreCase);
            return new Caret(isInVar ? Expected.Variable : Expected.Value, word, property);
        }

        var colons = statement.Substring(statement.TrimEnd(':').Length);
        return colons.Length > 0 ? new Caret(Expected.Pseudo, colons + word) : new Caret(Expected.Selector, word);
    }

    private static Expected AtStart(string word, bool takesProperties) =>
        word switch
        {
            ['@', ..] => Expected.AtRule,
            ['$', ..] => Expected.Selector,
            _ => takesProperties ? Expected.Property : Expected.Selector,
        };

    private static Expected InAtRule(string statement)
    {
        var keyword = new string([.. statement.Skip(1).TakeWhile(Characters.IsName)]).ToLowerInvariant();
        var opensBracket = statement.TrimEnd().EndsWith("(", StringComparison.Ordinal);
        var isInBracket = statement.LastIndexOf('(') > statement.LastIndexOf(')');
        return keyword switch
        {
            "include" => Expected.Include,
            "supports" when opensBracket => Expected.Property,
            "media" or "custom-media" when opensBracket => Expected.MediaFeature,
            "media" when !isInBracket => Expected.MediaQuery,
            "media" or "container" when isInBracket => Expected.Value,
            _ => Expected.Nothing,
        };
    }

    // Declarations stand anywhere inside a rule. At-rules outside all rules hold rules, or descriptors.
    private static bool TakesProperties(string before, bool isStyle)
    {
        var areRules = new Stack<bool>();
        foreach (Match statement in Regex.Matches(before, @"\G\s*(?<head>[^;{}]*)(?<end>[;{}])"))
        {
            var end = statement.Groups["end"].Value;
            if (end == "{")
            {
                areRules.Push(statement.Groups["head"].Value is not ['@', ..]);
            }
            else if (end == "}" && areRules.Count > 0)
            {
                areRules.Pop();
            }
        }

        return isStyle || areRules.Contains(true);
    }
}
