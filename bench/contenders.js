/**
 * One example sheet, as each contender makes it. We start from the tariff, and compute, compose and embed the record.
 * The peers get the finished content, taken from our own output, and only typeset it.
 */
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { build } from "esbuild";
import { inPackage } from "../src/tooling/paths.js";
import { launchBrowser } from "../test/support/browser.js";
import { inLanes, node, onPath, PROGRAM, run, timeAndMemory, timed } from "./measure.js";
import { typstSource } from "./peers/typst.js";

const DATE = "2026-01-01";
const SHEET = [inPackage("examples/talblick/tariff.yaml"), "--date", DATE];
const TYPST_FLAGS = ["--pdf-standard", "a-3a,ua-1", "--ignore-system-fonts", "--font-path", inPackage("fonts")];
const CHROMIUM_FLAGS = [
  "--headless",
  "--no-sandbox",
  "--disable-gpu",
  "--no-pdf-header-footer",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** `cold` makes one sheet in a new process. `batch` makes `count` sheets in `lanes` at once, and gives the seconds. */
export async function contendersIn(folder, lanes) {
  const at = (name) => join(folder, name);
  const typst = onPath("typst");
  const chromium = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome", "chrome");

  await node(PROGRAM, "build", ...SHEET, "--out", folder, "--format", "pdf,html");
  const document = await asOnPaper(documentIn(at(`talblick-${DATE}.pdf`)));
  const html = readFileSync(at(`talblick-${DATE}.html`), "utf8");
  const page = pathToFileURL(at("sheet.html")).href;
  writeFileSync(at("sheet.html"), html.replace(/<script.*?<\/script>/gs, ""));
  writeFileSync(at("sheet.typ"), typstSource(document));
  writeFileSync(at("sheet.json"), JSON.stringify(document));

  const withTypst = (lane) => run(typst, ["compile", ...TYPST_FLAGS, at("sheet.typ"), at(`typst-${lane}.pdf`)]);
  const withPdfmake = (lane, count) =>
    node(inPackage("bench/peers/pdfmake.js"), at("sheet.json"), at(`pdfmake-${lane}.pdf`), String(count));

  return {
    cold: {
      node: () => node("-e", "0"),
      calc: () => node(PROGRAM, "calc", ...SHEET),
      build: () => node(PROGRAM, "build", ...SHEET, "--out", folder),
      typst: () => withTypst(0),
      chromium: () =>
        run(chromium, [
          ...CHROMIUM_FLAGS,
          `--user-data-dir=${at("profile")}`,
          `--print-to-pdf=${at("chromium.pdf")}`,
          page,
        ]),
      pdfmake: () => withPdfmake(0, 1),
    },
    batch: {
      preisblatt(count) {
        writeFileSync(at("contracts.csv"), contracts(count));
        const options = [
          "--contracts",
          at("contracts.csv"),
          "--jobs",
          String(lanes),
          "--out",
          mkdtempSync(at("batch-")),
        ];
        return timeAndMemory("build", ...SHEET, ...options);
      },
      typst: (count) => timed(() => inLanes(lanes, count, withTypst)),
      chromium: (count) => printInOpenBrowser(page, lanes, count),
      pdfmake: (count) => timed(() => inLanes(lanes, lanes, (lane) => withPdfmake(lane, count / lanes))),
    },
  };
}

/** The record is the one stream of the PDF that holds JSON. */
function documentIn(pdf) {
  const streams = readFileSync(pdf, "latin1").matchAll(/FlateDecode.*?stream\n(.*?)\nendstream/gs);
  const texts = [...streams].map(([, stream]) => inflateSync(Buffer.from(stream, "latin1")).toString());
  return JSON.parse(texts.find((text) => text.startsWith("{"))).document;
}

/** The peers get a table of months in columns side by side, as our PDF has it. Node 20 cannot import TypeScript. */
async function asOnPaper(document) {
  const entryPoints = [inPackage("src/sheet/table.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", platform: "node", write: false });
  const { folded } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return JSON.parse(JSON.stringify(document), (_, value) => (value?.kind === "table" ? folded(value) : value));
}

/** Each has base values and an address of its own, so no two sheets are equal. */
function contracts(count) {
  const amount = (cents) => `${Math.floor(cents / 100)},${String(cents % 100).padStart(2, "0")}`;
  const lines = Array.from({ length: count }, (_, index) => {
    const values = [600 + (index % 199), 8000 + (index % 2003), 8500 + (index % 997), 190_000 + index].map(amount);
    return [`K-${index}`, ...values, `"Kundin ${index}\nAm Hang ${index % 90}\n34567 Talblick"`].join(";");
  });
  return ["id;AP0;BP0;I0;L0;address", ...lines].join("\n");
}

/** The browser's start is not counted. */
async function printInOpenBrowser(url, lanes, count) {
  const browser = await launchBrowser();
  try {
    const pages = await Promise.all(Array.from({ length: lanes }, () => browser.newPage()));
    const print = async (lane) => {
      await pages[lane].goto(url);
      await pages[lane].pdf({ format: "A4", tagged: true });
    };
    await inLanes(lanes, lanes, print);
    return await timed(() => inLanes(lanes, count, print));
  } finally {
    await browser.close();
  }
}
