import { type Choice, profileOf } from "../tariff/sector.ts";
import { BUILT_IN_TEMPLATES, type BuiltInTemplate } from "../tariff/sectors/profile.ts";

export const isBuiltIn = (name: string): name is BuiltInTemplate => BUILT_IN_TEMPLATES.some((each) => each === name);

/** Among the package's assets. */
export const builtInPath = (name: BuiltInTemplate, choice: Choice): string =>
  `templates/${profileOf(choice).templates?.[name] ?? name}.md.hbs`;
