/** Checks a logo and finds its proportions. A logo draws only what is in its own file. */
import type { Logo } from "../sheet/house-style.ts";
import { fail, InputError, type Problem } from "../values/diagnostic.ts";
import { rasterInfo } from "./raster.ts";

/** A logo 100 mm wide and high has 600 dpi with a third of this. */
const MAX_LOGO_PIXELS = 16_000_000;

export type Picture = { readonly logo: Logo; readonly aspect: number } & (
  { readonly kind: "raster" } | { readonly kind: "svg"; readonly source: string; readonly text: string }
);

export async function pictureOf(logo: Logo): Promise<Picture> {
  return logo.type === "svg" ? svgOf(logo) : { kind: "raster", logo, aspect: checkedAspect(logo.bytes, logo) };
}

/** pdfkit reads a picture as it draws it, so a damaged one can show that late. */
export function drawingPicture<T>({ logo }: Pick<Picture, "logo">, step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return fail(brokenLogo, logo.span);
  }
}

function checkedAspect(bytes: Uint8Array, logo: Logo): number {
  const info = drawingPicture({ logo }, () => rasterInfo(bytes));
  if (!(info.width > 0 && info.height > 0)) fail(brokenLogo, logo.span);
  if (info.width * info.height > MAX_LOGO_PIXELS) fail(tooManyPixels(info.width, info.height), logo.span);
  if (info.isCmyk) fail(cmykLogo, logo.span);
  drawingPicture({ logo }, info.check);
  return info.width / info.height;
}

async function svgOf(logo: Logo): Promise<Picture> {
  const { readSvg } = await import("./svg.ts");
  const { references, undrawable, ...svg } = drawingPicture({ logo }, () => readSvg(logo.bytes));
  if (undrawable.length > 0) fail(cannotDraw(undrawable.join("; ").slice(0, 160)), logo.span);
  for (const address of references) {
    const embedded = /^data:image\/[a-z]+;base64,([^]*)/.exec(address)?.[1];
    if (embedded !== undefined) checkedAspect(Buffer.from(embedded.replace(/&#\w+;/g, ""), "base64"), logo);
    else if (!address.startsWith("#")) fail(outsideReference(address.slice(0, 80)), logo.span);
  }
  return { kind: "svg", logo, ...svg };
}

const brokenLogo: Problem = {
  code: "broken-logo",
  message: {
    de: "Das Logo ist beschädigt oder kein SVG-, PNG- oder JPEG-Bild mit erkennbarer Größe.",
    en: "The logo is damaged, or is not an SVG, PNG or JPEG picture with a known size.",
  },
  hint: {
    de: "Speichern Sie es aus dem Grafikprogramm neu als SVG, PNG oder JPEG.",
    en: "Save it again from the graphics program as SVG, PNG or JPEG.",
  },
};

const cmykLogo: Problem = {
  code: "cmyk-logo",
  message: {
    de: "Das Logo hat Druckfarben (CMYK), das Archiv-PDF aber Bildschirmfarben (RGB).",
    en: "The logo has print colours (CMYK), but the archive PDF has screen colours (RGB).",
  },
  hint: { de: "Nehmen Sie die RGB-Fassung des Logos.", en: "Use the RGB version of the logo." },
};

function tooManyPixels(width: number, height: number): Problem {
  const limit = MAX_LOGO_PIXELS / 1e6;
  return {
    code: "logo-too-large",
    message: {
      de: `Das Logo hat ${width} × ${height} Pixel; erlaubt sind ${limit} Millionen.`,
      en: `The logo has ${width} × ${height} pixels; the limit is ${limit} million.`,
    },
    hint: {
      de: "Verkleinern Sie es. 1500 Pixel Breite genügen für den Druck.",
      en: "Make it smaller. A width of 1500 pixels is enough for print.",
    },
  };
}

function cannotDraw(effects: string): Problem {
  return {
    code: "logo-not-drawable",
    message: {
      de: `Das Logo sähe im PDF anders aus als im Browser, denn dies lässt sich dort nicht zeichnen: ${effects}`,
      en: `The logo would look otherwise in the PDF than in a browser, since this cannot be drawn there: ${effects}`,
    },
    hint: {
      de: "Speichern Sie es als PNG mit etwa 1500 Pixeln Breite, oder als SVG ohne diesen Effekt.",
      en: "Save it as a PNG about 1500 pixels wide, or as an SVG without this effect.",
    },
  };
}

function outsideReference(address: string): Problem {
  return {
    code: "logo-loads-file",
    message: {
      de: `Das Logo verweist auf „${address}“, darf aber nichts nachladen.`,
      en: `The logo refers to "${address}", but may not load anything.`,
    },
    hint: {
      de: "Betten Sie das Bild beim Speichern als PNG oder JPEG in die SVG-Datei ein.",
      en: "Embed the picture in the SVG file as PNG or JPEG when you save it.",
    },
  };
}
