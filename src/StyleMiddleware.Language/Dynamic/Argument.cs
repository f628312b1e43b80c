using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>A method's argument, printed. Empty text leaves the declarations that use it out.</summary>
internal readonly record struct Argument(ArgumentKind Kind, string Text, Definition? Definition = null)
{
    public bool IsNumeral => Kind == ArgumentKind.Simple && Numeral.IsPlain(Text);
}

internal enum ArgumentKind
{
    /// <summary>Not to be trusted.</summary>
    Text,

    /// <summary>A number or a name of our own printing.</summary>
    Simple,
    Url,

    /// <summary>A value that has no form in CSS; the text says why.</summary>
    Refused,
}
