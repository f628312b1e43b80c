namespace InteractiveClient;

/// <summary>Lets a component wait until its circuit has lost the connection.</summary>
public sealed class Outage : TaskCompletionSource;
