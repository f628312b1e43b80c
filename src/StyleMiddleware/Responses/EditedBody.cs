using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Responses;

/// <summary>
/// Stands in for a response's body while its endpoint runs. Every write, to the stream or the pipe, goes through
/// <see cref="TakeAsync"/> in the order in which it was made.
/// </summary>
internal sealed class EditedBody(IHttpResponseBodyFeature inner, IBodyEditor editor)
    : WriteOnlyStream,
        IHttpResponseBodyFeature
{
    // Razor writes 16,384 characters at a time. A shorter write is its last, or that of an endpoint that may be slow.
    public const int FullWrite = 16_000;

    // So an editor can stop holding in the middle of a long write.
    private const int Slice = 64 << 10;

    private HeldBytes? held;
    private PipeWriter? writer;
    private bool isAfterFlush;
    private bool isUnbuffered;
    private bool isFollowed;

    /// <summary>How bytes go on: as the endpoint would have sent them itself.</summary>
    private enum Way
    {
        Stream,
        BlockingStream,
        UnflushedPipe,
    }

    public BodyState State { get; private set; }

    Stream IHttpResponseBodyFeature.Stream => this;

    // JSON and the like keep the server's own writer, which spares them a copy.
    PipeWriter IHttpResponseBodyFeature.Writer =>
        writer ??= State != BodyState.Passing && editor.MayEdit ? new BodyPipe(this, inner) : inner.Writer;

    private BodyPipe? Pipe => writer as BodyPipe;

    public static async Task RunAsync(HttpContext context, RequestDelegate endpoint, IBodyEditor editor)
    {
        var inner = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        var body = new EditedBody(inner, editor);
        context.Features.Set<IHttpResponseBodyFeature>(body);
        try
        {
            await endpoint(context);
            await body.EndAsync();
        }
        finally
        {
            body.held?.Dispose();
            body.Pipe?.Discard();
            context.Features.Set(inner);
        }
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        WriteAsync(buffer, Way.Stream, cancellationToken);

    public override void Write(byte[] buffer, int offset, int count) =>
        WriteAsync(buffer.AsMemory(offset, count), Way.BlockingStream, default).Wait();

    public override Task FlushAsync(CancellationToken cancellationToken) =>
        FlushAsync(Way.Stream, cancellationToken).AsTask();

    public override void Flush() => FlushAsync(Way.BlockingStream, default).Wait();

    /// <summary>Writes what a writer over this body still has, and then some bytes. More must follow at once.</summary>
    public async ValueTask WriteAfterAsync(TextWriter earlier, ReadOnlyMemory<byte> bytes)
    {
        isFollowed = true;
        try
        {
            await earlier.FlushAsync();
            await WriteAsync(bytes);
        }
        finally
        {
            isFollowed = false;
        }
    }

    public async ValueTask EndAsync()
    {
        if (Pipe is { UnflushedBytes: > 0 } pipe)
        {
            Decide(pipe.First.Span, mayHold: true);
        }

        Decide([], mayHold: false);

        // What the endpoint left unflushed does not start the response, so later middleware can still add headers.
        // But middleware that has swapped the stream, as the output cache does, would never flush it.
        var mayWait = State != BodyState.Holding && inner is not StreamResponseBodyFeature;
        var way = mayWait && Pipe?.UnflushedBytes > 0 ? Way.UnflushedPipe : Way.Stream;
        await DrainPipeAsync(way, default);
        await ReleaseAsync(way, default);
        if (State == BodyState.Streaming && editor.End() is { IsEmpty: false } end)
        {
            await SendAsync(end, way, default);
        }

        State = BodyState.Passing;
    }

    void IHttpResponseBodyFeature.DisableBuffering()
    {
        isUnbuffered = true;
        inner.DisableBuffering();
        TellAsync(BodyEvent.Pause, Way.Stream, default).Wait();
    }

    // A start sends nothing by itself, so a client cannot tell that it has been put off.
    Task IHttpResponseBodyFeature.StartAsync(CancellationToken cancellationToken)
    {
        Decide(Pipe is { UnflushedBytes: > 0 } pipe ? pipe.First.Span : [], mayHold: true);
        return State == BodyState.Holding ? Task.CompletedTask : inner.StartAsync(cancellationToken);
    }

    async Task IHttpResponseBodyFeature.SendFileAsync(string path, long offset, long? count, CancellationToken cancel)
    {
        await DrainPipeAsync(Way.Stream, cancel);
        Decide([], mayHold: false);
        await (
            State == BodyState.Passing
                ? inner.SendFileAsync(path, offset, count, cancel)
                : SendFileFallback.SendFileAsync(this, path, offset, count, cancel)
        );
    }

    async Task IHttpResponseBodyFeature.CompleteAsync()
    {
        await EndAsync();
        await inner.CompleteAsync();
    }

    private void Decide(ReadOnlySpan<byte> first, bool mayHold)
    {
        if (State == BodyState.Undecided)
        {
            State = editor.Begin(first, mayHold);
            held = State == BodyState.Holding ? new HeldBytes() : null;
        }
    }

    private async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, Way way, CancellationToken cancel)
    {
        await DrainPipeAsync(way, cancel);
        await TakeAsync(bytes, way, cancel);
        if (isUnbuffered || (bytes.Length < FullWrite && !isFollowed))
        {
            await TellAsync(BodyEvent.Pause, way, cancel);
        }
    }

    private async ValueTask FlushAsync(Way way, CancellationToken cancel)
    {
        await DrainPipeAsync(way, cancel);
        Decide([], mayHold: true);
        isAfterFlush = true;
        await TellAsync(BodyEvent.Flush, way, cancel);
        if (State == BodyState.Holding)
        {
            return;
        }

        if (way == Way.BlockingStream)
        {
            inner.Stream.Flush();
        }
        else
        {
            await inner.Stream.FlushAsync(cancel);
        }
    }

    private async ValueTask DrainPipeAsync(Way way, CancellationToken cancel)
    {
        while (Pipe is { UnflushedBytes: > 0 } pipe)
        {
            await TakeAsync(pipe.First, way, cancel);
            pipe.DropFirst();
        }
    }

    private async ValueTask TakeAsync(ReadOnlyMemory<byte> bytes, Way way, CancellationToken cancel)
    {
        Decide(bytes.Span, mayHold: true);
        while (held is not null && !bytes.IsEmpty)
        {
            var slice = bytes[..Math.Min(bytes.Length, Slice)];
            bytes = bytes[slice.Length..];
            held.Append(Edit(slice).Span);
            await TellAsync(held.IsPastBudget ? BodyEvent.Limit : BodyEvent.Write, way, cancel);
        }

        if (State != BodyState.Holding)
        {
            await SendAsync(State == BodyState.Passing || bytes.IsEmpty ? bytes : Edit(bytes), way, cancel);
        }
    }

    private ReadOnlyMemory<byte> Edit(ReadOnlyMemory<byte> bytes)
    {
        var edited = editor.Edit(bytes, isAfterFlush);
        isAfterFlush = false;
        return edited;
    }

    private ValueTask TellAsync(BodyEvent what, Way way, CancellationToken cancel) =>
        held is null || editor.KeepsHolding(held, what) ? default : ReleaseAsync(way, cancel);

    private async ValueTask ReleaseAsync(Way way, CancellationToken cancel)
    {
        using var bytes = held;
        if (bytes is null)
        {
            return;
        }

        held = null;
        State = BodyState.Streaming;
        await editor.ReleaseAsync(bytes, () => inner.StartAsync(cancel));
        if (!bytes.Written.IsEmpty)
        {
            await SendAsync(bytes.Written, way, cancel);
        }
    }

    private ValueTask SendAsync(ReadOnlyMemory<byte> bytes, Way way, CancellationToken cancel)
    {
        switch (way)
        {
            case Way.BlockingStream:
                inner.Stream.Write(bytes.Span);
                return default;
            case Way.UnflushedPipe:
                inner.Writer.Write(bytes.Span);
                return default;
            default:
                return inner.Stream.WriteAsync(bytes, cancel);
        }
    }
}
