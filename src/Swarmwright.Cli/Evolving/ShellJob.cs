using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Swarmwright.Cli;

/// <summary>
/// One call of a user's command, with a temporary folder. No process outlives the call, and disposing deletes the folder.
/// </summary>
internal sealed partial class ShellJob : IDisposable
{
    public const int MaxOutputBytes = 16 << 20;

    private const int KeptBytes = 1 << 16;

    /// <summary>How long the output may stay open once all processes that can be found have ended.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Gives the command a session of its own, by which even its orphans are found. Only Linux has this program.
    /// </summary>
    private static readonly string? SetSession = Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists);

    private static readonly Lock Gate = new();
    private static readonly HashSet<ShellJob> Live = [];
    private static bool isEnding;

    private readonly DirectoryInfo root;
    private Process? process;

    static ShellJob() => ProcessEnd.Abandoning += AbandonAll;

    public ShellJob()
    {
        lock (Gate)
        {
            ObjectDisposedException.ThrowIf(isEnding, this);
            root = Directory.CreateTempSubdirectory("swarmwright-design-");
            Folder = root.CreateSubdirectory("design").FullName;
            Live.Add(this);
        }
    }

    /// <summary>For the files that the command is to read.</summary>
    public string Folder { get; }

    /// <summary>Has the system's shell run the command, with <see cref="Folder"/> as one more argument.</summary>
    /// <returns>The end of what it printed on stdout.</returns>
    /// <exception cref="InputException">It failed, took too long or printed too much.</exception>
    public string Run(string command, TimeSpan timeout, CancellationToken cancellation)
    {
        lock (Gate)
        {
            ObjectDisposedException.ThrowIf(isEnding, this);
            process = Process.Start(StartInfo(command))!;
        }

        process.StandardInput.Close();
        using var flooded = new CancellationTokenSource();
        using var reading = new CancellationTokenSource();
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation, flooded.Token);
        var output = ReadEndAsync(process.StandardOutput.BaseStream, flooded, reading.Token);
        var errors = ReadEndAsync(process.StandardError.BaseStream, flooded, reading.Token);
        waiting.CancelAfter(timeout);
        var exit = process.WaitForExitAsync(waiting.Token);
        Task.WaitAny([exit], CancellationToken.None);
        EndProcesses();
        reading.CancelAfter(Grace);
        Task.WaitAll([output, errors], CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();

        var failure = flooded.IsCancellationRequested ? $"printed more than {MaxOutputBytes >> 20} MB"
            : !exit.IsCompletedSuccessfully ? $"took more than {Wording.Number(timeout.TotalSeconds)} s (--objective-timeout)"
            : process.ExitCode != 0 ? $"ended with the exit code {Wording.Number(process.ExitCode)}{LastWords(errors.Result)}"
            : null;
        return failure is null ? output.Result : throw new InputException("--objective-command", $"the command {failure}");
    }

    public void Dispose()
    {
        DeleteFolder();
        lock (Gate)
        {
            Live.Remove(this);
            process?.Dispose();
        }
    }

    /// <summary>No job starts afterward.</summary>
    private static void AbandonAll()
    {
        lock (Gate)
        {
            isEnding = true;
            foreach (var job in Live)
            {
                job.EndProcesses();
                job.DeleteFolder();
            }
        }
    }

    private static string LastWords(string errors) => errors.Trim().Split('\n')[^1] is { Length: > 0 } line
        ? $": {string.Concat(line.Take(200).Select(letter => char.IsControl(letter) ? ' ' : letter))}"
        : "";

    /// <summary>Reads until the stream ends, is too long or is given up, and keeps only the end.</summary>
    private static async Task<string> ReadEndAsync(Stream stream, CancellationTokenSource flooded, CancellationToken giveUp)
    {
        var (buffer, held, total) = (new byte[2 * KeptBytes], 0, 0L);
        try
        {
            while (await stream.ReadAsync(buffer.AsMemory(held), giveUp).AsTask().WaitAsync(giveUp) is > 0 and var count)
            {
                if ((total += count) > MaxOutputBytes)
                {
                    await flooded.CancelAsync();
                    break;
                }

                if ((held += count) == buffer.Length)
                {
                    Array.Copy(buffer, KeptBytes, buffer, 0, held = KeptBytes);
                }
            }
        }
        catch (OperationCanceledException)
        {
            // A process that has left the session holds the stream open.
        }

        return Encoding.UTF8.GetString(buffer, 0, held);
    }

    /// <summary>
    /// The ids of a session's processes. <see cref="Process.GetProcesses()"/> would read all their threads too.
    /// </summary>
    private static IEnumerable<int> MembersOf(int session) => Directory.EnumerateDirectories("/proc")
        .Select(folder => int.TryParse(Path.GetFileName(folder), out var id) ? id : 0)
        .Where(id => id > 0 && GetSession(id) == session);

    [LibraryImport("libc", EntryPoint = "getsid")]
    private static partial int GetSession(int id);

    private static void Kill(int id, bool withDescendants)
    {
        try
        {
            using var running = Process.GetProcessById(id);
            running.Kill(withDescendants);
        }
        catch (Exception error)
            when (error is ArgumentException or InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended by itself, or runs as another user.
        }
    }

    private static void MakeWritable(DirectoryInfo folder)
    {
        if (!OperatingSystem.IsWindows())
        {
            folder.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        }

        foreach (var entry in folder.GetFileSystemInfos().Where(entry => entry.LinkTarget is null))
        {
            if (entry is DirectoryInfo inner)
            {
                MakeWritable(inner);
            }
            else if (OperatingSystem.IsWindows())
            {
                entry.Attributes = FileAttributes.Normal;
            }
        }
    }

    private ProcessStartInfo StartInfo(string command)
    {
        string[] shell = ["/bin/sh", "-c", $"{command.TrimEnd()} \"$1\"", "sh", Folder];
        var start = OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{command} \"{Folder}\"\"")
            : SetSession is null ? new ProcessStartInfo(shell[0], shell[1..])
            : new ProcessStartInfo(SetSession, shell);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;

        // So that the temporary files of a command that is cut off go too.
        start.Environment["TMPDIR"] = start.Environment["TEMP"] = start.Environment["TMP"] =
            root.CreateSubdirectory("tmp").FullName;
        return start;
    }

    private void EndProcesses()
    {
        if (process is null)
        {
            return;
        }

        if (!process.HasExited)
        {
            Kill(process.Id, withDescendants: true);
        }

        // One may start another while the list is read, so it is read until nothing is new.
        var ended = new HashSet<int>();
        while (SetSession is not null && MembersOf(process.Id).Where(ended.Add).ToList() is [_, ..] found)
        {
            found.ForEach(id => Kill(id, withDescendants: false));
        }
    }

    private void DeleteFolder()
    {
        try
        {
            MakeWritable(root);
            root.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (Directory.Exists(root.FullName))
            {
                Terminal.Warn($"{root.FullName} is left behind: {error.Message}");
            }
        }
    }
}
