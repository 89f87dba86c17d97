import type { components } from "./generated";

/** The server's records by their C# names, as in `Server["Draft"]`. Their comments are in the C#. */
export type Server = components["schemas"];

type Routes = Server["Routes"];

/** Whether a path fits a route's template, in which `{name}` stands for any one segment. */
type Fits<Path, Template> = Template extends `${infer Wanted}/${infer RestWanted}`
  ? Path extends `${infer Segment}/${infer Rest}`
    ? Fits<Segment, Wanted> & Fits<Rest, RestWanted>
    : never
  : Path extends `${string}/${string}`
    ? never
    : Template extends `{${string}}` | Path
      ? true
      : never;

type RouteOf<Request> = Request extends `${infer BeforeQuery}?${string}`
  ? RouteOf<BeforeQuery>
  : { [Template in keyof Routes]: [Fits<Request, Template>] extends [never] ? never : Routes[Template] }[keyof Routes];

/** The path if the server has a route for it, and otherwise a type that no argument has. */
export type Known<Method extends string, Path extends string> = [RouteOf<`${Method} ${Path}`>] extends [never] ? never : Path;

export type Body<Method extends string, Path extends string> = RouteOf<`${Method} ${Path}`>["body"];

export type Answer<Method extends string, Path extends string> = RouteOf<`${Method} ${Path}`>["answer"];
