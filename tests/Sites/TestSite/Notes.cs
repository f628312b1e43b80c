namespace TestSite;

[CssFile("Notes.css")]
public static partial class Notes;
