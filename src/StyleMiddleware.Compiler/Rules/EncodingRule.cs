using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds CSS beyond ASCII in a file that was saved in a legacy code page. The compiler reads such a file in the
/// machine's code page on Windows, and elsewhere puts U+FFFD for each such character.
/// </summary>
/// <param name="projectNamesCodePage">Whether the project says which code page its files are in.</param>
internal sealed class EncodingRule(bool projectNamesCodePage)
{
    private const char Unreadable = '\uFFFD';
    private const char LastAscii = '\u007F';

    private const string Lost =
        "A character here could not be read, because the file is in a legacy code page, such as Windows-1252, or once "
        + "was. Save the file as UTF-8, and check that the character is right.";

    /// <summary>Reports the first such character. Those in comments do no harm.</summary>
    public IEnumerable<Finding> Check(LintedCss linted)
    {
        var css = linted.Css;
        if (css.Text.All(c => c <= LastAscii))
        {
            return [];
        }

        return Parser
            .Descendants(linted.Nodes)
            .SelectMany(node => node is DeclarationNode named ? node.Tokens.Prepend(named.Name) : node.Tokens)
            .Where(token => !token.IsGap)
            .SelectMany(token => Enumerable.Range(token.Range.Start, token.Range.Length))
            .Where(offset => css.Text[offset] > LastAscii)
            .Select(offset => CheckCharacter(linted, offset))
            .OfType<Finding>()
            .Take(1);
    }

    private Finding? CheckCharacter(LintedCss linted, int offset)
    {
        var range = new SourceRange(offset, offset + 1);
        var place = linted.Css.Locate(range);
        var isEscape = linted.File[place.Span.Start] is '\\' or '&';
        if (isEscape)
        {
            return null;
        }

        if (linted.Css.Text[offset] == Unreadable)
        {
            return new Finding(Diagnostics.LegacyEncoding, place, Lost);
        }

        var isInThisFile = linted.Css.IsLiteral(range);
        if (
            projectNamesCodePage
            || !isInThisFile
            || linted.File.Encoding is not { } encoding
            || FileLoader.IsUnicode(encoding)
        )
        {
            return null;
        }

        var message =
            $"This file was read as {encoding.WebName}, the code page of this machine. Another machine would build "
            + "another character here. Save the file as UTF-8.";
        return new Finding(Diagnostics.LegacyEncoding, place, message);
    }
}
