/** A rebasing in the terminal: both footings, the prices under each, and the changed keys. */
import type { Rebased } from "../app/rebase.ts";
import { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Terminal } from "./terminal.ts";
import { textTable } from "./text-table.ts";

export function rebaseText(rebased: Rebased, terminal: Terminal, writtenTo: string | undefined): string {
  const { variable, date, window, factor, prices, yaml, remove } = rebased;
  const german = (amount: string | null): string => (amount === null ? "–" : Amount.of(amount).toGerman());
  const say = (de: string, en: string): string => terminal.say({ de, en });
  const sides = [rebased.old, rebased.new];
  const footings = [
    [say(`${variable} ab ${shortDay(date)}`, `${variable} from ${date}`), say("bisher", "old"), say("neu", "new")],
    [say("Reihe", "series"), ...sides.map(({ series }) => series.join(", "))],
    [say("Basisjahr", "base year"), ...sides.map(({ index_base }) => index_base ?? "–")],
    [say("Basiswert", "base value"), ...sides.map(({ base_value }) => german(base_value))],
    ...(window === null ? [] : [[say("Zeitraum", "period"), "", window]]),
    ...(factor === null ? [] : [[say("Verkettungsfaktor", "linking factor"), "", german(factor)]]),
  ];
  const head = say(
    "Preis|Anpassung|bisherige Reihe|neue Reihe|Unterschied|",
    "price|adjustment|old series|new series|difference|",
  );
  const rows = prices.map((each) => [
    each.id,
    shortDay(each.date),
    ...[each.old, each.new, each.change].map(german),
    each.unit,
  ]);
  return [
    textTable(footings, "lll"),
    textTable([head.split("|"), ...rows], "llrrrl"),
    writtenTo
      ? say(`In ${writtenTo} steht jetzt:`, `${writtenTo} now says:`)
      : say(
          "Mit --write ersetzt der Befehl im Tarif diese Schlüssel; die übrigen bleiben:",
          "With --write, the command replaces these keys in the tariff, and keeps the others:",
        ),
    yaml,
    ...(remove.length > 0
      ? [`${writtenTo ? say("Entfernt", "Removed") : say("Zu entfernen", "Remove")}: ${remove.join(", ")}`]
      : []),
  ].join("\n\n");
}
