using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Finds a reference's style table without the whole compilation, so that only a changed reference is read again.</summary>
internal static class LibraryReader
{
    /// <summary>Whether generated code finds its types in this assembly. Older libraries name only the second.</summary>
    public static bool IsRunTime(string assembly) => assembly is "StyleMiddleware.Core" or "StyleMiddleware";

    public static Library? Read(MetadataReference reference) =>
        reference switch
        {
            CompilationReference { Compilation: { AssemblyName: { } name } project } => project
                .Assembly.GetTypeByMetadataName($"{TableClass.Namespace}.{TableClass.NameFor(name)}")
                ?.GetAttributes()
                .FirstOrDefault()
                ?.ConstructorArguments.FirstOrDefault()
                .Value
                is string data
                ? new Library(name, data)
                : null,
            PortableExecutableReference file => Read(file),
            _ => null,
        };

    private static Library? Read(PortableExecutableReference file)
    {
        try
        {
            return file.GetMetadata() is AssemblyMetadata assembly
                ? Read(assembly.GetModules()[0].GetMetadataReader())
                : null;
        }
        catch (Exception exception) when (exception is BadImageFormatException or IOException)
        {
            // The compiler reports a reference that it cannot read.
            return null;
        }
    }

    private static Library? Read(MetadataReader reader)
    {
        if (
            !reader.AssemblyReferences.Any(handle =>
                IsRunTime(reader.GetString(reader.GetAssemblyReference(handle).Name))
            )
        )
        {
            return null;
        }

        var name = reader.GetString(reader.GetAssemblyDefinition().Name);
        var className = TableClass.NameFor(name);
        var attributes = reader
            .TypeDefinitions.Select(reader.GetTypeDefinition)
            .Where(type =>
                reader.StringComparer.Equals(type.Namespace, TableClass.Namespace)
                && reader.StringComparer.Equals(type.Name, className)
            )
            .SelectMany(type => type.GetCustomAttributes().Select(reader.GetCustomAttribute));
        foreach (
            var attribute in attributes.Where(attribute => attribute.Constructor.Kind == HandleKind.MemberReference)
        )
        {
            if (
                reader.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                    is { Kind: HandleKind.TypeReference } type
                && reader.StringComparer.Equals(
                    reader.GetTypeReference((TypeReferenceHandle)type).Name,
                    "StyleTableAttribute"
                )
            )
            {
                // An attribute's blob is a two-byte prolog and then its arguments.
                var blob = reader.GetBlobReader(attribute.Value);
                blob.ReadUInt16();
                return new Library(name, blob.ReadSerializedString() ?? "");
            }
        }

        return null;
    }
}
