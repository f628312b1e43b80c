using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tokens;

/// <param name="Choices">In lower case.</param>
/// <param name="OtherNames">What token files call its default.</param>
internal sealed record KnownAxis(IReadOnlyList<string> Choices, IReadOnlyList<string> OtherNames);

/// <summary>Gives an analyzer the tokens that a project will have: from its settings, its token files and its libraries.</summary>
internal static class KnownTokens
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, List<TokenSource>> ByAssembly = new();

    /// <summary>Every value of every theme, the strongest source's first.</summary>
    public static IEnumerable<SettingsToken> AllIn(Compilation compilation, IEnumerable<AdditionalText> files) =>
        SettingsTokens.AllIn(SettingsReader.FilesIn(files)).Concat(SourcesOf(compilation).SelectMany(Of));

    /// <summary>Each token once, as the default theme has it if it does.</summary>
    public static List<SettingsToken> In(Compilation compilation, IEnumerable<AdditionalText> files) =>
        SettingsTokens.Distinct(AllIn(compilation, files));

    public static Dictionary<string, KnownAxis> AxesIn(Compilation compilation, IEnumerable<AdditionalText> files)
    {
        var inSettings = SettingsTokens.ChoicesIn(SettingsReader.FilesIn(files));
        var compiled = SourcesOf(compilation)
            .SelectMany(source => source.Axes)
            .ToLookup(
                axis => axis.Name,
                axis => axis.Choices.Select(choice => choice.Name.Trim().ToLowerInvariant()).ToList()
            );

        KnownAxis Join(string axis)
        {
            var choices = inSettings[axis]
                .Union(compiled[axis].SelectMany(names => names.Skip(1).Prepend(AxisName.Default)))
                .ToList();
            return new(choices, [.. compiled[axis].Select(names => names[0]).Except(choices)]);
        }

        return inSettings
            .Select(axis => axis.Key)
            .Union(compiled.Select(axis => axis.Key))
            .ToDictionary(axis => axis, Join);
    }

    /// <summary>The themes of the project's token files, and then those of its libraries.</summary>
    public static IEnumerable<TokenSource> SourcesOf(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.Prepend(compilation.Assembly)
            .SelectMany(assembly => ByAssembly.GetValue(assembly, Read));

    /// <summary>Every value in a token file. The path of each is its name.</summary>
    public static IEnumerable<SettingsToken> Of(TokenSource source)
    {
        var chosen = source.Axes.SelectMany(axis =>
            axis.Choices.SelectMany(
                (choice, index) =>
                    choice.Tokens.Select(token => new SettingsToken(
                        index == 0 ? AxisName.Default : choice.Name,
                        [token.Key],
                        token.Value
                    )
                    {
                        Axis = axis.Name,
                    })
            )
        );
        return source
            .Defaults.Select(token => new SettingsToken(AxisName.Default, [token.Key], token.Value))
            .Concat(chosen);
    }

    // The running app says so if a table cannot be read.
    private static List<TokenSource> Read(IAssemblySymbol assembly)
    {
        var attribute = assembly
            .GetTypeByMetadataName(TokenTable.ClassOf(assembly.Name))
            ?.GetAttributes()
            .FirstOrDefault();
        try
        {
            return attribute?.ConstructorArguments is [{ Value: string data }] ? TokenTable.Decode(data) : [];
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }
}
