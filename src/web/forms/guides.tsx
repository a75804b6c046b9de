/** The questions of a waiver, a rebasing and a what-if. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Subjects } from "../../app/form/guides.ts";
import type { Rebasing } from "../../app/form/rebasing.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { FileDrop } from "../parts/file-drop.tsx";
import { Faults, Notice } from "../parts/findings.tsx";
import { type Asked, Picked, Typed } from "../parts/inputs.tsx";
import { german } from "../words.ts";
import { SeriesChart, seriesTitle } from "./aids.tsx";
import { Guide, type GuideProps } from "./guide.tsx";

type Props = GuideProps & Subjects;

const GUIDES = {
  "Auf Erhöhung verzichten": WaiverGuide,
  "Index umstellen": RebasingGuide,
  "Was wäre, wenn": WhatIfGuide,
};

export function Guides({ form, saves }: Pick<GuideProps, "form" | "saves">): JSX.Element {
  const [shown, show] = useState<Subjects & { title: string; View: (props: Props) => JSX.Element }>();
  const [isEarly, setEarly] = useState(false);
  const task = useTask();
  const isUnsaved = (form.request.edits ?? []).some(({ path }) => form.page.places.some(({ file }) => file === path));
  const open = (title: string, View: (props: Props) => JSX.Element): void => {
    // A waiver and a rebasing save the tariff's file, which would pass over unsaved text.
    const mustWait = isUnsaved && View !== WhatIfGuide;
    setEarly(mustWait);
    if (!mustWait) task.run(async () => show({ ...(await call("subjects", form.request)), title, View }));
  };
  return (
    <>
      <div class="buttons" role="group" aria-label="Geführte Schritte">
        {Object.entries(GUIDES).map(([title, View]) => (
          <button onClick={() => open(title, View)}>{title}</button>
        ))}
      </div>
      {isEarly && isUnsaved && <Notice tone="warning">Speichern oder verwerfen Sie zuerst Ihre Änderungen.</Notice>}
      <Faults faults={task.faults} sheet={form.request} />
      {shown && <shown.View {...{ ...shown, form, saves }} onClose={() => show(undefined)} />}
    </>
  );
}

const CONTINUATIONS = Object.entries({ formula: "Vom errechneten Preis", charged: "Vom verlangten Preis" });

function WaiverGuide(props: Props): JSX.Element {
  const { prices, chained, form } = props;
  const [row, setRow] = useState(prices[0]?.id ?? "");
  const [amount, setAmount] = useState("");
  const [picked, setPicked] = useState("");
  const price = prices.find(({ id }) => id === row);
  const last = price?.last ? ` (bisher ${german(price.last)})` : "";
  const isChained = chained.includes(row);
  const isWhole = price && amount.trim() && (picked || !isChained);
  const step = isWhole ? { row, amount, continuesFrom: isChained ? picked : undefined } : undefined;
  return (
    <Guide {...props} step={step}>
      <p>Sie verlangen ab dem {shortDay(form.request.date)} weniger, als die Formel ergibt. Das Blatt nennt beides.</p>
      <div class="pair">
        <Picked label="Preis" value={row} set={setRow} options={prices.map(({ id, label }) => [id, label])} />
        {price && <Typed label={`Verlangt, netto in ${price.unit}${last}`} value={amount} set={setAmount} />}
      </div>
      {isChained && (
        <Picked label="Wovon geht die nächste Anpassung aus?" value={picked} set={setPicked} options={CONTINUATIONS} />
      )}
    </Guide>
  );
}

const WAYS = {
  window: ["Aus der neuen Reihe ablesen", "Zeitraum des Basiswerts, falls nicht im Tarif", "10/2019 bis 09/2020"],
  overlap: ["Aus einem Zeitraum beider Reihen umrechnen", "Gemeinsamer Zeitraum", "2021"],
  factor: ["Mit einem Verkettungsfaktor umrechnen", "Faktor: neuer Stand durch bisherigen", "0,92764"],
} as const;
const WAY_OPTIONS = Object.entries(WAYS).map(([way, [words]]) => [way, words]);
const SCOPES = Object.entries({ "": "Alle Tarife, die diese Klausel teilen", own: "Nur diesen Tarif" });

type Answers = Partial<Record<"variable" | "title" | "way" | "text" | "year" | "source" | "scope", string>>;

function RebasingGuide(props: Props): JSX.Element {
  const { indices, form } = props;
  const [file, setFile] = useState<{ upload: string; name: string }>();
  const [given, give] = useState<Answers>({});
  const task = useTask();
  const { answer: all = [], faults } = useAnswer("series", { tariff: form.request.tariff, file });
  const index = indices.find(({ name }) => name === given.variable);
  const chosen = all.find((each) => seriesTitle(each) === given.title);
  const answers: Answers = { way: "window", year: chosen?.base?.slice(0, 4), source: index?.source, ...given };
  const [way, text = "", indexBase] = [answers.way as Rebasing["way"], answers.text?.trim(), answers.year?.trim()];
  const source = (answers.source !== index?.source && answers.source?.trim()) || undefined;
  const isWhole = index && chosen && (way === "window" || text);
  const step = isWhole && { variable: index.name, series: chosen.select, way, text, file, source };
  const ask = (key: keyof Answers): Omit<Asked, "label"> => ({
    value: answers[key] ?? "",
    set: (value) => give({ ...given, ...(key === "way" && { text: "" }), [key]: value }),
  });
  return (
    <Guide {...props} step={step ? { ...step, indexBase: indexBase || undefined, isOwn: !!given.scope } : undefined}>
      <p>
        Ab dem {shortDay(form.request.date)} gilt eine neue Reihe oder ein neues Basisjahr. Der Basiswert wird
        umgerechnet, damit die Preise fast gleich bleiben.
      </p>
      <FileDrop
        title={file?.name ?? "Datei mit der neuen Reihe"}
        hint="Nur nötig, wenn die Reihe unten noch fehlt."
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.zip"
        onFile={(each) => task.run(async () => setFile(await upload(each)))}
      />
      <Faults faults={[...task.faults, ...faults]} />
      <div class="pair">
        <Picked label="Index" {...ask("variable")} options={indices.map(({ name, label }) => [name, label])} />
        <Picked label="Neue Reihe" {...ask("title")} options={all.map((each) => [seriesTitle(each)])} />
      </div>
      {chosen && <SeriesChart series={chosen} />}
      {chosen && index && (
        <div class="pair">
          <Typed label="Neues Basisjahr" {...ask("year")} />
          <Typed label="Quelle, wie gedruckt" {...ask("source")} />
          <Picked label="Neuer Basiswert" {...ask("way")} options={WAY_OPTIONS} />
          <Typed label={WAYS[way][1]} placeholder={`etwa ${WAYS[way][2]}`} {...ask("text")} />
          <Picked label="Umstellen für" {...ask("scope")} options={SCOPES} />
        </div>
      )}
    </Guide>
  );
}

function WhatIfGuide(props: Props): JSX.Element {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const set = Object.fromEntries(Object.entries(typed).filter(([, text]) => text.trim()));
  return (
    <Guide {...props} isTrial step={Object.keys(set).length > 0 ? { set } : undefined}>
      <p>Nennen Sie andere Werte, oder eine Änderung wie +10 %. Gespeichert wird nichts.</p>
      <div class="pair">
        {props.values.map(({ name, label, value }) => (
          <Typed
            label={label}
            placeholder={`jetzt ${value.includes("/") ? value : german(value)}`}
            value={typed[name] ?? ""}
            set={(text) => setTyped({ ...typed, [name]: text })}
          />
        ))}
      </div>
    </Guide>
  );
}
