import type { JSX } from "preact";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
  readonly isOptional?: boolean;
}

/** A name or a reason. Its form is not sent until it holds a word. */
export function TextField({ label, value, onInput, isOptional }: Props): JSX.Element {
  return (
    <label>
      {isOptional ? `${label} (freiwillig)` : label}
      <input
        required={!isOptional}
        pattern=".*\p{L}.*"
        title="Bitte in Worten"
        maxLength={500}
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}
