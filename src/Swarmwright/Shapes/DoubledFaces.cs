namespace Swarmwright;

/// <summary>
/// Repairs the parts of a mesh where faces are listed more than once, or where three or more meet at an edge. Afterwards each
/// face of a part's skin is there once and faces outward, and each face between two of its rooms is there once for each room.
/// A part that is sound, such as boxes that touch, keeps its triangles exactly as they are.
/// </summary>
internal sealed class DoubledFaces
{
    private readonly DistinctFaces distinct;
    private readonly Patches patches;
    private readonly Rooms rooms;

    /// <summary>By patch. Patches that meet at an edge have the same part.</summary>
    private readonly Part[] parts;

    public DoubledFaces(Vector3[] vertices, int[] corners, double tolerance)
    {
        distinct = new DistinctFaces(vertices, corners, tolerance);
        var edges = new EdgeTable(vertices.Length, distinct.Corners);
        patches = new Patches(vertices, distinct.Corners, edges, vertices[corners[0]]);
        rooms = new Rooms(vertices, distinct.Corners, edges, patches, tolerance);
        parts = FindParts(edges);
        SurveyPatches();
        SurveyEdges(edges);
        Corners = Rebuild(corners);
    }

    /// <summary>The same array as was given, if nothing needed repair.</summary>
    public int[] Corners { get; }

    /// <summary>Triangles that were left out as copies.</summary>
    public int DroppedCount { get; private set; }

    public int FlippedCount { get; private set; }

    /// <summary>Triangles that the file lists once, and that now bound the rooms on both their sides.</summary>
    public int PartitionCount { get; private set; }

    /// <summary>Whether a part that needed repair has faces that overlap or cross, so that its rooms are not known.</summary>
    public bool IsGuess => Array.Exists(parts, part => part.IsAmbiguous && !part.IsSound);

    /// <summary>A quick test that most meshes fail.</summary>
    public static bool MayBeIn(EdgeTable edges, Patches patches, double tolerance)
    {
        var closed = patches.All.FindAll(patch => patch.IsClosed);
        return edges.Opposite.AsSpan().Contains(EdgeTable.Shared)
            || closed.Exists(patch => Math.Abs(patch.Volume) <= tolerance * patch.Area)
            || closed.DistinctBy(patch => patch.Bounds).Count() < closed.Count;
    }

    private Part[] FindParts(EdgeTable edges)
    {
        var (sets, found) = (new DisjointSets(patches.All.Count), new Part[patches.All.Count]);
        foreach (var sides in edges.UnpairedEdges())
        {
            Array.ForEach(sides, side => sets.Join(patches.IndexOf[sides[0] / 3], patches.IndexOf[side / 3]));
        }

        for (var patch = 0; patch < found.Length; patch++)
        {
            found[patch] = found[sets.Root(patch)] ?? new Part();
        }

        return found;
    }

    /// <summary>The balance of a face, counted in the direction that its patch faces.</summary>
    private int BalanceOf(int face) => distinct.Faces[face].IsDoubled ? distinct.Faces[face].Balance * patches.SignOf(face) : 1;

    private void SurveyPatches()
    {
        foreach (var (index, patch) in patches.All.Index())
        {
            var (part, outwardness) = (parts[index], rooms.Outwardness(index));
            part.HasOverlap |= rooms.Overlapping.Contains(index);
            part.HasLoosePatch |= rooms.IsLoose(index);
            foreach (var face in patches.TrianglesOf(patch))
            {
                var balance = BalanceOf(face);
                part.HasCopies |= distinct.Faces[face].IsDoubled;
                part.HasSingleFace |= Math.Abs(balance) == 1;
                part.HasStackedFace |= distinct.Faces[face].IsDoubled && balance != 0;
                part.HasTwoSidedSkin |= balance == 0 && (outwardness != 0 || patch.IsClosed);
                part.HasOutwardSkin |= balance * outwardness > 0;
                part.HasInwardSkin |= balance * outwardness < 0;
            }
        }
    }

    private void SurveyEdges(EdgeTable edges)
    {
        foreach (var sides in edges.AllEdges())
        {
            var (part, from) = (parts[patches.IndexOf[sides[0] / 3]], distinct.Corners[sides[0]]);
            var (sum, twoSided) = (0, 0);
            foreach (var side in sides)
            {
                sum += BalanceOf(side / 3) * patches.SignOf(side / 3) * (distinct.Corners[side] == from ? 1 : -1);
                twoSided += BalanceOf(side / 3) == 0 ? 1 : 0;
            }

            part.IsOpen |= sides.Length == 1;
            part.IsBalanced &= sum == 0;
            part.PartitionVotes += twoSided == 0 || twoSided == sides.Length ? 0 : sum == 0 ? 1 : -1;
        }
    }

    private int[] Rebuild(int[] corners)
    {
        var result = new List<int>(corners.Length);
        for (var triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            var face = distinct.KeptFor[triangle];
            var (a, b, c) = (corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);
            var (patch, isFirst) = (patches.IndexOf[face], distinct.Faces[face].Triangle == triangle);
            if (parts[patch].IsSound || (isFirst && parts[patch].IsAmbiguous))
            {
                result.AddRange([a, b, c]);
            }
            else if (!isFirst)
            {
                DroppedCount++;
            }
            else if (rooms.IsPartition(patch))
            {
                result.AddRange([a, b, c, a, c, b]);
                PartitionCount += distinct.Faces[face].IsDoubled ? 0 : 1;
            }
            else
            {
                var flips = rooms.Outwardness(patch) * patches.SignOf(face) < 0;
                result.AddRange(flips ? [a, c, b] : (ReadOnlySpan<int>)[a, b, c]);
                FlippedCount += flips ? 1 : 0;
            }
        }

        return result.SequenceEqual(corners) ? corners : [.. result];
    }

    /// <summary>What is known of a group of patches that meet at edges.</summary>
    private sealed class Part
    {
        public bool IsOpen { get; set; }

        /// <summary>Whether, with all copies, each edge is run through equally often in both directions.</summary>
        public bool IsBalanced { get; set; } = true;

        public bool HasOverlap { get; set; }

        public bool HasLoosePatch { get; set; }

        public bool HasCopies { get; set; }

        public bool HasSingleFace { get; set; }

        /// <summary>Whether a face has copies that do not pair up as fronts and backs.</summary>
        public bool HasStackedFace { get; set; }

        public bool HasTwoSidedSkin { get; set; }

        public bool HasOutwardSkin { get; set; }

        public bool HasInwardSkin { get; set; }

        /// <summary>
        /// Counts the edges where two-sided faces meet others: up where the others close without them, as around the wall
        /// between two houses, and down where they do not, as around a face with a back.
        /// </summary>
        public int PartitionVotes { get; set; }

        /// <summary>Without holes, a space gets to both sides of a patch only where faces cross.</summary>
        public bool IsAmbiguous => HasOverlap || (HasLoosePatch && !IsOpen);

        /// <summary>Rooms leak through holes, so an open part is judged by its edges alone.</summary>
        public bool IsSound => IsOpen
            ? HasOverlap ? HasSingleFace && PartitionVotes >= 0 : PartitionVotes > 0 && !HasStackedFace
            : IsBalanced && HasSingleFace
                && (IsAmbiguous || !(HasStackedFace || HasTwoSidedSkin || (HasOutwardSkin && HasInwardSkin)));
    }
}
