using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>Fills the holes of a <c>[Css]</c> method with one call's arguments.</summary>
internal sealed class Template(Member method, IReadOnlyList<Argument> arguments)
{
    private SortedDictionary<int, string>? refusals;

    /// <summary>
    /// One sentence for each argument that was refused. They never quote the value, which may be private.
    /// </summary>
    public string[] Warnings => refusals is null ? [] : [.. refusals.Select(pair => Warning(pair.Key, pair.Value))];

    public Style Fill() => Composer.Join(method.Parts.Select(FillPart).ToArray());

    private static int CountBesidesSpaces(string text) => text.Count(c => c != ' ');

    private Style FillPart(Style part)
    {
        var filled = new List<Declaration>(part.Declarations.Count);
        for (var i = 0; i < part.Declarations.Count; i++)
        {
            var template = part.Declarations[i];
            var declaration = template.IsDynamic ? FillDeclaration(template) : template;
            if (declaration is not null)
            {
                filled.Add(declaration);
            }
        }

        return part with
        {
            Declarations = filled,
        };
    }

    // Null if an argument is empty or refused. Every text is filled first, so that each can report its refusal.
    private Declaration? FillDeclaration(Declaration template)
    {
        var uses = new List<Use>();
        var values = template.Values.Select(text => FillText(text, uses)).OfType<string>().ToArray();
        var conditions = FillConditions(template.Conditions, uses);
        if (values.Length < template.Values.Count || conditions.Count < template.Conditions.Count)
        {
            return null;
        }

        var firstText = uses.FindIndex(IsBareText);
        if (firstText >= 0 && !IsStillOneValue(values[0], template.Values[0]))
        {
            Refuse(uses[firstText].Parameter, "Joined to the text around it, it is no longer a plain value.");
            return null;
        }

        var named = uses.SelectMany(use => arguments[use.Parameter].Definition?.WithNeeds ?? []).ToList();
        return template with
        {
            Conditions = conditions,
            Values = values,
            Numbering = uses.Count == 0 ? template.Numbering : NumberingOf(template, uses),
            Needs = named.Count == 0 ? template.Needs : Definition.Distinct(template.Needs.Concat(named)),
        };
    }

    private Numbering? NumberingOf(Declaration template, List<Use> uses)
    {
        var given = uses.ConvertAll(use => arguments[use.Parameter]);
        var isNumbered = given.TrueForAll(argument => argument.IsNumeral) && !Placeholder.HasHoles(template.Openings);
        return isNumbered ? new Numbering(template.Values, given.ConvertAll(argument => argument.Text)) : null;
    }

    private IReadOnlyList<Condition> FillConditions(IReadOnlyList<Condition> conditions, List<Use> uses)
    {
        if (conditions.Count == 0)
        {
            return conditions;
        }

        var filled = new List<Condition>(conditions.Count);
        foreach (var condition in conditions)
        {
            if (FillText(condition.Text, uses) is { } text)
            {
                filled.Add(condition with { Text = text });
            }
        }

        return filled;
    }

    private string? FillText(string text, List<Use> uses) => Placeholder.Fill(text, (hole, parameter) =>
        {
            uses.Add(new Use(hole, parameter));
            return Print(hole, parameter);
        });

    private bool IsBareText(Use use) => use.Hole == HoleKind.Value && IsText(use.Parameter);

    private bool IsText(int parameter) => arguments[parameter].Kind == ArgumentKind.Text;

    // Pieces that are harmless alone can join into something else: "ur" and "l(/x)", or "/" and "*".
    private bool IsStillOneValue(string value, string template)
    {
        var isOnlyHole = template.Length == Placeholder.HoleLength;
        if (UntrustedValue.Check(value, mayLoad: !isOnlyHole, out var tokens) is not null)
        {
            return false;
        }

        return isOnlyHole || (LoadsOnlyWhatIsWritten(tokens, template) && !HasComment(value, tokens));
    }

    private bool LoadsOnlyWhatIsWritten(List<Token> tokens, string template)
    {
        var withoutText = Placeholder.Fill(template, (hole, parameter) =>
            IsText(parameter) ? " " : Print(hole, parameter)
        );
        return UntrustedValue.Check(withoutText ?? "", mayLoad: true, out var written) is null
            && tokens.Count(Urls.Loads) == written.Count(Urls.Loads);
    }

    // The characters of a comment are in no token.
    private static bool HasComment(string value, List<Token> tokens) =>
        tokens.Sum(token => CountBesidesSpaces(token.Text)) != CountBesidesSpaces(value);

    private string? Print(HoleKind hole, int parameter)
    {
        var printed = ArgumentPrinter.Print(arguments[parameter], hole);
        if (printed.Refusal is not null)
        {
            Refuse(parameter, printed.Refusal);
        }

        return printed.Css.Length == 0 ? null : printed.Css;
    }

    private void Refuse(int parameter, string why)
    {
        refusals ??= [];
        refusals[parameter] = why;
    }

    private string Warning(int parameter, string why) =>
        $"The value of '{method.Parameters[parameter]}' in {method.Name} was refused, "
        + $"and its declaration left out. {why}";

    /// <summary>A hole that was filled.</summary>
    private readonly record struct Use(HoleKind Hole, int Parameter);
}
