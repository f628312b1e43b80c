namespace StyleMiddleware.Compiler.Grammars;

/// <summary>A part of a grammar in CSS's value definition syntax.</summary>
internal abstract record Grammar
{
    internal sealed record Keyword(string Name) : Grammar;

    internal sealed record Literal(string Text) : Grammar;

    internal sealed record Reference(string Name, bool NotNegative) : Grammar;

    /// <summary>A function or a pair of brackets, which opens with <c>rgb(</c>, <c>(</c> or <c>[</c>.</summary>
    internal sealed record Block(string Opener, Grammar Inner) : Grammar;

    internal sealed record Group(Combinator Combinator, IReadOnlyList<Grammar> Items) : Grammar;

    internal sealed record Repeat(Grammar Item, int Least, int Most, bool IsList) : Grammar;
}

/// <summary>How a group joins its items, from the loosest binding to the tightest.</summary>
internal enum Combinator
{
    /// <summary><c>|</c>.</summary>
    OneOf,

    /// <summary><c>||</c>.</summary>
    SomeInAnyOrder,

    /// <summary><c>&amp;&amp;</c>.</summary>
    AllInAnyOrder,

    /// <summary>Items side by side.</summary>
    Sequence,
}
