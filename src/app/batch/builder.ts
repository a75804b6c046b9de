/**
 * Builds the sheets of a batch, one at a time. Only what was parsed is kept between them: each sheet has an engine and
 * a report of its own, so its bytes do not depend on which sheets came before it.
 */
import { calculate } from "../../engine/calculation.ts";
import { pricesOf } from "../../engine/price-list.ts";
import { isMissingGlyph } from "../../math/problems.ts";
import type { ContractFields } from "../../sheet/template-data.ts";
import { readTariff } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Amount } from "../../values/amount.ts";
import { type Diagnostic, InputError, isError, Report } from "../../values/diagnostic.ts";
import { filesOfSheet } from "../build.ts";
import { type Composed, composeSheet } from "../compose.ts";
import { engineFor } from "../open.ts";
import type { World } from "../world.ts";
import { changedBy, tariffFor } from "./contract-tariff.ts";
import { type Contract, failure, type Job, type Outcome, type Settings } from "./job.ts";

export class Builder {
  /** A batch goes tariff by tariff, so the last one is all that is worth keeping. */
  private last: { readonly tariff: Tariff; readonly warnings: readonly Diagnostic[] } | undefined;

  constructor(
    readonly world: World,
    readonly settings: Settings,
  ) {}

  async build(job: Job): Promise<Outcome> {
    const report = new Report();
    const built = await this.filesOf(job, report).catch(report.absorb);
    if (built) return { ...built, diagnostics: report.diagnostics };
    return failure(report.diagnostics.map((fault) => atContract(fault, job.contract)));
  }

  tariff(path: string, report: Report): Tariff {
    if (this.last?.tariff.file !== path) {
      const reading = new Report();
      this.last = { tariff: readTariff(this.world.files, path, reading), warnings: reading.diagnostics };
    }
    report.add(...this.last.warnings);
    return this.last.tariff;
  }

  /** `onField` hears of each column that the template names. */
  async compose(
    { path, day, contract }: Pick<Job, "path" | "day" | "contract">,
    report: Report,
    onField?: (name: string) => void,
  ): Promise<Composed> {
    const { template } = this.settings;
    const general = this.tariff(path, report);
    const tariff = contract ? tariffFor(general, contract) : general;
    const ownValues = contract && changedBy(general, contract);
    const calculation = calculate(
      await engineFor(this.world, tariff, { ...this.settings, day, ownValues }, report),
      day,
    );
    report.throwIfErrors();
    return composeSheet(
      this.world,
      calculation,
      { template, contract: contract && fieldsOf(contract, report, onField) },
      report,
    );
  }

  private async filesOf(job: Job, report: Report): Promise<Omit<Outcome, "diagnostics">> {
    report.add(...job.warnings);
    const composed = await this.compose(job, report);
    const files = await filesOfSheet(this.world, composed, job.stem, this.settings, report);
    return { files, prices: pricesOf(composed.calculation).prices };
  }
}

/** A character that the font lacks is put right where it was typed. */
export function atContract(fault: Diagnostic, contract: Contract | undefined): Diagnostic {
  if (!contract || fault.span?.line || !isMissingGlyph(fault)) return fault;
  const isOwn = [...contract.fields.values()].some((text) => text.includes(fault.character));
  return isOwn ? { ...fault, span: contract.span } : fault;
}

function fieldsOf(
  { fields, span, consumption }: Contract,
  report: Report,
  onField?: (name: string) => void,
): ContractFields {
  return {
    consumption() {
      const { group, quantities, faults = [] } = consumption ?? {};
      if (faults.some(isError)) throw new InputError(faults);
      report.add(...faults);
      const amounts = Object.entries(quantities ?? {}).map(([of, amount]) => [of, Amount.of(amount)] as const);
      return quantities && { usage: { group, quantities: Object.fromEntries(amounts) }, span };
    },
    names: [...fields.keys()],
    get(name) {
      onField?.(name);
      return fields.get(name);
    },
  };
}
