import { customerCost } from "../../src/app/cost.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";

export const DAY = "2026-01-01";
export const worldOf = (body) => memoryWorld({ "t.yaml": HEAD.replace("indices: [.]", "") + body.replace(/^\n/, "") });
export const cost = (body, typed) => customerCost(worldOf(body), "t.yaml", DAY, typed, {}, new Report());
export const linesOf = async (body, typed) =>
  (await cost(body, typed)).lines.map(({ id, net }) => `${id} ${net}`).join(", ");
