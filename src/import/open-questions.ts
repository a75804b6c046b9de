/** The questions that need no calculation: what the old sheet leaves open, and where it contradicts itself. */
import { groupBy } from "../values/group.ts";
import { decimalSignOf } from "../values/numerals.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Clause } from "./clauses/clause.ts";
import { ratesIn } from "./figures.ts";
import type { Model } from "./model.ts";
import { isSum, withVat } from "./prices/derived.ts";
import type { Entry, Figure } from "./prices/entries.ts";
import * as problems from "./problems.ts";
import { askAbout } from "./proof.ts";
import { ask, type Question } from "./question.ts";
import { openVariables, type TiedRow } from "./tie.ts";

export const openQuestionsOf = (model: Model): Question[] => [
  ...model.facts.questions,
  ...aboutPrices(model),
  ...model.read.questions,
  ...model.read.clauses.flatMap((clause) => aboutClause(model, clause)),
  ...aboutValues(model),
];

/** A supplier who sets the gross price picks a round one. Any other that is a cent off may be a slip. */
const ROUND_PRICE = /(?:0|\.[49]9|\.95)$|^\d+$/;

function aboutPrices(model: Model): Question[] {
  const { entries, parts, unread, costs, names } = model;
  const questions: Question[] = [];
  for (const entry of entries) {
    const [net, gross] = [entry.net[0], entry.gross[0]];
    if (!net || !gross) continue;
    if ("side" in gross && gross.side === "net" && "side" in net && net.side === "gross")
      questions.push(askAbout(model, net, problems.SWAPPED));
    if (entry.given !== "gross" || ROUND_PRICE.test(String(gross.amount))) continue;
    const computed = roundHalf(withVat(net.amount.value, entry), gross.amount.places);
    const problem = problems.grossLeads(names.idOf(entry), gross.amount.toGerman(), computed.toGerman());
    questions.push(askAbout(model, gross, problem, computed));
  }
  const unsure = entries.filter(({ isUnsure }) => isUnsure);
  const [first] = unsure.flatMap(({ net, gross }) => [...net, ...gross]);
  if (first) questions.push(askAbout(model, first, problems.unsureVat([...new Set(unsure.map(names.idOf))])));
  for (const part of parts)
    if (isSum(part) && !part.sumOf) questions.push(askAbout(model, part.spot, problems.openSum(names.idOf(part))));
  for (const same of groupBy(unread, ({ table }) => table))
    questions.push(askAbout(model, same[0], problems.unreadAmounts(same.map(({ amount }) => amount.toGerman()))));
  for (const figure of unclearAmong(entries))
    questions.push(askAbout(model, figure, problems.unclearDigits(figure.amount)));
  if (costs[0]) questions.push(askAbout(model, costs[0], problems.TYPED_COSTS));
  const yearsOf = ({ spot }: Entry): string => (/\b20\d\d\b/.test(spot.head) ? spot.head.replace(/\D/g, "") : "");
  const later = groupBy(entries.filter(yearsOf), ({ spot }) => spot.line).find(
    (row) => new Set(row.map(yearsOf)).size > 1,
  )?.[0];
  if (later) questions.push({ ...ask(problems.TWO_DAYS, later.spot.passage), words: later.spot.text });
  const strange = ratesIn(model).filter(({ amount }) => !entries.some(({ rate }) => rate?.value.equals(amount.value)));
  for (const [rate] of groupBy(strange, ({ amount }) => String(amount)))
    questions.push(askAbout(model, rate, problems.otherRate(String(rate.amount))));
  return questions;
}

/** "1.250" beside decimal points or in cents, and "25 450,00" behind a word, can be read in two ways. */
function unclearAmong(entries: readonly Entry[]): Figure[] {
  const digitsOf = ({ passage, start, end }: Figure): string => passage.text.slice(start, end);
  const figures = entries.flatMap(({ net, gross, unit }) =>
    [...net, ...gross].slice(0, 1).map((figure) => ({ ...figure, unit })),
  );
  const hasPoints = figures.some((figure) => decimalSignOf(digitsOf(figure)) === "point");
  return figures.filter((figure) =>
    /^\d{1,3}\.\d{3}$/.test(digitsOf(figure))
      ? hasPoints || figure.unit.startsWith("ct")
      : /^\d{3}\b/.test(digitsOf(figure)) && / \d{1,3} $/.test(figure.passage.text.slice(0, figure.start)),
  );
}

function aboutClause({ ties, names, entries }: Model, clause: Clause): Question[] {
  const { symbol, at, formula, example, variables, base, basePrices } = clause;
  if (!ties.has(clause)) return formula ? [ask(problems.untied(symbol), at.passage, at)] : [];
  const questions = clause.adjust ? [] : [ask(problems.noSchedule(symbol), at.passage, at)];
  if (ties.get(clause)?.some(({ entry, result }) => entry.net.length === 0 && !result))
    questions.push(ask(problems.noCurrentPrice(symbol), at.passage, at));
  const scaleOf = (unit = ""): string | undefined => /^.*?\/[kM]Wh|Monat|Jahr/.exec(unit)?.[0];
  for (const { base, entry, result } of ties.get(clause) ?? [])
    if (base && !result && new Set([base.unit, entry.unit].flatMap((unit) => scaleOf(unit) ?? [])).size > 1)
      questions.push(ask(problems.otherUnit(entry.unit), base.passage, base));
  // A row without a name of its own may be a further tier of this price.
  const isLike = ({ entry: tied }: TiedRow, entry: Entry): boolean =>
    entry.noun
      ? names.idOf(entry).split(".")[0] === names.idOf(tied).split(".")[0]
      : !!entry.spot.table && entry.spot.table === tied.spot.table && entry.unit === tied.unit;
  const left = entries.filter(
    (entry) =>
      (entry.given === "net" || entry.given === "gross") && ties.get(clause)?.some((row) => isLike(row, entry)),
  );
  if (left[0])
    questions.push({
      ...ask(problems.staysFixed(left.map(names.idOf), symbol), left[0].spot.passage),
      words: left[0].spot.text,
    });

  const defined = [
    ...variables.filter(({ isFixed }) => isFixed),
    { name: base ?? "", value: basePrices.length === 1 ? basePrices[0] : undefined },
  ];
  const others = defined.flatMap(({ name, value }) => {
    const used = example?.values.get(name)?.amount;
    return used && value && !used.value.equals(value.amount.value) ? [[name, used, value.amount] as const] : [];
  });
  if (example && others[0])
    questions.push({
      ...ask(problems.otherBase(others), example.at.passage, example.at),
      printed: others[0][1],
      computed: others[0][2],
    });
  return questions;
}

function aboutValues({ ties }: Model): Question[] {
  const open = openVariables(ties);
  const bases = [...ties.keys()].flatMap(({ base, basePrices, at }) =>
    base && basePrices.length === 0 ? [{ name: base, at }] : [],
  );
  const lacking = [
    [problems.noBaseValues, [...bases, ...open.filter(({ isFixed }) => isFixed)]],
    [problems.noCurrentValues, open.filter(({ isFixed }) => !isFixed)],
  ] as const;
  return lacking.flatMap(([problem, all]) =>
    all[0] ? [ask(problem(all.map(({ name }) => name)), all[0].at.passage, all[0].at)] : [],
  );
}
