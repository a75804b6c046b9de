/** Calls the server. Whatever goes wrong arrives as diagnostics, so the page has one way to show it. */
import type { Actions } from "../server/actions.ts";
import { type Diagnostic, fail, InputError, type Problem } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import type { Sheet } from "./route.ts";

export type ActionName = keyof Actions;
export type RequestOf<Name extends ActionName> = Parameters<Actions[Name]>[1];
export type AnswerOf<Name extends ActionName> = Awaited<ReturnType<Actions[Name]>>;

const NO_CONNECTION: Problem = {
  code: "no-connection",
  message: { de: "Preisblatt antwortet nicht.", en: "Preisblatt does not answer." },
  hint: {
    de: "Starten Sie Preisblatt wieder, und öffnen Sie seine Adresse in einem neuen Tab. Ungespeicherter Text bleibt erhalten, solange diese Seite offen ist.",
    en: 'Start "preisblatt serve" again, and open its address in a new tab. Unsaved text is kept as long as this page stays open.',
  },
};

/** Only the page's frame shows a lost connection, because only the frame notices when it is back. */
export const isCutOff = (faults: readonly Diagnostic[]): boolean =>
  faults.some(({ code }) => code === NO_CONNECTION.code || code === "no-secret");

async function send<Answer>(name: string, request?: RequestInit): Promise<Answer> {
  const response = await fetch(`api/${name}`, request).catch(() => fail(NO_CONNECTION));
  const answer: unknown = await response.json().catch(() => fail(NO_CONNECTION));
  if (!response.ok) throw new InputError((answer as { diagnostics: Diagnostic[] }).diagnostics);
  return answer as Answer;
}

export function call<Name extends ActionName>(
  name: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
): Promise<AnswerOf<Name>> {
  return send(name, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
    signal,
  });
}

export async function upload(file: File): Promise<{ upload: string; name: string }> {
  return { upload: await send("upload", { method: "POST", body: file }), name: file.name };
}

export const currentRevision = (): Promise<string> => send("revision");

export const pdfAddress = (id: string, name: string): string => `api/pdf/${id}/${encodeURIComponent(name)}`;
export const archiveAddress = ({ tariff, date }: Sheet, path: string): string =>
  `api/archive/${encodeURIComponent(nameOf(path))}?${new URLSearchParams({ tariff, date }).toString()}`;

export function saveAs(address: string, name: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

export const saveOffered = ({ id, name }: { id: string; name: string }): void => saveAs(`api/file/${id}`, name);

export function faultsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof InputError) return thrown.diagnostics;
  throw thrown;
}
