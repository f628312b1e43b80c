using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>The errors of one link, without those that only follow from another.</summary>
/// <param name="hasBrokenGlobal">Whether some global CSS could not be parsed.</param>
internal sealed class ErrorLog(bool hasBrokenGlobal)
{
    private readonly List<Finding> findings = [];

    public IReadOnlyList<Finding> Findings => findings;

    public void Add(Finding finding) => findings.Add(finding);

    /// <summary>Does some work on a piece of CSS. If that meets a problem, records it and gives null.</summary>
    public T? Try<T>(CssSource css, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (ProblemException exception)
        {
            if (!FollowsFromAnother(exception.Problem))
            {
                Add(css.Report(exception.Problem));
            }

            return null;
        }
    }

    private bool FollowsFromAnother(Problem problem) =>
        problem.Kind switch
        {
            ProblemKind.FollowOn => true,

            // The missing query may well be in the global CSS that could not be read.
            ProblemKind.UnknownMedia => hasBrokenGlobal,
            _ => false,
        };
}
