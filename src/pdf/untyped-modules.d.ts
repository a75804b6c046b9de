// These modules ship without types. `pdfmake.ts` describes the parts that are used.
declare module "pdfmake/js/*" {
  const exported: unknown;
  export default exported;
}

declare module "hyphen/hyphen.js" {
  export default function createHyphenator(patterns: unknown): (text: string) => string;
}

declare module "pngjs" {
  /** `data` has red, green, blue and alpha for each pixel, whatever kind of PNG it was. */
  export const PNG: { sync: { read(file: Buffer): { width: number; height: number; data: Uint8Array } } };
}
