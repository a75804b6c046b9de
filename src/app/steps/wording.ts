/** What the editor of the wording asks: what a placeholder prints, and which line stands behind a place on a page. */
import { wordsOf } from "../../sheet/compose.ts";
import { Partials } from "../../sheet/template/partials.ts";
import { parseTemplate } from "../../sheet/template/syntax.ts";
import { Report, type Span } from "../../values/diagnostic.ts";
import { obstaclesOf } from "../gate.ts";
import { calculateOrDraft, composeOrDraft, marked } from "./preview.ts";
import type { Session, SheetRequest } from "./session.ts";

export type Printed = Readonly<Record<string, { text: string | undefined; fault: string | undefined }>>;

export async function printed(session: Session, request: SheetRequest & { tags: readonly string[] }): Promise<Printed> {
  const world = session.world(request.edits);
  const [calculation, partials] = [await calculateOrDraft(world, request), new Partials(world.files, [])];
  const entries = request.tags.map((tag) => {
    const report = new Report();
    const text = report.attempt(() =>
      wordsOf(calculation, { template: parseTemplate("", Buffer.from(tag)), partials }, report),
    );
    return [tag, { text, fault: report.diagnostics[0]?.message.de }] as const;
  });
  return Object.fromEntries(entries);
}

export async function origin(session: Session, request: SheetRequest & { page: number; down: number }): Promise<Span> {
  const world = session.world(request.edits);
  const composed = await composeOrDraft(world, request);
  const { document, style, templates } = marked(composed, obstaclesOf(world, composed));
  const { originAt } = await import("../../pdf/render.ts");
  const span = await originAt(document, { style, assets: world.assets }, request.page, request.down);
  return span ?? { file: templates[0]?.source.file ?? "", line: 1 };
}
