using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Files;

/// <summary>A class with <c>[CssFile]</c>.</summary>
/// <param name="FullName">Its name.</param>
/// <param name="IsShared">Whether other assemblies can see it.</param>
/// <param name="Path">The full path of its file.</param>
/// <param name="Place">Where the attribute names that.</param>
/// <param name="Containers">Its head, after those of the namespace and types around it.</param>
/// <param name="TakenNames">The names that no generated member can have.</param>
/// <param name="Mistake">Why it can have no members.</param>
internal sealed record CssFileClass(
    string FullName,
    bool IsShared,
    string Path,
    FileSpan Place,
    EquatableArray<string> Containers,
    EquatableArray<string> TakenNames,
    string? Mistake
)
{
    public const string Attribute = "CssFileAttribute";

    public static AttributeData? AttributeOf(ISymbol? type) =>
        type?.GetAttributes().FirstOrDefault(attribute => KnownSymbols.IsOurs(attribute.AttributeClass, Attribute));

    /// <summary>Whether a member was generated from a file.</summary>
    public static bool Generated(ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute")
        && AttributeOf(member.ContainingType) is not null;

    public static CssFileClass? Read(ISymbol symbol, CancellationToken cancellation)
    {
        var attribute = AttributeOf(symbol)?.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        if (attribute is not { ArgumentList.Arguments: [var argument], Parent.Parent: TypeDeclarationSyntax syntax })
        {
            return null;
        }

        var type = (INamedTypeSymbol)symbol;
        var written = (argument.Expression as LiteralExpressionSyntax)?.Token.Value as string;
        var containers = SignatureReader.ReadContainers(type, syntax);
        var members = type.GetMembers().Where(member => !member.IsImplicitlyDeclared && !IsOfFile(member));
        return new CssFileClass(
            KnownSymbols.FullName(type),
            MemberReader.IsShared(type),
            Resolve(written ?? "", beside: attribute.SyntaxTree.FilePath),
            FileSpan.Of(argument.Expression.GetLocation()),
            containers ?? [],
            [type.Name, .. members.Concat(type.TypeParameters).Select(member => member.Name)],
            MistakeIn(type.Name, isPartial: containers is not null, written)
        );
    }

    /// <summary>The full path of a file that another names, with either kind of slash.</summary>
    public static string Resolve(string written, string beside)
    {
        try
        {
            var folder = System.IO.Path.GetDirectoryName(beside) ?? "";
            return System.IO.Path.GetFullPath(System.IO.Path.Combine(folder, written.Replace('\\', '/')));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException or IOException)
        {
            // No file has such a path, which is reported when it is opened.
            return written;
        }
    }

    private static bool IsOfFile(ISymbol member) => Generated((member as IMethodSymbol)?.AssociatedSymbol ?? member);

    private static string? MistakeIn(string name, bool isPartial, string? path)
    {
        if (!isPartial)
        {
            return $"'{name}' must be declared as 'static partial class {name}', and any type around it as partial.";
        }

        // Our targets find the path in the text of the source file.
        return string.IsNullOrWhiteSpace(path) || path.Contains('\n')
            ? "Write the path as one plain string, such as \"Card.css\", so that the build knows to watch the file."
            : null;
    }
}
