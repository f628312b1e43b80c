namespace Atomic_Namespace.Styles;

/// <summary>A style for each class of Shell.css, such as <c>Shell.NavLink</c>.</summary>
[CssFile("Shell.css")]
public static partial class Shell;
