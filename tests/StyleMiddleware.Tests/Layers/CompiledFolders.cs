using System.Reflection.PortableExecutable;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace StyleMiddleware.Tests.Layers;

/// <summary>
/// Reads which source folders of an assembly use which. A public type's namespace says nothing of its folder, so that
/// comes from the symbols.
/// </summary>
internal sealed class CompiledFolders
{
    public const string Root = "root";

    // The portable PDB's record of where a type without code was declared.
    private static readonly Guid TypeDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    private readonly string prefix;
    private readonly Dictionary<TypeDefinition, string> folders = [];

    public CompiledFolders(string project, string assembly)
    {
        prefix = $"/_/src/{project}/";
        using var module = ModuleDefinition.ReadModule(assembly, new ReaderParameters { ReadSymbols = true });
        var documents = Documents(assembly);
        foreach (var type in module.Types)
        {
            if (Files(type, documents).Select(FolderOf).FirstOrDefault(folder => folder is not null) is { } folder)
            {
                folders[type] = folder;
            }
        }

        Uses =
        [
            .. from user in folders.Keys
            from used in WithNested(user)
                .SelectMany(Mentions)
                .SelectMany(Parts)
                .OfType<TypeDefinition>()
                .Select(Outermost)
                .Distinct()
            where folders.ContainsKey(used)
            select new Use(folders[user], folders[used], $"{user.Name} uses {used.Name}"),
        ];
    }

    public IEnumerable<string> Names => folders.Values.Distinct();

    public List<Use> Uses { get; }

    private static List<string> Documents(string assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        var entry = image
            .ReadDebugDirectory()
            .Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using var symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(entry);
        var reader = symbols.GetMetadataReader();
        return [.. reader.Documents.Select(document => reader.GetString(reader.GetDocument(document).Name))];
    }

    private static TypeDefinition Outermost(TypeDefinition type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.NestedTypes.SelectMany(WithNested).Prepend(type);

    private static IEnumerable<string> Files(TypeDefinition type, List<string> documents)
    {
        var points = WithNested(type)
            .SelectMany(part => part.Methods)
            .SelectMany(method => method.DebugInformation.SequencePoints);
        var declared = type
            .CustomDebugInformations.OfType<BinaryCustomDebugInformation>()
            .Where(record => record.Identifier == TypeDocuments)
            .Select(record => documents[FirstNumber(record.Data) - 1]);
        return points.Select(point => point.Document.Url).Concat(declared);
    }

    private static int FirstNumber(byte[] blob) => blob[0] < 0x80 ? blob[0] : ((blob[0] & 0x3F) << 8) | blob[1];

    private static IEnumerable<TypeReference> Mentions(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.CustomAttributes.Select(attribute => attribute.AttributeType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.SelectMany(Signature),
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .SelectMany(Operands),
        ];

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];

    private static IEnumerable<TypeReference> Operands(Instruction instruction) =>
        instruction.Operand switch
        {
            GenericInstanceMethod method => [.. Signature(method), .. method.GenericArguments],
            MethodReference method => Signature(method),
            FieldReference field => [field.DeclaringType, field.FieldType],
            TypeReference type => [type],
            _ => [],
        };

    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            _ => [type],
        };

    // Null for generated code.
    private string FolderOf(string file)
    {
        var parts = file.StartsWith(prefix, StringComparison.Ordinal) ? file[prefix.Length..].Split('/') : [];
        return parts switch
        {
            [] or ["obj", ..] => null,
            [_] => Root,
            _ => parts[0],
        };
    }

    public sealed record Use(string From, string To, string Example);
}
