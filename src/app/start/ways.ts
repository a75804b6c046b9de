/** The ways to a new tariff, as planned files. Each gets a folder of its own. */
import { SECTOR_DATA, SECTORS } from "../../tariff/sector.ts";
import { type Day, uncheckedDay, yearOf } from "../../values/day.ts";
import { joinPath } from "../../values/files.ts";
import { decodeText } from "../../values/source.ts";
import { Plan } from "../entry/plan.ts";
import { starterFiles } from "../starter.ts";
import { preview, type Preview } from "../steps/preview.ts";
import type { Session } from "../steps/session.ts";
import { type NewNetwork, planNetwork } from "./network.ts";
import { OLD_SHEET } from "../steps/old-sheet.ts";
import { freeId } from "./place.ts";

export type Way =
  | { readonly upload: string; readonly name: string }
  | { readonly starter: string; readonly name: string; readonly supplier: string }
  | NewNetwork;

export const STARTERS = SECTORS.flatMap((sector) => {
  const { name, offers } = SECTOR_DATA[sector];
  const network = offers?.network ? [{ sector, offer: "network", name: `Netzentgelte ${name}` }] : [];
  return [{ sector, name }, ...network];
});

/** `date` is the day whose sheet is to be shown first, where the way gives one. */
export async function planTariff(session: Session, way: Way): Promise<{ plan: Plan; tariff: string; date?: Day }> {
  const [{ files, assets }, today] = [session.world(), session.today()];
  const inFolder = (id: string, contents: Iterable<readonly [string, string | Uint8Array]>) => {
    const tariff = joinPath(id, "tariff.yaml");
    let plan = new Plan(files, tariff);
    for (const [path, content] of contents) plan = plan.withFile(joinPath(id, path), Buffer.from(content), "neu");
    return { plan, tariff };
  };
  if ("upload" in way) {
    const { importSheet } = await import("../import.ts");
    const bytes = session.kept.get(way.upload);
    const imported = await importSheet(assets, { file: way.name, bytes, folder: ".", today });
    const ending = /\.(pdf|docx)$/i.exec(way.name)?.[0].toLowerCase() ?? ".txt";
    const id = freeId(session, imported.title.replace(/\b20\d\d\b/g, ""));
    return { ...inFolder(id, [...imported.files, [OLD_SHEET + ending, bytes]]), date: imported.day };
  }
  const id = freeId(session, way.name);
  if ("shares" in way) return { plan: planNetwork(files, id, way), tariff: joinPath(id, "tariff.yaml") };
  const starter = STARTERS.find(({ name }) => name === way.starter);
  // Made-up index values would pass for real ones as soon as some of them are typed over.
  const contents = [...starterFiles(assets, today, id, starter)].filter(([path]) => !path.startsWith("indices/"));
  const { plan, tariff } = inFolder(id, contents);
  const named = plan.withEdits(tariff, [
    { path: ["indices"], value: undefined },
    { path: ["questions"], value: ["Die Preise und Klauseln des Musters sind erfunden. Ersetzen Sie sie durch Ihre."] },
    { path: ["subtitle"], value: way.name },
    // The starter's made-up address must not end up under a real name.
    { path: ["supplier"], value: new Map([["name", way.supplier]]) },
  ]);
  return { plan: named, tariff, date: uncheckedDay(yearOf(today), 1, 1) };
}

const EXAMPLE = ["tariff.yaml", "sheet.md.hbs", "style.yaml", "logo.svg", "indices.csv"];

/** The example is never saved, so that nothing made up lies among the real tariffs. */
export function example(session: Session): Promise<Preview> {
  const edits = [...EXAMPLE, "../common/abgaben.md.hbs", "../common/ersatzindex.md.hbs"]
    .map((name) => joinPath("examples/lindenhof", name))
    .map((path) => ({ path: `.${path}`, text: decodeText(session.world().assets(path)) }));
  return preview(session, { tariff: ".examples/lindenhof/tariff.yaml", date: uncheckedDay(2027, 1, 1), edits });
}
