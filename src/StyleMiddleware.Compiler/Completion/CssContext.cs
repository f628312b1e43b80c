using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>A caret in a string that is CSS of ours, and what holds that string.</summary>
/// <param name="Caret">The place.</param>
/// <param name="Text">The CSS before it.</param>
/// <param name="Holder">The member or assembly that has the attribute; null in a chain, which has no $names.</param>
internal sealed record CssContext(Caret Caret, string Text, ISymbol? Holder)
{
    public static CssContext? Of(CssString text, SemanticModel model, CancellationToken cancellation) =>
        text.Argument switch
        {
            { Parent.Parent: AttributeSyntax attribute } => InAttribute(text.Before, attribute, model, cancellation),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } argument
                when StepOf(call, model, cancellation) is { } step => InChain(text.Before, step, call, argument),
            _ => null,
        };

    private static CssContext? InAttribute(
        string before,
        AttributeSyntax attribute,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        var type = model.GetTypeInfo(attribute, cancellation).Type;
        var holdsCss =
            type?.Name is "CssAttribute" or "GlobalCssAttribute" or "KeyframesAttribute" or "ViewTransitionAttribute";
        if (!holdsCss || !KnownSymbols.IsOurs(type))
        {
            return null;
        }

        // An attribute is often typed before its member.
        var member = attribute.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var holder = (member is null ? null : model.GetDeclaredSymbol(member, cancellation))
            ?? model.GetEnclosingSymbol(attribute.SpanStart, cancellation)
            ?? model.Compilation.Assembly;
        return new CssContext(Caret.After(before, isStyle: type?.Name == "CssAttribute"), before, holder);
    }

    private static bool MayTakeCss(string step) => StepTable.Has(step) || StepTable.FindTaker(step) is not null;

    private static string? StepOf(InvocationExpressionSyntax call, SemanticModel model, CancellationToken cancellation)
    {
        if (call.Expression is not MemberAccessExpressionSyntax access || !MayTakeCss(access.Name.Identifier.Text))
        {
            return null;
        }

        // An editor may not have run the generator, which brings Sx into scope and makes the steps for custom media.
        var receiver = model.GetTypeInfo(access.Expression, cancellation).Type;
        var isChain = receiver is null or IErrorTypeSymbol
            ? ChainSyntax.Of(call).StartsWithSx
            : KnownSymbols.IsOurs(receiver, ChainRoots.ChainType);
        return isChain ? access.Name.Identifier.Text : null;
    }

    private static CssContext? InChain(
        string before,
        string step,
        InvocationExpressionSyntax call,
        ArgumentSyntax given
    )
    {
        var arguments = call.ArgumentList.Arguments;
        var isFirst = arguments.IndexOf(given) == 0;
        var name = (arguments[0].Expression as LiteralExpressionSyntax)?.Token.ValueText ?? "--custom";

        // What the step writes before its text.
        var opening = step switch
        {
            StepTable.Set => isFirst ? "" : $"{name}: ",
            StepTable.When => before.TrimStart() is ['@', ..] ? "" : "& ",
            _ => StepTable.FindTaker(step) is { } property ? $"{property.Property}: " : "&",
        };
        return new CssContext(Caret.After(opening + before, isStyle: true), before, Holder: null);
    }
}
