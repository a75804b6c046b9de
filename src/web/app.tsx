/** The frame around the steps. */
import { h, type JSX } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAnswer } from "./answers.ts";
import { type StepProps, useBuffers } from "./buffers.ts";
import { useFocusRescue } from "./focus.ts";
import { Allow } from "./forms/allow.tsx";
import { type Allowable, AllowContext, Faults, Pending } from "./parts/findings.tsx";
import { HelpLink } from "./parts/help.tsx";
import { SheetBar } from "./round/sheet-bar.tsx";
import { RevisionContext, useRevision } from "./revision.ts";
import { type Scope, scopeOfSheet, useRound } from "./round/scope.ts";
import { addressOf, isRoundStep, SCREENS, type Step, STEPS, useRoute } from "./route.ts";
import { QuestionsStep } from "./start/questions.tsx";
import { ArchiveStep } from "./steps/archive.tsx";
import { CompareStep } from "./steps/compare.tsx";
import { EditStep } from "./steps/edit.tsx";
import { OverviewStep } from "./steps/overview.tsx";
import { PreviewStep } from "./steps/preview.tsx";
import { PublishStep } from "./steps/publish.tsx";
import { ValuesStep } from "./steps/values.tsx";

const OF_ROUND = { werte: ValuesStep, veroeffentlichen: PublishStep };
const OF_SHEET = { vorschau: PreviewStep, bearbeiten: EditStep, vergleich: CompareStep, fragen: QuestionsStep };

type ViewProps = Omit<StepProps, "sheet"> & { step: Exclude<Step, "neu" | "tarife" | "archiv">; scope: Scope };

function View({ step, scope, ...props }: ViewProps): JSX.Element | undefined {
  if (isRoundStep(step)) return h(OF_ROUND[step], { scope, buffers: props.buffers });
  return scope.sheet && h(OF_SHEET[step], { sheet: scope.sheet, ...props });
}

export function App(): JSX.Element {
  return (
    <RevisionContext.Provider value={useRevision()}>
      <Frame />
    </RevisionContext.Provider>
  );
}

function Frame(): JSX.Element {
  const { step, sheet, date, place } = useRoute();
  const { faults } = useContext(RevisionContext);
  const buffers = useBuffers();
  const overview = useAnswer("overview", { date });
  const main = useRef<HTMLElement>(null);
  const shown = useRef(step);
  // At once, since a frame later it would take the focus from a field that someone has gone to meanwhile.
  useLayoutEffect(() => {
    document.title = `${SCREENS[step]} – Preisblatt`;
    if (shown.current !== step) main.current?.focus({ preventScroll: true });
    shown.current = step;
    scrollTo(0, 0);
  }, [step]);

  useFocusRescue(main);
  const [allowed, allow] = useState<Allowable>();

  const round = useRound(overview.answer);
  const scope = sheet ? scopeOfSheet(sheet, round) : round;
  const summary = overview.answer?.tariffs.find(({ path }) => path === scope?.sheet?.tariff);
  return (
    <AllowContext.Provider value={allow}>
      <header class="top">
        <span class="brand">
          <img src="icon.svg" alt="" width={28} height={28} />
          Preisblatt
        </span>
        <Steps current={step} scope={scope} hasTariffs={!!overview.answer?.tariffs.length} />
        <HelpLink topic={step}>Hilfe</HelpLink>
      </header>
      <main ref={main} tabIndex={-1} class={step}>
        <Faults faults={faults} />
        {allowed && <Allow {...allowed} edits={buffers.edits} onClose={() => allow(undefined)} />}
        {step === "archiv" && scope ? (
          <ArchiveStep scope={scope} all={overview.answer?.tariffs.map(({ path }) => path) ?? []} />
        ) : step !== "tarife" && step !== "neu" && step !== "archiv" && scope ? (
          <>
            <SheetBar scope={scope} summary={summary} edits={buffers.edits} />
            <View key={`${sheet?.tariff} ${scope.date}`} {...{ step, scope, buffers, place }} />
          </>
        ) : overview.answer && round ? (
          <OverviewStep overview={overview.answer} round={round} isStarting={step === "neu"} />
        ) : (
          <Pending faults={overview.faults} />
        )}
      </main>
    </AllowContext.Provider>
  );
}

function Steps({
  current,
  scope,
  hasTariffs,
}: {
  current: Step;
  scope: Scope | undefined;
  hasTariffs: boolean;
}): JSX.Element {
  return (
    <nav aria-label="Schritte">
      <ol>
        {(Object.keys(STEPS) as (keyof typeof STEPS)[]).map((step) => {
          const name = <span>{STEPS[step]}</span>;
          return (
            <li key={step}>
              {step === "tarife" ||
              scope?.sheet ||
              (step === "archiv" && hasTariffs) ||
              (isRoundStep(step) && scope?.tariffs.length) ? (
                <a
                  href={addressOf(step, (step !== "tarife" && scope?.sheet) || { date: scope?.date })}
                  aria-current={step === current ? "step" : undefined}
                >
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
