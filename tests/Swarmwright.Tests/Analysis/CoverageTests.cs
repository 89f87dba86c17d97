namespace Swarmwright.Tests;

public class CoverageTests
{
    [Theory]
    [InlineData(0.5f, 0.5f, 0.5f, 1, 0)]
    [InlineData(0, 0.5f, 0.5f, 2, 0)]
    [InlineData(0, 1, 0, 8, 0)]
    [InlineData(0, 0, 0, 4, 4)]
    [InlineData(5.5f, 0.5f, 0.5f, 0, 1)]
    [InlineData(-70000.5f, 0.5f, 9000, 0, 2)]
    public void ABodyCoversTheCellsThatItEntersAndNotThoseThatItTouches(float x, float y, float z, int covered, int outside)
    {
        var coverage = Built.Cover(Built.Box(new(x, y, z), Vector3.One));
        Assert.Equal((covered, outside), (coverage.Covered, coverage.Outside));
    }

    [Fact]
    public void FitCountsWhatIsOutsideAndTheCoveredShareDoesNot()
    {
        var coverage = Built.Cover(Built.Box(new(0, 10, 0), new(10, 20, 10)), Built.Box(new(0, 1, 0), Vector3.One));
        Assert.Equal((1, 0.5), (coverage.CoveredShare, coverage.Fit));
    }

    [Fact]
    public void AQuarterTurnLeavesFacesTouching() => Assert.Equal(
        12, Built.Cover(
            Built.Box(new(0.5f, 1, 0), new(2, 2, 3)) with { Rotation = Quaternion.CreateFromYawPitchRoll(MathF.PI / 2, 0, 0) })
            .Covered);

    [Fact]
    public void TurnedBoxesAndTaperedTracesAgreeWithASearchForTheirNearestPoints()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 60; trial++)
        {
            var (a, b, ra, rb) = (Point(), Point(), random.NextSingle(), trial % 4 == 0 ? 0 : random.NextSingle());
            var turn = Quaternion.CreateFromYawPitchRoll(Angle(), trial % 3 == 0 ? 0 : Angle(), trial % 3 == 2 ? Angle() : 0);
            var box = Built.Box(a, Vector3.Abs(b) + new Vector3(0.1f)) with { Rotation = turn };
            Compare(Built.Cover(box), cell => GapToBox(box, cell));
            Compare(new(Built.Trace((-1, a, ra), (0, b, rb)), TargetGrid.Cube), cell => Enumerable.Range(0, 401)
                .Select(i => i / 400f)
                .Min(t => Vector3.Distance(Vector3.Lerp(a, b, t), cell.Clamp(Vector3.Lerp(a, b, t))) - float.Lerp(ra, rb, t)));
        }

        float Angle() => random.NextSingle() * MathF.Tau;
        Vector3 Point() => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 4 - new Vector3(2);
    }

    [Fact]
    public void ALongTraceIsCountedToItsEnd()
    {
        var coverage = new Coverage(Built.Trace((-1, new(0.5f), 0.5f), (0, new(0.5f, 9999.5f, 0.5f), 0.5f)), TargetGrid.Cube);
        Assert.Equal((10, 9990), (coverage.Covered, coverage.Outside));
    }

    [Fact]
    public void AGiantIsRefused() =>
        Assert.Contains("too large", Assert.Throws<InputException>(() => Built.Cover(Built.Box(default, new(1e6f)))).Message);

    [Theory]
    [InlineData(1000)]
    [InlineData(4000)]
    public void AFittedTargetStandsAtTheOriginAndHoldsJustEnoughCells(int cells)
    {
        var far = new BoxShape(new(900, -40, 7), new(0.5f, 0.25f, 0.75f), 30).Mesh;
        SiteShape[] shapes = [new() { Box = new(1, 2, 3) }, new() { Sphere = 900 }, new() { Mesh = new("far.stl", far) }];
        foreach (var shape in shapes)
        {
            var grid = TargetGrid.Fitted(shape, cells);
            Assert.InRange(grid.CellCount, cells, cells * 1.25);
            Assert.InRange((grid.Bounds.Center with { Y = grid.Bounds.Min.Y }).Length(), 0, 1e-3);
            Assert.Equal(0, grid.Voxels.Origin.Y, 1e-3);
        }
    }

    [Fact]
    public void ASheetIsNoTarget()
    {
        var sheet = new SiteShape { Mesh = new("sheet.obj", new([new(0, 0, 0), new(1, 0, 0), new(0, 1, 1)], [0, 1, 2])) };
        Assert.StartsWith("sheet.obj: the target has no volume", Assert.Throws<InputException>(() => TargetGrid.Fitted(sheet))
            .Message);
        Assert.StartsWith("sheet.obj: the target has no volume", Assert.Throws<InputException>(() => TargetGrid.Of(sheet))
            .Message);
        Assert.Throws<InputException>(() => TargetGrid.Fitted(new SiteShape { Ground = 0 }));
    }

    /// <summary>Cells whose gap is too near 0 for the reference to decide are left out.</summary>
    private static void Compare(Coverage coverage, Func<Bounds, float> gap)
    {
        foreach (var index in Enumerable.Range(0, 1000))
        {
            var cell = new Cell(index % 10, index / 10 % 10 - 5, index / 100);
            var distance = gap(Bounds.Around(TargetGrid.Cube.Voxels.CenterOf(cell.X, cell.Y, cell.Z), new(0.5f)));
            Assert.True(Math.Abs(distance) < 0.02 || distance < 0 == coverage.Occupied.Contains(cell), $"{cell} at {distance}");
        }
    }

    /// <summary>Projecting onto two convex bodies in turn ends at their nearest points. Below 0: they overlap well.</summary>
    private static float GapToBox(Element box, Bounds cell)
    {
        return Gap(cell) is var gap and > 1e-5f ? gap : Gap(Bounds.Around(cell.Center, new(0.49f))) < 1e-5f ? -1 : 0;

        float Gap(Bounds other)
        {
            var (point, last) = (box.Position, float.PositiveInfinity);
            for (var i = 0; i < 20000; i++)
            {
                var local = Vector3.Transform(other.Clamp(point) - box.Position, Quaternion.Conjugate(box.Rotation));
                point = box.Position + Vector3.Transform(Vector3.Clamp(local, -box.Size / 2, box.Size / 2), box.Rotation);
                var distance = Vector3.Distance(point, other.Clamp(point));
                if (distance >= last)
                {
                    break;
                }

                last = distance;
            }

            return last;
        }
    }
}
