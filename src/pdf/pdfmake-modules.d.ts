// These modules ship without types. `pdfmake.ts` describes the parts that are used.
declare module "pdfmake/js/*" {
  const exported: unknown;
  export default exported;
}

declare module "hyphen/hyphen.js" {
  export default function createHyphenator(patterns: unknown): (text: string) => string;
}

declare module "hyphen/patterns/de-1996.js" {
  const patterns: unknown;
  export default patterns;
}
