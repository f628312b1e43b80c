using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Turns the names of CSS into those of C#, and back.</summary>
internal static class Identifiers
{
    private const string StartOfWord = @"(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})";

    /// <summary><c>font-size</c> gives <c>FontSize</c>, <c>500</c> <c>_500</c>, and <c>0.5</c> <c>_0_5</c>.</summary>
    public static string For(string name)
    {
        var identifier = new StringBuilder();
        var startsWord = true;
        foreach (var c in name)
        {
            if (!char.IsLetterOrDigit(c))
            {
                startsWord = true;
                continue;
            }

            var followsLetter = identifier.Length > 0 && char.IsLetter(identifier[identifier.Length - 1]);
            if (startsWord && char.IsDigit(c) && !followsLetter)
            {
                identifier.Append('_');
            }

            identifier.Append(startsWord ? char.ToUpperInvariant(c) : c);
            startsWord = false;
        }

        return identifier.Length == 0 ? "_" : identifier.ToString();
    }

    /// <summary>The identifier, with as many <c>_</c> after it as make it new. It is then taken too.</summary>
    public static string Unique(string identifier, HashSet<string> taken)
    {
        while (!taken.Add(identifier))
        {
            identifier += "_";
        }

        return identifier;
    }

    /// <summary>The keyword that the run time makes of an enum's member.</summary>
    public static string KeywordOf(string member) => Regex.Replace(member, StartOfWord, "-").ToLowerInvariant();
}
