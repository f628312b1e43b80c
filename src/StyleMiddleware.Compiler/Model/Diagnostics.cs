using System.Reflection;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Model;

/// <summary>Every diagnostic. docs/diagnostics.md shows the mistake and the fix for each.</summary>
internal static partial class Diagnostics
{
    private const string Category = "AtomicStyles";

    public static readonly DiagnosticDescriptor Syntax = Error("ATOM001", "Bad CSS syntax");
    public static readonly DiagnosticDescriptor UnknownReference = Error("ATOM002", "Unknown reference");
    public static readonly DiagnosticDescriptor UnknownMedia = Error("ATOM003", "Unknown custom media query");
    public static readonly DiagnosticDescriptor WrongShape = Error("ATOM004", "Member of the wrong shape");
    public static readonly DiagnosticDescriptor MissingTagHelper = Error(
        "ATOM005",
        "Style attribute that Razor will not handle"
    );
    public static readonly DiagnosticDescriptor Misplaced = Error(
        "ATOM006",
        "Something that cannot stand where it does"
    );
    public static readonly DiagnosticDescriptor Cycle = Error("ATOM007", "Reference cycle");
    public static readonly DiagnosticDescriptor Limit = Error("ATOM008", "Past a limit");
    public static readonly DiagnosticDescriptor CannotBuild = Error("ATOM009", "Styles cannot be built");

    public static readonly DiagnosticDescriptor UnknownProperty = Warning("ATOM010", "Unknown property");
    public static readonly DiagnosticDescriptor UnknownPseudo = Warning(
        "ATOM011",
        "Unknown pseudo-class or pseudo-element"
    );
    public static readonly DiagnosticDescriptor BadValue = Warning(
        "ATOM012",
        "Value that the property does not accept"
    );
    public static readonly DiagnosticDescriptor MisspeltToken = Warning("ATOM013", "Misspelt theme token");
    public static readonly DiagnosticDescriptor Overridden = Warning(
        "ATOM014",
        "Declaration that its own style always overrides"
    );
    public static readonly DiagnosticDescriptor UnusedParameter = Warning("ATOM015", "Unused parameter");
    public static readonly DiagnosticDescriptor NeverMatches = Warning("ATOM016", "Rule nested in a pseudo-element");
    public static readonly DiagnosticDescriptor BadQuery = Warning("ATOM017", "Media query that never matches");
    public static readonly DiagnosticDescriptor MissingDollar = Warning("ATOM018", "Member named without its '$'");
    public static readonly DiagnosticDescriptor NotComposed = Warning("ATOM019", "Styles that are not composed");

    public static readonly DiagnosticDescriptor UnusedStyle = Optional(
        "ATOM020",
        "Unused style",
        WellKnownDiagnosticTags.CompilationEnd
    );
    public static readonly DiagnosticDescriptor Order = Optional("ATOM021", "Properties out of order");
    public static readonly DiagnosticDescriptor Physical = Optional(
        "ATOM022",
        "Physical property where a logical one would serve"
    );

    // Our targets report it too.
    public static readonly DiagnosticDescriptor NotLowered = Warning("ATOM030", "Views that cannot be lowered");
    public static readonly DiagnosticDescriptor LegacyEncoding = Warning("ATOM031", "CSS in a legacy code page");

    public static readonly DiagnosticDescriptor WrongToken = Warning("ATOM040", "Theme token of the wrong kind");
    public static readonly DiagnosticDescriptor NoTokens = Warning("ATOM041", "No theme tokens to generate");

    public static readonly DiagnosticDescriptor UnreadableFile = Error("ATOM050", "CSS file that cannot be read");
    public static readonly DiagnosticDescriptor Skipped = Warning("ATOM051", "CSS that browsers skip");
    public static readonly DiagnosticDescriptor NameClash = Warning("ATOM052", "Class whose C# name is taken");
    public static readonly DiagnosticDescriptor ClassTest = Warning("ATOM053", "Selector that tests a class's text");

    public static readonly DiagnosticDescriptor GluedToken = Warning("ATOM060", "Text joined to a token");
    public static readonly DiagnosticDescriptor NoStep = Warning("ATOM061", "Spacing token that is no step");
    public static readonly DiagnosticDescriptor Culture = Warning("ATOM062", "Number in the request's culture");
    public static readonly DiagnosticDescriptor Descendant = Warning("ATOM063", "Condition that selects a descendant");
    public static readonly DiagnosticDescriptor NoEffect = Warning("ATOM064", "Property that styles no element");
    public static readonly DiagnosticDescriptor NoLine = Warning("ATOM065", "Line without a style");
    public static readonly DiagnosticDescriptor WrongScale = Warning("ATOM066", "Number on another scale");
    public static readonly DiagnosticDescriptor Division = Warning("ATOM067", "Fraction that C# rounds down");
    public static readonly DiagnosticDescriptor EmptyContent = Warning("ATOM068", "Empty text as content");
    public static readonly DiagnosticDescriptor NoChannels = Warning("ATOM069", "Whole colour in place of channels");
    public static readonly DiagnosticDescriptor UnknownTheme = Warning("ATOM070", "Unknown theme");
    public static readonly DiagnosticDescriptor NoClamp = Warning("ATOM071", "Display that stops a line clamp");

    public static DiagnosticDescriptor For(ProblemKind kind) =>
        kind switch
        {
            ProblemKind.UnknownReference => UnknownReference,
            ProblemKind.UnknownMedia => UnknownMedia,
            ProblemKind.Misplaced => Misplaced,
            ProblemKind.Cycle => Cycle,
            ProblemKind.Limit => Limit,
            _ => Syntax,
        };

    private static DiagnosticDescriptor Error(string id, string title) => Create(id, title, DiagnosticSeverity.Error);

    private static DiagnosticDescriptor Warning(string id, string title) =>
        Create(id, title, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Optional(string id, string title, params string[] tags) =>
        Create(id, title, DiagnosticSeverity.Warning, isOn: false, tags);

    private static DiagnosticDescriptor Create(
        string id,
        string title,
        DiagnosticSeverity severity,
        bool isOn = true,
        params string[] tags
    ) => new(id, title, "{0}", Category, severity, isOn, helpLinkUri: HelpLink(id), customTags: tags);

    private static string HelpLink(string id)
    {
        var manual = typeof(Diagnostics)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "ManualUrl");
        return $"{manual.Value}/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
