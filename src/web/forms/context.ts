/** What each field knows of the form around it. */
import type { Change } from "../../app/form/change.ts";
import type { FormRequest, Path } from "../../app/form/draft.ts";
import type { Placed } from "../../app/form/findings.ts";
import type { Field, Item, Page } from "../../app/form/page.ts";

export interface Form {
  readonly request: FormRequest;
  readonly page: Page;
  readonly findings: readonly Placed[];
  readonly send: (change: Change) => Promise<boolean>;
  readonly go: (path: Path) => void;
  readonly add: (list: Path, name?: string) => void;
}

export const isBelow = (finding: Placed, { path }: { path: Path }): boolean =>
  path.every((step, index) => finding.path?.[index] === step);

export const fieldsOf = (items: readonly Item[]): Field[] =>
  items.flatMap((item) => (item.kind === "group" ? fieldsOf(item.items) : item.kind === "field" ? item : []));
