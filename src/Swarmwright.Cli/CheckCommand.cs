using System.CommandLine;

namespace Swarmwright.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand() : base("check", "Check a scene or an experiment without running it.")
    {
        var file = new Argument<string>("file") { Description = "A scene or experiment file, an example, or RUN:ID." };
        var store = Flags.Store();
        Add(file);
        Add(store);
        SetAction(parsed =>
        {
            var source = SceneArgument.Open(parsed.GetRequiredValue(file), parsed.GetValue(store)).Source;
            if (source.IsExperiment)
            {
                var experiment = new Evolution(source.ReadExperiment()).Experiment;
                Terminal.Warn(source.MeshNotes);
                Console.WriteLine(
                    $"{source.Place}: a valid experiment with {Wording.Count(experiment.Generations, "generation")} of "
                    + $"{Wording.Count(experiment.Population, "design")}"
                    + (experiment.TermSettings.Target is null
                        ? "" : $" and a target of {Wording.Count(experiment.TargetSize.Cells, "cell")}")
                    + (experiment.Scene is null
                        ? "" : $". It varies {string.Join(", ", experiment.GenesOf(experiment.Scene).Keys)}"));
                if (experiment.DescribeScaledTarget() is { } scaled)
                {
                    Console.WriteLine(scaled);
                }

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
