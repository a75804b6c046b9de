/** The labelled inputs of a dialog. */
import type { JSX } from "preact";

export interface Asked {
  readonly label: string;
  readonly value: string;
  readonly set: (value: string) => void;
}

type Native = Partial<Record<"name" | "defaultValue" | "placeholder", string> & { required: boolean }>;

export const Typed = ({ label, set, ...input }: Partial<Asked> & Native): JSX.Element => (
  <label>
    {label}
    <input {...input} onInput={({ currentTarget }) => set?.(currentTarget.value)} />
  </label>
);

/** An option is its value and its words. A value that none of them has is shown as it is. */
export const Picked = ({ label, value, set, options }: Asked & { options: readonly string[][] }): JSX.Element => (
  <label>
    {label}
    <select value={value} onChange={({ currentTarget }) => set(currentTarget.value)}>
      {[...options, ...(options.some(([each]) => each === value) ? [] : [[value]])].map(([each, words = each]) => (
        <option value={each}>{words || "Bitte wählen"}</option>
      ))}
    </select>
  </label>
);

type Radio = Record<"name" | "value" | "label", string> & { defaultChecked?: boolean };

export const Option = ({ label, ...input }: Radio): JSX.Element => (
  <label class="inline">
    <input type="radio" {...input} />
    {label}
  </label>
);
