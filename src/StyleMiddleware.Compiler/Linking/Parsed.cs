using System.Runtime.CompilerServices;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>The syntax of some CSS. The generator keeps unchanged sources from one edit to the next, so each is parsed once.</summary>
internal sealed record Parsed(IReadOnlyList<Node> Nodes, Problem? Problem)
{
    private static readonly ConditionalWeakTable<CssSource, Parsed> Known = new();

    public static Parsed Of(CssSource source) => Known.GetValue(source, static source => Of(source.Text));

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
