internal sealed partial class Settings
{
    static partial void AddLater(AtomicStylesOptions options)
    {
        // A cached page then names the release's script file, and is given today's.
        options.Csp.Policy += " 'self'";
        options.Stylesheets.Critical = true;
        options.Stylesheets.Except.Add("/print.css");
        options.Stylesheets.Keep.Add("opened");
        options.ThemeMirror.Add("data-bs-theme");
        options.ThemeStorageKey = "shop-theme";
    }
}
