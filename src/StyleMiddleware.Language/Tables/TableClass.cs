namespace StyleMiddleware.Language.Tables;

/// <summary>
/// The generated class whose attribute holds an assembly's table. Compiled libraries depend on this naming.
/// </summary>
internal static class TableClass
{
    public const string Namespace = "StyleMiddleware.Generated";

    // The assembly's name is part of it, because InternalsVisibleTo would otherwise show one project two such classes.
    public static string NameFor(string assemblyName) =>
        "Styles_" + string.Concat(assemblyName.Select(c => char.IsLetterOrDigit(c) ? c : '_'));
}
