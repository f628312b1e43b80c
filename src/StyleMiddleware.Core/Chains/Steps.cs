using System.Diagnostics.CodeAnalysis;

namespace StyleMiddleware.Chains;

/// <summary>
/// The start of every chain, and the steps that take a value. The build puts both in scope with a global
/// <c>using static</c>.
/// </summary>
[SuppressMessage("Naming", "CA1708", Justification = "CSS has both stroke-dash-corner and stroke-dashcorner.")]
public static partial class Steps
{
    /// <summary>The empty chain: <c>Sx.Display.Flex.Gap(2)</c>.</summary>
    public static StyleChain Sx => default;
}
