using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>The step for one of the project's custom media queries.</summary>
/// <param name="Step">Its C# name, such as <c>Tablet</c>.</param>
/// <param name="Name">Its CSS name, such as <c>--tablet</c>.</param>
/// <param name="Query">What it stands for.</param>
internal sealed record Width(string Step, string Name, string Query)
{
    public static List<Width> AllOf(IEnumerable<KeyValuePair<string, string>> media)
    {
        HashSet<string> taken = [nameof(ToString), nameof(Equals), nameof(GetHashCode), nameof(GetType)];
        var own = media.Where(query => !CustomMedia.IsBreakpoint(query.Key));
        return
        [
            .. own.Select(query => new Width(Identifiers.Unique(StepFor(query.Key), taken), query.Key, query.Value)),
        ];
    }

    // --hover is a common name, and .Hover is taken.
    private static string StepFor(string name)
    {
        var step = Identifiers.For(name);
        return StepTable.Has(step) ? step + "Media" : step;
    }
}
