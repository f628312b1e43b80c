// Steps such as MaxW, GridCols and InTheme, in C# and in views.
global using StyleMiddleware.Shorthands;
