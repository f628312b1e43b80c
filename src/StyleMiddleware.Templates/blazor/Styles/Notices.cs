namespace Atomic_Namespace.Styles;

public static partial class Notices
{
    [Css(
        """
            display: none;
            position: fixed;
            inset: auto 0 0;
            padding: var(--space-md) var(--space-lg);
            background: var(--color-accent);
            color: var(--color-on-accent);
            a { color: inherit; }
            &[class*="components-reconnect-"]:not(.components-reconnect-hide) { display: block; }
            """
    )]
    public static partial StyleSet Banner { get; }
}
