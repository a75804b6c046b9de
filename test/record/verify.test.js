import { describe, expect, test } from "vitest";
import { rect } from "../../src/pdf/marks.ts";
import { render } from "../pdf/support.js";
import { folderWith, preisblatt } from "../support/cli.js";
import { above, boldStyle, fullSheet, LABEL, NET, row, table } from "../support/documents.js";
import { editedPdf, mismatchesOf, pdfOf, recordText, replacing, sheet } from "./support.js";

const sound = await sheet();
const GROSS = "price:AP@2026-01-01#gross";
const over = ({ x, y }, width, color) => rect(x, y - 9, width, 11, color);

test("two heads that changed places are found, in either row of the head", async () => {
  const head = ["Preis", above("Haushalt", "netto", "brutto"), above("Gewerbe", "Tag", "Nacht")];
  const blocks = [table([LABEL, NET, NET, NET, NET], head, [row(["Strom", "1", "2", "3", "4"])])];
  const of = { ...sound, document: { ...sound.document, blocks } };
  expect(await mismatchesOf(pdfOf(of))).toEqual([]);
  for (const [one, other] of [
    ["Haushalt", "Gewerbe"],
    ["netto", "brutto"],
  ]) {
    const placeOf = (name, { marks }) => marks.find(({ text }) => text === name).x;
    const swap = (pages) =>
      replacing(one, (mark) => ({ ...mark, x: placeOf(other, pages[0]) }))(
        replacing(other, (mark) => ({ ...mark, x: placeOf(one, pages[0]) }))(pages),
      );
    expect(await mismatchesOf(editedPdf(of, swap))).toMatchObject([{ kind: "text", found: other }]);
  }
});

describe("pages that were changed", () => {
  test("the edit itself changes nothing", async () => {
    expect(await mismatchesOf(editedPdf(sound, (pages) => pages))).toEqual([]);
  });

  test.each([
    {
      why: "a changed digit",
      edit: replacing("12,80", (mark) => ({ ...mark, text: "12,30" })),
      found: { kind: "text", page: 1, figure: GROSS, found: "12,30", expected: "12,80" },
    },
    {
      why: "a dropped last digit",
      edit: replacing("12,80", (mark) => ({ ...mark, text: "12,8" })),
      found: { kind: "text", page: 1, figure: GROSS },
    },
    {
      why: "a changed word",
      edit: replacing("Die Zahlung ist in zwei Wochen fällig.", (mark) => ({
        ...mark,
        text: mark.text.replace("zwei", "drei"),
      })),
      found: { kind: "text", page: 1, found: "drei Wochen fällig.", expected: "zwei Wochen fällig." },
    },
    {
      why: "a changed weight in a formula",
      edit: (pages) =>
        pages.map((page) => ({
          ...page,
          marks: page.marks.map((mark) =>
            mark.tag?.type === "Formula" && mark.text ? { ...mark, text: mark.text.replace("4", "5") } : mark,
          ),
        })),
      found: { kind: "text", page: 2 },
    },
    {
      why: "minus for plus in a formula",
      edit: (pages) =>
        pages.map((page) => ({
          ...page,
          marks: page.marks.map((mark) => (mark.text ? { ...mark, text: mark.text.replace("+", "−") } : mark)),
        })),
      found: { kind: "text", page: 2 },
    },
    {
      why: "another price on top",
      edit: replacing("12,80", (mark) => [mark, { ...mark, text: "11,11" }]),
      found: { kind: "text", page: 1 },
    },
    {
      why: "a digit in front that claims to be an artifact",
      edit: replacing("12,80", (mark) => [mark, { ...mark, x: mark.x - 5, text: "1", tag: undefined }]),
      found: { kind: "text", page: 1, found: "1" },
    },
    {
      why: "a minus in front that claims to be a hyphen",
      edit: replacing("12,80", (mark) => [{ ...mark, x: mark.x - 4, text: "-", tag: undefined }, mark]),
      found: { kind: "text", page: 1, found: "-" },
    },
    {
      why: "a remark in the margin",
      edit: replacing("12,80", (mark) => [mark, { ...mark, y: 700, text: "ungültig", tag: undefined }]),
      found: { kind: "text", page: 1, found: "ungültig" },
    },
    {
      why: "a price moved into the column before",
      edit: replacing("12,80", (mark) => ({ ...mark, x: mark.x - 100 })),
      found: { kind: "text", page: 1, found: "12,80" },
    },
    {
      why: "a price moved into another row",
      edit: replacing("12,80", (mark) => ({ ...mark, y: mark.y + 60 })),
      found: { kind: "text", page: 1 },
    },
    {
      why: "a covered price",
      edit: replacing("12,80", (mark) => [mark, over(mark, 30, "#ffffff")]),
      found: { kind: "hidden", page: 1, expected: "12,80" },
    },
    {
      why: "half a digit covered, which makes the 8 a 3",
      edit: replacing("12,80", (mark) => {
        const x = mark.x + mark.font.width("12,", mark.size);
        return [mark, over({ ...mark, x }, 2, sound.style.colors.tint)];
      }),
      found: { kind: "hidden", page: 1, expected: "12,80" },
    },
    {
      why: "a stroke that makes the 0 an 8",
      edit: replacing("12,80", (mark) => {
        const x = mark.x + mark.font.width("12,8", mark.size);
        return [mark, rect(x + 1, mark.y - 3.6, 3, 0.9, mark.color)];
      }),
      found: { kind: "hidden", page: 1, expected: "12,80" },
    },
    {
      why: "white text",
      edit: replacing("Die Zahlung ist in zwei Wochen fällig.", (mark) => ({ ...mark, color: "#ffffff" })),
      found: { kind: "hidden", page: 1 },
    },
    {
      why: "text beyond the page",
      edit: replacing("12,80", (mark) => ({ ...mark, x: 700 })),
      found: { kind: "hidden", page: 1, expected: "12,80" },
    },
    { why: "swapped pages", edit: (pages) => pages.toReversed(), found: { kind: "text", page: 1 } },
    { why: "a missing page", edit: (pages) => pages.slice(0, 1), found: { kind: "text", page: undefined } },
    { why: "a page twice", edit: (pages) => [...pages, pages[1]], found: { kind: "text", page: 3 } },
    {
      why: "a blank page",
      edit: (pages) => [...pages, { grounds: [], before: [], marks: [], after: [] }],
      found: { kind: "page", page: 3 },
    },
  ])("$why", async ({ edit, found }) => {
    expect(await mismatchesOf(editedPdf(sound, edit))).toContainEqual(expect.objectContaining(found));
  });

  test("another bank account in the footer", async () => {
    const edit = replacing(boldStyle.footer.columns[1][1], (mark) => ({ ...mark, text: "IBAN DE00 0000" }));
    const found = await mismatchesOf(editedPdf({ ...sound, style: boldStyle }, edit));
    expect(found.map(({ message }) => message)).toEqual(['"IBAN DE00 0000 0000 0000 0000 00" is missing.']);
  });

  test("a draft that lost its mark", async () => {
    const edit = replacing("Entwurf", () => []);
    const found = await mismatchesOf(editedPdf(await sheet({ draft: true }), edit));
    expect(found).toMatchObject([1, 2].map((page) => ({ page, expected: "Entwurf" })));
  });
});

