import type { Day } from "../values/day.ts";
import type { Engine } from "./engine.ts";

export function changeSubject(_engine: Engine, _name: string, _day: Day): unknown {
  return undefined;
}
