import { keyAmong } from "./spans";

/** The part of JSON Schema that the engine writes. */
export interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  anyOf?: Schema[];
  type?: string | string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  items?: Schema;
  enum?: string[];
  examples?: string[];
  description?: string;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

/** The schemas that a value at a path of keys may follow. Lists are looked through, so a path has no positions in it. */
export function schemasAt(root: Schema, path: string[]): Schema[] {
  const expand = (schema: Schema | undefined | false): Schema[] =>
    schema
      ? [schema, ...[root.$defs?.[schema.$ref?.split("/").pop() ?? ""], schema.items, ...(schema.anyOf ?? [])].flatMap(expand)]
      : [];
  const under = ({ properties = {}, additionalProperties }: Schema, key: string) =>
    properties[keyAmong(Object.keys(properties), key) ?? ""] ?? additionalProperties;
  return path.reduce((schemas, key) => schemas.flatMap((schema) => expand(under(schema, key))), expand(root));
}
