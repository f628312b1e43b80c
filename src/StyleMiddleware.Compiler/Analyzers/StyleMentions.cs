using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Tells a project in which no expression can be a style, such as a site that came only for critical CSS.</summary>
internal static class StyleMentions
{
    // A style or a token comes from a library, or from code that spells one of these.
    private static readonly string[] Words =
    [
        "Css",
        "Sx",
        "StyleSet",
        "StyleChain",
        "StyleValue",
        "StyleAllows",
        "Styled",
        "StyleTagHelper",
        "ThemeTokens",
    ];

    // Each analyzer asks, and an editor asks again after each edit of one file.
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> ByTree = new();

    public static bool AreIn(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols.Any(MayHaveStyles)
        || compilation.SyntaxTrees.Any(tree => ByTree.GetValue(tree, _ => new(HasAny(tree))).Value);

    private static bool MayHaveStyles(IAssemblySymbol library) =>
        !LibraryReader.IsRunTime(library.Name)
        && library.Modules.Any(module => module.ReferencedAssemblies.Any(used => LibraryReader.IsRunTime(used.Name)));

    // Every project gets a table, if only an empty one.
    private static bool HasAny(SyntaxTree tree) =>
        !tree.FilePath.Contains("StyleMiddleware.Compiler.StyleGenerator") && Words.Any(tree.ToString().Contains);
}
