/** How a price came about, down to the line of each value. */
import type { JSX } from "preact";
import type { Step } from "../../app/explain-step.ts";
import type { UnsavedText } from "../../app/steps/session.ts";
import { useAnswer } from "../answers.ts";
import type { Sheet } from "../route.ts";
import { german } from "../words.ts";
import { Dialog } from "./dialog.tsx";
import { Faults, Loading, PlaceLink } from "./findings.tsx";

export interface Explained {
  readonly id: string;
  readonly label: string;
}

export type OnPick = (price: Explained) => void;

interface AmountProps {
  readonly price: Explained;
  readonly kind: "netto" | "brutto";
  readonly amount: string | null;
  readonly onPick: OnPick;
}

export function AmountButton({ price, kind, amount, onPick }: AmountProps): JSX.Element {
  return (
    <button
      class="link"
      aria-label={`${german(amount)} ${kind}: Rechenweg für ${price.label}`}
      onClick={() => onPick(price)}
    >
      {german(amount)}
    </button>
  );
}

interface Props {
  readonly sheet: Sheet;
  readonly edits: readonly UnsavedText[];
  readonly price: Explained;
  readonly onClose: () => void;
}

export function Derivation({ sheet, edits, price, onClose }: Props): JSX.Element {
  const { answer, faults, isStale } = useAnswer("derivation", { ...sheet, edits, id: price.id });
  return (
    <Dialog title={`Rechenweg: ${price.label}`} onClose={onClose}>
      <Faults faults={faults} sheet={sheet} />
      {answer ? <Steps steps={answer.prices} sheet={sheet} /> : isStale && <Loading />}
    </Dialog>
  );
}

/** The twelve months of a mean are folded away at first, so that the way from formula to price fits on a screen. */
function Steps({ steps, sheet }: { steps: readonly Step[]; sheet: Sheet }): JSX.Element {
  return (
    <ul class="derivation">
      {steps.map(({ kind, text, place, steps: inner }) => {
        const source = place && <PlaceLink place={place} sheet={sheet} />;
        return (
          <li class={kind}>
            {inner.length === 0 ? (
              <p>
                <span>{text}</span> {source}
              </p>
            ) : (
              <details open={kind !== "variable"}>
                <summary>{text}</summary>
                {source && <p class="source">{source}</p>}
                <Steps steps={inner} sheet={sheet} />
              </details>
            )}
          </li>
        );
      })}
    </ul>
  );
}
