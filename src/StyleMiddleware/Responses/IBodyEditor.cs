namespace StyleMiddleware.Responses;

/// <summary>What an <see cref="EditedBody"/> does with the bytes that it is given.</summary>
internal enum BodyState
{
    /// <summary>None have come. The first write, flush or start shows what the response is.</summary>
    Undecided,

    /// <summary>They go out as they come, to the end.</summary>
    Passing,

    /// <summary>They go out as they come, with what the editor adds.</summary>
    Streaming,

    /// <summary>They are kept, until the editor lets the response stream.</summary>
    Holding,
}

/// <summary>What has just happened to a body that is being held.</summary>
internal enum BodyEvent
{
    /// <summary>Bytes have come, and more are likely to follow at once.</summary>
    Write,

    /// <summary>The same, but the endpoint may now take its time, and counts on the server to send them.</summary>
    Pause,
    Flush,

    /// <summary>All that the process holds is past its budget.</summary>
    Limit,
}

/// <summary>Says what becomes of one endpoint's body.</summary>
internal interface IBodyEditor
{
    /// <summary>False if the headers show already that the body will pass.</summary>
    bool MayEdit { get; }

    /// <summary>Gives the state that follows <see cref="BodyState.Undecided"/>.</summary>
    /// <param name="first">The first bytes; none for a flush or a start.</param>
    /// <param name="mayHold">False if the body is a file, or has ended.</param>
    BodyState Begin(ReadOnlySpan<byte> first, bool mayHold);

    /// <summary>The bytes to send or hold in place of a write, which is not empty.</summary>
    ReadOnlyMemory<byte> Edit(ReadOnlyMemory<byte> bytes, bool isAfterFlush);

    bool KeepsHolding(HeldBytes held, BodyEvent what);

    /// <summary>Makes the last changes to the headers and to what was held, which is then sent.</summary>
    /// <param name="held">The body so far.</param>
    /// <param name="startResponse">Starts the response, for an editor that has to see its final headers.</param>
    ValueTask ReleaseAsync(HeldBytes held, Func<Task> startResponse);

    /// <summary>The bytes that follow the endpoint's last.</summary>
    ReadOnlyMemory<byte> End();
}
