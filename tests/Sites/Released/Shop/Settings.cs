internal sealed partial class Settings
{
    public static void Configure(AtomicStylesOptions options)
    {
        options.Csp.Policy = "default-src 'self'; style-src 'self' {inline}; script-src {inline}";
        AddLater(options);
    }

    static partial void AddLater(AtomicStylesOptions options);
}
