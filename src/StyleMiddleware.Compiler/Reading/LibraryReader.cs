using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>
/// Finds a reference's style table without the whole compilation, so that only a changed reference is read again.
/// </summary>
internal static class LibraryReader
{
    /// <summary>Whether generated code finds its types in an assembly. Older libraries name only the second.</summary>
    public static bool IsRunTime(string assembly) => assembly is "StyleMiddleware.Core" or "StyleMiddleware";

    public static Library? Read(MetadataReference reference) =>
        reference switch
        {
            CompilationReference project => ReadProject(project.Compilation),
            PortableExecutableReference file => ReadFile(file),
            _ => null,
        };

    private static Library? ReadProject(Compilation project)
    {
        if (project.AssemblyName is not { } name)
        {
            return null;
        }

        var tableClass = project.Assembly.GetTypeByMetadataName($"{TableClass.Namespace}.{TableClass.NameFor(name)}");
        var attribute = tableClass?.GetAttributes().FirstOrDefault();
        return attribute?.ConstructorArguments.FirstOrDefault().Value is string data ? new Library(name, data) : null;
    }

    private static Library? ReadFile(PortableExecutableReference file)
    {
        try
        {
            return file.GetMetadata() is AssemblyMetadata assembly
                ? ReadMetadata(assembly.GetModules()[0].GetMetadataReader())
                : null;
        }
        catch (Exception exception) when (exception is BadImageFormatException or IOException)
        {
            // The compiler reports a reference that it cannot read.
            return null;
        }
    }

    private static Library? ReadMetadata(MetadataReader reader)
    {
        var references = reader.AssemblyReferences.Select(reader.GetAssemblyReference);
        if (!references.Any(reference => IsRunTime(reader.GetString(reference.Name))))
        {
            return null;
        }

        var name = reader.GetString(reader.GetAssemblyDefinition().Name);
        var className = TableClass.NameFor(name);
        return reader
            .TypeDefinitions.Select(reader.GetTypeDefinition)
            .Where(type => reader.StringComparer.Equals(type.Namespace, TableClass.Namespace))
            .Where(type => reader.StringComparer.Equals(type.Name, className))
            .SelectMany(type => type.GetCustomAttributes().Select(reader.GetCustomAttribute))
            .Where(attribute => IsStyleTable(reader, attribute))
            .Select(attribute => new Library(name, FirstArgument(reader, attribute)))
            .FirstOrDefault();
    }

    private static bool IsStyleTable(MetadataReader reader, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
        {
            return false;
        }

        var type = reader.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        if (type.Kind != HandleKind.TypeReference)
        {
            return false;
        }

        var name = reader.GetTypeReference((TypeReferenceHandle)type).Name;
        return reader.StringComparer.Equals(name, "StyleTableAttribute");
    }

    private static string FirstArgument(MetadataReader reader, CustomAttribute attribute)
    {
        // An attribute's blob is a two-byte prolog and then its arguments.
        var blob = reader.GetBlobReader(attribute.Value);
        blob.ReadUInt16();
        return blob.ReadSerializedString() ?? "";
    }
}
