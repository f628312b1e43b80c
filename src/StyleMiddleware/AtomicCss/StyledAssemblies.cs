using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.AtomicCss;

/// <summary>Finds the tables of assemblies by the name of their class.</summary>
internal static class StyledAssemblies
{
    private static readonly ConditionalWeakTable<Assembly, CompiledStyles?> Known = [];

    public static CompiledStyles? Of(Assembly assembly) => Known.GetValue(assembly, Find);

    /// <summary>The tables of an app and its libraries, each library before what uses it.</summary>
    public static List<CompiledStyles> WithLibraries(IEnumerable<Assembly> roots)
    {
        var found = new List<CompiledStyles>();
        foreach (var root in roots.Select(Of).OfType<CompiledStyles>())
        {
            var context = AssemblyLoadContext.GetLoadContext(root.Assembly) ?? AssemblyLoadContext.Default;
            var libraries = root.Table.Libraries.Select(name =>
                context.LoadFromAssemblyName(new AssemblyName { Name = name })
            );
            found.AddRange(libraries.Select(Of).OfType<CompiledStyles>());
            found.Add(root);
        }

        return [.. found.Distinct()];
    }

    /// <summary>Whether the app itself, or one of its application parts, declares any CSS.</summary>
    public static bool AppHasStyles(IServiceProvider services) =>
        RootsOf(services).Any(assembly => Of(assembly)?.Table is { Members.Count: > 0 } or { Globals.Count: > 0 });

    private static CompiledStyles? Find(Assembly assembly)
    {
        var name = $"{TableClass.Namespace}.{TableClass.NameFor(assembly.GetName().Name ?? "")}";
        return assembly.GetType(name) is { } tableClass ? CompiledStyles.Of(tableClass) : null;
    }

    // The app's own table lists the libraries that it was built with. Application parts add those loaded as plug-ins.
    public static List<Assembly> RootsOf(IServiceProvider services)
    {
        var appName = services.GetService<IHostEnvironment>()?.ApplicationName;
        var loaded = AppDomain.CurrentDomain.GetAssemblies();
        var app = Array.Find(loaded, assembly => assembly.GetName().Name == appName) ?? Assembly.GetEntryAssembly();
        var parts = services.GetService<ApplicationPartManager>()?.ApplicationParts ?? [];
        return parts
            .OfType<AssemblyPart>()
            .Select(part => part.Assembly)
            .Where(assembly => assembly != app)
            .OrderBy(assembly => assembly.FullName, StringComparer.Ordinal)
            .Append(app)
            .OfType<Assembly>()
            .ToList();
    }
}
