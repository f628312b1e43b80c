using Microsoft.AspNetCore.Builder;

/// <summary>Makes a site's process say what it runs on. The runtime looks for this name, in no namespace.</summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        var framework = typeof(WebApplication).Assembly.GetName().Version;
        Console.WriteLine($"Runs on .NET {Environment.Version.Major} and ASP.NET Core {framework.Major}");
    }
}
