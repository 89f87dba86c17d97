namespace Swarmwright;

/// <summary>A genome whose designs are a few numbers that decide much, and details that each decide little.</summary>
internal interface INumericGenome : IGenome
{
    /// <summary>
    /// False if the numbers are all that varies, so that <see cref="Refine"/> has nothing of its own to change.
    /// </summary>
    bool HasDetails => true;

    /// <summary>Each from 0 to 1.</summary>
    double[] NumbersOf(Scene scene);

    /// <summary>The scene's details with other numbers.</summary>
    Scene With(Scene scene, double[] numbers);

    /// <summary>The scene's numbers with slightly different details.</summary>
    Scene Refine(Scene scene, RandomStream random);
}
