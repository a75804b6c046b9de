/** Keeps what `app/entry/` proposes until the page accepts it, and each save until the page takes it back. */
import { randomUUID } from "node:crypto";
import { confirm } from "../app/entry/confirm.ts";
import type { PlannedWrite } from "../app/entry/plan.ts";
import { type Review, review } from "../app/entry/review.ts";
import type { TypedValue } from "../app/entry/typed.ts";
import type { Dropped } from "../app/entry/upload.ts";
import type { SheetRequest } from "../app/steps/session.ts";
import type { Confirmation } from "../engine/outliers/problems.ts";
import { versionOf } from "../host/folder.ts";
import type { Workspace } from "./workspace.ts";

export interface Saved {
  readonly paths: readonly string[];
  /** The proposal that puts the files back as they were. */
  readonly undo: string;
}

type Input = { readonly typed: readonly TypedValue[] } | (Omit<Dropped, "bytes"> & { readonly upload: string });

export async function propose(
  workspace: Workspace,
  { input, ...sheet }: SheetRequest & { readonly input: Input },
): Promise<Review & { proposal: string | undefined }> {
  const given = "typed" in input ? input : { ...input, bytes: workspace.kept.get(input.upload) };
  const { writes, ...shown } = await review(workspace.world(), sheet, given);
  return { ...shown, proposal: writes.length > 0 ? keep(workspace, writes) : undefined };
}

export function accept(workspace: Workspace, { proposal }: { proposal: string }): Saved {
  return save(workspace, workspace.proposals.get(proposal));
}

export function confirmValue(workspace: Workspace, request: { tariff: string; confirmation: Confirmation }): Saved {
  return save(workspace, confirm(workspace.world().files, request.tariff, request.confirmation).writes);
}

export function save(workspace: Workspace, writes: readonly PlannedWrite[]): Saved {
  workspace.write(writes.map(({ path, bytes, before }) => ({ path, bytes, over: versionOf(before) })));
  const reversed = writes.map((write) => ({ ...write, bytes: write.before, before: write.bytes })).reverse();
  return { paths: writes.map(({ path }) => path), undo: keep(workspace, reversed) };
}

function keep(workspace: Workspace, writes: readonly PlannedWrite[]): string {
  const size = writes.reduce((sum, { before, bytes }) => sum + (before?.length ?? 0) + (bytes?.length ?? 0), 0);
  return workspace.proposals.put(randomUUID(), writes, size);
}
