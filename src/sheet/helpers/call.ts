/** What helpers give back, and the options that several of them share. */
import type { Layout } from "../blocks/grouped-rows.ts";
import type { Block } from "../document.ts";
import type { HelperCall } from "../template/helper.ts";
import type { Value } from "../template/value.ts";
import { type Piece, textOf } from "../text.ts";

export const words = (...pieces: Piece[]): Value => ({ kind: "text", text: textOf(pieces) });
export const blocks = (...all: readonly (readonly Block[])[]): Value => ({ kind: "blocks", blocks: all.flat() });

export function textOption({ options }: HelperCall, name: string): string | undefined {
  const value = options.get(name);
  return typeof value === "string" ? value : undefined;
}

export const LAYOUT_OPTIONS = { title: "text", groups: "flag" } as const;

export function layoutOf(call: HelperCall): Layout {
  return { title: call.texts.get("title"), withGroups: call.options.get("groups") !== false };
}
