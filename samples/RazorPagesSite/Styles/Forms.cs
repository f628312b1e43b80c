namespace RazorPagesSite.Styles;

public static partial class Forms
{
    [Marker]
    public static partial StyleSet Invalid { get; }

    [Css("display: grid; gap: .3rem; font-weight: 500; &:has($Invalid) { color: var(--color-danger); }")]
    public static partial StyleSet Field { get; }

    [Css(
        """
            inline-size: 100%;
            padding: .55rem .75rem;
            border: 1px solid color-mix(in srgb, var(--color-muted) 70%, var(--color-line));
            border-radius: calc(var(--radius) / 1.5);
            background: var(--color-raised);
            color: var(--color-text);
            &$Invalid { border-color: var(--color-danger); }
            """
    )]
    public static partial StyleSet Input { get; }

    [Css("font-size: .875rem; font-weight: 400; &:empty { display: none; }")]
    public static partial StyleSet Message { get; }

    public static StyleSet InputFor(bool isInvalid) => [Input, isInvalid ? Invalid : null];
}
