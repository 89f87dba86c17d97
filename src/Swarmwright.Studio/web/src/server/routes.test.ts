import { expectTypeOf, test } from "vitest";
import type { Answer, Known, Server } from "./routes";

/** `npm run check` fails if one of these is false. */
test("a path has the types of its route, and no other path is accepted", () => {
  expectTypeOf<Answer<"GET", `runs/${number}`>>().toEqualTypeOf<Server["RunResults"]>();
  expectTypeOf<Answer<"POST", `uploads?name=${string}`>>().toEqualTypeOf<Server["UploadResult"]>();
  expectTypeOf<Known<"GET", `runs/${number}/nothing`>>().toBeNever();
  expectTypeOf<Known<"PUT", "gallery">>().toBeNever();
});
