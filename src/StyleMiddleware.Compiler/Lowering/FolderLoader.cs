using System.Reflection;
using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Lowering;

#pragma warning disable RS1035 // The compiler is told not to load Razor's assembly, so it falls to us.

/// <summary>
/// Loads a folder's assemblies apart from any others of the same names. They take what they need from the compiler's
/// process, and the rest from that folder.
/// </summary>
internal sealed class FolderLoader : IAnalyzerAssemblyLoader
{
    private readonly string folder;
    private readonly HashSet<Assembly> loaded = [];

    public FolderLoader(string folder)
    {
        this.folder = folder;
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) => Resolve(request);
    }

    public Assembly LoadFromPath(string fullPath)
    {
        var assembly = Assembly.LoadFile(fullPath);
        lock (loaded)
        {
            loaded.Add(assembly);
        }

        return assembly;
    }

    public void AddDependencyLocation(string fullPath) { }

    private Assembly? Resolve(ResolveEventArgs request)
    {
        lock (loaded)
        {
            if (!loaded.Contains(request.RequestingAssembly))
            {
                return null;
            }
        }

        // Translated messages are in a folder for each culture.
        var name = new AssemblyName(request.Name);
        var path = Path.Combine(folder, name.CultureName ?? "", name.Name + ".dll");
        return File.Exists(path) ? LoadFromPath(path) : null;
    }
}
