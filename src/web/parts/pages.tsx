/** The real pages of a PDF. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { KeptPdf } from "../../app/steps/session.ts";
import { pdfAddress } from "../api.ts";
import { counted } from "../words.ts";

interface Props {
  readonly pdf: KeptPdf;
  readonly title: string;
  /** The file name for opening it. */
  readonly name: string;
  /** Says why these pages are not the current ones. */
  readonly outdated?: string | undefined;
  /** A click on a page, with how far down it was, from 0 to 1. */
  readonly onPoint?: ((page: number, down: number) => void) | undefined;
}

export function Pages({ pdf, title, name, outdated, onPoint }: Props): JSX.Element {
  return (
    <section class="pages" aria-label={title}>
      <div class="pages-head">
        <h2>{title}</h2>
        <span class={outdated ? "badge error" : "quiet"}>{outdated ?? counted(pdf.pages, "Seite", "Seiten")}</span>
        <a href={pdfAddress(pdf.id, name)} target="_blank">
          PDF öffnen
        </a>
      </div>
      <div class={outdated ? "paper outdated" : "paper"} tabIndex={0} role="group" aria-label="Seiten">
        {Array.from({ length: pdf.pages }, (_, index) => (
          <Page key={index} pdf={pdf} number={index + 1} onPoint={onPoint} />
        ))}
      </div>
    </section>
  );
}

/** No more than the screen can use, since drawing them takes time, and enough to keep small print smooth. */
function pixelsAcross(frame: HTMLElement | null): number {
  const wanted = (frame?.clientWidth ?? 0) * Math.max(devicePixelRatio, 1.4);
  return [900, 1200, 1600].find((each) => each >= wanted) ?? 2400;
}

/** Only a page in view is drawn anew. The browser shows its old picture until the new one is there. */
function Page({ pdf, number, onPoint }: Pick<Props, "pdf" | "onPoint"> & { number: number }): JSX.Element {
  const source = `api/pages/${pdf.id}/${number}`;
  // A picture that did not arrive is asked for again with the server's next answer, even if its address is the same.
  const [failed, setFailed] = useState<KeptPdf>();
  const frame = useRef<HTMLDivElement>(null);
  const [isInView, setInView] = useState(false);
  const shown = useRef<string>(undefined);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)?.isIntersecting ?? false));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  if (isInView) shown.current = `${source}/${pixelsAcross(frame.current)}`;
  else if (!shown.current?.startsWith(`${source}/`)) shown.current = undefined;
  return (
    <div
      ref={frame}
      class={onPoint ? "page pointable" : "page"}
      onClick={({ offsetY, currentTarget }) => onPoint?.(number, offsetY / currentTarget.clientHeight)}
    >
      {shown.current && failed !== pdf && (
        <img src={shown.current} alt={`Seite ${number} von ${pdf.pages}`} onError={() => setFailed(pdf)} />
      )}
    </div>
  );
}
