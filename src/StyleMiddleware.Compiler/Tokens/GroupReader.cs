using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Tells the tokens of a Design Tokens document from its groups.</summary>
internal sealed class GroupReader(FileLog log)
{
    private static readonly string[] Properties =
    [
        "$value",
        "$type",
        "$description",
        "$deprecated",
        "$extensions",
        "$extends",
        "$ref",
        "$root",
        "$schema",
        "$defs",
    ];

    private readonly Dictionary<Json, TokenNode.Group> documents = [];

    public TokenNode.Group Read(Json document)
    {
        if (!documents.TryGetValue(document, out var group))
        {
            documents[document] = group = document["$value"] is { } value
                ? throw value.Mistake("A token needs a name. Put it under one: { \"name\": { \"$value\": … } }.")
                : ReadGroup(document, document);
        }

        return group;
    }

    private static bool IsProperty(string name) => name.StartsWith("$", StringComparison.Ordinal) && name != "$root";

    private TokenNode.Group ReadGroup(Json key, Json body)
    {
        CheckProperties(body);
        var children = new Dictionary<string, TokenNode>();
        foreach (var member in body.Members.Where(member => !IsProperty(member.Name)))
        {
            if (ProblemWith(member, children) is { } problem)
            {
                log.Add(member.Key.Mistake(problem));
                continue;
            }

            children[member.Name] = member.Value["$value"] is { } value
                ? ReadToken(member, value)
                : ReadGroup(member.Key, member.Value);
        }

        return new(key, body, children)
        {
            GroupType = body["$type"],
            Deprecated = body["$deprecated"],
            Extends = body["$extends"] ?? body["$ref"],
        };
    }

    private static string? ProblemWith(JsonMember member, Dictionary<string, TokenNode> earlier) =>
        member switch
        {
            { Name: "value" or "type" or "description", Value.Kind: not JsonKind.Object } => $"Write '${member.Name}'.",
            { Value.Kind: not JsonKind.Object } =>
                $"'{member.Name}' is neither a token nor a group. Write {{ \"$value\": … }}, or put plain values in a "
                    + "file with the shape of the settings: { \"Themes\": { \"default\": { … } } }.",
            _ when member.Name.Trim().TrimStart('-').Length == 0
                    || member.Name.IndexOfAny(['{', '}', '\uFFFD', '\0']) >= 0 =>
                "A name cannot be empty, or hold '{', '}' or a character that could not be read. Rename it, and save the file as UTF-8.",
            _ when earlier.ContainsKey(member.Name) =>
                $"This group has '{member.Name}' already. Rename or remove one of them.",
            _ => null,
        };

    private TokenNode.Leaf ReadToken(JsonMember token, Json value)
    {
        CheckProperties(token.Value);
        foreach (var member in token.Value.Members.Where(member => !IsProperty(member.Name)))
        {
            if (
                member.Value["$value"] is not null
                || member.Value.Members.Any(inner => inner.Value["$value"] is not null)
            )
            {
                log.Add(
                    member.Key.Mistake(
                        $"'{token.Name}' has a value, so it cannot hold tokens. Move its value to a token called '$root'."
                    )
                );
            }
            else
            {
                log.WarnOnce(
                    member.Key,
                    $"'{member.Name}' beside $value is no part of the format, and is ignored in every token. "
                        + "Put it into the value if it matters, or else under $extensions."
                );
            }
        }

        return new(token.Key, token.Value, value) { Deprecated = token.Value["$deprecated"] };
    }

    private void CheckProperties(Json body)
    {
        foreach (var member in body.Members.Where(member => IsProperty(member.Name)))
        {
            if (member.Name is "$type" or "$description" or "$ref" && member.Value.Kind != JsonKind.String)
            {
                log.Add(member.Value.Mistake($"{member.Name} is a string. Write it in quotes."));
            }
            else if (!Properties.Contains(member.Name) && Spelling.Closest(member.Name, Properties) is { } meant)
            {
                log.Add(member.Key.Mistake($"The format has no '{member.Name}'. Did you mean '{meant}'?"));
            }
            else if (!Properties.Contains(member.Name) && member.Value["$value"] is not null)
            {
                log.Add(member.Key.Mistake("A token's name cannot start with '$'. Remove that."));
            }
        }
    }
}
