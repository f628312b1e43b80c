using System.Text;
using Microsoft.AspNetCore.Builder;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Responses;

/// <summary>A view's body is encoded by us, and a long one is sent past Razor's writer.</summary>
public class JoinedBodyTests
{
    // Short, past one write of Razor's, past one of our buffers, and past all that we join.
    [Theory]
    [InlineData("utf-8", 10)]
    [InlineData("utf-8", 2000)]
    [InlineData("utf-8", 15_000)]
    [InlineData("utf-8", 50_000)]
    [InlineData("utf-16", 2000)]
    [InlineData("iso-8859-1", 2000)]
    public async Task It_has_the_bytes_that_the_response_s_encoding_gives_its_text(string charset, int count)
    {
        var client = (await Server.Usual.Value).Client;
        var page = await client.GetByteArrayAsync($"/Delivery/Joined?charset={charset}&count={count}");
        var text = $"<main>{string.Concat(Enumerable.Repeat("é😀 words", count))}\ud83d!</main>";
        Assert.True(page.AsSpan().IndexOf(Encoding.GetEncoding(charset).GetBytes(text)) > 0);
    }

    [Fact]
    public async Task A_long_one_goes_out_in_one_write_which_is_not_taken_for_a_flush()
    {
        var longest = 0;
        await using var plain = await Server.StartAsync(isFirst: true, app => app.Use(
                async (context, next) =>
                {
                    var (inner, recorder) = (context.Response.Body, new Recorder());
                    context.Response.Body = recorder;
                    await next(context);
                    longest = recorder.Longest;
                    await inner.WriteAsync(recorder.ToArray());
                }
            ));
        await plain.HtmlAsync("/Delivery/Joined?count=5000");
        Assert.InRange(longest, 60_000, 61_000);

        await using var critical = await Server.StartAsync(Critical);
        Assert.Matches(
            "(?s)data-waits.*</footer>\\s*<atomic-barrier",
            await critical.HtmlAsync("/Delivery/Joined?count=5000")
        );
    }

    private sealed class Recorder : MemoryStream
    {
        public int Longest { get; private set; }

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            Longest = Math.Max(Longest, buffer.Length);
            return base.WriteAsync(buffer, cancellationToken);
        }
    }
}
