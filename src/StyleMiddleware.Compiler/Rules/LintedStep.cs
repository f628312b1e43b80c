using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a slip in how a step is called, where the CSS that it gives is valid.</summary>
internal delegate Finding? StepCheck(LintedStep step);

/// <summary>One of our steps, with one of the values that its first argument can have.</summary>
/// <param name="Call">The step.</param>
/// <param name="Value">That value.</param>
/// <param name="Later">The steps that follow it in its chain.</param>
/// <param name="File">The text of its file.</param>
internal sealed record LintedStep(Call Call, Term Value, IReadOnlyList<Call> Later, SourceText File)
{
    /// <summary>The property that takes the value, if there is one.</summary>
    public PropertyStep? Property => StepTable.FindTaker(Call.Name);

    /// <summary>Whether an <c>Alpha</c> in the value would be ours.</summary>
    public bool MayUseAlpha { get; init; }

    /// <summary>The value's C#.</summary>
    public string Code => File.ToString(Value.Place.Span);

    /// <summary>Every step of a chain and of those inside it, except the project's own.</summary>
    public static IEnumerable<LintedStep> AllIn(Term term, ChainNames names, SourceText file) =>
        term.WithInner()
            .OfType<Term.Chain>()
            .SelectMany(chain => chain.Steps.SelectMany((_, index) => At(chain, index, names, file)));

    /// <summary>A warning at the value, whose fix is other C# for it.</summary>
    public Finding Report(DiagnosticDescriptor descriptor, string problem, string mended) =>
        new(descriptor, Value.Place, $"{problem} Write {mended}.", mended);

    private static IEnumerable<LintedStep> At(Term.Chain chain, int index, ChainNames names, SourceText file)
    {
        var call = chain.Steps[index];
        var values = call.Arguments is [var first, ..] && !names.Own.Has(call.Name) ? OptionsOf(first) : [];
        return values.Select(value => new LintedStep(
            call,
            WithTokens(value, names),
            [.. chain.Steps.Skip(index + 1)],
            file
        )
        {
            MayUseAlpha = !names.Own.Has(nameof(TokenMath.Alpha)),
        });
    }

    private static Term WithTokens(Term value, ChainNames names) =>
        value is Term.Text text && NameMarks.Fill(text.Css, names.TextOf) is { } css ? text with { Css = css } : value;

    private static IEnumerable<Term> OptionsOf(Term term) =>
        term is Term.Choice choice ? choice.Options.SelectMany(OptionsOf) : [term];
}
