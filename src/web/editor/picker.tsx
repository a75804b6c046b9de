/** Picks a figure, a block or a reference from a list, or changes one, and shows what it would print. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SheetRequest } from "../../app/steps/session.ts";
import type { Named, Vocabulary, Word } from "../../app/steps/vocabulary.ts";
import { OPTION_WORDS } from "../../sheet/template/help.ts";
import { useAnswer } from "../answers.ts";
import { Dialog } from "../parts/dialog.tsx";
import { namesFor } from "./completion.ts";
import { type Offer, sourceOf, type Tag, tagOf, unquoted } from "./pieces.ts";

interface Props {
  readonly title: string;
  readonly offers: readonly Offer[];
  readonly vocabulary: Vocabulary;
  /** What a reference can lead to. */
  readonly targets: readonly Named[];
  readonly request: SheetRequest;
  /** Without an offer, nothing was picked. */
  readonly onDone: (picked?: Offer) => void;
}

const YES_OR_NO = [
  { name: "true", label: "ja" },
  { name: "false", label: "nein" },
];
const ASKED: Readonly<Record<string, string>> = {
  price: "Preis",
  variable: "Variable",
  name: "Preis oder Variable",
  text: "Angabe",
};
const quoted = (text: string): string => text && `"${text.replaceAll('"', "”")}"`;

/** By the toolbar's buttons. Loops and a letter's parts are for those who write the files. */
export function offersOf({ words, blocks }: Vocabulary): Record<string, Offer[]> {
  const offers = (isWanted: (word: Word) => boolean, prefix = "", lead = ""): Offer[] =>
    words.filter(isWanted).map((word) => ({ label: lead + word.label, word, tag: tagOf(`{{${prefix}${word.name}}}`) }));
  return {
    "Zahl oder Angabe": offers(({ stands, name }) => stands === "inline" && name !== "ref"),
    Baustein: [
      ...offers(({ stands }) => stands === "block"),
      ...offers(({ name }) => name === "term"),
      ...blocks.map((name) => ({ label: `Textbaustein: ${name}`, word: undefined, tag: tagOf(`{{> "${name}"}}`) })),
      ...offers(({ name }) => /^(box|indent|assuming)$/.test(name), "#"),
      ...offers(({ stands, isHelper }) => stands === "condition" && isHelper, "#if ", "Nur wenn "),
    ],
    Verweis: offers(({ name }) => name === "ref"),
  };
}

