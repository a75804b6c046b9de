/** What would change with a round, by kind. A change that many sheets share is there once. */
import type { JSX } from "preact";
import type { Point } from "../../app/round/points.ts";
import type { Plan } from "../../app/round/readiness.ts";
import { FigureTable, PriceRow } from "../parts/figure-table.tsx";
import { addressOf } from "../route.ts";
import { german, signed } from "../words.ts";
import { Concerns } from "./parts.tsx";
import type { Scope } from "./scope.ts";

/** The gravest first. */
const KINDS: Readonly<Record<Point["kind"], string>> = {
  clause: "Geänderte Klauseln",
  price: "Von Hand geänderte Preise",
  wording: "Geänderter Wortlaut",
  notice: "Zum Vergleich",
  value: "Neue Werte",
  stayed: "Stimmen diese Werte noch?",
};

export function Changes({ plan: { points, sheets }, scope }: { plan: Plan; scope: Scope }): JSX.Element {
  return (
    <>
      {Object.entries(KINDS).map(([kind, heading]) => {
        const ofKind = points.filter((each) => each.kind === kind);
        return (
          ofKind.length > 0 && (
            <section key={kind} class="points" aria-label={heading}>
              <h3>{heading}</h3>
              {kind === "stayed" && (
                <p class="quiet">
                  Sie gelten nur weiter, weil kein neuer{" "}
                  <a href={addressOf("werte", scope.sheet ?? scope)}>eingetragen</a> ist.
                </p>
              )}
              <ul>
                {ofKind.map(({ title, text, tariffs }) => (
                  <li>
                    <p>
                      {title && <strong>{title}: </strong>}
                      {text.map(({ text: words, change }) =>
                        change === "inserted" ? <ins>{words}</ins> : change ? <del>{words}</del> : words,
                      )}
                    </p>
                    <Concerns {...{ tariffs, scope }} step="vergleich" />
                  </li>
                ))}
              </ul>
            </section>
          )
        );
      })}
      <details open hidden={!sheets.some(({ moves }) => moves)}>
        <summary>
          <strong>Nettopreise</strong>
        </summary>
        <FigureTable heads={["Preis", "bisher", "neu", "in %"]}>
          {sheets.map(({ tariff, moves }) => (
            <>
              {!scope.sheet && (
                <tr class="group">
                  <th colSpan={4}>
                    <a href={addressOf("veroeffentlichen", { tariff, date: scope.date })}>{scope.nameOf(tariff)}</a>
                  </th>
                </tr>
              )}
              {!moves?.length && (
                <tr>
                  <td colSpan={4}>{moves ? "Kein Preis ändert sich." : "Es gibt kein Blatt zum Vergleich."}</td>
                </tr>
              )}
              {moves?.map(({ label, unit, old, new: now, percent }) => (
                <PriceRow {...{ label, unit }} figures={[german(old), german(now), signed(percent)]} />
              ))}
            </>
          ))}
        </FigureTable>
      </details>
    </>
  );
}
