/** A comparison in short: the prices that change, and the first changed words. */
import type { JSX } from "preact";
import type { ChangesJson, PriceJson } from "../../diff/json.ts";
import { counted, german, signed } from "../words.ts";
import { AmountButton, type OnPick } from "./derivation.tsx";
import { FigureTable, PriceRow } from "./figure-table.tsx";
import { Notice } from "./findings.tsx";

/** With `onPick`, a new amount opens its derivation. */
export function ChangeSummary({ changes, onPick }: { changes: ChangesJson; onPick?: OnPick }): JSX.Element {
  const { differs, clauses, wording, notices } = changes;
  const prices = changes.prices.filter(({ status }) => status !== "unchanged");
  const counts = [
    changes.word_copy
      ? counted(changes.word_copy.figures.length, "Zahl", "Zahlen")
      : counted(prices.length, "Preis", "Preise"),
    changes.clauses_compared ? counted(clauses.length, "Klausel", "Klauseln") : undefined,
    counted(wording.length, "Textabschnitt", "Textabschnitte"),
  ];
  return (
    <>
      <Notice tone={!differs ? "good" : clauses.length > 0 || changes.word_copy?.figures.length ? "warning" : "plain"}>
        <p>
          <strong>{differs ? `Geändert: ${counts.filter(Boolean).join(", ")}` : "Keine Änderungen"}</strong>
        </p>
        {notices.map(({ message }) => (
          <p>{message}</p>
        ))}
      </Notice>
      {prices.length > 0 && (
        <FigureTable heads={["Nettopreis", "bisher", "neu", "in %"]}>
          {prices.map((price) => priceRow(price, onPick))}
        </FigureTable>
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

function priceRow(price: PriceJson, onPick: OnPick | undefined): JSX.Element {
  const { id, label, unit, old, new: now, percent } = price;
  const amount =
    now?.net && onPick ? (
      <AmountButton price={price} kind="netto" amount={now.net} onPick={onPick} />
    ) : (
      german(now?.net)
    );
  return <PriceRow key={id} {...{ label, unit }} figures={[german(old?.net), amount, signed(percent)]} />;
}
