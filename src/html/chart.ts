/** Charts as lists that CSS draws, so that their labels stay text at every width and can be read out. */
import type { Chart } from "../sheet/document.ts";
import { classes, element } from "../values/markup.ts";
import type { TextWriter } from "./text.ts";

export function chartHtml({ shape, spoken, zero, points }: Chart, writer: TextWriter): string {
  const items = points.map(({ label, value, position }, index) => {
    // A bar starts at zero, and a step's riser at the step before.
    const start = shape === "bars" ? zero : (points[index - 1]?.position ?? position);
    const lengths = { at: position, from: Math.min(start, position), length: Math.abs(position - start) };
    return element(
      "li",
      { class: classes(position < zero && "negative"), style: shares(lengths) },
      element("span", { class: "label" }, writer.write(label)),
      element("span", { class: "plot" }, element("span", { class: "value" }, writer.write(value))),
    );
  });
  const attributes = { class: `chart ${shape}`, style: shares({ zero }), "aria-label": spoken, tabindex: 0 };
  return element("figure", attributes, element("ul", {}, ...items));
}

const shares = (positions: Readonly<Record<string, number>>): string =>
  Object.entries(positions)
    .map(([name, position]) => `--${name}:${Math.round(position) / 10}%`)
    .join(";");
