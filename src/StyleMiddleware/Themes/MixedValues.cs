using System.Security.Cryptography;
using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;
using Possible = System.Collections.Immutable.ImmutableDictionary<StyleMiddleware.Themes.Axis, int[]>;

namespace StyleMiddleware.Themes;

/// <summary>An inherited custom property that is <c>initial</c> under some choices of an axis, and else empty.</summary>
internal sealed record Switch(Axis Axis, int[] Choices);

/// <summary>
/// Writes the value of a token that several axes decide, as <c>var(--a,teal)var(--b,navy)</c>. Of the switches there,
/// all but one are empty, and that one gives way to its fallback.
/// </summary>
internal sealed class MixedValues(TokenGraph graph)
{
    // Nothing declares it.
    private const string Unset = "_unset";
    private const int MostUnfolded = 10_000;

    private readonly List<string> path = [];
    private int unfolded;

    /// <summary>Those that the values so far read, by name.</summary>
    public SortedDictionary<string, Switch> Switches { get; } = new(StringComparer.Ordinal);

    /// <summary>The first cycle that some choices would close, from a token back to it.</summary>
    public List<string>? Cycle { get; private set; }

    /// <summary>A token whose ring of references was too large to unfold.</summary>
    public string? TooTangled { get; private set; }

    /// <summary>The further properties that the values so far read, with their values.</summary>
    public SortedDictionary<string, string> Copies { get; } = new(StringComparer.Ordinal);

    public string Of(string name) => Write(name, Possible.Empty);

    // It is named for what it means, since a browser may keep a request's tokens from before the settings changed.
    private static string NameFor(string meaning) =>
        "_" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(meaning)), 0, 5);

    private string Write(string name, Possible possible)
    {
        path.Add(name);
        var text = Ask(graph[name], step: 0, possible);
        path.RemoveAt(path.Count - 1);
        return text;
    }

    private string Ask(Decision decision, int step, Possible possible)
    {
        if (step == decision.Questions.Count)
        {
            return ValueOf(decision.Otherwise, possible);
        }

        var question = decision.Questions[step];
        var axis = question.Axis;
        int[] StillPossible(int[] choices) => [.. choices.Intersect(possible.GetValueOrDefault(axis, choices))];

        var answers = question
            .Cases.Select(each => (each.Choices, Token: (ThemeToken?)each.Token))
            .Append((Choices: question.Rest, Token: null))
            .Where(answer => StillPossible(answer.Choices).Length > 0)
            .ToList();
        var text = new StringBuilder();
        foreach (var (choices, token) in answers)
        {
            var known = possible.SetItem(axis, StillPossible(choices));
            var value = token is null ? Ask(decision, step + 1, known) : ValueOf(token, known);
            text.Append(answers.Count == 1 ? value : $"var(--{SwitchFor(axis, choices)},{value})");
        }

        return text.ToString();
    }

    private string ValueOf(ThemeToken? token, Possible possible)
    {
        if (token is null || token.Value.Equals("initial", StringComparison.OrdinalIgnoreCase))
        {
            return path is [TokenName.ColorScheme] ? "normal" : $"var(--{Unset})";
        }

        var isOnRing = graph.Tangled.Contains(path[0]) && token.Reads.Any(graph.Tangled.Contains);
        return isOnRing ? Unfold(Tokenizer.ReadCss(token.Value), possible) : token.Value;
    }

    // A browser may take a ring for a cycle even where only a fallback that it does not use closes it. So a token on
    // a ring reads copies of the others, which leave out what the choices so far have ruled out.
    private string Unfold(List<Token> value, Possible possible)
    {
        for (var i = 0; i < value.Count; i++)
        {
            if (TokenValues.TokenReadAt(value, i) is { } name && graph.Tangled.Contains(name))
            {
                var at = value.FindIndex(i, token => token.IsDashedIdent);
                value[at] = value[at] with { Text = "--" + CopyOf(name, possible) };
            }
        }

        return string.Concat(value.Select(token => token.Text));
    }

    private string CopyOf(string name, Possible possible)
    {
        if (path.Contains(name))
        {
            Cycle ??= [.. path[path.IndexOf(name)..], name];
            return Unset;
        }

        if (path.Count >= Limits.Depth || ++unfolded > MostUnfolded)
        {
            TooTangled ??= path[0];
            return Unset;
        }

        var value = Write(name, possible);
        var copy = NameFor(value);
        Copies[copy] = value;
        return copy;
    }

    private string SwitchFor(Axis axis, int[] choices)
    {
        var name = NameFor(string.Join('\n', choices.Select(choice => axis.Choices[choice].Name).Prepend(axis.Name)));
        Switches.TryAdd(name, new Switch(axis, choices));
        return name;
    }
}
