using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using static StyleMiddleware.Compiler.Tokens.TokenNode;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>
/// Makes themes of a resolver's order. It resolves once with the sets alone and once for each context, so the work
/// grows with the sum of the contexts, as the CSS does.
/// </summary>
internal sealed class LayerCompiler(
    IReadOnlyList<Layer> layers,
    Json place,
    FileLog log,
    CancellationToken cancellation
)
{
    private const string Unset = "initial";

    private readonly FileThemes themes = new();

    /// <summary>What references name and no layer has.</summary>
    public HashSet<string> Missing { get; } = [];

    public FileThemes Compile()
    {
        var plain = Resolve(chosen: null);
        foreach (var property in plain)
        {
            themes.Defaults[property.Key] = property.Value.Css;
        }

        var contested = new HashSet<string>();
        foreach (var layer in layers)
        {
            if (layer.Axis is { } axis)
            {
                List<FileChoice> choices = [.. layer.Contexts.Select(context => ChoiceOf(context, plain))];
                MoveDefaults(choices, contested);
                contested.UnionWith(choices.SelectMany(choice => choice.Tokens.Keys));
                themes.Axes.Add(new(axis, choices));
            }
        }

        return themes;
    }

    // Sets may refer to what only contexts define, so each modifier's default lies under everything.
    private Dictionary<string, Property> Resolve(Context? chosen)
    {
        cancellation.ThrowIfCancellationRequested();
        var under = layers.Where(layer => layer.Axis is not null).Select(layer => layer.Contexts[0]);
        var inOrder = layers.SelectMany(layer =>
            layer.Contexts.Where(context => layer.Axis is null || ReferenceEquals(context, chosen))
        );
        var document = under.Concat(inOrder).Aggregate(Group.Empty(place), (all, context) => all.Under(context.Tokens));
        var resolution = new Resolution(document, log);
        Missing.UnionWith(resolution.Missing);
        foreach (var property in resolution.Properties)
        {
            Describe(property.Key, property.Value);
        }

        return resolution.Properties;
    }

    private void Describe(string name, Property property)
    {
        var token = property.Token;
        var description = token.Node.Body["$description"]?.String;
        if (themes.Described.TryGetValue(name, out var known) && (known.Description is not null || description is null))
        {
            return;
        }

        string[] path = [.. token.Path.Take(token.Path.Length - 1), token.Path.Last() + property.Suffix];
        themes.Described[name] = known is null
            ? new(AxisName.Default, path, property.Css) { Description = description, Deprecation = token.Deprecation }
            : known with
            {
                Description = description,
            };
        if (themes.Described.Count > Limits.ThemeTokens)
        {
            throw token.Node.Key.Mistake(Resolution.TooMany);
        }
    }

    // What a context sets beats weaker axes, also where it is the same as in the sets.
    private FileChoice ChoiceOf(Context context, Dictionary<string, Property> plain)
    {
        var choice = new FileChoice(context.Name);
        HashSet<Json> own = [.. context.Tokens.Bodies];
        var resolved = Resolve(context);
        foreach (var property in resolved)
        {
            var differs = !plain.TryGetValue(property.Key, out var usual) || usual.Css != property.Value.Css;
            if (differs || own.Contains(property.Value.Token.Node.Body))
            {
                choice.Tokens[property.Key] = property.Value.Css;
            }
        }

        foreach (var gone in plain.Keys.Where(name => !resolved.ContainsKey(name)))
        {
            choice.Tokens[gone] = Unset;
        }

        WarnOfMisspeltKeys(choice, resolved, plain.Keys);
        return choice;
    }

    private void WarnOfMisspeltKeys(FileChoice choice, Dictionary<string, Property> resolved, IEnumerable<string> known)
    {
        List<WrittenToken> written =
        [
            .. choice.Tokens.Select(token => new WrittenToken(choice.Name, token.Key, token.Value)),
        ];
        foreach (var slip in TokenSlips.InKeys(written, known))
        {
            if (resolved.TryGetValue(slip.Token.Path, out var property))
            {
                log.Add(new Finding(Diagnostics.SettingsSlip, property.Token.Node.Key.Place, slip.Problem));
            }
        }
    }

    // A default context keeps only what it must hold against a weaker axis. The rest becomes the default, which a
    // site's own themes can then override.
    private void MoveDefaults(List<FileChoice> choices, HashSet<string> contested)
    {
        foreach (var token in choices[0].Tokens.Where(token => !contested.Contains(token.Key)).ToList())
        {
            var before = themes.Defaults.TryGetValue(token.Key, out var known) ? known : Unset;
            foreach (var other in choices.Where(other => before != token.Value && !other.Tokens.ContainsKey(token.Key)))
            {
                other.Tokens[token.Key] = before;
            }

            themes.Defaults[token.Key] = token.Value;
            choices[0].Tokens.Remove(token.Key);
        }
    }
}
