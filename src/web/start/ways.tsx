/** The ways to a new tariff. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TariffSummary } from "../../app/round/overview.ts";
import type { Way } from "../../app/start/ways.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { useKept } from "../kept.ts";
import { Ask } from "../parts/ask.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { FileDrop } from "../parts/file-drop.tsx";
import { Faults, Pending } from "../parts/findings.tsx";
import { Select, Typed } from "../parts/inputs.tsx";
import { Pages } from "../parts/pages.tsx";
import type { Round } from "../round/scope.ts";
import { addressOf } from "../route.ts";

const WAYS = {
  "Weiteres Netz anlegen": "Als Kopie eines Tarifs, oder mit gemeinsamen Klauseln.",
  "Mit einem Muster beginnen": "Für Wärme, Strom, Gas, Wasser oder Netzentgelte. Sie tragen Ihre Preise ein.",
  "Beispiel ansehen": "Das fertige Preisblatt eines erfundenen Versorgers.",
};
const SHARING = {
  copy: "Kopieren, um sie getrennt zu ändern",
  shared: "Gemeinsam pflegen; einzelne Werte dürfen abweichen",
};

export function Ways({ tariffs, round }: { tariffs: readonly TariffSummary[]; round: Round }): JSX.Element {
  const [open, setOpen] = useState<keyof typeof WAYS>();
  const [last, setLast] = useKept("created", { tariff: "", undo: "" });
  const [task, starters] = [useTask(), useAnswer("starters", {}).answer ?? []];
  const create = async (way: Way): Promise<void> => {
    const { tariff, date = round.date, undo } = await call("create", { way });
    setLast({ tariff, undo });
    location.hash = addressOf("starter" in way ? "bearbeiten" : "fragen", { tariff, date });
  };
  const dialog = { title: open ?? "", onClose: () => setOpen(undefined) };
  return (
    <div class="ways">
      <FileDrop
        title={task.isBusy ? "Wird eingelesen …" : "Ihr bisheriges Preisblatt hierher ziehen"}
        hint="Am besten als Word-Datei, sonst als PDF oder Text. Preise, Klauseln und Wortlaut werden übernommen."
        accept=".docx,.pdf,.txt"
        onFile={(file) => task.run(async () => create(await upload(file)))}
      />
      <Faults faults={task.faults} />
      {(Object.keys(WAYS) as (keyof typeof WAYS)[]).slice(tariffs.length > 0 ? 0 : 1).map((way) => (
        <button key={way} class="card" onClick={() => setOpen(way)}>
          {way} <small>{WAYS[way]}</small>
        </button>
      ))}
      {tariffs.some(({ path, lastPublished }) => path === last.tariff && !lastPublished) && (
        <button class="link" onClick={() => task.run(() => call("accept", { proposal: last.undo }))}>
          Das Anlegen von „{round.nameOf(last.tariff)}“ rückgängig machen
        </button>
      )}
      {open === "Beispiel ansehen" && <Example {...dialog} />}
      {open === "Mit einem Muster beginnen" && (
        <Ask {...dialog} onSubmit={({ starter = "", name = "", supplier = "" }) => create({ starter, name, supplier })}>
          <Select label="Sparte" name="starter" options={starters.map((name) => [name, name])} />
          <Typed label="Name des Netzes oder Tarifs, wie gedruckt" name="name" required />
          <Typed label="Ihre Firma" name="supplier" defaultValue={tariffs[0]?.supplier ?? ""} required />
        </Ask>
      )}
      {open === "Weiteres Netz anlegen" && (
        <Ask
          {...dialog}
          onSubmit={({ tariff = "", name = "", how }) => create({ tariff, name, shares: how !== "copy" })}
        >
          <Typed label="Name des neuen Netzes, wie gedruckt" name="name" required />
          <Select label="Ausgehen von" name="tariff" options={tariffs.map(({ path }) => [path, round.nameOf(path)])} />
          <Select label="Preise, Klauseln und Wortlaut" name="how" options={Object.entries(SHARING)} />
          <p>Hausstil und Indexwerte gelten für beide. Archiv und Verzichte bleiben beim bisherigen Netz.</p>
        </Ask>
      )}
    </div>
  );
}

function Example(dialog: { title: string; onClose: () => void }): JSX.Element {
  const { answer, faults } = useAnswer("example", {});
  return (
    <Dialog {...dialog}>
      {answer?.pdf ? <Pages pdf={answer.pdf} title="Preisblatt" name="beispiel.pdf" /> : <Pending faults={faults} />}
    </Dialog>
  );
}
