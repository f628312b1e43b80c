using Mono.Cecil;

namespace StyleMiddleware.Tests.Harness;

/// <summary>The compiled code of the test site's lowered build.</summary>
internal static class LoweredSite
{
    public static async Task<ModuleDefinition> ReadAsync()
    {
        await Workshop.Lowered.Value;
        var built = await Workshop.PathAsync("Sites/TestSite/obj/lowered");
        var assemblies = Directory.GetFiles(built, "TestSite.dll", SearchOption.AllDirectories);
        return ModuleDefinition.ReadModule(assemblies.MaxBy(path => new FileInfo(path).Length));
    }

    public static IEnumerable<MethodReference> CallsIn(this ModuleDefinition site, string view) =>
        site.GetTypes()
            .Where(type => type.FullName.Contains($".{view}/", StringComparison.Ordinal))
            .SelectMany(type => type.Methods)
            .SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand)
            .OfType<MethodReference>();
}
