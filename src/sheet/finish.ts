/** The last pass over a document, in reading order: references get their numbers, footnotes their marks, units their ties. */
import type { Document, Footnote, Run, Text } from "./document.ts";
import type { Citation } from "./markdown/numbering.ts";
import { merged, NO_BREAK, plainText } from "./text.ts";
import { withTexts } from "./walk.ts";

/** What a reference says until its target's number is known. No template can hold the private-use character. */
const PENDING = { full: "", short: "\ue002" };

export function pendingReference(anchor: string, form: keyof Citation): Run {
  return { text: PENDING[form], link: `#${anchor}`, derived: true };
}

export function finish(
  document: Omit<Document, "footnotes">,
  notes: ReadonlyMap<string, Text>,
  anchors: ReadonlyMap<string, Citation>,
): Document {
  const marks = new Map<string, string>();
  const complete = (run: Run): Run => {
    const cited = run.link?.startsWith("#") && anchors.get(run.link.slice(1));
    const form = cited && (["full", "short"] as const).find((each) => PENDING[each] === run.text);
    if (run.note === undefined) return cited && form ? { ...run, text: cited[form] } : run;
    const mark = marks.get(run.note) ?? String(marks.size + 1);
    marks.set(run.note, mark);
    return { text: mark, note: `note-${mark}` };
  };
  const polish = (text: Text): Text => tied(merged(text.map(complete)));

  const footnotes: Footnote[] = [];
  const polished = withTexts({ ...document, footnotes }, polish);
  // A footnote can mark a further one, which this loop then reaches too.
  for (const [id, mark] of marks) footnotes.push({ id: `note-${mark}`, mark, text: polish(notes.get(id) ?? []) });
  return { ...polished, footnotes };
}

const UNITS = String.raw`%|€|EUR\b|Euro\b|[Cc]t\b|Cent\b|[kMG]Wh?\b|m[²³]|l\b|Liter\b|t\b|°C|Uhr\b|Januar|Februar|März|April|Mai\b|Ju[nl]i|August|September|Oktober|November|Dezember|Quartal`;
const LEADS = String.raw`§|Abs\.|Satz|Nr\.|Ziffer|Ziff\.|mind\.`;
const TIE = new RegExp(String.raw`(?<=\d\.?) (?=${UNITS})|(?<=${LEADS}) (?=\d)`, "g");

/** A number and its unit never part, also where one is typed and the other placed. */
function tied(text: Text): Text {
  const loose = plainText(text);
  const whole = loose.replace(TIE, NO_BREAK);
  if (whole === loose) return text;
  let offset = 0;
  return text.map((run) => ({ ...run, text: whole.slice(offset, (offset += run.text.length)) }));
}
