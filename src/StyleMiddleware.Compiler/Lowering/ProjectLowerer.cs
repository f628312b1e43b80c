using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>A file of C# from Razor's generator.</summary>
/// <param name="HintName">Its name.</param>
/// <param name="Text">Its code.</param>
/// <param name="Failure">Why it could not be lowered, if it should have been.</param>
internal sealed record GeneratedView(string HintName, SourceText Text, string? Failure = null);

/// <summary>Lowers all of a project's views. One that cannot be lowered stays as Razor wrote it.</summary>
internal static class ProjectLowerer
{
    public static List<GeneratedView> Lower(
        IReadOnlyList<GeneratedView> views,
        RazorInputs inputs,
        CancellationToken cancellation
    )
    {
        var scopes = inputs
            .Files.Select(inputs.Options.ScopeOf)
            .OfType<ViewScope>()
            .ToLookup(scope => scope.View, scope => scope.Attribute);
        var heads = views.Select(view => ViewLowerer.Head(view.Text, inputs.ParseOptions)).ToList();
        var withHeads = inputs.Compilation.AddSyntaxTrees(heads.OfType<SyntaxTree>());

        GeneratedView LowerIfStyled(GeneratedView view, int index) =>
            heads[index] is { } head ? Lower(view, withHeads.GetSemanticModel(head), scopes) : view;

        return [.. views.AsParallel().AsOrdered().WithCancellation(cancellation).Select(LowerIfStyled)];
    }

    /// <summary>The one warning for all the views that could not be lowered; null if there are none.</summary>
    public static Finding? WarningFor(List<GeneratedView> views)
    {
        var failed = views.FindAll(view => view.Failure is not null);
        if (failed is not [var first, ..])
        {
            return null;
        }

        var message =
            $"{failed.Count} of this project's views could not be lowered with this SDK. In {first.HintName}: "
            + $"{first.Failure} They use tag helpers, which give the same HTML more slowly. Update the "
            + "StyleMiddleware package, or set <AtomicStylesLowering>false</AtomicStylesLowering>.";
        return new Finding(Diagnostics.NotLowered, Place: null, message);
    }

    private static GeneratedView Lower(GeneratedView view, SemanticModel head, ILookup<string, string> scopes)
    {
        try
        {
            var code = ViewLowerer.Lower(view.Text, head, scopes);
            return code is null ? view : view with { Text = SourceText.From(code, Encoding.UTF8) };
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // Whatever went wrong, Razor's own code is right.
            return view with { Failure = exception.Message };
        }
    }
}
