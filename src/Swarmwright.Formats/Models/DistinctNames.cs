namespace Swarmwright.Formats;

/// <summary>Fits users' names to what a format allows, and keeps apart those that then look alike in any letter case.</summary>
internal sealed class DistinctNames(Func<string, string> fit)
{
    private readonly Dictionary<string, string> given = [];
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string this[string name]
    {
        get
        {
            if (!given.TryGetValue(name, out var fitted))
            {
                fitted = fit(name);
                for (var number = 2; !taken.Add(fitted); number++)
                {
                    fitted = $"{fit(name)}_{number}";
                }

                given[name] = fitted;
            }

            return fitted;
        }
    }
}
