/** A tariff file as it was typed: a `Tariff` keeps neither its comments nor the places of its texts. */
import type { Mapping } from "../tariff/node.ts";
import { tokensOf } from "../tariff/yaml-problems.ts";
import { MAX_YAML_BYTES, readYaml } from "../tariff/yaml.ts";
import { oncePer } from "../values/cache.ts";
import { Report } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { Source } from "../values/source.ts";

export interface TariffFile {
  readonly source: Source;
  readonly root: Mapping;
}

export interface Comment {
  /** Without its marks. */
  readonly text: string;
  readonly offset: number;
  readonly length: number;
}

/** By the identity of the bytes, so that a batch parses each file once. */
const parsed = new WeakMap<Uint8Array, TariffFile>();

export function readTariffFile(files: Files, path: string): TariffFile {
  const bytes = readFile(files, path, MAX_YAML_BYTES);
  const known = parsed.get(bytes);
  if (known?.source.file === path) return known;
  const file = { source: Source.decode(path, bytes), root: readYaml(files, path, new Report()) };
  parsed.set(bytes, file);
  return file;
}

/** A `#` within a quoted or folded text starts no comment, so this asks YAML's own lexer. */
export const yamlComments = oncePer(({ text }: Source): Comment[] =>
  [...tokensOf(text.replaceAll("\u00a0", " "))].flatMap(({ token, type, offset }) =>
    type === "comment" ? { text: token.replace(/^#+/, ""), offset, length: token.length } : [],
  ),
);
