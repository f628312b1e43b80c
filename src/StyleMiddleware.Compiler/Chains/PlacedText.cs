using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>The CSS of a chain, and where in the chain's file each part of it comes from.</summary>
internal sealed class PlacedText(FileSpan whole, ChainLog log)
{
    private readonly List<CssSource.Stretch> stretches = [];
    private readonly List<SourceRange> borrowed = [];

    public ChainText Text { get; } = new();

    /// <summary>
    /// Whether what is written now comes from another member. It counts as standing at the step that names that member,
    /// and its mistakes are reported only where they are written.
    /// </summary>
    public bool IsBorrowing { get; set; }

    /// <summary>The chains that it includes, each of which is a style of its own.</summary>
    public List<PlacedText> Inner { get; } = [];

    public IEnumerable<PlacedText> WithInner => Inner.SelectMany(inner => inner.WithInner).Prepend(this);

    public CssSource Source => new(Text.ToString(), whole, [.. stretches]);

    /// <summary>Says that what is written next stands for some C#.</summary>
    public void From(FileSpan place) => Add(new(0, place.Span, place.Lines.Start, IsLiteral: false));

    public void Write(string css, FileSpan place)
    {
        From(place);
        Text.Write(css);
    }

    public void Write(CssSource css)
    {
        From(css.Whole);
        foreach (var stretch in css.Stretches)
        {
            Add(stretch);
        }

        Text.Write(css.Text);
    }

    public void Borrow(FileSpan place, Action write)
    {
        From(place);
        var start = Text.Length;
        var wasBorrowing = IsBorrowing;
        IsBorrowing = true;
        write();
        IsBorrowing = wasBorrowing;
        borrowed.Add(new SourceRange(start, Text.Length));
    }

    /// <summary>Whether there is no problem. If there is one, it is reported.</summary>
    public bool Passes(CssSource css, Problem? problem)
    {
        if (problem is not null && !IsBorrowing)
        {
            log.Errors.Add(css.Report(problem));
        }

        return problem is null;
    }

    public void Report(FileSpan place, string message) =>
        Passes(new CssSource("", place, []), new Problem(ProblemKind.Misplaced, default, message));

    /// <summary>Null if the CSS has an error.</summary>
    public CompiledStyle? Compile(CustomMedia media)
    {
        try
        {
            return Text.Compile(media);
        }
        catch (ProblemException exception)
        {
            var at = exception.Problem.Range.Start;
            if (!borrowed.Exists(range => at >= range.Start && at < range.End))
            {
                Passes(Source, exception.Problem);
            }

            return null;
        }
    }

    private void Add(CssSource.Stretch stretch)
    {
        if (!IsBorrowing)
        {
            stretches.Add(stretch with { Start = Text.Length + stretch.Start });
        }
    }
}
