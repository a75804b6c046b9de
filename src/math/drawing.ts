/** A typeset formula as plain operations that any canvas can draw. All lengths are in pt, from the top left, y down. */

export interface TextOperation {
  readonly kind: "text";
  readonly text: string;
  /** The bytes of one of the face's fonts or of KaTeX's. The same font is always the same object. */
  readonly font: Uint8Array;
  readonly size: number;
  readonly x: number;
  /** The baseline. */
  readonly y: number;
  /** A piece of a delimiter, not real text. */
  readonly decoration: boolean;
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface RuleOperation extends Rectangle {
  readonly kind: "rule";
}

/** To draw it: clip, move the origin to `x` and `y`, scale, and fill the SVG path `d`. */
export interface PathOperation {
  readonly kind: "path";
  readonly d: string;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  /** In the drawing's coordinates, not the path's. */
  readonly clip: Rectangle;
}

export type Operation = TextOperation | RuleOperation | PathOperation;

export interface FormulaDrawing {
  readonly width: number;
  readonly height: number;
  /** In reading order, already broken into lines. */
  readonly operations: readonly Operation[];
}
