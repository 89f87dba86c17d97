namespace Swarmwright;

/// <summary>
/// The genetic operators on one list of rules in a scene, whose length may change. Breeding by eye and evolution share them.
/// Each is a pure function, and gives a valid scene: the first one, if it finds no valid change.
/// </summary>
internal interface IRuleOperators
{
    /// <summary>The rules as text, one each.</summary>
    IEnumerable<string> Describe(Scene scene);

    /// <param name="strength">From 0 to 1.</param>
    Scene Mutate(Scene scene, double strength, RandomStream random);

    /// <summary>The first scene, with a list made of both scenes' rules.</summary>
    Scene Cross(Scene first, Scene second, RandomStream random);

    /// <summary>The first child that is valid and has other rules than its parent.</summary>
    /// <param name="breed">May throw <see cref="FormatException"/> for a phrase that it has spoiled.</param>
    static Scene FirstValid(IRuleOperators rules, Scene parent, Func<Scene> breed)
    {
        for (var tries = 0; tries < 24; tries++)
        {
            try
            {
                var child = breed();
                if (!rules.Describe(child).SequenceEqual(rules.Describe(parent)) && SceneDocument.Kind.FindFault(child) is null)
                {
                    return child;
                }
            }
            catch (FormatException)
            {
                // The next try makes another change.
            }
        }

        return parent;
    }
}
