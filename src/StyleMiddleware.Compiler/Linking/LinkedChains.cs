using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>What is generated for chains. Core's <c>ChainNotesAttribute</c> describes the lists of text.</summary>
internal sealed record LinkedChains(
    bool HasOwnSx,
    OwnSteps OwnSteps,
    EquatableArray<string> Aliases,
    EquatableArray<Width> Widths,
    int Libraries,
    EquatableArray<string> Media,
    EquatableArray<string> Unread,
    EquatableArray<string> Varying,
    EquatableArray<string> Constants,
    EquatableArray<string> Derived,
    EquatableArray<string> Names
);
