using System.Reflection;
using System.Xml.Linq;
using StyleMiddleware.Chains;

namespace StyleMiddleware.Tests.Chains;

/// <summary>The generated steps, as the compiled assembly has them.</summary>
public class StepTests
{
    private static readonly MethodInfo[] ValueSteps =
    [
        .. typeof(Steps).GetMethods().Where(method => method.GetParameters().Length == 2 && !method.IsGenericMethod),
    ];

    [Fact]
    public async Task Some_engine_supports_every_keyword_step()
    {
        var declarations = (
            from property in typeof(StyleChain).GetProperties()
            from keyword in property.PropertyType.GetProperties()
            select TextOf((StyleChain)keyword.GetValue(property.GetValue(Steps.Sx)))
        ).ToList();
        Assert.InRange(declarations.Count, 10_000, 30_000);
        Assert.Empty(await UnsupportedAsync(declarations));
    }

    [Fact]
    public async Task A_number_suits_every_property_that_takes_a_number_or_a_length()
    {
        var given = ValueSteps.Select(step => TextOf(Call(step, 2))).ToList();
        var refused = await UnsupportedAsync(given);
        List<string> others =
        [
            .. refused.SelectMany(text => new[] { "2", "2px" }, (text, value) => $"{text.Split(':')[0]}: {value}"),
        ];
        Assert.InRange(given.Count - refused.Count, 200, 500);
        Assert.Equal(others, await UnsupportedAsync(others));
    }

    [Fact]
    public void Every_standard_property_has_a_step_of_its_name()
    {
        var standard = File.ReadLines(Repository.PathOf("src/StyleMiddleware.Compiler/Grammars/grammars.tsv"))
            .Where(line => line is ['\'', not '-', ..])
            .Select(line => line.Split('\'')[1]);
        var properties = ValueSteps
            .Select(step => (step.Name, Property: TextOf(Call(step, "inherit")).Split(':')[0]))
            .Where(step => step.Name.Equals(step.Property.Replace("-", ""), StringComparison.OrdinalIgnoreCase));
        Assert.Equal(standard.Order(), properties.Select(step => step.Property).Order());
    }

    [Fact]
    public void The_documentation_of_each_step_shows_its_css()
    {
        var documents = XDocument
            .Load(Path.ChangeExtension(typeof(Steps).Assembly.Location, ".xml"))
            .Descendants("member")
            .ToLookup(member => member.Attribute("name").Value.Split('(', '`')[0], member => member.Value.Trim());
        Assert.All(ValueSteps, step =>
            Assert.StartsWith(
                TextOf(Call(step, "value")),
                documents[$"M:{typeof(Steps).FullName}.{step.Name}"].Distinct().Single()
            )
        );
        Assert.Equal(["display: flex."], documents["P:StyleMiddleware.Chains.Keywords.DisplayKeywords.Flex"]);
    }

    private static StyleChain Call(MethodInfo step, StyleValue value) =>
        (StyleChain)step.Invoke(null, [Steps.Sx, value]);

    private static string TextOf(StyleChain chain) => StyleText.Of(chain).TrimEnd(';');

    private static async Task<List<string>> UnsupportedAsync(List<string> declarations)
    {
        foreach (var engine in Enum.GetValues<Engine>())
        {
            const string Script = "all => all.filter(text => !CSS.supports(text))";
            declarations = await Engines.RunAsync<List<string>>(engine, Script, declarations);
        }

        return declarations;
    }
}
