using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>A <c>[ThemeTokens]</c> class, with its token file if it names one.</summary>
internal sealed record LoadedClass(TokenClass Class, CompiledFile? File)
{
    public IEnumerable<NamedConstant> Constants =>
        File is null ? [] : TokenTree.Of(Class.Name, File.Tokens).Constants();
}

internal static class TokenProvider
{
    public const string Step = "TokenFiles";

    /// <summary>The generator's steps for tokens. They compile a file again only when some JSON has changed.</summary>
    public static IncrementalValueProvider<EquatableArray<LoadedClass>> Read(
        IncrementalGeneratorInitializationContext context
    )
    {
        var classes = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"{KnownSymbols.Namespace}.ThemeTokensAttribute",
            (_, _) => true,
            ReadClass
        );

        // The compilation is there so that whatever was read from disk is looked at again after each edit.
        var texts = context.AdditionalTextsProvider.Where(MayHoldTokens).Collect();
        return classes
            .Combine(texts)
            .Select((pair, cancellation) => pair.Left is { } type ? Load(type, pair.Right, cancellation) : null)
            .WithTrackingName(Step)
            .Combine(texts.Combine(context.CompilationProvider))
            .Select(
                (pair, cancellation) =>
                    pair.Left is { File.IsStale: true } stale
                        ? Load(stale.Class, pair.Right.Left, cancellation)
                        : pair.Left
            )
            .ToList();
    }

    private static bool MayHoldTokens(AdditionalText file) =>
        Path.GetExtension(file.Path).ToLowerInvariant() is not (".cshtml" or ".razor" or ".css");

    private static LoadedClass Load(
        TokenClass type,
        IReadOnlyList<AdditionalText> given,
        CancellationToken cancellation
    ) => new(type, type.File is { } path ? TokenFileCompiler.Compile(path, type.Place, given, cancellation) : null);

    private static TokenClass? ReadClass(GeneratorAttributeSyntaxContext found, CancellationToken cancellation)
    {
        if (found.TargetNode is not TypeDeclarationSyntax type)
        {
            return null;
        }

        var containers = SignatureReader.ReadContainers(found.TargetSymbol, type);
        var read = new TokenClass(found.TargetSymbol.Name, FileSpan.Of(type.Identifier.GetLocation()), containers);
        var attribute = found.Attributes[0].ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        if (attribute is not { ArgumentList.Arguments: [{ Expression: var argument }] } || containers is null)
        {
            return read;
        }

        var written = (argument as LiteralExpressionSyntax)?.Token.Value as string ?? "";
        var path =
            written.Trim().Length == 0 ? "" : CssFileClass.Resolve(written, beside: attribute.SyntaxTree.FilePath);
        return read with { File = path, Place = FileSpan.Of(argument.GetLocation()) };
    }
}
