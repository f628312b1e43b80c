using System.Runtime.CompilerServices;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The syntax of some CSS, or the reason why it has none.</summary>
internal sealed record Parsed(IReadOnlyList<Node> Nodes, Problem? Problem)
{
    // The generator keeps unchanged sources from one edit to the next, so each is parsed once.
    private static readonly ConditionalWeakTable<CssSource, Parsed> Known = new();

    public static Parsed Of(CssSource source) =>
        source.Part is { } part
            ? new Parsed(part.Nodes, null)
            : Known.GetValue(source, static source => Of(source.Text));

    public static Parsed Of(string text)
    {
        try
        {
            return new Parsed(Parser.Parse(text), null);
        }
        catch (ProblemException exception)
        {
            return new Parsed([], exception.Problem);
        }
    }

    public IReadOnlyList<Node> Require() => Problem is null ? Nodes : throw new ProblemException(Problem);
}
