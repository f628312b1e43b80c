using System.ComponentModel;
using StyleMiddleware.Chains;

namespace StyleMiddleware.CompilerServices;

/// <summary>What the build learnt that an assembly's chains need when they run. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class ChainNotesAttribute : Attribute
{
    /// <summary>How many assemblies with styles it depends on.</summary>
    public int Libraries { get; set; }

    /// <summary>The name and then the query of each custom media query that it or its libraries define.</summary>
    public string[] Media { get; set; } = [];

    /// <summary>The properties that some step gives a value which the build could not read.</summary>
    public string[] Unread { get; set; } = [];

    /// <summary>Those of them whose value is surely no constant.</summary>
    public string[] Varying { get; set; } = [];

    /// <summary>Each constant that a step is given, as <c>property:value</c>.</summary>
    public string[] Constants { get; set; } = [];

    /// <summary>The text of each constant that is put together when it runs, as a token's <c>Alpha</c> is.</summary>
    public string[] Derived { get; set; } = [];

    /// <summary>The key and then the name of each chain that is the value of a member.</summary>
    public string[] Names { get; set; } = [];

    /// <summary>Makes an assembly's notes known, before any of its code runs.</summary>
    /// <param name="notesClass">The class that carries this attribute.</param>
    public static void Register(Type notesClass) => BuildNotes.Register(notesClass);
}
