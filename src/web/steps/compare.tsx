/** Step 5: what changes against the last published sheet, or against any PDF. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ChangesJson, PriceJson } from "../../diff/json.ts";
import type { Against } from "../../server/comparison.ts";
import { longDay } from "../../values/calendar-words.ts";
import { useAnswer, useTask } from "../answers.ts";
import { upload } from "../api.ts";
import type { Buffers } from "../buffers.ts";
import { AmountButton, Derivation, type Explained } from "../parts/derivation.tsx";
import { FileDrop } from "../parts/file-drop.tsx";
import { Empty, Faults, Loading, Notice } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import type { Sheet } from "../route.ts";
import { counted, german, signed } from "../words.ts";

export function CompareStep({ sheet, buffers: { edits } }: { sheet: Sheet; buffers: Buffers }): JSX.Element {
  const [chosen, setChosen] = useState<Against>();
  const { answer, faults, isStale } = useAnswer("comparison", { ...sheet, edits, against: chosen });
  const task = useTask();
  const [explained, setExplained] = useState<Explained>();
  if (!answer) return faults.length > 0 ? <Faults faults={faults} sheet={sheet} /> : <Loading />;
  const { archive, changes, pdf } = answer;
  const against = chosen ?? answer.against;
  return (
    <div class="split" aria-busy={isStale}>
      <aside class="stack" aria-label="Auswahl und Ergebnis">
        {(against || archive.length > 0) && (
          <section class="card stack">
            <label>
              Vergleichen mit
              <select
                value={against && "path" in against ? against.path : ""}
                onChange={({ currentTarget: { value } }) => value && setChosen({ path: value })}
              >
                {!(against && "path" in against) && <option value="">{against?.name ?? "Bitte wählen"}</option>}
                {archive.map(({ path, date }) => (
                  <option value={path}>Veröffentlicht zum {longDay(date)}</option>
                ))}
              </select>
            </label>
            {changes && <Summary changes={changes} onPick={setExplained} />}
          </section>
        )}
        <Faults faults={[...answer.faults, ...task.faults]} />
        <FileDrop
          title="Ein PDF zum Vergleich hierher ziehen"
          hint="Auch eines, das nicht mit Preisblatt erstellt wurde. Es wird nicht gespeichert."
          accept=".pdf"
          onFile={(file) => task.run(async () => setChosen(await upload(file)))}
        />
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title="Änderungsübersicht" name={`aenderungen-${sheet.date}.pdf`} />
      ) : (
        <Empty title={against ? "Dieser Vergleich ist nicht möglich" : "Noch nichts zum Vergleichen"}>
          <p>
            {against
              ? "Wählen Sie ein anderes PDF."
              : "Im Archiv liegt kein früheres Preisblatt dieses Tarifs. Ziehen Sie das bisherige PDF auf diese Seite."}
          </p>
        </Empty>
      )}
      {explained && (
        <Derivation sheet={sheet} edits={edits} price={explained} onClose={() => setExplained(undefined)} />
      )}
    </div>
  );
}

function Summary({ changes, onPick }: { changes: ChangesJson; onPick: (price: Explained) => void }): JSX.Element {
  const { differs, clauses, wording, notices } = changes;
  const prices = changes.prices.filter(({ status }) => status !== "unchanged");
  const counts = [
    counted(prices.length, "Preis", "Preise"),
    changes.clauses_compared ? counted(clauses.length, "Klausel", "Klauseln") : undefined,
    counted(wording.length, "Textabschnitt", "Textabschnitte"),
  ];
  return (
    <>
      <Notice tone={!differs ? "good" : clauses.length > 0 ? "warning" : "plain"}>
        <p>
          <strong>{differs ? `Geändert: ${counts.filter(Boolean).join(", ")}` : "Keine Änderungen"}</strong>
        </p>
        {notices.map(({ message }) => (
          <p>{message}</p>
        ))}
      </Notice>
      {prices.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Nettopreis</th>
              <th class="figure">bisher</th>
              <th class="figure">neu</th>
              <th class="figure">in %</th>
            </tr>
          </thead>
          <tbody>{prices.map((price) => priceRow(price, onPick))}</tbody>
        </table>
      )}
      {wording
        .flatMap(({ section, edits }) =>
          edits.map(({ deleted, inserted }) => (
            <p class="redline">
              <span class="quiet">{section}: </span>
              {deleted.length > 0 && <del>{deleted.join(" … ")}</del>}{" "}
              {inserted.length > 0 && <ins>{inserted.join(" … ")}</ins>}
            </p>
          )),
        )
        .slice(0, MOST_EDITS_SHOWN)}
    </>
  );
}

/** The Änderungsübersicht beside them has all. */
const MOST_EDITS_SHOWN = 5;

function priceRow(price: PriceJson, onPick: (price: Explained) => void): JSX.Element {
  const { id, label, unit, old, new: now, percent } = price;
  return (
    <tr key={id}>
      <th scope="row">
        {label} <small>{unit}</small>
      </th>
      <td class="figure">{german(old?.net)}</td>
      <td class="figure">
        {now?.net ? <AmountButton price={price} kind="netto" amount={now.net} onPick={onPick} /> : "–"}
      </td>
      <td class="figure">{percent ? signed(percent) : "–"}</td>
    </tr>
  );
}
