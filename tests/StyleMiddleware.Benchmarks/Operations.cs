using BenchmarkDotNet.Attributes;

namespace StyleMiddleware.Benchmarks;

/// <summary>What single operations on styles cost.</summary>
[MemoryDiagnoser]
public partial class Operations
{
    private int width = 1;

    [Css("padding: 1rem; color: #123; border: 1px solid; &:hover { color: red }")]
    private static partial StyleSet Card { get; }

    [Css("padding-top: 0; color: blue")]
    private static partial StyleSet Featured { get; }

    [Css("width: ${pixels}px")]
    private static partial StyleSet Width(int pixels);

    [Benchmark]
    public StyleSet CompositionSeenBefore() => [Card, width > 0 ? Featured : null];

    [Benchmark]
    public StyleSet DynamicValueSeenBefore() => [Card, Width(width)];

    [Benchmark]
    public StyleSet NewDynamicValue() => [Card, Width(++width)];

    [Benchmark]
    public StyleSet ChainRunBefore() => Sx.Display.Flex.P(4).Color("#123").Hover(width > 0 ? Sx.Color.Red : null);

    [Benchmark]
    public StyleSet ChainWithValueSeenBefore() => Sx.Display.Flex.P(4).W(width);

    [Benchmark]
    public StyleSet ChainWithNewValue() => Sx.Display.Flex.P(4).W(++width);
}