describe("a record that was changed", () => {
  const withRecord = (from, to) => {
    expect(recordText(sound)).toContain(from);
    return mismatchesOf(pdfOf(sound, recordText(sound).replace(from, to)));
  };

  test("an index value: names each figure and its page", async () => {
    const found = await withRecord('"value":"103.0"', '"value":"106.0"');
    expect(found).toContainEqual(
      expect.objectContaining({ kind: "figure", page: 1, figure: GROSS, found: "12,80", expected: "12,88" }),
    );
    expect(found).toContainEqual(expect.objectContaining({ kind: "figure", page: 2 }));
  });

  test("the price list, which diff relies on", async () => {
    expect(await withRecord('"net":"2.50"', '"net":"2.60"')).toMatchObject([
      { kind: "price", figure: "fee", found: "2.60", expected: "2.50" },
    ]);
  });

  test("sources that lack a value", async () => {
    expect(await withRecord('{"period":"2025-11","value":"101.0"},', "")).toMatchObject([{ kind: "sources" }]);
  });
});

describe("pages and wording that agree, but with other digits than today's engine prints", () => {
  async function printedAs(...changes) {
    const respelt = (text) => changes.reduce((sum, [from, to]) => sum.replaceAll(from, to), text);
    const json = JSON.stringify(sound.document).replaceAll("{,}", ",");
    for (const [from] of changes) expect(json).toContain(from);
    const record = { ...JSON.parse(recordText(sound)), document: JSON.parse(respelt(json)) };
    return (await mismatchesOf(pdfOf({ ...sound, document: record.document }, record))).map(({ found }) => found);
  }

  test("an unrounded result with more places passes", async () => {
    expect(await printedAs(["10,75555", "10,7555533"])).toEqual([]);
  });

  test("a mean with fewer places passes, and so does what follows from it", async () => {
    expect(await printedAs(["101,3333", "101,33"], ["10,75555", "10,75533"])).toEqual([]);
  });

  test("other digits do not", async () => {
    expect(await printedAs(["10,75555", "10,75556"])).toContain("10,75556");
    expect(await printedAs(["101,3333", "101,35"])).toContain("101,35");
  });

  test("a price never does", async () => {
    expect(await printedAs(["12,80", "12,804"])).toContain("12,804");
  });
});

describe("the command", () => {
  const files = async () => ({
    "good.pdf": await pdfOf(sound),
    "draft.pdf": await pdfOf(await sheet({ draft: true })),
    "bad.pdf": editedPdf(
      sound,
      replacing("12,80", (mark) => ({ ...mark, text: "12,30" })),
    ),
    "word.pdf": await render(fullSheet),
  });

  test("exits 0, and says which is a draft", async () => {
    const { exit, stdout, stderr } = await preisblatt(folderWith(await files()), ["verify", "good.pdf", "draft.pdf"]);
    expect({ exit, stderr }).toEqual({ exit: 0, stderr: "" });
    expect(stdout).toMatch(/^good\.pdf: OK.*\n.*01\.01\.2026\ndraft\.pdf: OK.*\n.*\n {2}This is a draft/);
  });

  test("exits 1 with the figure and its page", async () => {
    const { exit, stdout } = await preisblatt(folderWith(await files()), ["verify", "bad.pdf", "good.pdf"]);
    expect(exit).toBe(1);
    expect(stdout).toContain(`- page 1: The page shows "12,30" where the record has "12,80" (${GROSS}).`);
  });

  test("exits 2 for a PDF without a record, and still checks the others", async () => {
    const words = ["verify", "word.pdf", "good.pdf", "--json"];
    const { exit, stdout, stderr } = await preisblatt(folderWith(await files()), words);
    expect(exit).toBe(2);
    expect(stderr).toMatch(/^word\.pdf: error: .*\[no-record\]/);
    expect(JSON.parse(stdout)).toMatchObject({ ok: false, files: [{ file: "good.pdf", ok: true, pages: 2 }] });
  });
});
