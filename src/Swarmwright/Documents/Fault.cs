namespace Swarmwright;

/// <summary>What is wrong with a value, and the keys and list positions that lead to it.</summary>
internal sealed record Fault(string Cause, params string[] Path)
{
    public Fault Under(string step) => this with { Path = [step, .. Path] };

    /// <summary>For a document that was built in code, where the path is the only place there is.</summary>
    public InputException ToException() => new(string.Join('.', Path), Cause);
}
