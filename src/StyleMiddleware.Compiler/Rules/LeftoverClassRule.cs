using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a class of a CSS file that a view still writes by the name which the page no longer has.</summary>
internal sealed class LeftoverClassRule
{
    private readonly ILookup<string, string> membersByClass;
    private readonly Lazy<HashSet<string>> plainClasses;

    public LeftoverClassRule(Compilation compilation, AnalyzerOptions options, List<CssFileClass> owners)
    {
        var members =
            from owner in owners.OrderBy(owner => owner.FullName, StringComparer.Ordinal)
            let text = FileLoader.Load(owner, options.AdditionalFiles).Text
            where text is not null
            from member in new MemberNames(owner, text).Classes
            select new { Class = member.Written.Value, Member = $"{DottedName.Last(owner.FullName)}.{member.Name}" };
        membersByClass = members.ToLookup(pair => pair.Class, pair => pair.Member);
        plainClasses = new(new PlainStylesheets(compilation, options, owners).ReadClasses);
    }

    public IEnumerable<Finding> Check(AdditionalText file, CancellationToken cancellation)
    {
        if (membersByClass.Count == 0 || file.GetText(cancellation) is not { } text)
        {
            return [];
        }

        var view = new ViewFile(file.Path, text);
        return PlainClassNames.In(view).Where(name => IsLeftover(name, view)).Select(name => Report(name, view));
    }

    private bool IsLeftover(PlainClassName written, ViewFile view)
    {
        // Beside its own style, the name is there for a script or a test.
        bool IsInTag(string member) => Regex.IsMatch(written.Tag, $@"\b{Regex.Escape(member)}\b");

        return membersByClass.Contains(written.Name)
            && !membersByClass[written.Name].Any(IsInTag)
            && !plainClasses.Value.Contains(written.Name)
            && !PlainStylesheets.ClassesBeside(view).Contains(written.Name);
    }

    private Finding Report(PlainClassName written, ViewFile view)
    {
        var members = membersByClass[written.Name].ToList();
        var attribute = view.IsComponent ? "class" : "style-name";
        var message =
            $"The class '{written.Name}' is now the style {string.Join(" or ", members)}, "
            + "so its file's rules no longer "
            + $"find this element or those inside it. Write {attribute}=\"@{members[0]}\".";
        return new Finding(Diagnostics.LeftoverClass, view.Place(written.Place), message);
    }
}
