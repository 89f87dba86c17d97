// Prints the TypeScript types of an OpenAPI document. ClientTypesTests compares them with those that the client has.
import { readFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";

const { paths, ...document } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const jsonOf = (message) => message?.content?.["application/json"]?.schema;
const objectOf = (entries) => ({
  type: "object",
  properties: Object.fromEntries(entries),
  required: entries.map(([key]) => key),
});

// The types for `paths` take thousands of lines. One schema with a property for each route says what the client needs.
const routes = Object.entries(paths)
  .filter(([path]) => path.startsWith("/api/"))
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { requestBody, responses }]) => [
      `${method.toUpperCase()} ${path.slice("/api/".length).replace(/\/$/, "")}`,
      objectOf([
        ["body", jsonOf(requestBody) ?? {}],
        ["answer", jsonOf(responses[200]) ?? {}],
      ]),
    ]),
  );
document.components.schemas.Routes = objectOf(routes);

const types = astToString(await openapiTS(document, { arrayLength: true, defaultNonNullable: false }), {
  formatOptions: { removeComments: true },
});
process.stdout.write(`// Generated from the server's records by ClientTypesTests. Do not edit.\n${types}`);
