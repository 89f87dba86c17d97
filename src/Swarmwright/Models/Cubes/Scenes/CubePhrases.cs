namespace Swarmwright;

/// <summary>One test of a cube rule's <c>when</c>: whether a place lies inside a cube.</summary>
[Phrase("a probe")]
[Usage("cube above", "A cube is on the touched one. Also `below`, `north` (-z), `south`, `east` (+x), `west` and `here`.")]
[Usage("cube 3 above west", "Directions add up, and a number before one counts cubes.")]
[Usage("cube at 0 0.2 -0.1", "The point at this offset from the middle of the touched cube lies inside a cube.")]
[Usage("no cube above", "The place lies inside none.")]
public sealed record CubeProbe
{
    internal CubeProbe(CubePlace place, bool empty = false) => (Place, Empty) = (place, empty);

    internal CubePlace Place { get; init; }

    /// <summary>Turns the test round.</summary>
    internal bool Empty { get; init; }

    /// <exception cref="FormatException">The text is no probe.</exception>
    public static CubeProbe Parse(string text)
    {
        var words = new Words(text);
        var empty = words.Take("no");
        words.Keyword("cube");
        return words.End(new CubeProbe(CubePlace.Read(words), empty));
    }

    public override string ToString() => $"{(Empty ? "no " : "")}cube {Place}";
}

/// <summary>One action of a cube rule's <c>do</c>.</summary>
[Phrase("an action")]
[Usage("build above", "Builds a cube there, unless it would come too near another or leave the world. Places are as in probes.")]
[Usage("remove it", "Removes the touched cube. Later rules still measure from where it was.")]
[Usage("remove at 0 0.3 0", "Removes the cube in which that place lies, if there is one.")]
[Usage("focus on me", "The whole swarm's `centering` pulls toward this agent from now on.")]
[Usage("focus 5 above", "It pulls toward that place.")]
[Usage("focus nowhere", "It pulls nowhere.")]
public sealed record CubeAction
{
    internal CubeAction(CubeVerb verb, CubePlace place = default) => (Verb, Place) = (verb, place);

    internal CubeVerb Verb { get; init; }

    /// <summary>Has no meaning for the verbs that name none.</summary>
    internal CubePlace Place { get; init; }

    internal bool HasPlace => Verb is CubeVerb.Build or CubeVerb.Remove or CubeVerb.Focus;

    /// <exception cref="FormatException">The text is no action.</exception>
    public static CubeAction Parse(string text)
    {
        var words = new Words(text);
        var verb = words.Keyword("build", "remove", "focus");
        _ = verb == "focus" && words.Take("on");
        return words.End<CubeAction>(verb switch
        {
            "build" => new(CubeVerb.Build, CubePlace.Read(words)),
            "remove" => words.Take("it") ? new(CubeVerb.RemoveTouched) : new(CubeVerb.Remove, CubePlace.Read(words, "it, ")),
            _ when words.Take("me") => new(CubeVerb.Lead),
            _ when words.Take("nowhere") => new(CubeVerb.Release),
            _ => new(CubeVerb.Focus, CubePlace.Read(words, "me, nowhere, ")),
        });
    }

    public override string ToString() => Verb switch
    {
        CubeVerb.Build => $"build {Place}",
        CubeVerb.RemoveTouched => "remove it",
        CubeVerb.Remove => $"remove {Place}",
        CubeVerb.Lead => "focus on me",
        CubeVerb.Focus => $"focus {Place}",
        _ => "focus nowhere",
    };
}

/// <summary>The six actions of the paper's Table 2, in its order.</summary>
internal enum CubeVerb
{
    Build,
    RemoveTouched,
    Remove,
    Lead,
    Focus,
    Release,
}
