/** The files of a sheet as plain text, for those who want it. */
import type { ComponentProps, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { nameOf } from "../../values/files.ts";
import { useAnswer } from "../answers.ts";
import { Editor } from "../editor/editor.tsx";
import { Faults } from "../parts/findings.tsx";
import { addressOf } from "../route.ts";
import type { PartProps } from "./edit-part.ts";

export function FilesPart(props: PartProps): JSX.Element {
  const { sheet, buffers, place, sources } = props;
  const first = useRef(sources.files[0]?.path ?? sheet.tariff);
  const path = place?.file ?? first.current;
  const isListed = sources.files.some((file) => file.path === path);
  return (
    <>
      <nav class="tabs files" aria-label="Dateien">
        {[...sources.files, ...(isListed ? [] : [{ path, role: "Datei" }])].map((file) => (
          <a
            key={file.path}
            href={addressOf("bearbeiten", sheet, { file: file.path })}
            aria-current={file.path === path ? "page" : undefined}
            title={file.path}
          >
            {file.role}{" "}
            {buffers.edits.some((edit) => edit.path === file.path) && (
              <span role="img" aria-label="geändert">
                •
              </span>
            )}
            <small>{nameOf(file.path)}</small>
          </a>
        ))}
      </nav>
      <FileEditor {...props} path={path} />
    </>
  );
}

type FileProps = PartProps & Pick<ComponentProps<typeof Editor>, "path" | "extension" | "viewRef">;

export function FileEditor({ path, buffers, place, sources, findings, extension, viewRef }: FileProps): JSX.Element {
  const buffer = buffers.get(path);
  const opened = useAnswer("readText", { path });
  useLayoutEffect(() => {
    if (opened.answer && !opened.isStale) buffers.open(opened.answer);
  }, [opened.answer]);
  return (
    <>
      <Faults faults={opened.faults} />
      {buffer && (
        <Editor
          key={path}
          path={path}
          version={buffer.base.version}
          text={buffer.text}
          {...{ place, extension, viewRef }}
          vocabulary={sources.vocabulary}
          findings={findings}
          onType={(text) => buffers.type(path, text)}
        />
      )}
    </>
  );
}
