using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>A <c>class</c> attribute with C# in it.</summary>
/// <param name="Place">Where it is; null unless its value is in quotes.</param>
/// <param name="Expressions">What it writes, in order.</param>
/// <param name="IsStyled">Whether its element also has <c>style-name</c> or <c>css</c>.</param>
/// <param name="StyleName">That <c>style-name</c>.</param>
internal sealed record WrittenClassAttribute(
    AttributePlace? Place,
    IReadOnlyList<ClassExpression> Expressions,
    bool IsStyled,
    StyleNameAttribute? StyleName
)
{
    /// <summary>The <c>ActiveClass</c> of the same link.</summary>
    public WrittenClassAttribute? ActiveClass { get; init; }
}

/// <param name="Code">The C#.</param>
/// <param name="Written">The C# with its <c>@</c> and any brackets.</param>
/// <param name="Block">The number of the block, such as an <c>@if</c>, that holds it; null outside any.</param>
internal sealed record ClassExpression(TextSpan Code, TextSpan Written, int? Block);

/// <param name="Place">Where it is; null unless its value is in quotes.</param>
/// <param name="Code">Its C#.</param>
internal sealed record StyleNameAttribute(AttributePlace? Place, string Code);

/// <param name="Whole">From the name to the closing quote.</param>
/// <param name="Value">What is between the quotes.</param>
internal sealed record AttributePlace(TextSpan Whole, TextSpan Value);
