using Swarmwright;
using Terraces;

var catalog = Catalog.BuiltIn.With(typeof(Entries).Assembly);

var simulation = new Simulation(Scene.Load(catalog, "terraces.yaml"));
simulation.Run();
Console.WriteLine($"{simulation.Structure.Hash}: {new Probe(simulation).Read(Entries.Floors)} floors");

var evolution = new Evolution(Experiment.Load(catalog, "more-floors.yaml"));
evolution.Run();
Console.WriteLine($"{evolution.Best!.Score.Hash}: {evolution.Best.Score.Terms["floors"]} floors");
