/** Step 3: the real pages, with the prices and findings beside them. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PriceEntry } from "../../engine/price-list.ts";
import { useAnswer } from "../answers.ts";
import type { StepProps } from "../buffers.ts";
import { AmountButton, Derivation, type Explained, type OnPick } from "../parts/derivation.tsx";
import { Downloads } from "../parts/downloads.tsx";
import { FigureTable } from "../parts/figure-table.tsx";
import { Empty, Findings, Notice, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf } from "../route.ts";

export function PreviewStep({ sheet, buffers: { edits } }: StepProps): JSX.Element {
  const { answer, faults } = useAnswer("preview", { ...sheet, edits });
  const [explained, setExplained] = useState<Explained>();
  if (!answer) return <Pending faults={faults} sheet={sheet} />;
  const { pdf, prices, findings, isDraft, isStopped, isSample } = answer;
  // Below a long price list nobody would see them. A draft's many notes are summed up in its own notice.
  const findingsFirst = findings.some(({ severity, code }) => severity === "error" || code === "revised" || !isDraft);
  const findingsCard = (
    <section class="card stack">
      <h2>Prüfung</h2>
      {findings.length > 0 ? (
        <Findings faults={findings} sheet={sheet} />
      ) : (
        <Notice tone="good">Keine Fehler, keine Hinweise.</Notice>
      )}
    </section>
  );
  return (
    <div class="split">
      <aside class="stack" aria-label="Preise und Prüfung">
        {isDraft && (
          <Notice tone="warning">
            <p>
              <strong>Entwurf:</strong> Fehlende Werte sind fortgeschrieben.
            </p>
            <a href={addressOf("werte", sheet)}>Werte ergänzen</a>
          </Notice>
        )}
        {isStopped && !isDraft && (
          <Notice tone="warning">
            <p>
              <strong>Entwurf:</strong> Die Fehler unten verhindern ein endgültiges Blatt.
            </p>
          </Notice>
        )}
        {isSample && (
          <Notice tone="warning">
            <p>
              <strong>Muster:</strong> Die Indexwerte sind erfunden. Ersetzen Sie die Beispielwerte durch amtliche.
            </p>
          </Notice>
        )}
        {findingsFirst && findingsCard}
        {pdf && <Downloads sheet={sheet} edits={edits} />}
        {prices.length > 0 && <Prices prices={prices} onPick={setExplained} />}
        {!findingsFirst && findingsCard}
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title="Preisblatt" name="vorschau.pdf" />
      ) : (
        <Empty title="Für diesen Tag entsteht noch kein Preisblatt">
          <p>Die Prüfung nennt den Grund und die Stelle. Vielleicht fehlen nur Werte, oder das Datum passt nicht.</p>
          <a class="button" href={addressOf("werte", sheet)}>
            Indexwerte ansehen
          </a>
        </Empty>
      )}
      {explained && (
        <Derivation sheet={sheet} edits={edits} price={explained} onClose={() => setExplained(undefined)} />
      )}
    </div>
  );
}

function Prices({ prices, onPick }: { prices: readonly PriceEntry[]; onPick: OnPick }): JSX.Element {
  return (
    <section class="card">
      <h2>Preise</h2>
      <p class="quiet">Ein Klick auf einen Betrag zeigt den Rechenweg.</p>
      <FigureTable heads={["Preis", "netto", "brutto"]}>
        {prices.map((price) => (
          <tr key={price.id}>
            <th scope="row">
              {price.label} <small>{price.unit}</small>{" "}
              {price.provisional && <span class="badge warning">vorläufig</span>}
            </th>
            {price.text === null ? (
              <>
                <td class="figure">
                  <AmountButton price={price} kind="netto" amount={price.net} onPick={onPick} />
                </td>
                <td class="figure">
                  <AmountButton price={price} kind="brutto" amount={price.gross} onPick={onPick} />
                </td>
              </>
            ) : (
              <td class="words" colSpan={2}>
                {price.text}
              </td>
            )}
          </tr>
        ))}
      </FigureTable>
    </section>
  );
}
