/** The part of saxen that we use; it ships no types. */
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      handle: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "text", handle: (text: string, decode: Decode) => void): void;
    parse(xml: string): void;
  }
}
