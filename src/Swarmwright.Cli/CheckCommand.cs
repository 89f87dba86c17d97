using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand() : base("check", "Check a scene or an experiment without running it.")
    {
        var file = new Argument<string>("file") { Description = "A scene or experiment file, or the name of an example." };
        Add(file);
        SetAction(parsed =>
        {
            var source = Source.Open(parsed.GetRequiredValue(file));
            if (source.IsExperiment)
            {
                var experiment = new Evolution(source.ReadExperiment()).Experiment;
                Terminal.Warn(source.MeshNotes);
                Console.WriteLine(
                    $"{source.Place}: a valid experiment with {Wording.Count(experiment.Generations, "generation")} of "
                    + $"{Wording.Count(experiment.Population, "design")} and a target of "
                    + $"{Wording.Count(experiment.TargetSize.Cells, "cell")}");
                return;
            }

            var scene = source.ReadScene();
            var agents = source.Start(scene, threads: 1).AgentsAlive;
            Terminal.Warn(source.MeshNotes.Concat(scene.FindWarnings()));
            var content = scene.Garden is { } garden
                ? $"garden with {Wording.Count(garden.Actions.Sum(action => action.Do.Count), "action")}"
                : $"scene with {Wording.Count(scene.Agents.Count, "type")}";
            Console.WriteLine($"{source.Place}: a valid {content}, "
                + $"{Wording.Count(agents, "agent")} at the start and {Wording.Count(scene.Steps, "step")}");
        });
    }
}
