using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Reads the styles that a view writes and composes, once for each version of its text.</summary>
internal static class ViewReader
{
    // The generator and the analyzers are handed the same text objects, and parsing is the costly part of each.
    private static readonly ConditionalWeakTable<SourceText, View> Known = new();

    public static bool IsView(AdditionalText file) =>
        file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase) || ViewFile.IsComponentPath(file.Path);

    public static View Read(AdditionalText file, CancellationToken cancellation)
    {
        var text = file.GetText(cancellation) ?? SourceText.From("");
        var known = Known.GetValue(text, _ => Read(file.Path, text));

        // Two files, or one that was renamed, can share a text.
        return known.Path == file.Path ? known : Read(file.Path, text);
    }

    /// <summary>Reads on all cores, and keeps the files' order.</summary>
    public static List<View> ReadAll(IEnumerable<AdditionalText> files, CancellationToken cancellation) =>
        [.. files.AsParallel().AsOrdered().WithCancellation(cancellation).Select(file => Read(file, cancellation))];

    private static View Read(string path, SourceText text)
    {
        var file = new ViewFile(path, text);
        return file.IsComponent ? ComponentReader.Read(file) : CshtmlReader.Read(file);
    }
}
