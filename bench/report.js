/** The results as Markdown, ready for docs/performance.md. */
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const times = (ratio) => `${ratio.toFixed(2)}×`;
const ms = (seconds) => `${Math.round(seconds * 1000)} ms`;
const mb = (megabytes) => `${Math.round(megabytes)} MB`;

const MOST_MEGABYTES = 1000;

/** Where the aim lies above the must, more is better. */
function target(measure, ratio, must, aim, isSound = true) {
  const meets = (bound) => isSound && (aim > must ? ratio >= bound : ratio <= bound);
  return [measure, times(ratio), `${must}×`, `${aim}×`, meets(aim) ? "aim met" : meets(must) ? "must met" : "missed"];
}

export function report({ cold, rates, small, large, scaling, flatFile, archive }) {
  const memory = `peak memory at ${large.count} sheets, against ${small.count}; under 1 GB`;
  const targets = [
    target(`sheets a second in a batch of ${small.count}, against Typst`, rates.preisblatt / rates.typst, 1, 2),
    target("time of one cold `build`, against cold Chromium", cold.build / cold.chromium, 0.45, 0.25),
    ["time of one cold `build`, against cold Typst", times(cold.build / cold.typst), "", "", ""],
    target("time of a cold `calc`, against `node -e 0`", cold.calc / cold.node, 3, 2),
    target("time of one cold `build` with forty archived sheets, against none", archive.full / archive.none, 1.25, 1.1),
    target(memory, large.megabytes / small.megabytes, 1.2, 1.2, large.megabytes < MOST_MEGABYTES),
    ...Object.entries(scaling).map(([kind, each]) =>
      target(`time for ten times the ${kind}`, each.large / each.small, 12, 10),
    ),
  ];
  const contenders = [
    ["Preisblatt", cold.build, rates.preisblatt],
    ["Typst", cold.typst, rates.typst],
    ["Chromium", cold.chromium, rates.chromium],
    ["stock pdfmake", cold.pdfmake, rates.pdfmake],
  ].map(([name, seconds, rate]) => [name, ms(seconds), rate.toFixed(1)]);
  const others = [
    ["`node -e 0`", ms(cold.node), ""],
    ["cold `calc`", ms(cold.calc), ""],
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
    [`one series from a flat file of ${mb(flatFile.size)}`, `${flatFile.seconds.toFixed(1)} s`, mb(flatFile.megabytes)],
  ];
  return [
    table(["Measure", "Measured", "Must", "Aim", "Result"], targets),
    table(["Contender", "One cold sheet", "Sheets a second"], contenders),
    table(["Run", "Time", "Peak memory"], others),
  ].join("\n\n");
}
