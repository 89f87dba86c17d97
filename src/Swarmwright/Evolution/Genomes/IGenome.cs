namespace Swarmwright;

/// <summary>
/// The operators on one kind of scene. Each is a pure function and returns a whole, valid scene with a seed and with the
/// <see cref="Budget.Limits"/> of the experiment. A parent may have been written as YAML and read back, or adopted.
/// </summary>
internal interface IGenome
{
    /// <summary>Names of the <see cref="Swarmwright.Terms"/> that are reported for its designs, weighed or not.</summary>
    IEnumerable<string> Terms { get; }

    Scene Random(RandomStream random);

    Scene Mutate(Scene parent, RandomStream random);

    Scene Cross(Scene first, Scene second, RandomStream random);

    /// <summary>Puts any scene into this experiment's setting. One of its own comes back as it was.</summary>
    Scene Adopt(Scene scene);
}
