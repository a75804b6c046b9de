import type { JSX } from "preact";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
}

/** A name or a reason. Its form is not sent until it holds a word. */
export function TextField({ label, value, onInput }: Props): JSX.Element {
  return (
    <label>
      {label}
      <input
        required
        pattern=".*\p{L}.*"
        title="Bitte in Worten"
        maxLength={500}
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}
