namespace StyleMiddleware.Reports;

/// <summary>What a browser has reported. Each text is one short line, without any query.</summary>
/// <param name="Route">The page's route, or else its path.</param>
/// <param name="Directive">The one that applies, such as <c>script-src-elem</c>.</param>
/// <param name="Blocked">An origin, a scheme with its colon, or a word such as <c>inline</c>.</param>
/// <param name="IsEnforced">Whether it was refused, and not only reported.</param>
internal sealed record Violation(string Route, string Directive, string Blocked, bool IsEnforced)
{
    public const string Inline = "inline";

    /// <summary>The file that was asked for, if one was.</summary>
    public string Url { get; init; } = "";

    /// <summary>The script that caused it, unless the page's own markup did.</summary>
    public string Script { get; init; } = "";

    public int Line { get; init; }

    /// <summary>The start of inline code, where the policy has <c>'report-sample'</c>.</summary>
    public string Sample { get; init; } = "";

    /// <summary>
    /// Equal for reports that one change mends. A host is allowed for all pages at once, and a line or a number in a
    /// page differs with its data.
    /// </summary>
    public Violation Kind =>
        Blocked.Contains(':')
            ? new("", Directive, Blocked, IsEnforced)
            : new(Script.Length + Sample.Length > 0 ? "" : Route, Directive, Blocked, IsEnforced)
            {
                Script = Script,
                Sample = string.Concat(Sample.Where(c => !char.IsAsciiDigit(c))),
            };

    /// <summary>A sentence that goes on from the route.</summary>
    public string Problem
    {
        get
        {
            var sample = Sample.Length > 0 ? $" ({Sample})" : "";
            var script = Script.Length > 0 ? $", from {Script}" : "";
            var line = Line > 0 ? $", at line {Line}" : "";
            var verb = IsEnforced ? "was refused" : "would be refused";
            return $"{verb} {Explained.Subject}{sample} by {Directive}{script}{line}.";
        }
    }

    public string Fix => Explained.Fix;

    private (string Subject, string Fix) Explained =>
        (Directive, Blocked) switch
        {
            ("script-src-attr", _) => (
                "an event handler",
                "Use addEventListener in a script file: see docs/security.md#event-handlers."
            ),
            ("style-src-attr", _) => (
                "a style attribute",
                "Use css or a class, or add \"style-src-attr 'unsafe-inline'\": see docs/security.md#style-attributes."
            ),
            ("script-src-elem" or "script-src", Inline) when Script.Length > 0 => (
                "an inline script",
                "If it came in fetched markup, move it to the page's own script: "
                    + "see docs/security.md#scripts-in-fetched-markup."
            ),
            ("script-src-elem" or "script-src", Inline) => (
                "an inline script or a javascript: URL",
                "Mark the script with csp-nonce, or move the code to a file."
            ),
            ("style-src-elem" or "style-src", Inline) => (
                "a style element",
                "Mark it with csp-nonce. If a library adds it, allow the hash that the browser's console gives."
            ),
            (_, "eval") => ("eval()", "Use code that needs none, or add 'unsafe-eval' to script-src."),
            (_, "wasm-eval") => ("WebAssembly", "Add 'wasm-unsafe-eval' to script-src."),
            ("frame-ancestors", _) => ("a place in a frame", "If a site may frame it, add that to frame-ancestors."),
            ("trusted-types" or "require-trusted-types-for", _) => (
                "a use of the DOM",
                "Pass the text through a Trusted Types policy that trusted-types names."
            ),
            _ when Blocked.Contains(':') => (
                Url.Length > 0 ? Url : $"a {Blocked} URL",
                $"If the page should use it, add {Blocked} to {Directive.Replace("-elem", "")}."
            ),
            _ => ("something that the browser does not name", "Open the page, and read the browser's console."),
        };
}
