namespace Swarmwright;

/// <summary>One agent's look at elements, templates or the site: either for the nearest, or for a least count.</summary>
internal struct SightQuery(View view, int enough)
{
    /// <summary>In place of a count: look for the nearest.</summary>
    public const int ForNearest = int.MaxValue;

    /// <summary>In place of a count: list every one in <see cref="All"/>.</summary>
    public const int ForAll = int.MaxValue - 1;

    public readonly View View = view;

    /// <summary>Nothing farther than this can matter any more.</summary>
    public float ReachSquared = view.Sight * view.Sight;

    /// <summary>The effort so far, for the work budget.</summary>
    public long Examined;

    /// <summary>The id of the nearest, the lowest among equals; -1 if nothing was seen.</summary>
    public int Nearest = -1;
    public Vector3 NearestPosition;
    public int Count;
    public List<int>? All;

    public readonly bool WantsNearest => enough == ForNearest;

    public readonly bool HasEnough => Count >= enough;

    /// <returns>Whether it is seen.</returns>
    public bool Consider(int id, Vector3 position)
    {
        Examined++;
        if (!View.Sees(position, out var squared))
        {
            return false;
        }

        Count++;
        All?.Add(id);
        if (WantsNearest && (Nearest < 0 || squared < ReachSquared || (squared == ReachSquared && id < Nearest)))
        {
            (Nearest, NearestPosition, ReachSquared) = (id, position, squared);
        }

        return true;
    }
}
