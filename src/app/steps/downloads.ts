/** The files that the preview step offers. Each is made when it is asked for, and none is written to the folder. */
import { addDays, latestOf } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { type Format, FORMATS } from "../../values/formats.ts";
import { type BuiltFile, fileStem } from "../build.ts";
import { obstaclesOf } from "../gate.ts";
import { render } from "../render.ts";
import { composeOrDraft, marked } from "./preview.ts";
import type { Session, SheetRequest } from "./session.ts";

export const DOWNLOADS = [...FORMATS, "forecast"] as const;
export type Download = (typeof DOWNLOADS)[number];

export const download = (session: Session, request: SheetRequest, kind: Download): Promise<BuiltFile> =>
  kind === "forecast" ? forecastPdf(session, request) : sheetAs(kind, session, request);

/** Like the preview's pages, the file is a draft, by its content and its name, if the gate would stop the sheet. */
async function sheetAs(format: Format, session: Session, request: SheetRequest): Promise<BuiltFile> {
  const world = session.world(request.edits);
  const composed = await composeOrDraft(world, request);
  const shown = marked(composed, obstaclesOf(world, composed));
  const stem = fileStem(composed.calculation.tariff.id, request.date, undefined, shown.document.draft);
  return { name: `${stem}.${format}`, bytes: await render(world, shown, format) };
}

async function forecastPdf(session: Session, { tariff, date, edits }: SheetRequest): Promise<BuiltFile> {
  const { forecast } = await import("../forecast/forecast.ts");
  const from = latestOf([date, addDays(session.today(), 1)]) ?? date;
  return (await forecast(session.world(edits), tariff, from, {}, new Report())).pdf();
}
