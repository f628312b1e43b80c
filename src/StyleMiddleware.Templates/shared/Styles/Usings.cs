// For C# and views alike: steps such as Text.Sm, Rounded.Lg and Ring, and then MaxW, GridCols and InTheme.
global using StyleMiddleware.Scales;
global using StyleMiddleware.Shorthands;
