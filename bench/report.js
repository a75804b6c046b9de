/** The results as Markdown, ready for docs/performance.md. */
import { format } from "prettier";
import { median } from "./measure.js";

const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const times = (ratio) => `${ratio.toFixed(2)}×`;
const ms = (seconds) => `${Math.round(seconds * 1000)} ms`;
const mb = (megabytes) => `${Math.round(megabytes)} MB`;

export function report({ cold, rates, againstTypst, small, large, scaling, flatFile, round, archive, print }) {
  const ratios = [
    [`sheets a second in a batch of ${small.count}, against Typst`, median(againstTypst)],
    [`the worst of these ${againstTypst.length} batches`, Math.min(...againstTypst)],
    ["the best of them", Math.max(...againstTypst)],
    ["time of one cold `build`, against cold Chromium", cold.build / cold.chromium],
    ["time of one cold `build`, against cold Typst", cold.build / cold.typst],
    ["time of a cold `calc`, against `node -e 0`", cold.calc / cold.node],
    ["time of one cold `build` with forty archived sheets, against none", archive.full / archive.none],
    [
      `time to publish ${round.networks} tariffs with ten archived years, against one cold \`build\``,
      round.publish / round.build,
    ],
    [`peak memory at ${large.count} sheets, against ${small.count}`, large.megabytes / small.megabytes],
    [
      `peak memory of a print file of ${print.large.count} letters, against ${print.small.count}`,
      print.large.megabytes / print.small.megabytes,
    ],
    ...Object.entries(scaling).map(([kind, each]) => [`time for ten times the ${kind}`, each.large / each.small]),
  ].map(([measure, ratio]) => [measure, times(ratio)]);
  const contenders = [
    ["Preisblatt", cold.build, rates.preisblatt],
    ["Typst", cold.typst, rates.typst],
    ["Chromium", cold.chromium, rates.chromium],
    ["stock pdfmake", cold.pdfmake, rates.pdfmake],
  ].map(([name, seconds, rate]) => [name, ms(seconds), rate.toFixed(1)]);
  const others = [
    ["`node -e 0`", ms(cold.node), ""],
    ["cold `calc`", ms(cold.calc), ""],
    ["cold `build` with no and with forty archived sheets", `${ms(archive.none)} and ${ms(archive.full)}`, ""],
    [
      `the page's list of ${round.count} tariffs, first and again`,
      `${round.first.toFixed(1)} s and ${ms(round.again)}`,
      "",
    ],
    [
      `review of a value that 1, ${round.count / 10} and ${round.count} of them use`,
      [round.one, round.tenth, round.all].map(ms).join(", "),
      "",
    ],
    ...[small, large].map(({ count, seconds, megabytes }) => [
      `${count} sheets`,
      `${seconds.toFixed(1)} s`,
      mb(megabytes),
    ]),
    ...Object.entries(scaling).map(([kind, each]) => [
      `${each.size} and ${10 * each.size} ${kind}`,
      `${ms(each.small)} and ${ms(each.large)}`,
      "",
    ]),
    ...Object.values(print).map(({ count, seconds, megabytes }) => [
      `a print file of ${count} letters`,
      `${seconds.toFixed(1)} s`,
      mb(megabytes),
    ]),
    [`one series from a flat file of ${mb(flatFile.size)}`, `${flatFile.seconds.toFixed(1)} s`, mb(flatFile.megabytes)],
  ];
  const tables = [
    table(["Measure", "Ratio"], ratios),
    table(["Contender", "One cold sheet", "Sheets a second"], contenders),
    table(["Run", "Time", "Peak memory"], others),
  ];
  return format(tables.join("\n\n"), { parser: "markdown" });
}
