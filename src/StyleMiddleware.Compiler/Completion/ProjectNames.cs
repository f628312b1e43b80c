using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Linking;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Tokens;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>The names that a project and its libraries declare, as the generator last wrote them.</summary>
internal sealed class ProjectNames(Compilation compilation, IEnumerable<AdditionalText> files)
{
    private static readonly Regex MediaDefinition = new(@"@custom-media\s+(?<name>--[\w-]+)\s+(?<query>[^;]*);");

    private readonly Lazy<List<LibraryTable>> tables = new(() => ReadTables(compilation));

    public IEnumerable<Suggestion> Tokens =>
        KnownTokens
            .In(compilation, files)
            .Select(token => new Suggestion(token.Name, SuggestionKind.Token, "theme token"));

    /// <summary>Global CSS that is half typed is in no table, so its own text is searched too.</summary>
    public IEnumerable<Suggestion> Media(string typed)
    {
        var compiled = tables.Value.SelectMany(library => library.Table.CustomMedia);
        var nearby = MediaDefinition
            .Matches(typed)
            .Cast<Match>()
            .Select(match => new KeyValuePair<string, string>(match.Groups["name"].Value, match.Groups["query"].Value));
        return CustomMedia
            .Defaults.Concat(compiled)
            .Concat(nearby)
            .GroupBy(query => query.Key)
            .Select(same => new Suggestion(same.Key, SuggestionKind.Token, same.Last().Value));
    }

    /// <summary>The members of some kinds, each by the shortest name that means it where the holder stands.</summary>
    public IEnumerable<Suggestion> Members(ISymbol holder, params MemberKind[] kinds)
    {
        var container = KnownSymbols.FullName(holder as ITypeSymbol ?? holder.ContainingType);
        var members = tables
            .Value.SelectMany(library =>
                library.Table.Members.Where(member => member.IsShared || library.Name == compilation.AssemblyName)
            )
            .Where(member => member.Kind != MemberKind.Inline && member.Name.Contains('.'))
            .ToList();
        var index = new NameIndex(members.Select(member => new Entry(member)));
        return members
            .Where(member => kinds.Contains(member.Kind) && member.Name != $"{container}.{holder.Name}")
            .Select(member => new Suggestion(
                ShortestName(member, container, index),
                SuggestionKind.Member,
                member.Source.Text
            ));
    }

    private static string ShortestName(Member member, string container, NameIndex index)
    {
        string[] shorter =
            container.Length == 0
                ? [DottedName.LastTwo(member.Name)]
                : [DottedName.Last(member.Name), DottedName.LastTwo(member.Name)];
        return Array.Find(shorter, name => index.Find(name, container) is [var only] && only.FullName == member.Name)
            ?? member.Name;
    }

    private static List<LibraryTable> ReadTables(Compilation compilation)
    {
        var ignored = new ErrorLog(hasBrokenGlobal: false);
        var stored = compilation.References.Append(compilation.ToMetadataReference()).Select(LibraryReader.Read);
        return LibraryTable.Decode(stored.OfType<Library>(), ignored);
    }
}
