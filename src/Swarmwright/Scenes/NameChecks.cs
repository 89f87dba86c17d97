namespace Swarmwright;

/// <summary>Checks that the types, site shapes and values which a rule names are in its scene.</summary>
internal sealed class NameChecks(Scene scene)
{
    private readonly Dictionary<string, int> types = scene.IndexTypes();

    public string[] Values { get; } = scene.ValueNames;

    public Fault? Check(Condition condition) => CheckPercept(condition.Sought) ?? CheckValue(condition.ValueName)
        ?? (condition.FindLack(scene) is { } lack ? new Fault(lack) : null);

    public Fault? Check(RuleAction action) =>
        CheckPercept(action.Sought) ?? CheckValue(action.ValueName) ?? CheckTypes(action.Offspring)
        ?? action.Amounts.SelectMany(amount => amount.Names).Select(CheckValue).FirstOrDefault(fault => fault is not null);

    public Fault? CheckTypes(IEnumerable<string> names) => names.Select(CheckType).FirstOrDefault(fault => fault is not null);

    public Fault? CheckType(string name) => types.ContainsKey(name)
        ? null
        : new Fault($"the agent {Wording.Quote(name)} is not defined under 'agents'; "
            + Wording.Suggest(name, scene.Agents.Select(type => type.Name), "name there"));

    public Fault? CheckValue(string? name) => name is null || Values.Contains(name)
        ? null
        : new Fault($"no {(scene.Graph is null ? "type" : "genotype")} has the value {Wording.Quote(name)} under 'data'"
            + (Wording.FindNear(name, Values) is { } nearest ? $"; the nearest there is {Wording.Quote(nearest)}" : ""));

    public Fault? CheckPercept(Percept? percept) => percept switch
    {
        { Strain: { } strain } when scene.Frame is null => new Fault(
            $"to tell {strain.Adjective} members, the scene needs a `frame` with its supports and loads"),
        { NeedsPeople: true } when scene.People is null =>
            new Fault("for paths and ways, the scene needs `people` with their places, and cannot be a garden"),
        { Kind: PerceptKind.Path } when scene.People!.Routines.Count == 0 => new Fault("people leave no path without `routines`"),
        { Kind: PerceptKind.Place, Name: { } name } => PeopleChecks.CheckName(name, scene.People!),
        { NamesType: true, Name: { } name } => CheckType(name),
        { Kind: PerceptKind.Site, Name: { } name } when scene.Site.All(shape => shape.Name != name) =>
            new Fault($"no shape of the site has the name {Wording.Quote(name)}"),
        _ => null,
    };
}
