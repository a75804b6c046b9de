/** Every rule by its name. Users write these names into their files, so none may change. */
import type { Rule } from "./rule.ts";
import { costElement, marketElement } from "./rules/elements.ts";
import { source } from "./rules/source.ts";

export const RULES: Readonly<Record<string, Rule>> = {
  "market-element": { severity: "warning", provision: "§ 24 Abs. 4 Satz 1 AVBFernwärmeV", find: marketElement },
  "cost-element": { severity: "warning", provision: "§ 24 Abs. 4 Satz 1 AVBFernwärmeV", find: costElement },
  source: { severity: "warning", provision: "§ 1a Abs. 1 AVBFernwärmeV", find: source },
};
