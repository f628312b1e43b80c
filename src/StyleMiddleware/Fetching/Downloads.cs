using System.Net;
using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Fetching;

/// <summary>Gets a stylesheet from another site. It follows no redirect, so it asks only where it was told to.</summary>
internal static class Downloads
{
    private static readonly HttpClient Client = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            AutomaticDecompression = DecompressionMethods.All,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        }
    )
    {
        DefaultRequestHeaders = { { "Accept", "text/css,*/*;q=0.1" }, { "User-Agent", "StyleMiddleware" } },
    };

    public static async Task<CssResponse> GetAsync(Uri url, CancellationToken cancel)
    {
        try
        {
            using var response = await Client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead, cancel);
            string Header(string name) =>
                response.Headers.NonValidated.TryGetValues(name, out var values)
                || response.Content.Headers.NonValidated.TryGetValues(name, out values)
                    ? values.ToString()
                    : "";

            var css = CssResponse.Expect((int)response.StatusCode, Header);
            await response.Content.LoadIntoBufferAsync(CssResponse.MostBytes, cancel);
            return css with { Bytes = await response.Content.ReadAsByteArrayAsync(cancel) };
        }
        catch (HttpRequestException exception)
        {
            throw exception.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded
                ? CssResponse.TooLarge()
                : new UnusableFileException(
                    "could not be downloaded",
                    "Let the server reach it, or add it to Stylesheets:Late."
                );
        }
    }
}
