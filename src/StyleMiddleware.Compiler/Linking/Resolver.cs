using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Compiles each member once, when it is first needed, so members can refer to others in any order.</summary>
internal sealed class Resolver(StyleProject project, NameIndex names, CustomMedia media, ErrorLog errors)
{
    // How many members are being compiled, each waiting for the next.
    private int depth;

    /// <summary>Null if the member has an error.</summary>
    public Member? Compile(Entry entry)
    {
        if (entry is { State: EntryState.Waiting, Declaration: { } declaration })
        {
            entry.State = EntryState.Compiling;
            depth++;
            entry.Member = Compile(declaration);
            depth--;
            entry.State = EntryState.Done;
        }

        return entry.Member;
    }

    /// <summary>What names mean to CSS in a type, or outside any if <paramref name="container"/> is empty.</summary>
    public Scope ScopeFor(string container, IReadOnlyList<Parameter> parameters) =>
        new(parameters, reference => Resolve(reference, container, parameters), media);

    private Member? Compile(StyleDeclaration declaration)
    {
        if (declaration.Mistake is { } mistake)
        {
            errors.Add(mistake);
            return null;
        }

        var scope = ScopeFor(declaration.Container, declaration.Parameters);
        var file = project.RelativePathOf(declaration.Css);
        return errors.Try(declaration.Css, () => MemberCompiler.Compile(declaration, scope, file));
    }

    private Member Resolve(Token reference, string container, IReadOnlyList<Parameter> parameters)
    {
        var entry = Find(reference, container, parameters);
        if (entry.State == EntryState.Compiling)
        {
            var message = $"'{reference.Text}' leads back to this member. Move what they share into a third one.";
            throw new ProblemException(ProblemKind.Cycle, reference.Range, message);
        }

        if (entry.State == EntryState.Waiting && depth >= Limits.Depth)
        {
            const string What = "members that refer to one another in a chain";
            throw ProblemException.Limit(reference.Range, Limits.Depth, What, "Shorten the chain.");
        }

        return Compile(entry) ?? throw new ProblemException(ProblemKind.FollowOn, reference.Range, "");
    }

    private Entry Find(Token reference, string container, IReadOnlyList<Parameter> parameters)
    {
        var matches = names.Find(reference.Value, container);
        var meanings = matches.Select(match => match.FullName).Distinct().ToList();
        return meanings.Count switch
        {
            1 => matches[0],
            0 => throw ReferenceProblems.Unknown(reference, container, parameters, names),
            _ => throw ReferenceProblems.Ambiguous(reference, meanings),
        };
    }
}
