/** Draws a chart with every value written out beside its shape, so that it needs no axis to be read from. */
import { mix, WHITE } from "../../sheet/colors.ts";
import type { Chart, ChartPoint } from "../../sheet/document.ts";
import { largest } from "../lengths.ts";
import { type Mark, rect } from "../marks.ts";
import { plain } from "../text/characters.ts";
import { lineHeight } from "../text/line-marks.ts";
import { type Frame, inset, type Setter, sideBySide } from "./setter.ts";
import { heightOf, type Strip } from "./strip.ts";

const AXIS_LENGTH = 1000;

export function chartStrips(chart: Chart, setter: Setter, frame: Frame): Strip[] {
  if (chart.points.length === 0) return [];
  const figure = { ...frame, tag: frame.tag?.illustration("Figure", plain(chart.spoken)) };
  return chart.shape === "bars" ? bars(chart, setter, figure) : steps(chart, setter, figure);
}

/** From 0 to 1. */
const shareOf = (position: number): number => Math.min(1, Math.max(0, position / AXIS_LENGTH));

/** A strip for each bar: its label, its value, and the bar from the zero line. */
function bars({ points, zero }: Chart, setter: Setter, { x, width, tag }: Frame): Strip[] {
  const { em, cell, colors } = setter.theme;
  const valueStyle = { ...cell, bold: true };
  const labelWidth = Math.min(0.4 * width, largest(points.map(({ label }) => setter.width(label, cell))));
  const valueWidth = Math.min(0.3 * width, largest(points.map(({ value }) => setter.width(value, valueStyle))));
  const labels = { x: x + 0.7 * cell.size, width: labelWidth, tag };
  const values = { x: labels.x + labelWidth + 1.5 * em, width: valueWidth, tag };
  const axisStart = values.x + valueWidth + 1.2 * em;
  const place = (position: number): number => axisStart + shareOf(position) * (x + width - axisStart);
  const [padding, thickness] = [0.3 * em, 0.85 * em];

  return points.map(({ label, value, position }) => {
    const text = sideBySide([
      { lines: setter.text([...label, { text: " " }], cell, labels), top: padding },
      { lines: setter.text([...value, { text: " " }], valueStyle, values, "right"), top: padding },
    ]);
    const height = text.height + padding;
    const [from, to] = [place(Math.min(zero, position)), place(Math.max(zero, position))];
    const color = position >= zero ? colors.accent : mix(colors.accent, WHITE, 0.45);
    const shapes = [
      rect(from, padding + (lineHeight(cell) - thickness) / 2, to - from, thickness, color),
      rect(place(zero) - 0.25, 0, 0.5, height, colors.muted),
    ];
    return { ...text, height, marks: [...text.marks, ...shapes.map((shape) => ({ ...shape, tag }))] };
  });
}

/** Wide labels take turns on two lines. Steps that would still crowd go on in a further strip on the same scale. */
function steps({ points, zero }: Chart, setter: Setter, frame: Frame): Strip[] {
  const { em, remark } = setter.theme;
  const labelWidth = Math.min(8 * em, largest(points.map(({ label }) => setter.width(label, remark)))) + 0.6 * em;
  const valueWidth = largest(points.map(({ value }) => setter.width(value, { ...remark, bold: true }))) + 0.3 * em;
  const takeTurns = labelWidth * points.length > frame.width;
  const { x, width } = takeTurns ? inset(frame, labelWidth / 4, labelWidth / 4) : frame;
  const mostInARow = Math.max(1, Math.floor(width / Math.max(valueWidth, labelWidth / 2)));
  const rowCount = Math.ceil(points.length / mostInARow);
  const inARow = Math.ceil(points.length / rowCount);
  const first = { ...frame, x, width: width / inARow };
  const plot = { zero, first, height: (rowCount > 1 ? 6 : 9) * em, labelWidth: Math.max(labelWidth, first.width) };
  return Array.from({ length: rowCount }, (_, row) => ({
    ...stepRow(points.slice(row * inARow, (row + 1) * inARow), plot, setter),
    above: em,
  }));
}

interface Plot {
  readonly zero: number;
  /** The frame of the first step. */
  readonly first: Frame;
  readonly height: number;
  readonly labelWidth: number;
}

function stepRow(points: readonly ChartPoint[], { zero, first, height, labelWidth }: Plot, setter: Setter): Strip {
  const { em, remark, colors } = setter.theme;
  const { width, tag } = first;
  const valueStyle = { ...remark, bold: true, color: colors.text };
  const headroom = lineHeight(valueStyle) + 0.3 * em;
  const level = (position: number): number => headroom + (1 - shareOf(position)) * height;
  const thickness = 0.15 * em;

  const areas: Mark[] = [];
  const edges: Mark[] = [rect(first.x, level(zero) - 0.25, width * points.length, 0.5, colors.muted)];
  const texts = points.flatMap(({ label, value, position }, at) => {
    const frame = { x: first.x + at * width, width, tag };
    const [y, before] = [level(position), level(points[at - 1]?.position ?? position)];
    areas.push(rect(frame.x + 0.4, Math.min(y, level(zero)), width - 0.8, Math.abs(y - level(zero)), colors.tint));
    edges.push(rect(frame.x, y - thickness / 2, width, thickness, colors.accent));
    if (y !== before) {
      const top = Math.min(y, before) - thickness / 2;
      edges.push(rect(frame.x - thickness / 2, top, thickness, Math.abs(y - before) + thickness, colors.accent));
    }
    const valueLines = setter.text([...value, { text: " " }], valueStyle, frame, "center");
    const labelFrame = inset(frame, (width - labelWidth) / 2, (width - labelWidth) / 2);
    const labelLines = setter.text([...label, { text: " " }], remark, labelFrame, "center");
    const drop = labelWidth > width && at % 2 === 1 ? heightOf(labelLines) : 0;
    if (labelWidth > width)
      edges.push(rect(frame.x + width / 2 - 0.2, level(0), 0.4, drop + 0.3 * em, colors.hairline));
    return [
      { lines: labelLines, top: level(0) + 0.3 * em + drop },
      { lines: valueLines, top: y - 0.2 * em - heightOf(valueLines) },
    ];
  });
  const text = sideBySide(texts);
  return { ...text, marks: [...[...areas, ...edges].map((shape) => ({ ...shape, tag })), ...text.marks] };
}