export function Picker({ title, offers, vocabulary, targets, request, onDone }: Props): JSX.Element {
  const [search, setSearch] = useState("");
  const [chosen, choose] = useState<Offer>();
  const found = offers.filter(({ label, word }) =>
    `${label} ${word?.de}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const offer = (found.some(({ label }) => label === chosen?.label) ? chosen : undefined) ?? found[0];
  const { parameters = [], options = [], de = "Ein Text, den mehrere Preisblätter teilen können." } = offer?.word ?? {};
  const choicesFor = (kind: string) =>
    offer?.tag.name === "ref" && kind === "text"
      ? targets
      : kind.startsWith("text")
        ? undefined
        : namesFor(kind, vocabulary);
  const given = offer?.tag.args ?? [];
  const kinds = [
    ...parameters,
    ...(parameters.at(-1)?.endsWith("*") ? given.slice(parameters.length - 1).map(() => parameters.at(-1) ?? "") : []),
  ];
  const args = kinds.map(
    (kind, at) => given[at] ?? (/[?*]$/.test(kind) ? "" : quoted(choicesFor(kind)?.[0]?.name ?? "")),
  );
  const picked = offer && { ...offer, tag: { ...offer.tag, args: args.filter(Boolean) } };
  const change = (part: Partial<Tag>): void => picked && choose({ ...picked, tag: { ...picked.tag, ...part } });
  const setOption = (name: string, value: string): void =>
    change({
      options: Object.fromEntries(
        Object.entries({ ...offer?.tag.options, [name]: value }).filter(([key]) => key !== name || value),
      ),
    });
  // A block or a loop's own item prints nothing by itself.
  const source = picked && !picked.tag.prefix && !args.includes("id") ? sourceOf(picked) : "";
  const { text, fault } = useAnswer("printed", { ...request, tags: [source] }).answer?.[source] ?? {};

  return (
    <Dialog
      title={title}
      onClose={() => onDone()}
      actions={
        <button class="primary" form="picker" aria-disabled={!picked}>
          Übernehmen
        </button>
      }
    >
      <form
        id="picker"
        class="picker"
        onSubmit={(event) => (event.preventDefault(), picked && onDone(picked))}
        onKeyDown={(event) => {
          if (event.key === "Enter" && event.target instanceof HTMLSelectElement) {
            event.preventDefault();
            event.currentTarget.requestSubmit();
          }
        }}
      >
        {offers.length > 1 && (
          <div class="stack">
            <label>
              Suchen <input type="search" onInput={({ currentTarget }) => setSearch(currentTarget.value)} />
            </label>
            <select
              size={11}
              aria-label="Auswahl"
              value={offer?.label}
              onChange={({ currentTarget }) => choose(found[currentTarget.selectedIndex])}
            >
              {found.map(({ label }) => (
                <option key={label} value={label}>
                  {label}
                </option>
              ))}
            </select>
          </div>
        )}
        <div class="stack" key={offer?.label}>
          <p>{offer ? de : "Nichts gefunden."}</p>
          {kinds.map((kind, at) => (
            <Setting
              label={
                offer?.tag.name === "ref"
                  ? "Ziel"
                  : `${ASKED[kind.replace(/\W/, "")]}${kind.endsWith("*") ? ` ${at + 1}` : ""}`
              }
              value={args[at]}
              choices={choicesFor(kind)}
              none={!/[?*]$/.test(kind) ? undefined : at === 0 ? "alle" : "–"}
              onChange={(value) =>
                change({ args: args.with(at, value === "id" ? value : quoted(value)).filter(Boolean) })
              }
            />
          ))}
          <p role="status" class={fault ? "fault" : undefined}>
            {fault ??
              (text && (
                <>
                  Ergibt: <strong>{text}</strong>
                </>
              ))}
          </p>
          {options.length > 0 && (
            <details open={Object.keys(offers[0]?.tag.options ?? {}).length > 0 || offer?.tag.name === "assuming"}>
              <summary>Einstellungen</summary>
              {options.map(({ name, label, kind }) => (
                <Setting
                  label={label}
                  value={offer?.tag.options[name]}
                  none="wie üblich"
                  choices={
                    kind === "flag"
                      ? YES_OR_NO
                      : typeof kind === "string"
                        ? choicesFor(kind)
                        : kind.map((word) => ({ name: word, label: OPTION_WORDS[word] }))
                  }
                  onChange={(value) =>
                    setOption(name, kind === "flag" || (name === "sub" && value === "year") ? value : quoted(value))
                  }
                />
              ))}
            </details>
          )}
        </div>
      </form>
    </Dialog>
  );
}

interface Question {
  readonly label: string;
  readonly value: string | undefined;
  /** Without them, it is typed. */
  readonly choices: readonly Named[] | undefined;
  /** What no answer means, where it may be left out. */
  readonly none: string | undefined;
  readonly onChange: (value: string) => void;
}

function Setting({ label, value = "", choices, none, onChange }: Question): JSX.Element {
  const now = unquoted(value);
  const other =
    now && !choices?.some(({ name }) => name === now)
      ? [{ name: now, label: value === "id" ? "der jeweilige" : now }]
      : [];
  return (
    <label>
      {label}
      {choices ? (
        <select value={now} required={!none} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
          {[...(none ? [{ name: "", label: none }] : []), ...other, ...choices].map(({ name, label: text }) => (
            <option value={name}>{text ?? name}</option>
          ))}
        </select>
      ) : (
        <input value={now} required={!none} onInput={({ currentTarget }) => onChange(currentTarget.value)} />
      )}
    </label>
  );
}
