using StyleMiddleware.Collecting;

namespace StyleMiddleware.Lowered;

/// <summary>All that stands around the varying attribute in a stretch of a lowered view.</summary>
internal sealed record FixedMarkup(bool NamesStyles, string Before, string After, RequiredCss RequiredCss)
{
    public string BeforeClasses => field ??= Before + " class=\"";

    public string AfterClasses => field ??= "\"" + After;
}
