using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.CompilerServices;

/// <summary>Finds the tables of a WebAssembly app, which has no host to do so. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BrowserTables
{
    /// <summary>
    /// In a browser, loads an assembly's table and those of its libraries. Elsewhere it does nothing.
    /// </summary>
    /// <param name="tableClass">The class that carries the <see cref="StyleTableAttribute"/>.</param>
    public static void Load(Type tableClass)
    {
        if (!OperatingSystem.IsBrowser())
        {
            return;
        }

        foreach (var library in CompiledStyles.Of(tableClass).Table.Libraries.Select(TableClassOf).OfType<Type>())
        {
            CompiledStyles.Of(library);
        }
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2026",
        Justification = "The caller names each as a dynamic dependency."
    )]
    private static Type? TableClassOf(string library)
    {
        try
        {
            var assembly = Assembly.Load(new AssemblyName { Name = library });
            return assembly.GetType($"{TableClass.Namespace}.{TableClass.NameFor(library)}");
        }
        catch (FileNotFoundException)
        {
            // It is loaded lazily, and brings its table when its code first runs.
            return null;
        }
    }
}
