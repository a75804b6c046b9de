/** A formula as the sheet will draw it, and the course of a series. */
import type { JSX } from "preact";
import type { Field } from "../../app/form/page.ts";
import type { SeriesEntry } from "../../app/series.ts";
import { formulaCss } from "../../html/formula-css.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import type { Period } from "../../values/period.ts";
import { useAnswer } from "../answers.ts";
import { german } from "../words.ts";
import type { Form } from "./context.ts";

const PAUSE_MS = 80;
const MOST_POINTS = 60;

const formulaStyles = new CSSStyleSheet();
formulaStyles.replaceSync(formulaCss("#1c2329"));
document.adoptedStyleSheets.push(formulaStyles);

/** The page's security policy refuses a `style` in markup, which gives brackets their height, but lets a script set it. */
function draw(box: HTMLElement | null, mathml: string): void {
  if (!box) return;
  box.innerHTML = mathml.replaceAll(' style="', ' data-style="');
  for (const each of box.querySelectorAll<MathMLElement>("[data-style]")) each.style.cssText = each.dataset.style ?? "";
}

type Props = { form: Form; field: Field; text: string; isTyping: boolean };

export function DrawnFormula({ form, field, text, isTyping }: Props): JSX.Element {
  const { answer, faults } = useAnswer("formula", { ...form.request, path: field.path, text }, PAUSE_MS);
  if (!answer) return <small>{isTyping && faults[0]?.message.de}</small>;
  const { mathml, weights, unknown } = answer;
  return (
    <div class="aid">
      <div class="formula" ref={(box) => draw(box, mathml)} />
      <div class="buttons" role="status">
        {weights && (
          <span class={weights === "100" ? "badge good" : "badge warning"}>Die Gewichte ergeben {weights} %</span>
        )}
        {unknown.map((name) => (
          <button key={name} class="link" onClick={() => form.add(["variables"], name)}>
            {name} als Variable anlegen
          </button>
        ))}
      </div>
    </div>
  );
}

export const seriesTitle = ({ name, label, base }: SeriesEntry): string =>
  [name, label, base].filter(Boolean).join(" · ");

/** The line only shows the course. The two figures below it are the file's own digits. */
export function SeriesChart({ series }: { series: SeriesEntry }): JSX.Element {
  const values = Object.entries(series.values).slice(-MOST_POINTS);
  const heights = values.map(([, value]) => Number(value));
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const points = heights.map((each, index) => `${index},${(most - each) / (most - least || 1)}`);
  return (
    <div class="aid">
      <svg viewBox={`0 0 ${Math.max(points.length - 1, 1)} 1`} preserveAspectRatio="none" aria-hidden="true">
        <polyline points={points.join(" ")} />
      </svg>
      <div class="form-head">
        {[...values.slice(0, 1), ...values.slice(-1)].map(([period, value]) => (
          <small>{`${periodInWords(period as Period)}: ${german(value)}`}</small>
        ))}
      </div>
    </div>
  );
}
