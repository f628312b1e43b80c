using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Compiler.Contracts;

/// <summary>A <c>[StyleAllows]</c>.</summary>
/// <param name="Owner">What has it, as people name that.</param>
/// <param name="Properties">What it allows.</param>
internal sealed record StyleContract(string Owner, PropertyContract Properties)
{
    public const string Attribute = "StyleAllowsAttribute";

    public static AttributeData? AttributeOn(ISymbol symbol) =>
        symbol.GetAttributes().FirstOrDefault(attribute => KnownSymbols.IsOurs(attribute.AttributeClass, Attribute));

    /// <summary>The contract of a class, property or parameter, which may have it from what it derives from.</summary>
    public static StyleContract? Of(ISymbol? symbol)
    {
        if (symbol is null)
        {
            return null;
        }

        if (AttributeOn(symbol) is not { ConstructorArguments: [{ Kind: TypedConstantKind.Array } list] })
        {
            return Of(OriginOf(symbol));
        }

        var names = list.IsNull ? [] : list.Values.Select(name => name.Value).OfType<string>();
        return new StyleContract(NameOf(symbol), new PropertyContract(names));
    }

    public static bool IsStyled(ITypeSymbol? type, string kind) =>
        RenderTreeCalls.WithBases(type).Any(each => KnownSymbols.IsOurs(each, kind) || IsWrapper(each, kind));

    /// <summary>The error for a style that sets these properties; null if it may.</summary>
    public string? Check(string style, IEnumerable<Property> properties)
    {
        var breaches = PropertyContract.List(properties.Where(property => !Properties.Allows(property)));
        return breaches.Length == 0
            ? null
            : $"{style} sets {breaches}, but {Owner} lets callers set {Properties}. "
                + "Take that out of the style, or add it to the [StyleAllows].";
    }

    private static bool IsWrapper(ITypeSymbol type, string kind) =>
        type.Name == kind && type.ContainingNamespace.ToDisplayString() == $"{KnownSymbols.Namespace}.Components";

    private static string NameOf(ISymbol symbol) =>
        symbol switch
        {
            ITypeSymbol => symbol.Name,
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: not MethodKind.Constructor } method } =>
                $"'{symbol.Name}' of {method.Name}",
            _ => $"{symbol.ContainingType.Name}.{symbol.Name}",
        };

    private static ISymbol? OriginOf(ISymbol symbol) =>
        symbol switch
        {
            ITypeSymbol type => type.BaseType,
            IPropertySymbol property => property.OverriddenProperty ?? (ISymbol?)ParameterBehind(property),
            IParameterSymbol { ContainingSymbol: IMethodSymbol { OverriddenMethod: { } overridden } } parameter =>
                overridden.Parameters[parameter.Ordinal],
            _ => null,
        };

    // A record's property stands for a parameter of its constructor, and that of a view component's tag for one of
    // Invoke.
    private static IParameterSymbol? ParameterBehind(IPropertySymbol property)
    {
        var type = property.ContainingType;
        var methods = type.IsRecord ? type.InstanceConstructors : InvokeMethodsBehind(type);
        return methods
            .SelectMany(method => method.Parameters)
            .FirstOrDefault(parameter => parameter.Name == property.Name);
    }

    private static IEnumerable<IMethodSymbol> InvokeMethodsBehind(INamedTypeSymbol helper)
    {
        const string Start = "__Generated__";
        const string End = "ViewComponentTagHelper";
        if (
            !helper.Name.StartsWith(Start, StringComparison.Ordinal)
            || !helper.Name.EndsWith(End, StringComparison.Ordinal)
        )
        {
            return [];
        }

        var name = helper.Name.Substring(Start.Length, helper.Name.Length - Start.Length - End.Length);
        return helper
            .ContainingModule.ReferencedAssemblySymbols.Prepend(helper.ContainingAssembly)
            .Where(assembly => assembly.TypeNames.Contains(name + "ViewComponent") || assembly.TypeNames.Contains(name))
            .SelectMany(assembly => SymbolSearch.TypesIn(assembly.GlobalNamespace))
            .Where(type => type.Name == name + "ViewComponent" || type.Name == name)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method.Name is "Invoke" or "InvokeAsync");
    }
}
