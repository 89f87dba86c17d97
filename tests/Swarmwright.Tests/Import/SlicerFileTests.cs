using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>A 3MF gives the model, and none of the tools that a slicer keeps with it.</summary>
public class SlicerFileTests
{
    private const string Aids = "skipped modifiers, support blockers and other aids of a slicer: 1 ('tool')";
    private const string Cutters = "skipped a slicer's negative parts, without cutting their holes: 1 ('tool')";

    private static readonly TriangleMesh Part = SampleMeshes.Cube(2);
    private static readonly TriangleMesh Tool = SampleMeshes.Cube(3, x: 2);

    [Theory]
    [InlineData("key='volume_type' value='SupportEnforcer'", Aids)]
    [InlineData("key='modifier' value='1'", Aids)]
    [InlineData("key='volume_type' value='NegativeVolume'", Cutters)]
    public void PrusaSlicer_marks_ranges_of_triangles(string mark, string note) => AssertOnlyThePart(note, Zip(
        ("3D/3dmodel.model",
            Model($"<object id='4'>{MeshXml(SampleMeshes.Joined(Tool, Part))}</object>", "<item objectid='4'/>"), 1),
        ("Metadata/Slic3r_PE_model.config", $"""
            <config><object id='4'><metadata key='name' value='whole'/>
            <volume firstid='12' lastid='23'><metadata key='volume_type' value='ModelPart'/></volume>
            <volume firstid='0' lastid='11'><metadata key='name' value='tool'/><metadata {mark}/></volume></object></config>
            """, 1)));

    [Theory]
    [InlineData("support_blocker", 2, Aids)]
    [InlineData("modifier_part", 1, Aids)]
    [InlineData("negative_part", 2, Cutters)]
    public void Bambu_Studio_marks_components_which_may_share_a_mesh(string subtype, int id, string note) =>
        AssertOnlyThePart(note, Zip(
            ("3D/3dmodel.model", Model($"""
                <object id='7'><components><component p:path='/3D/parts.model' objectid='1'/>
                <component p:path='/3D/parts.model' objectid='{id}' transform='1 0 0 0 1 0 0 0 1 1 1 1'/></components></object>
                """, "<item objectid='7'/>"), 1),
            ("3D/parts.model", Model($"<object id='1'>{MeshXml(Part)}</object><object id='2'>{MeshXml(Tool)}</object>"), 1),
            ("Metadata/model_settings.config", $"""
                <config><object id='7'><part id='1' subtype='normal_part'/>
                <part id='{id}' subtype='{subtype}'><metadata key='name' value='tool'/></part></object></config>
                """, 1)));

    [Theory]
    [InlineData("support", "", "skipped supports: 1 ('tool')")]
    [InlineData("solidsupport", "", "skipped supports: 1 ('tool')")]
    [InlineData("other", "", Aids)]
    [InlineData("model", "<metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>", Aids)]
    public void An_object_may_say_itself_that_it_is_no_model(string type, string metadata, string note) =>
        AssertOnlyThePart(note, ThreeMf(
            $"<object id='1'><metadatagroup><metadata name='cura:infill_mesh'>False</metadata></metadatagroup>{MeshXml(Part)}"
            + $"</object><object id='2' name='tool' type='{type}'>{metadata}{MeshXml(Tool)}</object>",
            "<item objectid='1'/><item objectid='2'/>"));

    [Theory]
    [InlineData("urn:acme:bend", "urn:acme:bend")]
    [InlineData("http://schemas.microsoft.com/3dmanufacturing/securecontent/2019/04", "securecontent/2019/04")]
    public void A_required_extension_that_is_not_read_is_named(string space, string name) => AssertOnlyThePart(
        $"skipped extensions that the file requires, so its shape may be wrong: 1 ('{name}')",
        Zip(("3D/3dmodel.model", PartAlone().Replace("<model", $"<model xmlns:x='{space}' requiredextensions='p x'"), 1)));

    [Fact]
    public void Damaged_settings_do_not_cost_the_model() => AssertOnlyThePart(
        "skipped damaged slicer settings, so modifiers may count as part of the model: 1 ('Metadata/model_settings.config')",
        Zip(("3D/3dmodel.model", PartAlone(), 1), ("Metadata/model_settings.config", "<config><obj", 1)));

    private static string PartAlone() => Model($"<object id='1'>{MeshXml(Part)}</object>", "<item objectid='1'/>");

    private static void AssertOnlyThePart(string note, byte[] file)
    {
        var (mesh, notes) = MeshFile.Import(file, "a.3mf");
        Assert.Equal(Part.Faces(), mesh.Faces());
        Assert.Equal([note], notes);
    }
}
