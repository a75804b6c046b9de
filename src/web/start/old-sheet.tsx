/** The imported sheet, turned to the place that a question is about. */
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { OpenQuestion } from "../../app/start/questions.ts";
import type { AnswerOf } from "../api.ts";
import { Pages } from "../parts/pages.tsx";

const TITLE = "Bisheriges Preisblatt";
const lettersOf = (text: string): string => text.replace(/[\s|…]/g, "");

export function OldSheet({
  pdf,
  text = [],
  question,
}: AnswerOf<"oldSheet"> & { question: OpenQuestion | undefined }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const paper = root.current?.querySelector(".paper");
    const place = pdf ? paper?.children[(question?.page ?? 1) - 1] : paper?.querySelector(".asked");
    // Not `scrollIntoView`, which would move the question out of sight.
    if (paper && place) paper.scrollBy(0, place.getBoundingClientRect().top - paper.getBoundingClientRect().top - 60);
  }, [question?.text]);
  const cells = question?.quote?.split("|").map(lettersOf);
  const mark = (words: string): string => (cells?.every((cell) => lettersOf(words).includes(cell)) ? "asked" : "");
  return (
    <div ref={root} class="old-sheet">
      {pdf ? (
        <Pages pdf={pdf} title={TITLE} name="altes-blatt.pdf" />
      ) : (
        <section class="pages" aria-label={TITLE}>
          <div class="pages-head">
            <h2>{TITLE}</h2>
            <span class="quiet">nur der Text</span>
          </div>
          <div class="paper old-text" tabIndex={0} role="group" aria-label="Text">
            {text.map((block) =>
              "rows" in block ? (
                <table>
                  <tbody>
                    {block.rows.map((row) => (
                      <tr class={mark(row.join(""))}>
                        {row.map((cell) => (
                          <td>{cell}</td>
                        ))}
                      </tr>
                    ))}
                  </tbody>
                </table>
              ) : block.mathml ? (
                <div class={`formula ${mark(block.text)}`} dangerouslySetInnerHTML={{ __html: block.mathml }} />
              ) : (
                <p class={mark(block.text)}>{block.isHeading ? <strong>{block.text}</strong> : block.text}</p>
              ),
            )}
          </div>
        </section>
      )}
    </div>
  );
}
