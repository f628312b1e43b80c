[assembly: GlobalCss(
    """
        @custom-media --motion (prefers-reduced-motion: no-preference);
        @custom-media --forced (forced-colors: active);

        body {
            background: var(--color-surface);
            color: var(--color-text);
            font-family: var(--font-body);
        }

        :focus-visible { outline: 2px solid var(--color-accent); outline-offset: 2px; }
        """
)]
