using Microsoft.CodeAnalysis;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Gives an analyzer the tables that the generator wrote, for this project and for its libraries.</summary>
internal static class CompiledTables
{
    public static List<StyleTable> Of(Compilation compilation) =>
        [
            .. compilation
                .SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly)
                .Select(Of)
                .OfType<StyleTable>(),
        ];

    /// <summary>Null if the assembly has none, or one that the generator reports as unreadable.</summary>
    public static StyleTable? Of(IAssemblySymbol assembly)
    {
        var tableClass = assembly.GetTypeByMetadataName($"{TableClass.Namespace}.{TableClass.NameFor(assembly.Name)}");
        var attribute = tableClass?.GetAttributes().FirstOrDefault(IsTable);
        try
        {
            return attribute?.ConstructorArguments is [{ Value: string data }] ? TableReader.DecodeTable(data) : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static bool IsTable(AttributeData attribute) => attribute.AttributeClass?.Name == "StyleTableAttribute";
}
