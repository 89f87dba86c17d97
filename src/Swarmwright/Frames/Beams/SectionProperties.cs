using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// What a section gives against each force and moment. X is along the beam, Y along the section's width and Z along its depth.
/// docs/frame-analysis.md has the formulas.
/// </summary>
/// <param name="Areas">The area, and the shear areas along Y and Z.</param>
/// <param name="Inertias">The torsion constant, and the second moments of area about Y and Z.</param>
/// <param name="StressPerMoment">The largest stress from a unit moment about each axis: 1 / section modulus.</param>
internal sealed record SectionProperties(Section Section, Double3 Areas, Double3 Inertias, Double3 StressPerMoment)
{
    public double PerArea { get; } = 1 / Areas.X;

    public Double3 PerInertia { get; } = new(1 / Inertias.X, 1 / Inertias.Y, 1 / Inertias.Z);

    public double LeastInertia { get; } = Math.Min(Inertias.Y, Inertias.Z);

    public static SectionProperties Of(Section section) =>
        section.Shape == SectionShape.Round ? OfRound(section) : OfRectangle(section);

    /// <summary>The largest normal stress anywhere in the section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NormalStress(double axial, in Double3 moment) =>
        Math.Abs(axial) * PerArea + (Section.Shape == SectionShape.Round
            ? Math.Sqrt(moment.Y * moment.Y + moment.Z * moment.Z) * StressPerMoment.Y
            : Math.Abs(moment.Y) * StressPerMoment.Y + Math.Abs(moment.Z) * StressPerMoment.Z);

    /// <summary>√(σ² + 3τ²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double axial, in Double3 moment)
    {
        var (normal, shear) = (NormalStress(axial, moment), moment.X * StressPerMoment.X);
        return Math.Sqrt(normal * normal + 3 * shear * shear);
    }

    private static SectionProperties OfRound(Section section)
    {
        var (diameter, area) = (section.Width, section.Area);
        var hollow = section.Wall > 0 ? Square(1 - 2 * section.Wall / diameter) : 0;
        var inertia = area * diameter * diameter * (1 + hollow) / 16;
        var shearArea = area * 6 / (7 + 20 * hollow / Square(1 + hollow));
        var stress = diameter / 2 / inertia;
        return new(section, new(area, shearArea, shearArea), new(2 * inertia, inertia, inertia), new(stress / 2, stress, stress));
    }

    private static SectionProperties OfRectangle(Section section)
    {
        var (width, depth, wall, area) = (section.Width, section.Depth, section.Wall, section.Area);
        var (innerWidth, innerDepth) = wall > 0 ? (width - 2 * wall, depth - 2 * wall) : (0, 0);
        var aboutY = (width * depth * depth * depth - innerWidth * innerDepth * innerDepth * innerDepth) / 12;
        var aboutZ = (depth * width * width * width - innerDepth * innerWidth * innerWidth * innerWidth) / 12;
        var torsion = SolidTorsion(Math.Max(width, depth), Math.Min(width, depth));
        if (wall > 0)
        {
            var box = BoxTorsion(width - wall, depth - wall, wall);
            torsion = (Math.Min(torsion.Constant, box.Constant), Math.Max(torsion.Stress, box.Stress));
        }

        return new(
            section,
            new(area, area * ShearShare(width, depth, wall), area * ShearShare(depth, width, wall)),
            new(torsion.Constant, aboutY, aboutZ),
            new(torsion.Stress, depth / 2 / aboutY, width / 2 / aboutZ));
    }

    /// <summary>Saint-Venant's series. The terms that are left out are below a millionth.</summary>
    private static (double Constant, double Stress) SolidTorsion(double longer, double shorter)
    {
        const double OddFifthPowers = 1.0045237627951396, PiSquared = Math.PI * Math.PI;
        var first = Portable.Exp(-Math.Min(Math.PI / 2 * longer / shorter, 40));
        var (tanhSum, sechSum, decay) = (OddFifthPowers, 0.0, first);
        for (var n = 1; n <= 5; n += 2, decay *= first * first)
        {
            var sech = 2 * decay / (1 + decay * decay);
            tanhSum -= sech * decay / (n * n * n * n * n);
            sechSum += sech / (n * n);
        }

        var constant = shorter * shorter * shorter * (longer / 3 - 64 / (PiSquared * PiSquared * Math.PI) * shorter * tanhSum);
        return (constant, shorter / constant * (1 - 8 / PiSquared * sechSum));
    }

    /// <summary>Bredt's shear flow around the middle of the wall, and the twisting of the wall itself.</summary>
    private static (double Constant, double Stress) BoxTorsion(double width, double depth, double wall)
    {
        var perimeter = 2 * (width + depth);
        var flow = 2 * width * depth / perimeter;
        var constant = wall * wall * wall * perimeter / 3 + 2 * flow * wall * width * depth;
        return (constant, (wall + flow) / constant);
    }

    /// <summary>Cowper's coefficient of a thin box, which goes over to the solid's 5/6 as the wall fills the hollow.</summary>
    private static double ShearShare(double along, double across, double wall)
    {
        const double Solid = 5.0 / 6;
        if (wall == 0)
        {
            return Solid;
        }

        var m = (across - wall) / (along - wall);
        var thin = 10 * Square(1 + 3 * m) / (12 + m * (72 + m * (150 + 90 * m)) + 30 * m * m * m * (1 + m));
        return thin + (Solid - thin) * Square(2 * wall / Math.Min(along, across));
    }

    private static double Square(double value) => value * value;
}
