/** The frame around the six steps. */
import type { JSX } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { useAnswer } from "./answers.ts";
import { type StepProps, useBuffers } from "./buffers.ts";
import { useFocusRescue } from "./focus.ts";
import { Faults } from "./parts/findings.tsx";
import { SheetBar } from "./parts/sheet-bar.tsx";
import { RevisionContext, useRevision } from "./revision.ts";
import { addressOf, type Route, type Step, STEPS, useRoute } from "./route.ts";
import { CompareStep } from "./steps/compare.tsx";
import { EditStep } from "./steps/edit.tsx";
import { OverviewStep } from "./steps/overview.tsx";
import { PreviewStep } from "./steps/preview.tsx";
import { PublishStep } from "./steps/publish.tsx";
import { ValuesStep } from "./steps/values.tsx";

const VIEWS: Readonly<Record<Exclude<Step, "tarife">, (props: StepProps) => JSX.Element>> = {
  werte: ValuesStep,
  vorschau: PreviewStep,
  bearbeiten: EditStep,
  vergleich: CompareStep,
  veroeffentlichen: PublishStep,
};

export function App(): JSX.Element {
  return (
    <RevisionContext.Provider value={useRevision()}>
      <Frame />
    </RevisionContext.Provider>
  );
}

function Frame(): JSX.Element {
  const route = useRoute();
  const { step, sheet, place } = route;
  const { faults } = useContext(RevisionContext);
  const buffers = useBuffers();
  const overview = useAnswer("overview", {});
  const main = useRef<HTMLElement>(null);
  const shown = useRef(step);
  // At once, since a frame later it would take the focus from a field that someone has gone to meanwhile.
  useLayoutEffect(() => {
    document.title = `${STEPS[step]} – Preisblatt`;
    if (shown.current !== step) main.current?.focus({ preventScroll: true });
    shown.current = step;
    scrollTo(0, 0);
  }, [step]);

  useFocusRescue(main);

  const View = step === "tarife" ? undefined : VIEWS[step];
  return (
    <>
      <header class="top">
        <span class="brand">
          <img src="icon.svg" alt="" width={28} height={28} />
          Preisblatt
        </span>
        <Steps {...route} />
      </header>
      <main ref={main} tabIndex={-1} class={step}>
        <Faults faults={faults} />
        {View && sheet ? (
          <>
            <SheetBar
              sheet={sheet}
              summary={overview.answer?.tariffs.find(({ path }) => path === sheet.tariff)}
              edits={buffers.edits}
            />
            <View key={`${sheet.tariff} ${sheet.date}`} sheet={sheet} buffers={buffers} place={place} />
          </>
        ) : (
          <OverviewStep {...overview} />
        )}
      </main>
    </>
  );
}

function Steps({ step: current, sheet }: Route): JSX.Element {
  return (
    <nav aria-label="Schritte">
      <ol>
        {(Object.keys(STEPS) as Step[]).map((step) => {
          const name = <span>{STEPS[step]}</span>;
          return (
            <li key={step}>
              {sheet || step === "tarife" ? (
                <a href={addressOf(step, sheet)} aria-current={step === current ? "step" : undefined}>
                  {name}
                </a>
              ) : (
                <a role="link" aria-disabled="true" title="Wählen Sie zuerst einen Tarif.">
                  {name}
                </a>
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
