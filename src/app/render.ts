/** A composed sheet to the bytes of one format. Each renderer is loaded only when it is asked for. */
import { isMissingGlyph } from "../math/problems.ts";
import { error, InputError, type Problem, type Span } from "../values/diagnostic.ts";
import type { Format } from "../values/formats.ts";
import { Source } from "../values/source.ts";
import type { Composed } from "./compose.ts";
import { htmlOf } from "./html.ts";
import { attachmentsOf } from "./record.ts";
import type { World } from "./world.ts";

const RENDERERS: Record<Format, (world: World, composed: Composed) => Promise<Uint8Array>> = {
  pdf: async ({ assets }, composed) => {
    const { renderPdf } = await import("../pdf/render.ts");
    return renderPdf(composed.document, { style: composed.style, assets, attachments: attachmentsOf(composed) });
  },
  html: async (world, composed) => new TextEncoder().encode(await htmlOf(world, composed)),
  xlsx: async (_, { calculation, document }) =>
    (await import("../workbook/render.ts")).renderWorkbook(calculation, document),
  docx: async ({ assets }, { document, style }) =>
    (await import("../word/render.ts")).renderWord(document, style, assets),
};

export async function render(world: World, composed: Composed, format: Format): Promise<Uint8Array> {
  try {
    return await RENDERERS[format](world, composed);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw new InputError(
      thrown.diagnostics.map((each) => (each.span ? each : error(each, placeOfFault(world, composed, each)))),
    );
  }
}

/** A renderer knows no files. Where it names a character, the first line that has that character is the place to look. */
function placeOfFault({ files }: World, { calculation: { tariff }, templates }: Composed, fault: Problem): Span {
  if (!isMissingGlyph(fault)) return { file: tariff.file };
  const paths = [...tariff.files, ...(tariff.style ? [tariff.style.path] : [])];
  const sources = [
    ...paths.map((path) => Source.decode(path, files.read(path) ?? new Uint8Array())),
    ...templates.map(({ source }) => source),
  ];
  for (const source of sources) {
    const offset = source.text.indexOf(fault.character);
    if (offset >= 0) return source.spanAt(offset);
  }
  return { file: tariff.file };
}
