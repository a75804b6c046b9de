/** Diagnostics for people: what is wrong, what to do, and a link to the line. */
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { TariffConfirmation } from "../../app/steps/shared.ts";
import type { Confirmation } from "../../engine/outliers/problems.ts";
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import { useTask } from "../answers.ts";
import { call } from "../api.ts";
import { digestOf } from "../../values/digest.ts";
import { addressOf, type Place, revisit, type Sheet } from "../route.ts";
import { FindingHelp } from "./help.tsx";

interface Props {
  readonly faults: readonly (Diagnostic & {
    readonly confirmation?: Confirmation;
    readonly confirmations?: readonly TariffConfirmation[];
  })[];
  /** Without it, places are no links, and no value can be confirmed. */
  readonly sheet?: Sheet;
}

/** Replaces the hint of a doubtful value, which names a line of YAML to add. On the page, a button adds that line. */
const COMPARE_WITH_SOURCE =
  "Vergleichen Sie Ziffern, Komma, Spalte und Basisjahr mit der Quelle. Einen gespeicherten Wert, der stimmt, bestätigen Sie einmal.";

/** `lead` is the hint up to where it says how to allow the finding. */
const byButton = ({ de, lead }: { de: string; lead?: { de: string } }): string =>
  lead ? `${lead.de}, lassen Sie eine Ausnahme zu.` : de;

export type Allowable = Pick<Diagnostic, "code" | "message"> & { readonly at: Span; readonly tariff: string };
/** The dialog that asks for the reason belongs to the page's frame, because an allowed finding leaves this list. */
export const AllowContext = createContext<(finding: Allowable) => void>(() => {});

export function Findings({ faults, sheet }: Props): JSX.Element {
  const allow = useContext(AllowContext);
  const shown: Props["faults"] = digestOf(faults);
  return (
    <ul class="findings">
      {shown.map(({ severity, code, message, hint, span, related = [], confirmation, confirmations, allowAt }) => (
        <li class={severity}>
          <p>
            <strong>{severity === "error" ? "Fehler" : "Hinweis"}:</strong> {message.de}
          </p>
          <p class="quiet">{confirmation ? COMPARE_WITH_SOURCE : allowAt && sheet ? byButton(hint) : hint.de}</p>
          {[...(span ? [span] : []), ...related].map((place) => (
            <PlaceLink place={place} sheet={sheet} />
          ))}
          {sheet && code === "open-question" && (
            <a class="place" href={addressOf("fragen", sheet)}>
              Frage klären
            </a>
          )}
          {sheet && <FindingHelp code={code} />}
          {confirmation && sheet && (
            <Confirm key={message.de} confirmations={confirmations ?? [{ tariff: sheet.tariff, confirmation }]} />
          )}
          {allowAt && sheet && !confirmation && (
            <div class="confirm">
              <button type="button" onClick={() => allow({ code, message, at: allowAt, tariff: sheet.tariff })}>
                Ausnahme zulassen …
              </button>
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}

function Confirm({ confirmations }: { confirmations: readonly TariffConfirmation[] }): JSX.Element {
  const task = useTask();
  const confirm = (): void => task.run(() => call("confirm", { confirmations }));
  return (
    <div class="confirm">
      <button aria-disabled={task.isBusy} onClick={confirm}>
        Der Wert stimmt
      </button>
      <Faults faults={task.faults} />
    </div>
  );
}

/** Why something that the user asked for did not happen. A screen reader says it at once. */
export function Faults(props: Props): JSX.Element | null {
  return props.faults.length === 0 ? null : (
    <div role="alert">
      <Findings {...props} />
    </div>
  );
}

export function PlaceLink({ place, sheet }: { place: Place; sheet: Sheet | undefined }): JSX.Element {
  const text = place.line === undefined ? place.file : `${place.file}, Zeile ${place.line}`;
  if (!sheet || !/\.(ya?ml|hbs|md)$/i.test(place.file)) return <span class="place">{text}</span>;
  const address = addressOf("bearbeiten", sheet, place);
  return (
    <a class="place" href={address} onClick={() => revisit(address)}>
      {text}
    </a>
  );
}

type Tone = "good" | "warning" | "plain";

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`notice ${tone}`} role="status">
      {children}
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="card empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** Stands in for an answer that has not come: the reason if there is one, and else that it is on its way. */
export const Pending = (props: Props): JSX.Element => (props.faults.length > 0 ? <Faults {...props} /> : <Loading />);

export function Loading(): JSX.Element {
  return (
    <p class="loading" role="status">
      Wird berechnet …
    </p>
  );
}
