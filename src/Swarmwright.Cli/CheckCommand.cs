using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand() : base("check", "Check a scene without growing it.")
    {
        var file = new Argument<string>("file") { Description = "A scene file, or the name of an example." };
        Add(file);
        SetAction(parsed =>
        {
            var source = Source.Open(parsed.GetRequiredValue(file));
            var scene = source.ReadScene();
            var agents = source.Start(scene, threads: 1).AgentsAlive;
            foreach (var warning in scene.FindWarnings())
            {
                Terminal.Warn(warning);
            }

            Console.WriteLine($"{source.Place}: a valid scene with {Wording.Count(scene.Agents.Count, "type")}, "
                + $"{Wording.Count(agents, "agent")} at the start and {Wording.Count(scene.Steps, "step")}");
        });
    }
}
