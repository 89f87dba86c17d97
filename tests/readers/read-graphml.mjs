// Prints what graphology finds in a GraphML file, as JSON.
import { readFileSync } from "node:fs";
import Graph from "graphology";
import graphml from "graphology-graphml";

console.log(JSON.stringify(graphml.parse(Graph, readFileSync(process.argv[2], "utf8")).export()));
