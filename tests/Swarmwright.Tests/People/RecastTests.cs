using System.Globalization;

namespace Swarmwright.Tests;

/// <summary>
/// What can be reached in 20 grown structures, against the answers that Stored/recast.mjs got from recast-navigation.
/// </summary>
public sealed class RecastTests
{
    private const string Stored = "tests/Swarmwright.Tests/People/Stored/";

    [Fact]
    public void They_reach_what_recast_reaches()
    {
        var scene = Scene.Load(Checkout.PathOf(Stored + "terraces.yaml"));
        var differences = new List<string>();
        foreach (var (index, theirs) in File.ReadLines(Checkout.PathOf(Stored + "recast-reach.txt")).Index())
        {
            var grown = (scene with { Seed = index + 1 }).Grown().Structure;
            Destination[] tops =
            [
                .. grown.Elements.Where(element => element.Kind == ElementKind.Layer).Where((_, layer) => layer % 5 == 4)
                    .Select((layer, place) =>
                        new Destination { Name = $"{place}", At = layer.Position + new Vector3(0, 0.05f, 0) }),
            ];
            var people = new PeopleSettings
            {
                Places = [new Destination { Name = "gate", At = new(-15, 0, -15) }, .. tops],
                Routines = [.. tops.Select(top => new Routine { Visit = ["gate", top.Name] })],
            };
            var trips = new Structure(scene with { People = people }) { Elements = grown.Elements }.Walks!.Trips;

            Assert.Equal(theirs.Length, trips.Count);
            differences.AddRange(trips.Where((trip, place) => trip.IsWalked != (theirs[place] is '1' or 'r'))
                .Select(trip => $"{index + 1}:{trip.To} {theirs[int.Parse(trip.To, CultureInfo.InvariantCulture)]}"));
        }

        // Recast rounds heights to its voxels, and so takes a step of 0.203 m (r). It also keeps a radius away from every edge,
        // where our people need a floor only under their middle (e). It reaches 17:13 too with voxels of 10 cm, and with
        // 4 cm, no radius and a step of 0.21 m. The way to 18:8 steps 0.18 m down between two treads that meet only at a corner,
        // and Recast joins voxels only by their sides.
        Assert.Equal("12:0 r, 17:13 0, 18:8 0, 19:17 e", string.Join(", ", differences));
    }
}
