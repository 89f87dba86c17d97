namespace Swarmwright.Tests;

public class ShapeDescriptorTests
{
    [Fact]
    public void MaterialAddsBoxesAndTaperedTraces()
    {
        Assert.Equal(2 * 24, new ShapeDescriptors(Built.Cover(Built.Box(default, new(2, 3, 4)), Built.Box(default, new(2, 3, 4))))
            .Volume);
        var pencil = Built.Trace((-1, default, 0.5f), (0, new(0, 3, 4), 0.5f), (1, new(0, 6, 4), 0));
        Assert.Equal(Math.PI * 0.25 * (5 + 3 / 3), Of(pencil).Volume, 1e-6);
    }

    [Fact]
    public void HeightIsThatOfTheMiddleOfTheMaterial() => Assert.Equal(
        (3 * 1 + 1 * 9) / 4.0 / 10,
        Of(Built.Of(Built.Box(new(0, 1, 0), new(3, 1, 1)), Built.Box(new(0, 9, 0), Vector3.One))).Height,
        1e-9);

    [Theory]
    [InlineData(1)]
    [InlineData(0.25f)]
    public void OpennessIsTheGapBesideABar(float width) =>
        Assert.Equal(1 - width, Of(Built.Of(Built.Box(new(0.5f, 5, 0.5f), new(width, 10, width)))).Openness, 1e-9);

    [Fact]
    public void MixRunsFromTracesOverRodsAndLayersToBodies()
    {
        Element Cube(ElementKind kind, float edge = 1) => Built.Box(default, new(edge), kind);
        Assert.Equal(0, Of(Built.Trace((-1, default, 1), (0, Vector3.One, 1))).Mix);
        Assert.Equal([1 / 3.0, 2 / 3.0, 1],
            new[] { ElementKind.Rod, ElementKind.Layer, ElementKind.Body }.Select(k => Of(Built.Of(Cube(k))).Mix));
        Assert.Equal((1 / 3.0 + 4) / 5, Of(Built.Of(Cube(ElementKind.Rod), Cube(ElementKind.Body, 2))).Mix, 1e-9);
    }

    [Fact]
    public void BranchingCountsForksAgainstLength()
    {
        Assert.Equal(0, Of(Built.Trace((-1, default, 1), (0, new(0, 4, 0), 1), (1, new(3, 4, 0), 1))).Branching);
        Assert.Equal(0.5, Of(Built.Trace((-1, default, 1), (0, new(0, 4, 0), 1), (1, new(3, 4, 0), 1), (1, new(-3, 4, 0), 1)))
            .Branching);
    }

    [Fact]
    public void NothingBuiltHasFiniteMeasures()
    {
        var nothing = Of(Built.Of());
        Assert.Equal((0, 0, 1, 0, 0), (nothing.Volume, nothing.Height, nothing.Openness, nothing.Mix, nothing.Branching));
        Assert.Equal(0, Grounding.Of(Built.Of(), 0).Share);
    }

    private static ShapeDescriptors Of(Structure structure) => new(new Coverage(structure, TargetGrid.Cube));
}
