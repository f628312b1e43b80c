using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>What is wrong with a token file. Each of its contexts may meet the same mistake, which is kept once.</summary>
internal sealed class FileLog
{
    private const int Most = 100;

    private readonly List<Finding> findings = [];
    private readonly HashSet<string> kinds = [];

    public IReadOnlyList<Finding> Findings => findings;

    public void Add(JsonMistake mistake) => Add(new Finding(Diagnostics.BadTokenFile, mistake.Place, mistake.Message));

    public void Add(Finding finding)
    {
        if (findings.Count < Most && !findings.Exists(known => known.Place == finding.Place))
        {
            findings.Add(finding);
        }
    }

    /// <summary>A tool that strays from the format does so throughout, so each message is given at its first place.</summary>
    public void WarnOnce(Json place, string message)
    {
        if (kinds.Count < Most / 10 && kinds.Add(message))
        {
            Add(new Finding(Diagnostics.OutsideFormat, place.Place, message));
        }
    }
}
