using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>The text that a diagnostic carries for its code fix, and what that replaces.</summary>
internal sealed record Replacement(string Id, Location Replaced, string Text)
{
    /// <summary>The diagnostics that can have one.</summary>
    public static ImmutableArray<string> Ids { get; } =
    [
        Diagnostics.UnknownReference.Id,
        Diagnostics.UnknownMedia.Id,
        Diagnostics.Misplaced.Id,
        Diagnostics.UnknownProperty.Id,
        Diagnostics.UnknownPseudo.Id,
        Diagnostics.BadValue.Id,
        Diagnostics.MisspeltToken.Id,
        Diagnostics.BadQuery.Id,
        Diagnostics.MissingDollar.Id,
        Diagnostics.NotComposed.Id,
        Diagnostics.Order.Id,
        Diagnostics.Physical.Id,
        Diagnostics.GluedToken.Id,
        Diagnostics.NoStep.Id,
        Diagnostics.Descendant.Id,
        Diagnostics.NoEffect.Id,
        Diagnostics.NoLine.Id,
        Diagnostics.WrongScale.Id,
        Diagnostics.Division.Id,
        Diagnostics.EmptyContent.Id,
        Diagnostics.NoChannels.Id,
        Diagnostics.UnknownTheme.Id,
        Diagnostics.NoClamp.Id,
        Diagnostics.Culture.Id,
    ];

    public string Title
    {
        get
        {
            if (Id == Diagnostics.Order.Id)
            {
                return "Sort the declarations";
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
