namespace Swarmwright;

/// <summary>Writes a file whole or not at all: an earlier file of that name survives any failure.</summary>
internal static class OutputFile
{
    /// <summary>Finds out before a long run whether the file could be written.</summary>
    public static void Check(string path) => Stage(path, _ => { }, keep: false);

    public static void Write(string path, Action<Stream> write) => Stage(path, write, keep: true);

    public static void WriteText(string path, string text) =>
        Write(path, file => file.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    private static void Stage(string path, Action<Stream> write, bool keep)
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
            using (var file = new FileStream(staged, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(file);
                file.Flush(flushToDisk: keep);
            }

            if (keep)
            {
                File.Move(staged, target, overwrite: true);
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
            throw keep ? new IOException($"{path}: not written: {cause}", error)
                : new InputException(path, $"cannot be written: {cause}", error);
        }
        finally
        {
            if (File.Exists(staged))
            {
                File.Delete(staged);
            }
        }
    }
}
