using Tokens = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<string, string>>;

namespace StyleMiddleware.Language.Tables;

/// <summary>The themes of one token file. A token is its name without the dashes, and its CSS.</summary>
/// <param name="File">The file's name, for messages.</param>
/// <param name="Defaults">The tokens where nothing is chosen.</param>
/// <param name="Axes">The weakest first.</param>
internal sealed record TokenSource(string File, Tokens Defaults, IReadOnlyList<SourceAxis> Axes)
{
    public IEnumerable<string> TokenNames =>
        Defaults
            .Concat(Axes.SelectMany(axis => axis.Choices).SelectMany(choice => choice.Tokens))
            .Select(token => token.Key);
}

/// <param name="Name">In lower case.</param>
/// <param name="Choices">The default first, by the name that the file gives it.</param>
internal sealed record SourceAxis(string Name, IReadOnlyList<SourceChoice> Choices);

/// <param name="Name">As it was typed.</param>
/// <param name="Media">The query under which a theme applies by itself, or nothing.</param>
/// <param name="Tokens">What it lays over the defaults and over weaker axes.</param>
internal sealed record SourceChoice(string Name, string Media, Tokens Tokens);
