/** A calculation to its Document, with the template and house style that the tariff or the caller names. */
import type { Calculation } from "../engine/calculation.ts";
import type { Engine } from "../engine/engine.ts";
import { checkTex } from "../math/check.ts";
import { checkNames, compose, type Composition } from "../sheet/compose.ts";
import type { Block, Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { readStyle } from "../sheet/read-style.ts";
import type { ContractFields } from "../sheet/template-data.ts";
import { Partials } from "../sheet/template/partials.ts";
import { parseTemplate, readTemplate, type Template } from "../sheet/template/syntax.ts";
import { giveUp } from "../tariff/node.ts";
import type { Tariff } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { error, type Report } from "../values/diagnostic.ts";
import { folderOf, joinPath } from "../values/files.ts";
import { builtInPath, isBuiltIn } from "./built-in.ts";
import type { World } from "./world.ts";

export interface ComposeOptions {
  /** A file, or the name of a built-in template, in place of the tariff's own. */
  readonly template?: string | undefined;
  readonly contract?: ContractFields | undefined;
}

export interface Composed {
  readonly calculation: Calculation;
  readonly document: Document;
  readonly style: HouseStyle;
  /** The template and the text blocks that it brought in. */
  readonly templates: readonly Template[];
  readonly contract?: ContractFields | undefined;
}

export function composeSheet(
  world: World,
  calculation: Calculation,
  options: ComposeOptions,
  report: Report,
): Composed {
  const { tariff } = calculation;
  checkSymbols(tariff, report);
  const style = report.attempt(() => readStyle(world.files, world.assets, tariff, report));
  const composed = report.attempt(() => {
    const composition = compositionFor(world, tariff, options);
    const document = compose(calculation, composition);
    return { document, templates: [composition.template, ...composition.partials.used] };
  });
  report.throwIfErrors();
  return style && composed ? { calculation, style, contract: options.contract, ...composed } : giveUp();
}

/** The same sheet with these blocks in front of all others. */
export function withOpening(composed: Composed, opening: readonly Block[]): Composed {
  return { ...composed, document: { ...composed.document, blocks: [...opening, ...composed.document.blocks] } };
}

/** Adds the faults of template and house style to those of a sound tariff whose prices cannot be computed. */
export function checkTemplateAndStyle(
  world: World,
  engine: Engine,
  day: Day,
  options: ComposeOptions,
  report: Report,
): void {
  checkSymbols(engine.tariff, report);
  report.attempt(() => readStyle(world.files, world.assets, engine.tariff, report));
  report.attempt(() => checkNames(engine, day, compositionFor(world, engine.tariff, options), report));
}

export function compositionFor(world: World, tariff: Tariff, options: ComposeOptions): Composition {
  const template = templateFor(world, tariff, options.template);
  const beside = folderOf(template.source.file);
  const folders = [beside, joinPath(beside, "partials"), ...tariff.partials.map(({ path }) => path)];
  return { template, partials: new Partials(world.files, folders), contract: options.contract };
}

function templateFor({ files, assets }: World, tariff: Tariff, asked: string | undefined): Template {
  if (asked === undefined && tariff.template) return readTemplate(files, tariff.template.path, tariff.template.namedAt);
  const name = asked ?? "sheet";
  return isBuiltIn(name) ? parseTemplate(`<${name}>`, assets(builtInPath(name, tariff))) : readTemplate(files, name);
}

function checkSymbols({ variables, rows }: Tariff, report: Report): void {
  for (const { symbol } of [
    ...variables.values(),
    ...[...rows.values()].flatMap((row) => [row, ...row.own.values()]),
  ]) {
    const problem = symbol && checkTex(symbol.tex);
    if (problem) report.add(error(problem, symbol.span));
  }
}
