using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>A referenced assembly's table.</summary>
internal sealed record LibraryTable(string Name, StyleTable Table)
{
    /// <summary>The tables that can be read, each after those that it depends on.</summary>
    public static List<LibraryTable> Decode(IEnumerable<Library> libraries, ErrorLog errors)
    {
        var tables = libraries.Select(library => Decode(library, errors)).OfType<LibraryTable>();

        // A library lists all of its own libraries, so fewer means earlier.
        return
        [
            .. tables
                .OrderBy(library => library.Table.Libraries.Count)
                .ThenBy(library => library.Name, StringComparer.Ordinal),
        ];
    }

    private static LibraryTable? Decode(Library library, ErrorLog errors)
    {
        try
        {
            return new LibraryTable(library.Name, TableReader.DecodeTable(library.Data));
        }
        catch (InvalidDataException exception)
        {
            var message = $"The assembly '{library.Name}' cannot be used. {exception.Message}";
            errors.Add(new Finding(Diagnostics.CannotBuild, Place: null, message));
            return null;
        }
    }
}
