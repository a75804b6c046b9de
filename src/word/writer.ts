/** A Document's blocks and texts for Word. References are fields, which follow their targets. */
import * as docx from "docx";
import type { Theme } from "../pdf/theme.ts";
import type { Block, Document, Run } from "../sheet/document.ts";
import { FIGURES, folded, LABELS, rowOf, table } from "../sheet/table.ts";
import { plainText } from "../sheet/text.ts";
import { blocksIn } from "../sheet/walk.ts";
import { equationsOf } from "./equation.ts";
import { numberer } from "./numbering.ts";
import { tableOf, type Write } from "./table.ts";

/** The room for a number or a bullet. */
const STEP = 680;
const ROLES = { caption: "Caption", remark: "Remark", body: "BodyText" };

interface Writer {
  /** These two fill as blocks are written. */
  readonly lists: docx.ILevelsOptions[][];
  readonly footnotes: Record<string, { children: docx.Paragraph[] }>;
  readonly paragraph: Write;
  readonly write: (block: Block) => (docx.Paragraph | docx.Table)[];
}

export function writerOf(document: Document, theme: Theme, width: number): Writer {
  const lists: docx.ILevelsOptions[][] = [];
  const footnotes: Writer["footnotes"] = {};
  const [numberOf, marked] = [numberer(lists), new Array<string>()];
  const targets = blocksIn(document.blocks).flatMap((each) => ("anchor" in each && each.anchor ? each : []));
  // A template's names for its anchors are on no page, so bookmarks are only counted.
  const bookmarked = (id: number, children: docx.ParagraphChild[]): docx.ParagraphChild[] =>
    id > 0
      ? ([new docx.BookmarkStart(`_Ref${id}`, id), ...children, new docx.BookmarkEnd(id)] as docx.ParagraphChild[])
      : children;

  const noteOf = (note: string, look: docx.IRunOptions): docx.ParagraphChild[] => {
    const raised = { ...look, style: "FootnoteReference" };
    const earlier = marked.indexOf(note) + 1;
    if (earlier > 0) {
      const field = new docx.SimpleField(`NOTEREF _Ref${targets.length + earlier} \\f \\h`);
      field.addChildElement(new docx.TextRun({ ...raised, text: String(earlier) }));
      return [field];
    }
    const mark = marked.push(note);
    const { text = [] } = document.footnotes.find(({ id }) => id === note) ?? {};
    // Word has no footnote on a footnote, so the mark of an inner one follows that of the outer one.
    const inner = text.flatMap((run) =>
      run.note && !marked.includes(run.note) ? [new docx.TextRun(" "), ...noteOf(run.note, look)] : [],
    );
    footnotes[mark] = { children: [paragraph([{ text: " " }, ...text], { style: "FootnoteText" })] };
    const reference = new docx.TextRun({ ...raised, children: [new docx.FootnoteReference(mark)] });
    return [...bookmarked(targets.length + mark, [reference]), ...inner];
  };

  const runOf = ({ text, link = "", note, small, bold, italic, script }: Run, look: docx.IRunOptions = {}) => {
    if (note) return noteOf(note, look);
    const face = { bold, italics: italic, ...(script && { [`${script}Script`]: true }) };
    const options = { ...face, style: link ? "Hyperlink" : small && "Aside", ...look };
    const runs = (words: string) =>
      words.split("\n").map((line, at) => new docx.TextRun({ ...options, text: line, break: at && 1 }));
    if (/^(https?|mailto|tel):/i.test(link)) return [new docx.ExternalHyperlink({ link, children: runs(text) })];
    const at = targets.findIndex(({ anchor }) => `#${anchor}` === link);
    const [anchor, label] = [`_Ref${at + 1}`, targets[at]?.number?.replace(/\.$/, "")];
    if (label && text.endsWith(label))
      return [...runs(text.slice(0, -label.length)), new docx.SimpleField(`REF ${anchor} \\n \\h`, label)];
    return at < 0 ? runs(text) : [new docx.InternalHyperlink({ anchor, children: runs(text) })];
  };
  const paragraph: Write = (text, options, look) =>
    new docx.Paragraph({ ...options, children: text.flatMap((run) => runOf(run, look)) });

  /** `outer` is what a list or a box around it asks for. */
  const write = (block: Block, margin = 0, outer: docx.IParagraphOptions = {}): (docx.Paragraph | docx.Table)[] => {
    const left = margin + STEP * (block.indent ?? 0);
    switch (block.kind) {
      case "heading":
      case "paragraph": {
        const [level, { number, text }] = [block.kind === "heading" ? block.level : 0, block];
        const style = block.kind === "heading" ? `Heading${Math.min(level, 6)}` : ROLES[block.role ?? "body"];
        const own = number && {
          numbering: numberOf(number, level === 1),
          indent: { left: left + STEP, hanging: STEP },
        };
        const children = bookmarked(
          targets.findIndex(({ anchor }) => anchor === block.anchor) + 1,
          text.flatMap((run) => runOf(run)),
        );
        const leadsIn = plainText(text).endsWith(":") && { keepNext: true };
        return [new docx.Paragraph({ style, children, ...leadsIn, indent: { left }, ...outer, ...own })];
      }
      case "list": {
        const rule =
          block.start === undefined
            ? ({ format: "bullet", text: "•" } as const)
            : ({ format: "decimal", text: "%1." } as const);
        const reference = `list${lists.push([{ level: 0, start: block.start, ...rule }]) - 1}`;
        const indent = { left: left + STEP / 2, hanging: STEP / 2 };
        const first = { ...outer, indent, numbering: { reference, level: 0, custom: true } };
        return block.items.flatMap((item) =>
          item.flatMap((each, at) => write(each, indent.left, at ? { shading: outer.shading } : first)),
        );
      }
      case "table":
        // Word joins tables that touch.
        return [tableOf(folded(block), left, width - left, theme, paragraph), paragraph([], { style: "Gap" })];
      case "chart": {
        const rows = block.points.map(({ label, value }) => rowOf(label, value));
        return write(table([LABELS, FIGURES], [], rows), left);
      }
      case "formula":
        return equationsOf(block.tex).map((equation) => {
          const line = paragraph([], { style: "BodyText", indent: { left }, shading: outer.shading });
          line.addChildElement(docx.ImportedXmlComponent.fromXmlString(equation));
          return line;
        });
      case "box":
        return block.blocks.flatMap((each) => write(each, left, { shading: { fill: theme.colors.tint } }));
      case "pageBreak":
        return [new docx.Paragraph({ style: "Gap", children: [new docx.PageBreak()] })];
    }
  };
  return { lists, footnotes, paragraph, write };
}
