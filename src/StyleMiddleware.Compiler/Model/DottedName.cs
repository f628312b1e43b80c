namespace StyleMiddleware.Compiler.Model;

/// <summary>The parts of a name such as <c>App.Styles.Card</c>.</summary>
internal static class DottedName
{
    /// <summary><c>Card</c>.</summary>
    public static string Last(string name) => name.Substring(name.LastIndexOf('.') + 1);

    /// <summary><c>App.Styles</c>; empty if the name has one part.</summary>
    public static string Parent(string name) => name.Substring(0, Math.Max(0, name.LastIndexOf('.')));

    /// <summary><c>Styles.Card</c>.</summary>
    public static string LastTwo(string name) => name.Substring(Parent(name).LastIndexOf('.') + 1);

    /// <summary>Whether <paramref name="parts"/> is the name, or some of its last parts.</summary>
    public static bool EndsWith(string name, string parts) =>
        name == parts || name.EndsWith("." + parts, StringComparison.Ordinal);
}
