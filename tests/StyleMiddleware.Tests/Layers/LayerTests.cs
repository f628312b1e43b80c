using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Layers;

public class LayerTests
{
    public static TheoryData<string> Projects =>
        ["StyleMiddleware.Language", "StyleMiddleware.Compiler", "StyleMiddleware.Core", "StyleMiddleware"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_uses_only_those_before_it_in_the_manual_s_order(string project)
    {
        var order = DocumentedOrder(project);
        var folders = new CompiledFolders(project, Path.Combine(AppContext.BaseDirectory, project + ".dll"));
        Assert.Equal(order.Order(), folders.Names.Order());
        Assert.Contains(folders.Uses, use => use.From != use.To);

        var upward = folders.Uses.Where(use => order.IndexOf(use.To) > order.IndexOf(use.From));
        Assert.Empty(upward.Select(use => $"{use.From} → {use.To}: {use.Example}"));
    }

    [Fact]
    public void Core_knows_nothing_of_http()
    {
        var references = typeof(StyleSet).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name).ToList();
        Assert.Contains("StyleMiddleware.Language", references);
        Assert.DoesNotContain(references, name => Regex.IsMatch(name, "Http|Mvc|Hosting|^StyleMiddleware$"));
    }

    private static List<string> DocumentedOrder(string project)
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/architecture.md"));
        var line = Assert.Single(Regex.Matches(manual, $"^{Regex.Escape(project)} +(.*←.*)$", RegexOptions.Multiline));
        return [.. line.Groups[1].Value.Split(" ← ")];
    }
}
