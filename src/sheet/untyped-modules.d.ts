declare module "handlebars/dist/cjs/handlebars/compiler/base.js" {
  export function parse(text: string): unknown;
}

declare module "markdown-it-footnote" {
  export default function plugin(markdown: import("markdown-it").MarkdownIt): void;
}

declare module "markdown-it-sub" {
  export default function plugin(markdown: import("markdown-it").MarkdownIt): void;
}

declare module "markdown-it-sup" {
  export default function plugin(markdown: import("markdown-it").MarkdownIt): void;
}
