/** The labelled inputs of a form. */
import type { JSX } from "preact";

export interface Asked {
  readonly label: string;
  readonly value: string;
  readonly set: (value: string) => void;
}

type Native = Partial<Record<"name" | "defaultValue" | "placeholder", string> & { required: boolean }>;

const IN_WORDS = { pattern: String.raw`.*\p{L}.*`, title: "Bitte in Worten", maxLength: 500 };

export const Typed = ({ label, set, ...input }: Partial<Asked> & Native): JSX.Element => (
  <label>
    {label}
    <input {...input} onInput={({ currentTarget }) => set?.(currentTarget.value)} />
  </label>
);

/** A name or a reason. Its form is not sent until it holds a word. */
export const Stated = ({ label, isOptional, ...input }: Asked & { isOptional?: boolean }): JSX.Element => (
  <Typed {...input} {...IN_WORDS} label={isOptional ? `${label} (freiwillig)` : label} required={!isOptional} />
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

/** For a form that is read when it is sent. */
export const Select = ({ label, name, options }: { label: string; name: string; options: string[][] }): JSX.Element => (
  <label>
    {label}
    <select name={name}>
      {options.map(([value, text]) => (
        <option value={value}>{text}</option>
      ))}
    </select>
  </label>
);
