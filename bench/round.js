/** The yearly round of many networks: the page's list and a value's review, and publishing. `node bench/round.js` runs it alone. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { networkAt, networks } from "../test/support/networks.js";
import { interleaved, node, PROGRAM, timed } from "./measure.js";

const DATE = "2026-01-01";

function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Median seconds of the server's answers. One network has a value of its own, and a tenth of them share another. */
async function measurePage(folder, count, rounds) {
  const files = networks(count);
  const tariffs = Array.from({ length: count }, (_, at) => networkAt(at + 1));
  const own = (label) => `  GP0: { label: ${label}, value: { 01.01.2010: '40,00' } }\n`;
  files["zehntel.yaml"] = `format: 1\ninclude: klausel.yaml\nvariables:\n${own("Zehntel")}`;
  files[tariffs.at(-1)] += own("Eigen");
  for (const path of tariffs.slice(0, count / 10)) files[path] = files[path].replace("klausel", "zehntel");
  write(folder, files);
  const server = spawn(process.execPath, [PROGRAM, "serve", folder, "--port", "0"]);
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
    const call = async (name, request) => {
      const [body, headers] = [JSON.stringify({ tariffs, date: DATE, ...request }), { Origin: new URL(url).origin }];
      const response = await fetch(`${url}api/${name}`, { method: "POST", headers, body });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    };
    /** In parts, as the page asks. */
    const whole = async (name) => {
      const answer = await call(name, { withinMs: 3000 });
      return answer.progress.done < count ? whole(name) : answer;
    };
    const list = () => call("overview").then(() => whole("standings"));
    const first = await timed(list);
    const { slots } = await whole("stock");
    const review = (label, period) => {
      const typed = [{ slot: slots.find((slot) => slot.label === label).key, period, value: "41,00" }];
      return async () => {
        if (!(await call("review", { input: { typed } })).proposal) throw new Error(`${label} was not taken.`);
      };
    };
    const reviews = {
      one: review("Eigen", "01.01.2026"),
      tenth: review("Zehntel", "01.01.2026"),
      all: review("CO₂-Preis", "2026"),
    };
    return { count, first, ...(await interleaved(rounds, { again: list })), ...(await interleaved(1, reviews)) };
  } finally {
    server.kill();
  }
}

/** Median seconds of `publish` for all networks, each with ten sheets before, and of a cold `build` for one of them. */
async function measurePublishing(folder, networkCount, rounds) {
  const past = join(folder, "past");
  write(past, networks(networkCount));
  const publish = (at, date) => node(PROGRAM, "publish", at, "--date", date, "--approved-by", "Recht");
  for (let year = 2016; year < 2026; year++) await publish(past, `${year}-01-01`);
  const copies = Array.from({ length: rounds + 1 }, (_, at) => join(folder, `copy-${at}`));
  for (const copy of copies) cpSync(past, copy, { recursive: true });
  const times = await interleaved(rounds, {
    build: () => node(PROGRAM, "build", join(past, networkAt(1)), "--date", DATE, "--out", join(folder, "out")),
    publish: () => publish(copies.pop(), DATE),
  });
  return { networks: networkCount, ...times };
}

export async function measureRound(folder, count) {
  const page = await measurePage(join(folder, "page"), count, 5);
  return { ...page, ...(await measurePublishing(join(folder, "publishing"), count / 10, 3)) };
}

if (process.argv[1] === import.meta.filename) {
  const folder = mkdtempSync(join(tmpdir(), "preisblatt-bench-"));
  console.table(
    await measureRound(folder, Number(process.argv[2] ?? 400)).finally(() => rmSync(folder, { recursive: true })),
  );
}
