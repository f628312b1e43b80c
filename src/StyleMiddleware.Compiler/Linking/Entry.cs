using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>A member on its way from a declaration to the table.</summary>
internal sealed class Entry
{
    /// <summary>One of this project's members.</summary>
    public Entry(StyleDeclaration declaration)
    {
        FullName = declaration.FullName;
        Declaration = declaration;
    }

    /// <summary>A library's member, which is compiled already.</summary>
    public Entry(Member member)
    {
        FullName = member.Name;
        Member = member;
        State = EntryState.Done;
    }

    public string FullName { get; }

    /// <summary>Null for a library's member.</summary>
    public StyleDeclaration? Declaration { get; }

    public bool IsOwn => Declaration is not null;

    public EntryState State { get; set; }

    /// <summary>Null until it is compiled, and for good if it has an error.</summary>
    public Member? Member { get; set; }
}

internal enum EntryState
{
    Waiting,
    Compiling,
    Done,
}
