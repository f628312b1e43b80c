using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.AtomicCss;

namespace StyleMiddleware.Scanning;

internal enum ScriptKind
{
    /// <summary>Data, or one of ours.</summary>
    Inert,

    /// <summary>It runs once the page has been parsed.</summary>
    Deferred,

    /// <summary>It runs when it has arrived, whether or not the stylesheets have.</summary>
    Async,

    /// <summary>It only sets classes or attributes that it names, so it cannot tell whether the CSS is there.</summary>
    Marking,

    /// <summary>It waits for the stylesheets before it, and may then measure or render anything.</summary>
    Blocking,
}

internal static partial class ScriptKinds
{
    private const int LongestMarking = 1000;

    private static readonly string[] OurMarks = ["data-early", "data-sheet", "data-themes"];

    private static readonly FrozenSet<string> MarkingWords = (
        "add body catch classList className contains dataset document documentElement function getItem if localStorage "
        + "matchMedia matches remove replace sessionStorage setAttribute toggle"
    )
        .Split(' ')
        .ToFrozenSet();

    public static ScriptKind Of(PageTag script, ReadOnlySpan<byte> code)
    {
        var type = script["type"].Trim().ToLowerInvariant();
        var isModule = type == "module";
        var isClassic =
            !script.Has("nomodule")
            && (type == "" || type.EndsWith("script", StringComparison.Ordinal) || type.Contains("javascript"));
        var isOurs = OurMarks.Any(script.Has) || (script["src"] + script["data-url"]).Contains(Asset.Folder + "/");
        return isOurs || !(isModule || isClassic) ? ScriptKind.Inert
            : script.Has("async") && (isModule || script.Has("src")) ? ScriptKind.Async
            : isModule || (script.Has("defer") && script.Has("src")) ? ScriptKind.Deferred
            : !script.Has("src") && OnlyMarks(code) ? ScriptKind.Marking
            : ScriptKind.Blocking;
    }

    private static bool OnlyMarks(ReadOnlySpan<byte> code)
    {
        if (code.Length > LongestMarking)
        {
            return false;
        }

        var shape = Text().Replace(Encoding.UTF8.GetString(code), "\"");
        return !shape.AsSpan().ContainsAny("[`\\/'")
            && !ComputedClass().IsMatch(shape)
            && MemberOrCall().Matches(shape).All(word => MarkingWords.Contains(word.Value));
    }

    [GeneratedRegex("""'[^'\\]*'|"[^"\\]*"|//[^\n]*""")]
    private static partial Regex Text();

    [GeneratedRegex(@"(?<=\.\s*)(?<!dataset\.)[\w$]+|(?<![\w$.])[\w$]+(?=\s*\()")]
    private static partial Regex MemberOrCall();

    // A class that is not written out, as one from storage, would be missing from the blocks.
    [GeneratedRegex(
        """(add|replace)\((?![\s",]*\))|toggle\((?!\s*"\s*[,)])|className\s*\+?=(?!\s*("|[\w.]+className\.replace\([\s",]*\))\s*(;|}|$))|setAttribute\((?!\s*"\s*,\s*"\s*\))"""
    )]
    private static partial Regex ComputedClass();
}
