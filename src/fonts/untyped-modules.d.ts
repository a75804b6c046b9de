// These modules ship without types.
declare module "restructure" {
  export const DecodeStream: new (bytes: Uint8Array) => object;
}

declare module "subset-font" {
  export default function subsetFont(font: Buffer, text: string, options: object): Promise<Buffer>;
}
