namespace Swarmwright.Tests;

/// <summary>How a structure meets the ground, the sun and the volumes to keep clear.</summary>
public class SitingTests
{
    private static readonly Bounds Plot = TargetGrid.Cube.Bounds;

    [Theory]
    [InlineData("m", 1, 0.3f, 0)]
    [InlineData("m", 1, 0.004f, 1)]
    [InlineData("mm", 1000, 300, 0)]
    [InlineData("mm", 1000, 4, 1)]
    public void ABoxIsGroundedAlikeInAnyUnit(string units, float side, float gap, double grounded)
    {
        var structure = new Structure(Scene.Parse($"units: {units}\nagents: {{ A: {{}} }}"))
        {
            Elements = [Built.Box(new(0, side / 2 + gap, 0), new(side))],
        };
        Assert.Equal(grounded, Grounding.Of(structure, 0).Share);
    }

    [Fact]
    public void AStackIsGroundedUpToItsFirstGap()
    {
        float[] heights = [3.6f, 2.5f, 0.5f, 1.5f, 4.6f];
        Assert.Equal(0.6, Grounding.Of(Built.Of([.. heights.Select(y => Built.Box(new(0, y, 0), Vector3.One))]), 0).Share, 1e-9);
    }

    [Theory]
    [InlineData(0.19f, 1)]
    [InlineData(0.3f, 0.5)]
    public void ASlantedRodHoldsOnlyWhatItTouches(float apart, double grounded)
    {
        var rod =
            Built.Box(new(0, 2, 0), new(0.2f, 0.2f, 6)) with { Rotation = Quaternion.CreateFromYawPitchRoll(0.7f, -0.8f, 0) };
        var next = rod with { Position = rod.Position + Vector3.Transform(new Vector3(apart, 0, 3), rod.Rotation) };
        Assert.Equal(grounded, Grounding.Of(Built.Of(rod, next), 0).Share, 1e-9);
    }

    [Fact]
    public void ATraceCarriesItsBendsAndWhatHangsOnThem()
    {
        var gallows =
            Built.Trace((-1, default, 0.1f), (0, new(0, 9, 0), 0.1f), (1, new(-7, 9, 3), 0.1f), (2, new(-7, 5, 3), 0.1f));
        var loaded =
            new Structure(gallows.Scene) { Nodes = gallows.Nodes, Elements = [Built.Box(new(-7, 4.6f, 3), Vector3.One)] };
        Assert.Equal((1, 0), (Grounding.Of(loaded, 0).Share, Grounding.Of(loaded, -2).Share));
    }

    [Theory]
    [InlineData(50, 0, 12, 0, 40)]
    [InlineData(50, 23.44, 12, 0, 63.44)]
    [InlineData(-30, 0, 12, 180, 60)]
    [InlineData(0, 0, 9, 90, 45)]
    [InlineData(50, 0, 18, -90, 0)]
    public void TheSunStandsWhereTheAlmanacSays(
        double latitude, double declination, double hour, float eastOfSouth, float elevation)
    {
        var (turn, up) = (float.DegreesToRadians(eastOfSouth), float.DegreesToRadians(elevation));
        var expected = new Vector3(MathF.Sin(turn) * MathF.Cos(up), MathF.Sin(up), MathF.Cos(turn) * MathF.Cos(up));
        Assert.InRange(Vector3.Distance(expected, Sunlight.Direction(latitude, declination, hour)), 0, 1e-5);
    }

    [Theory]
    [InlineData(45, 0.4)]
    [InlineData(60, 0.693)]
    [InlineData(-45, 0)]
    public void AWallOnTheSouthSideCastsItsHeightTimesTheTangentOfTheLatitude(double latitude, double shade)
    {
        Part[] wall = [.. Part.AllOf(Built.Of(Built.Box(new(0, 2, 5.5f), new(400, 4, 1))))];
        Assert.Equal(shade, new Sunlight(Plot, latitude).ShadeOf(wall, Sunlight.Direction(latitude, 0, 10)), 0.02);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(52)]
    [InlineData(-90)]
    public void OverAYearARoofShadesAllSlatsHalfAndACellarNothing(double latitude)
    {
        var sunlight = new Sunlight(Plot, latitude);
        Element[] slats = [.. Enumerable.Range(-150, 300).Select(i => Built.Box(new(i * 0.9f, 3, 0), new(0.45f, 1e-3f, 900)))];
        Assert.Equal(1, sunlight.ShadeOf(Built.Of(Built.Box(new(0, 3, 0), new(900, 0.1f, 900)))), 1e-9);
        Assert.Equal(0.5, sunlight.ShadeOf(Built.Of(slats)), 0.03);
        Assert.Equal(0, sunlight.ShadeOf(Built.Of(Built.Box(new(0, -3, 0), new(900, 1, 900)))));
    }

    [Fact]
    public void ADoorIsClearUntilSomethingEntersIt()
    {
        SiteShape door = new() { Box = new(2, 4, 2), At = new(0, 2, 5) },
            shed = new() { Box = new(2, 2, 4), At = new(-80, 1, 0) };
        Element jamb = Built.Box(new(1.5f, 2, 5), new(1, 4, 2)), step = Built.Box(new(0, 0.1f, 5), new(9, 0.2f, 9));
        Assert.Equal(1, new Clearance([door], TargetGrid.Cube).ClearShareOf(Built.Cover(jamb)));
        Assert.Equal(0.75, new Clearance([door, door], TargetGrid.Cube).ClearShareOf(Built.Cover(jamb, step)));
        Assert.Equal(0.5, new Clearance([door, shed], TargetGrid.Cube).ClearShareOf(Built.Cover(Built.Box(shed.At, new(5)))));
    }

    [Fact]
    public void AVolumeWithNoCellOrNoEndIsRefused()
    {
        Assert.Contains("no cell", Clearance.FindFault(new() { Sphere = 0.1 }, TargetGrid.Cube)?.Cause);
        Assert.Contains("too large", Clearance.FindFault(new() { Ground = 0 }, TargetGrid.Cube)?.Cause);
    }
}
