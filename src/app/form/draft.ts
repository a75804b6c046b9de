/** A tariff or its house style as the form sees it: texts under keys, whether or not they make sense yet. */
import { styleFile } from "../../sheet/house-style.ts";
import { identity } from "../../tariff/edit-tree.ts";
import { readWithIncludes } from "../../tariff/include.ts";
import { type Key, keyIn, type Shape, shapeUnder } from "../../tariff/key.ts";
import { readPath } from "../../tariff/key-types.ts";
import { childOf, type Entry, entriesOf, mappingOf, type Node } from "../../tariff/node.ts";
import { Numbers } from "../../tariff/numbers.ts";
import { type Tariff, tariffFile } from "../../tariff/tariff.ts";
import { readYaml } from "../../tariff/yaml.ts";
import { Report } from "../../values/diagnostic.ts";
import { besideFile, type Files } from "../../values/files.ts";
import { freePath } from "../free-path.ts";
import type { SheetRequest } from "../steps/session.ts";

export type Path = readonly string[];

export interface FormRequest extends SheetRequest {
  readonly part: "tariff" | "style";
  readonly path: Path;
}

export const entriesIn = (node: Node | undefined): Entry[] => (node?.kind === "mapping" ? entriesOf(node) : []);

/** Each entry below a node, with its path and what may stand there. */
export function everyEntry(
  node: Node,
  shape: Shape | undefined,
  above: Path = [],
): (Entry & { path: Path; shape?: Shape })[] {
  return entriesIn(node).flatMap((entry) => {
    // The entries of a dated key hold what the key holds.
    const [path, inner] = [[...above, entry.key], shape?.isDated ? shape : shapeUnder(shape, entry.key)];
    return [{ ...entry, path, shape: inner }, ...everyEntry(entry.node, inner, path)];
  });
}

export class Draft {
  /** A house style need not exist yet. */
  readonly file: string;
  /** The tariff's file, and all that it includes. */
  readonly paths: readonly string[];
  readonly shape: Shape;
  readonly root: Node;
  readonly numbers: Numbers = new Numbers(new Report());

  constructor(
    readonly files: Files,
    readonly request: FormRequest,
    private readonly tariffs: readonly Tariff[] = [],
  ) {
    const { root, paths } = readWithIncludes(files, request.tariff, this.numbers, new Report());
    [this.file, this.paths, this.shape, this.root] = [request.tariff, paths, tariffFile, root];
    if (request.part === "tariff") return;
    const style = childOf(root, "style");
    this.file = style ? readPath(style).path : freePath(files, besideFile(request.tariff, "style"), ".yaml");
    this.shape = styleFile;
    this.root = style ? readYaml(files, this.file, new Report(), style.span) : mappingOf([], { file: this.file });
  }

  shapeAt(path: Path): Shape | undefined {
    return path.reduce(shapeUnder, this.shape);
  }

  keyAt(path: Path): Key | undefined {
    return keyIn(this.shapeAt(path.slice(0, -1)), path.at(-1) ?? "");
  }

  nodeAt(path: Path): Node | undefined {
    const [above, step] = [path.slice(0, -1), path.at(-1)];
    if (step === undefined) return this.root;
    const parent = this.nodeAt(above);
    if (parent?.kind === "scalar") return this.shapeAt(above)?.short === step ? parent : undefined;
    return entriesIn(parent).find(({ key }) => identity(key, above.at(-1)) === identity(step, above.at(-1)))?.node;
  }

  /** What a row would take from its price. */
  inheritedAt(path: Path): Node | undefined {
    const isPassedOn = path.at(-3) === "rows" && this.keyAt(path)?.inherited !== false;
    return isPassedOn ? this.nodeAt(path.toSpliced(-3, 2)) : undefined;
  }

  /** The file that states the key, or else its nearest parent. */
  holderOf(path: Path): string {
    return this.nodeAt(path)?.span.file ?? this.holderOf(path.slice(0, -1));
  }

  /** The other tariffs that read this file. */
  sharing(file: string): string[] {
    return this.tariffs
      .filter(
        (each) =>
          each.file !== this.request.tariff && [...each.files, each.style?.path, each.template?.path].includes(file),
      )
      .map(({ title, subtitle }) => [title, subtitle].filter(Boolean).join(", "));
  }
}
