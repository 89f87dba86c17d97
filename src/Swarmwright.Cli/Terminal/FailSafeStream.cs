namespace Swarmwright.Cli;

/// <summary>
/// Writes to another stream until that fails, and then drops the rest and keeps the error. So a full disk under one output does
/// not stop the work for the others.
/// </summary>
internal sealed class FailSafeStream(Stream inner) : Stream
{
    public Exception? Failure { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Try(() => inner.Write(buffer, offset, count));

    public override void Flush() => Try(inner.Flush);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>.NET reports a closed handle as a lack of permission, and a limit on a file's size as out of range.</summary>
    private void Try(Action write)
    {
        try
        {
            if (Failure is null)
            {
                write();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            Failure = error;
        }
    }
}
