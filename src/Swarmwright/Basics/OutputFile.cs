namespace Swarmwright;

/// <summary>Writes a file whole or not at all: an earlier file of that name survives any failure.</summary>
internal static class OutputFile
{
    /// <summary>The files that are being written, under their temporary names. It is also the lock.</summary>
    private static readonly HashSet<string> Unfinished = [];
    private static bool isAbandoned;

    /// <summary>Finds out before a long run whether the file could be written.</summary>
    public static void Check(string path) => Stage(path, _ => { }, keep: false);

    /// <param name="cancellation">If it is cancelled by the time that the bytes are written, they are not kept.</param>
    public static void Write(string path, Action<FileStream> write, CancellationToken cancellation = default) =>
        Stage(path, write, keep: true, cancellation);

    public static void WriteText(string path, string text) =>
        Write(path, file => file.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    /// <summary>For a process that is about to end: deletes the unfinished files, and lets no more be begun or kept.</summary>
    public static void AbandonAll()
    {
        lock (Unfinished)
        {
            isAbandoned = true;
            Array.ForEach([.. Unfinished], Discard);
        }
    }

    /// <summary>ENOSPC and EDQUOT of Linux and macOS, and their kin on Windows. They are no fault of the user's input.</summary>
    public static bool IsDiskFull(Exception error) => error is IOException
        && (OperatingSystem.IsWindows()
            ? (error.HResult & 0xffff) is 0x27 or 0x70
            : error.HResult == 28 || error.HResult == (OperatingSystem.IsLinux() ? 122 : 69));

    private static void Stage(string path, Action<FileStream> write, bool keep, CancellationToken cancellation = default)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new InputException($"'{path}'", "an output needs a file name, and this is a folder or empty");
        }

        var link = new FileInfo(path);
        var target = link.LinkTarget is null ? link.FullName : link.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        var folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
        {
            throw new InputException(path, $"the folder '{Path.GetDirectoryName(path)}' does not exist");
        }

        var staged = Path.Combine(folder, $".swarm-{Path.GetRandomFileName()}.part");
        try
        {
            using (var file = Begin(staged))
            {
                write(file);
                file.Flush(flushToDisk: keep);
            }

            if (keep)
            {
                cancellation.ThrowIfCancellationRequested();
                Keep(staged, target);
            }
        }
        catch (UnauthorizedAccessException error)
        {
            throw new InputException(path, "no permission to write there", error);
        }
        catch (ArgumentOutOfRangeException error) when (error.TargetSite?.DeclaringType == typeof(RandomAccess))
        {
            // This is how .NET on Unix reports a quota on file sizes, or the 4 GB of a FAT32 drive.
            throw new IOException($"{path}: not written: the file is too large for this file system", error);
        }
        catch (IOException error)
        {
            var cause = error.Message.Replace($" : '{staged}'", "", StringComparison.Ordinal)
                .Replace(staged, path, StringComparison.Ordinal);
            throw keep || IsDiskFull(error) ? new IOException($"{path}: not written: {cause}", error)
                : new InputException(path, $"cannot be written: {cause}", error);
        }
        finally
        {
            Discard(staged);
        }
    }

    /// <summary>Shared, so that it can be deleted while open, and filled by a library that needs its name.</summary>
    private static FileStream Begin(string staged)
    {
        lock (Unfinished)
        {
            Unfinished.Add(isAbandoned ? throw new OperationCanceledException() : staged);
            return new FileStream(
                staged, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        }
    }

    private static void Keep(string staged, string target)
    {
        lock (Unfinished)
        {
            File.Move(isAbandoned ? throw new OperationCanceledException() : staged, target, overwrite: true);
        }
    }

    private static void Discard(string staged)
    {
        lock (Unfinished)
        {
            if (Unfinished.Remove(staged) && File.Exists(staged))
            {
                File.Delete(staged);
            }
        }
    }
}
