namespace Swarmwright;

/// <summary>
/// The operators on one kind of scene. Each is a pure function of its arguments, and returns a whole, valid scene. A parent may
/// have been written as YAML and read back, or adopted. Members that are added later will have defaults.
/// </summary>
public interface IGenome
{
    /// <summary>Names of the terms that are reported for its designs, weighed or not.</summary>
    IEnumerable<string> Terms => [];

    Scene Random(RandomStream random);

    Scene Mutate(Scene parent, RandomStream random);

    Scene Cross(Scene first, Scene second, RandomStream random);

    /// <summary>Turns a founder, which may be any scene, into one of its kind. One of its own comes back as it was.</summary>
    Scene Adopt(Scene scene) => scene;
}
