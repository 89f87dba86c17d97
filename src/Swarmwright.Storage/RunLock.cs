namespace Swarmwright.Storage;

/// <summary>
/// Tells other processes that a run is being worked on. It is a locked file beside the store, which the system unlocks however
/// its process ends. It is advisory: the store itself keeps two processes from continuing the same run.
/// </summary>
internal static class RunLock
{
    /// <returns>What to dispose when the work ends; null if the file cannot be had.</returns>
    public static IDisposable? TryAcquire(string storePlace, long run)
    {
        try
        {
            return File.OpenHandle(
                PathOf(storePlace, run), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static bool IsHeld(string storePlace, long run)
    {
        var path = PathOf(storePlace, run);
        try
        {
            if (File.Exists(path))
            {
                File.OpenHandle(path).Dispose();
            }

            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return File.Exists(path);
        }
    }

    private static string PathOf(string storePlace, long run) => $"{storePlace}-run-{Wording.Number(run)}";
}
