namespace StyleMiddleware.Compiler.Model;

/// <summary>As much of a C# expression in a chain as the build can read.</summary>
internal abstract record Term(FileSpan Place)
{
    /// <summary>It and every term inside it, parents first.</summary>
    public IEnumerable<Term> WithInner() => Inner().SelectMany(term => term.WithInner()).Prepend(this);

    private IEnumerable<Term> Inner() =>
        (this as Chain)?.Steps.SelectMany(step => step.Arguments ?? [])
        ?? (this as Choice)?.Options
        ?? (this as List)?.Items
        ?? [];

    /// <param name="Place">All of it.</param>
    /// <param name="Root">The name of what its first step follows; empty for <c>Sx</c>, or what has no name.</param>
    /// <param name="Steps">Each name after a dot. A keyword is a step of its own.</param>
    internal sealed record Chain(FileSpan Place, string Root, EquatableArray<Call> Steps) : Term(Place)
    {
        /// <summary>Its text, if it may only be a name: in a view, <c>Tokens.Color.White</c> looks like a chain.</summary>
        public string? AsName =>
            Root.Length > 0 && Steps.All(step => step.Arguments is null)
                ? string.Join(".", Steps.Select(step => step.Name).Prepend(Root))
                : null;
    }

    /// <summary>A constant string, which may name tokens as <see cref="NameMarks"/> describes.</summary>
    internal sealed record Text(CssSource Css) : Term(Css.Whole)
    {
        /// <summary>
        /// Whether a shorthand such as <c>Alpha</c> puts it together, so that it is no constant to C#.
        /// </summary>
        public bool IsDerived { get; init; }
    }

    /// <summary>A constant number, or an enum or bool, as CSS spells it.</summary>
    internal sealed record Plain(FileSpan Place, string Css, bool IsNumber) : Term(Place);

    internal sealed record Null(FileSpan Place) : Term(Place);

    /// <summary>What may be a token, a member of ours or a parameter.</summary>
    /// <param name="Place">All of it.</param>
    /// <param name="Dotted">Its full name where that is known, and else as it was written.</param>
    /// <param name="Varies">Whether it is surely no C# constant.</param>
    internal sealed record Name(FileSpan Place, string Dotted, bool Varies) : Term(Place);

    /// <summary>The arms of <c>?:</c>, <c>??</c> or a <c>switch</c>.</summary>
    internal sealed record Choice(FileSpan Place, EquatableArray<Term> Options) : Term(Place);

    internal sealed record List(FileSpan Place, EquatableArray<Term> Items) : Term(Place);

    /// <summary>Anything that has to be run.</summary>
    internal sealed record Unread(FileSpan Place) : Term(Place);
}

/// <param name="Name">What follows the dot.</param>
/// <param name="Place">Where that name stands.</param>
/// <param name="Arguments">In the order of the parameters; null if it has no brackets.</param>
internal sealed record Call(string Name, FileSpan Place, EquatableArray<Term>? Arguments);

/// <summary>A chain that is not itself read as part of another.</summary>
/// <param name="Chain">Its steps.</param>
/// <param name="Code">Its C#.</param>
/// <param name="IsSure">Whether it is known to be a chain. If not, it is one only if its root turns out to be.</param>
/// <param name="Owner">The member whose whole value it is.</param>
internal sealed record FoundChain(Term.Chain Chain, string Code, bool IsSure, ChainOwner? Owner = null);

/// <param name="FullName">The member's name, with its type's.</param>
/// <param name="IsAbbreviation">Whether it is an extension of chains, and so a step.</param>
/// <param name="Parameters">The names of its parameters, without the chain that it extends.</param>
internal sealed record ChainOwner(string FullName, bool IsAbbreviation, EquatableArray<string> Parameters);
