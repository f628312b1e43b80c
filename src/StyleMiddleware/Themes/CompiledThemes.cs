using System.Reflection;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Themes;

/// <summary>Reads the themes that the build made of token files.</summary>
internal static class CompiledThemes
{
    /// <param name="assemblies">Libraries before what uses them.</param>
    /// <exception cref="InvalidOperationException">One of them holds tokens that cannot be read.</exception>
    public static List<TokenSource> In(IEnumerable<Assembly> assemblies) => [.. assemblies.SelectMany(In)];

    private static IEnumerable<TokenSource> In(Assembly assembly)
    {
        var name = assembly.GetName().Name ?? "";
        var stored = assembly.GetType(TokenTable.ClassOf(name))?.GetCustomAttribute<TokenTableAttribute>();
        try
        {
            var sources = stored is null ? [] : TokenTable.Decode(stored.Data);
            return sources.Select(source => source with { File = $"{source.File} in {name}" });
        }
        catch (InvalidDataException exception)
        {
            throw new InvalidOperationException(
                $"The assembly '{name}' cannot be used. {exception.Message}",
                exception
            );
        }
    }
}
