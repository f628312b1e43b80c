namespace StyleMiddleware.Language;

/// <summary>A range of characters in CSS source text.</summary>
internal readonly record struct SourceRange(int Start, int End)
{
    public int Length => End - Start;
}

internal enum ProblemKind
{
    Syntax,
    UnknownReference,
    UnknownMedia,
    Misplaced,
    Cycle,
    Limit,

    /// <summary>The style refers to one that is broken, whose own error says all there is to say.</summary>
    FollowOn,
}

/// <summary>
/// Why a style cannot be compiled. <paramref name="Replacement"/> is the likely right text for the range.
/// </summary>
internal sealed record Problem(ProblemKind Kind, SourceRange Range, string Message, string? Replacement = null);

/// <summary>Ends the work on one style at its first problem, so that one mistake gives one error.</summary>
internal sealed class ProblemException(Problem problem) : Exception(problem.Message)
{
    public ProblemException(ProblemKind kind, SourceRange range, string message, string? replacement = null)
        : this(new Problem(kind, range, message, replacement)) { }

    public Problem Problem { get; } = problem;

    public static ProblemException Syntax(SourceRange range, string message) => new(ProblemKind.Syntax, range, message);

    public static ProblemException Misplaced(SourceRange range, string message) =>
        new(ProblemKind.Misplaced, range, message);

    public static ProblemException Limit(SourceRange range, int limit, string what, string fix)
    {
        var message = FormattableString.Invariant($"This is past the limit of {limit:N0} {what}. {fix}");
        return new(ProblemKind.Limit, range, message);
    }

    public static ProblemException TooDeep(SourceRange range) =>
        Limit(range, Limits.Depth, "levels of nesting", "Flatten it.");
}
