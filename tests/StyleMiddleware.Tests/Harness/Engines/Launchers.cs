namespace StyleMiddleware.Tests.Harness;

/// <summary>Starts Firefox and WebKit with a fresh profile, and with the page's own server as their proxy.</summary>
internal static class Launchers
{
    public static string Firefox { get; } =
        Environment.GetEnvironmentVariable("FIREFOX") ?? Command.Find("firefox-esr", "firefox");

    /// <summary>WebKitGTK's MiniBrowser, if there is also a display server for it.</summary>
    public static string WebKit { get; } =
        Command.Find("Xvfb") is null ? null : Environment.GetEnvironmentVariable("MINIBROWSER") ?? FindMiniBrowser();

    public static async Task<Command[]> FirefoxAsync(Uri page, string home)
    {
        var preferences = await File.ReadAllTextAsync(Repository.PathOf("tools/firefox-preferences.js"));
        await File.WriteAllTextAsync(Path.Combine(home, "user.js"), preferences.Replace("PROXY_PORT", $"{page.Port}"));
        string[] arguments = ["--headless", "--no-remote", "--profile", home, page.AbsoluteUri];
        return [new Command(home, Firefox, arguments, Isolation(home))];
    }

    public static async Task<Command[]> WebKitAsync(Uri page, string home)
    {
        // Xvfb picks a free display and prints its number, so that two test runs cannot take the same one.
        var screen = new Command(home, "Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"]);
        string Display() => screen.Output.Split('\n').FirstOrDefault(line => int.TryParse(line, out _));
        await Suite.EventuallyAsync(() => Task.FromResult(Display() is not null), () => screen.Output);

        string[] arguments = [$"--proxy={page.AbsoluteUri}", $"--ignore-host={page.Host}", page.AbsoluteUri];
        (string, string)[] environment =
        [
            .. Isolation(home),
            ("DISPLAY", $":{Display()}"),
            ("GDK_BACKEND", "x11"),
            ("WEBKIT_DISABLE_COMPOSITING_MODE", "1"),
        ];
        return [new Command(home, WebKit, arguments, environment), screen];
    }

    // Keeps a browser out of the user's files and desktop session.
    private static (string, string)[] Isolation(string home) =>
        [
            ("HOME", home),
            ("XDG_CACHE_HOME", home),
            ("XDG_CONFIG_HOME", home),
            ("XDG_DATA_HOME", home),
            ("DBUS_SESSION_BUS_ADDRESS", "disabled:"),
            ("NO_AT_BRIDGE", "1"),
            ("MOZ_CRASHREPORTER_DISABLE", "1"),
        ];

    // It is on no PATH. Debian has it in /usr/lib/x86_64-linux-gnu/webkit2gtk-4.1.
    private static string FindMiniBrowser()
    {
        var libraries = Directory.Exists("/usr/lib") ? Directory.GetDirectories("/usr/lib", "*-linux-*") : [];
        return libraries
            .SelectMany(folder => Directory.GetDirectories(folder, "webkit*gtk-*"))
            .Select(folder => Path.Combine(folder, "MiniBrowser"))
            .FirstOrDefault(File.Exists);
    }
}
