namespace StyleMiddleware.Tests.Templates;

public class TemplateOnNet11Tests : TemplateTests
{
    private static readonly Sites OnNet11 = new((folder, name) => Net11.RunAsync(folder, name));

    private protected override Sites Running => OnNet11;

    private protected override Task<Tab> OpenAsync(string url) => Net11.OpenAsync(url);
}
