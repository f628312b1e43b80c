using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Fixes;

/// <summary>The text that a diagnostic carries for its code fix, and what that replaces.</summary>
internal sealed record Replacement(string Id, Location Replaced, string Text)
{
    /// <summary>All of our diagnostics, since any may come with one.</summary>
    public static ImmutableArray<string> Ids { get; } =
    [
        .. typeof(Diagnostics)
            .GetFields()
            .Select(each => each.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .Select(each => each.Id),
    ];

    public string Title
    {
        get
        {
            if (Id == Diagnostics.Order.Id)
            {
                return "Sort the declarations";
            }

            if (Id == Diagnostics.MissingUsing.Id)
            {
                return $"Add '{Text.Trim()}'";
            }

            var composes = Id == Diagnostics.NotComposed.Id || Id == Diagnostics.JoinedClass.Id;
            return composes ? "Compose the styles" : $"Change to '{Text.Trim()}'";
        }
    }

    public static Replacement? Of(Diagnostic diagnostic)
    {
        if (!diagnostic.Properties.TryGetValue(Finding.ReplacementKey, out var text) || text is null)
        {
            return null;
        }

        var replaced = diagnostic.AdditionalLocations is [var other, ..] ? other : diagnostic.Location;
        return new Replacement(diagnostic.Id, replaced, text);
    }

    // By line and column, which is all that a host need keep of a place outside C#.
    public TextChange ChangeIn(SourceText file) => new(file.Lines.GetTextSpan(Replaced.GetLineSpan().Span), Text);
}
