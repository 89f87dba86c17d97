// Usage: check-schema.mjs SCHEMA FILE...   Prints the YAML files that the schema refuses.
import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import { parse } from "yaml";

const [schema, ...files] = process.argv.slice(2);
const accepts = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync(schema, "utf8")));
for (const file of files.filter((name) => !accepts(parse(readFileSync(name, "utf8"))))) {
  console.log(file);
}
