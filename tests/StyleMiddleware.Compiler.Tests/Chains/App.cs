using System.Reflection;
using System.Runtime.Loader;

namespace StyleMiddleware.Compiler.Tests.Chains;

/// <summary>
/// Runs built projects with a Core of their own. Chains follow the app, and no test may be another test's app.
/// </summary>
internal sealed class App : AssemblyLoadContext
{
    private readonly Assembly main;

    /// <param name="builds">The libraries, and then the app.</param>
    public App(params Build[] builds)
        : this(builds.Select(build => build.Emit())) { }

    public App(IEnumerable<byte[]> assemblies)
    {
        LoadFromAssemblyPath(typeof(StyleSet).Assembly.Location);
        main = assemblies.Select(image => LoadFromStream(new MemoryStream(image))).ToList()[^1];
    }

    /// <summary>A project with a static <c>Test.Run()</c>, whose body this is.</summary>
    public static string Test(string body) => $"public static class Test {{ public static object Run() {{ {body} }} }}";

    public static HashSet<string> Sheet(Build build)
    {
        var table = build.Table;
        var rules = table.Members.SelectMany(member => member.StaticRules).Concat(table.Composed);
        return [.. rules.Select(rule => rule.Name)];
    }

    public static string[] Classes(params string[] styles) => Plain.Classes(Plain.Compose(styles));

    public T Run<T>() =>
        (T)main.GetType("Test").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null);
}
