/** Keeps what `app/entry/` proposes until the page accepts it, and each save until the page takes it back. */
import { randomUUID } from "node:crypto";
import { confirm } from "../app/entry/confirm.ts";
import type { PlannedWrite } from "../app/entry/plan.ts";
import type { Input } from "../app/entry/take.ts";
import { type Review, review } from "../app/entry/review.ts";
import type { TypedValue } from "../app/entry/typed.ts";
import type { Dropped } from "../app/entry/upload.ts";
import type { SheetsRequest } from "../app/steps/session.ts";
import type { TariffConfirmation } from "../app/steps/shared.ts";
import { versionOf } from "../host/folder.ts";
import { GENESIS_ADDRESS, readAddress } from "../host/genesis-address.ts";
import { yearOf } from "../values/day.ts";
import type { Workspace } from "./workspace.ts";

export interface Saved {
  readonly paths: readonly string[];
  /** The proposal that puts the files back as they were. */
  readonly undo: string;
}

type Sent =
  | { readonly typed: readonly TypedValue[] }
  | { readonly dropped: readonly (Omit<Dropped, "bytes"> & { readonly upload: string })[] }
  | { readonly token: string };

const FETCH_TIMEOUT_SECONDS = 120;

async function inputOf(workspace: Workspace, sent: Sent): Promise<Input> {
  if ("typed" in sent) return sent;
  if ("dropped" in sent)
    return { dropped: sent.dropped.map((each) => ({ ...each, bytes: workspace.kept.get(each.upload) })) };
  const { genesisService } = await import("../host/genesis.ts");
  const { GENESIS_URL, GENESIS_TOKEN } = process.env;
  const [address, token] = [readAddress(GENESIS_URL || GENESIS_ADDRESS), sent.token || GENESIS_TOKEN];
  const service = genesisService({ address, token, timeoutSeconds: FETCH_TIMEOUT_SECONDS });
  return { service, lastYear: yearOf(workspace.today()) };
}

export async function propose(
  workspace: Workspace,
  { input, ...sheets }: SheetsRequest & { readonly input: Sent },
): Promise<Review & { proposal: string | undefined }> {
  const { writes, ...shown } = await review(workspace, sheets, await inputOf(workspace, input));
  return {
    ...shown,
    proposal: writes.length > 0 ? keep(workspace, writes) : undefined,
  };
}

export function accept(workspace: Workspace, { proposal }: { proposal: string }): Saved {
  return save(workspace, workspace.proposals.get(proposal));
}

export function confirmValue(
  workspace: Workspace,
  { confirmations }: { confirmations: readonly TariffConfirmation[] },
): Saved {
  return save(workspace, confirm(workspace.survey().world.files, confirmations).writes);
}

/** `over` is the version that a file must still have, if not that of `before`. */
export function save(workspace: Workspace, writes: readonly (PlannedWrite & { over?: string | null })[]): Saved {
  workspace.write(writes.map(({ path, bytes, before, over = versionOf(before) }) => ({ path, bytes, over })));
  const reversed = writes
    .map(({ path, note, bytes, before }) => ({ path, note, bytes: before, before: bytes }))
    .reverse();
  return { paths: writes.map(({ path }) => path), undo: keep(workspace, reversed) };
}

export function keep(workspace: Workspace, writes: readonly PlannedWrite[]): string {
  const size = writes.reduce((sum, { before, bytes }) => sum + (before?.length ?? 0) + (bytes?.length ?? 0), 0);
  return workspace.proposals.put(randomUUID(), writes, size);
}
