using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Chains;

/// <summary>The end of a chain: its last step, and the chain before that.</summary>
internal sealed class ChainNode
{
    private StyleSet? set;

    /// <exception cref="ArgumentException">The step's name, condition or marker is wrong.</exception>
    public ChainNode(ChainNode? previous, in Step step, bool isLiteral, BuildNotes notes)
    {
        Check(step, isLiteral);
        Previous = previous;
        Step = step;
        IsConstant = step.Kind != StepKind.Declaration || (isLiteral && notes.IsConstant(step.Name, step.Value));

        var opens = step.Value.Sort == ValueSort.OpenNumber;
        var isOneOfFew = IsConstant || (opens && isLiteral);
        IsOpen = opens || previous?.IsOpen == true;
        IsTransient = !isOneOfFew || previous?.IsTransient == true || step.Style?.IsTransient == true;
    }

    public ChainNode? Previous { get; }

    public Step Step { get; }

    /// <summary>Whether the step's value is part of the CSS text, and not a dynamic value.</summary>
    public bool IsConstant { get; }

    public bool IsTransient { get; }

    /// <summary>Whether a step of the chain leaves its number open, so that its style has a hole.</summary>
    public bool IsOpen { get; }

    /// <summary>The style of the chain that ends here, once something has asked for it.</summary>
    public StyleSet? Set => set;

    /// <summary>
    /// Lists are cached by the identity of their parts, so a chain keeps the first style that it is given.
    /// </summary>
    public StyleSet Keep(StyleSet made) => Interlocked.CompareExchange(ref set, made, null) ?? made;

    /// <summary>Whether its step is this one, with the very same strings.</summary>
    public bool IsOf(in Step step) => Step.SharesTextWith(step) && Step.Equals(step);

    /// <summary>The nodes of the chain, from its first.</summary>
    public Stack<ChainNode> InOrder()
    {
        var nodes = new Stack<ChainNode>();
        for (var node = this; node is not null; node = node.Previous)
        {
            nodes.Push(node);
        }

        return nodes;
    }

    private static void Check(in Step step, bool isLiteral)
    {
        if (step.Kind is StepKind.Condition or StepKind.Relation or StepKind.Theme && !isLiteral)
        {
            throw new ArgumentException(StepText.NotConstant);
        }

        var problem = FindProblem(step);
        if (problem is not null)
        {
            throw new ArgumentException($"A chain's step cannot be used. {problem.Message}");
        }
    }

    private static Problem? FindProblem(in Step step) =>
        step.Kind switch
        {
            StepKind.Declaration => StepText.CheckName(step.Name),
            StepKind.Condition => StepText.CheckCondition(step.Name),
            StepKind.Relation => StepText.CheckState(step.Text)
                ?? StepText.CheckMarker(step.Marker is { } marker ? Markers.Of(marker) : null),
            StepKind.Theme => ThemeCondition.CheckAxis(step.Text) ?? ThemeCondition.Check(step.Name),
            _ => null,
        };
}
