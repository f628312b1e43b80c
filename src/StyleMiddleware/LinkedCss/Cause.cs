namespace StyleMiddleware.LinkedCss;

/// <summary>The causes as a meter tells them apart. docs/performance.md lists them, in lower case.</summary>
internal enum CauseKind
{
    Script,
    Markup,
    Flush,
    Policy,
    Remote,
    Fetching,
    File,
    Limit,
    Settings,
    Failure,
}

/// <summary>Why a page waits for a link or a script before it paints.</summary>
/// <param name="Kind">What it is counted as.</param>
/// <param name="Reason">What follows "because".</param>
/// <param name="Fix">A constant sentence, by which the log tells causes apart. Null if there is nothing to log.</param>
internal sealed record Cause(CauseKind Kind, string Reason, string? Fix)
{
    public const string Accept = "To hear no more of it, add it to Stylesheets:Except.";

    public static Cause OfFile(string reason, string fix = Accept) => new(CauseKind.File, "it " + reason, fix);
}

/// <summary>A file has to keep its blocking link.</summary>
internal sealed class UnusableFileException(Cause cause) : Exception(cause.Reason)
{
    public UnusableFileException(string reason, string fix = Cause.Accept)
        : this(Cause.OfFile(reason, fix)) { }

    public Cause Cause => cause;
}
