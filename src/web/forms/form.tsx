/** The tariff or its house style, one page at a time. What a page holds is the server's business. */
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FormRequest, Path } from "../../app/form/draft.ts";
import { pathTo, type Placed, placed } from "../../app/form/findings.ts";
import type { Item, List } from "../../app/form/page.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import { useAnswer, useTask } from "../answers.ts";
import type { StepProps } from "../buffers.ts";
import { useKept } from "../kept.ts";
import { Ask } from "../parts/ask.tsx";
import { Faults, Findings, Notice, Pending } from "../parts/findings.tsx";
import { Typed } from "../parts/inputs.tsx";
import type { Saves } from "../saves.ts";
import { counted } from "../words.ts";
import { alsoFor, type Changes } from "./changes.tsx";
import { fieldsOf, type Form, isBelow } from "./context.ts";
import { FieldView } from "./field.tsx";
import { Guides } from "./guides.tsx";

function focusOn(form: HTMLElement, paths: readonly Path[]): void {
  const marked = [...form.querySelectorAll<HTMLElement>("[data-path]")];
  const [found] = paths.flatMap((path) =>
    marked.filter(({ dataset }) => `${path.join()},`.startsWith(`${dataset.path},`)),
  );
  for (let fold = found?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  (
    found?.querySelector<HTMLElement>("textarea, select, button:not(.link), input") ?? form.querySelector("h2")
  )?.focus();
}

interface Props extends StepProps, Pick<FormRequest, "part"> {
  readonly changes: Changes;
  readonly saves: Saves;
  readonly showFile: () => void;
  readonly findings: readonly Diagnostic[] | undefined;
}

export function FormPart({ part, sheet, buffers, findings, changes, saves, place, showFile }: Props): JSX.Element {
  const [path, setPath] = useKept<Path>(`form ${part} ${sheet.tariff}`, []);
  const request = { ...sheet, part, path, edits: buffers.edits };
  const { answer: page, faults, isStale } = useAnswer("form", request);
  const [naming, setNaming] = useState<{ list: Path; name: string; action: "add" | "rename" }>();
  const task = useTask();
  const known = useRef<readonly Placed[]>([]);
  if (page && findings && !isStale) known.current = findings.map((each) => placed(page, each));
  const here = page?.trail.at(-1);
  const id = String(here?.path ?? "");
  const root = useRef<HTMLDivElement>(null);
  // The focus follows to the field that was asked for, or back to the entry that was left.
  const wanted = useRef<readonly Path[]>(undefined);
  const go = (to: Path): void => {
    wanted.current = [to, path];
    setPath([...to]);
  };
  useLayoutEffect(() => {
    const to = page && place?.line && pathTo(page, place);
    if (to) go(to);
    else if (place?.line && (page || faults.length > 0)) showFile();
  }, [place, !page && faults.length === 0]);
  useLayoutEffect(() => {
    if (isStale || !root.current || wanted.current?.[0]?.join() !== path.join()) return;
    focusOn(root.current, wanted.current);
    wanted.current = undefined;
  });
  if (!page) return <Pending faults={faults} sheet={sheet} />;

  const form: Form = {
    request,
    page,
    go,
    findings: known.current,
    send: (change) => changes.send({ ...change, part }),
    add: (list, name = "") => setNaming({ list, name, action: "add" }),
  };
  const trail = [{ path: [], label: part === "style" ? "Aussehen" : "Tarif" }, ...page.trail];
  const hasFormula = page.places.some(({ path: at }) => at?.[0] === "prices" && at.at(-1) === "formula");
  const elsewhere = known.current.filter((each) => !fieldsOf(page.items).some((field) => isBelow(each, field)));
  const rename = (at: Path): void => setNaming({ list: at.slice(0, -1), name: at.at(-1) ?? "", action: "rename" });
  const remove = async (entry: Path): Promise<unknown> =>
    (await form.send({ path: entry, text: "" })) && go(entry.slice(0, -2));
  return (
    <>
      <div class="form stack" key={id} ref={root}>
        <header class={here ? undefined : "unseen"}>
          {trail.slice(0, -1).map((each) => (
            <button class="link crumb" onClick={() => go(each.path)}>
              {each.label}
            </button>
          ))}
          <div class="form-head">
            <h2 tabIndex={-1}>{trail.at(-1)?.label}</h2>
            {here && (
              <>
                <button class="link" onClick={() => rename(here.path)}>
                  Kürzel {here.path.at(-1)} ändern
                </button>
                <button class="link" onClick={() => task.run(() => remove(here.path))}>
                  Entfernen
                </button>
              </>
            )}
          </div>
        </header>
        <Faults faults={task.faults} />
        {page.sharing.length > 0 && (
          <Notice tone="plain">Was Sie hier ändern, gilt auch für {alsoFor(page.sharing)}.</Notice>
        )}
        {!here && hasFormula && <Guides form={form} saves={saves} />}
        <Items items={page.items} form={form} />
      </div>
      {elsewhere.length > 0 && (
        <details class="editor-findings" tabIndex={0} open={elsewhere.some(({ severity }) => severity === "error")}>
          <summary>Prüfung: {counted(elsewhere.length, "Meldung", "Meldungen")}</summary>
          {elsewhere.map(({ path: at, ...finding }) => (
            <div>
              <Findings faults={[finding]} sheet={sheet} />
              {at && at.join() !== id && (
                <button class="link" onClick={() => go(at)}>
                  Zur Angabe
                </button>
              )}
            </div>
          ))}
        </details>
      )}
      {naming && (
        <Ask
          title={naming.action === "add" ? `${page.german[naming.list.at(-1) ?? ""]}: neuer Eintrag` : "Kürzel ändern"}
          onClose={() => setNaming(undefined)}
          onSubmit={async ({ name = "", label = name }) => {
            const { list, action } = naming;
            if (await form.send({ path: [...list, action === "add" ? name : naming.name], text: label, action }))
              go([...list, name.trim()]);
          }}
        >
          {naming.action === "add" && <Typed label="Bezeichnung, wie gedruckt" name="label" required />}
          <Typed label="Kürzel für Formeln, etwa AP oder G0" name="name" defaultValue={naming.name} required />
        </Ask>
      )}
    </>
  );
}

function Items({ items, form }: { items: readonly Item[]; form: Form }): JSX.Element {
  // Prices come before their variables, and both after the plain fields.
  const ofKind = (wanted: Item["kind"]): Item[] => items.filter(({ kind }) => kind === wanted);
  const ordered = [...ofKind("field"), ...ofKind("list").reverse(), ...ofKind("group")];
  const under = (fold: string | undefined): Item[] => ordered.filter((item) => item.fold === fold);
  const view = (item: Item): JSX.Element =>
    item.kind === "field" ? (
      <FieldView key={item.path.join()} field={item} form={form} />
    ) : (
      <Section key={item.path.join()} item={item} form={form} />
    );
  const isSet = (item: Item): boolean =>
    item.kind === "group"
      ? item.items.some(isSet)
      : item.kind === "list"
        ? item.entries.length > 0
        : item.entries.some(({ text }) => text);
  const stated = (fold: string): string[] => under(fold).flatMap((item) => (isSet(item) ? item.label : []));
  return (
    <>
      {under(undefined).map(view)}
      {[...new Set(items.flatMap(({ fold }) => fold ?? []))].sort().map((fold) => (
        <details
          key={fold}
          ref={(details) => {
            if (details && form.findings.some((each) => under(fold).some((item) => isBelow(each, item))))
              details.open = true;
          }}
        >
          <summary>
            {fold} <small>{stated(fold).join(", ")}</small>
          </summary>
          <div class="stack">{under(fold).map(view)}</div>
        </details>
      ))}
    </>
  );
}

function Section({ item, form }: { item: Exclude<Item, { kind: "field" }>; form: Form }): JSX.Element {
  const id = useId();
  return (
    <div class="stack section" role="group" aria-labelledby={id}>
      <div class="form-head">
        <h2 id={id}>{item.label}</h2>
        {item.kind === "list" && (
          <button class="link" aria-label={`${item.label}: Hinzufügen`} onClick={() => form.add(item.path)}>
            Hinzufügen
          </button>
        )}
      </div>
      {item.kind === "group" ? <Items items={item.items} form={form} /> : <Entries list={item} form={form} />}
    </div>
  );
}

function Entries({ list: { path, entries, help }, form }: { list: List; form: Form }): JSX.Element {
  if (entries.length === 0) return <small>{help}</small>;
  return (
    <ul class="entries">
      {entries.map(({ name, label, summary }) => (
        <li key={name} data-path={[...path, name].join()}>
          <button onClick={() => form.go([...path, name])}>
            <strong>{name}</strong> <span>{label}</span> <small>{summary}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}
