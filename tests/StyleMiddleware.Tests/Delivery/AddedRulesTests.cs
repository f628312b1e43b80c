using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Tests.Delivery;

public class AddedRulesTests
{
    [Theory]
    [InlineData("padding: 1px", "padding-top: 9px", true)]
    [InlineData("width: 9px", "width: -moz-available", true)]
    [InlineData("width: 9px", "width: 100px", false)]
    [InlineData("padding: 1px", "margin-top: 9px", false)]
    public void A_rule_that_could_lose_a_tie_to_an_added_one_is_written_again(string added, string other, bool follows)
    {
        var rules = new[] { added, other }.Select(css => Plain.Compile(css).Declarations[0].Atom).ToList();
        var written = AddedRules.WithFollowers(rules.Order(SheetOrder.Rules), rule => rule == rules[0]);
        Assert.Equal(follows ? rules : rules[..1], written);
    }
}
