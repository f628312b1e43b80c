namespace TestLibrary;

[CssFile("Gallery.css")]
public static partial class Gallery;
