namespace StyleMiddleware.Themes;

/// <summary>Choices of one axis, by their places in it, that give a token the same value.</summary>
internal sealed record Case(int[] Choices, ThemeToken Token);

/// <param name="Axis">The axis that is asked.</param>
/// <param name="Cases">The answers that settle the value.</param>
internal sealed record Question(Axis Axis, IReadOnlyList<Case> Cases)
{
    /// <summary>The choices that leave the value to weaker axes.</summary>
    public int[] Rest { get; } =
    [.. Enumerable.Range(0, Axis.Choices.Count).Except(Cases.SelectMany(each => each.Choices))];
}

/// <summary>How an element's choices give one token its value. It asks only the axes that make a difference.</summary>
/// <param name="Questions">The strongest axis first.</param>
/// <param name="Otherwise">The value if none of them settles it.</param>
internal sealed record Decision(IReadOnlyList<Question> Questions, ThemeToken? Otherwise)
{
    /// <summary>The tokens that any of its values reads.</summary>
    public string[] Reads { get; } =
    [
        .. Questions
            .SelectMany(question => question.Cases)
            .SelectMany(each => each.Token.Reads)
            .Union(Otherwise?.Reads ?? []),
    ];

    public static Decision For(ThemeSet set, string name)
    {
        var questions = new List<Question>();
        var otherwise = set.Default.Tokens.GetValueOrDefault(name);
        foreach (var axis in set.Axes.Where(axis => axis.Choices.Any(choice => choice.Tokens.ContainsKey(name))))
        {
            var cases = Enumerable
                .Range(0, axis.Choices.Count)
                .Where(index => axis.Choices[index].Tokens.ContainsKey(name))
                .GroupBy(index => axis.Choices[index].Tokens[name].Value)
                .Select(alike => new Case([.. alike], axis.Choices[alike.First()].Tokens[name]))
                .ToList();
            if (cases.Sum(each => each.Choices.Length) == axis.Choices.Count)
            {
                questions.Clear();
                otherwise = cases[0].Token;
            }

            cases.RemoveAll(each => questions.Count == 0 && each.Token.Value == otherwise?.Value);
            if (cases.Count > 0)
            {
                questions.Insert(0, new Question(axis, cases));
            }
        }

        return new(questions, otherwise);
    }

    /// <summary>The value with one choice made, and each other axis at its default.</summary>
    public ThemeToken? With(Axis axis, int choice)
    {
        var settled = Questions.SelectMany(question =>
            question.Cases.Where(each => each.Choices.Contains(question.Axis == axis ? choice : 0))
        );
        return settled.FirstOrDefault()?.Token ?? Otherwise;
    }
}
