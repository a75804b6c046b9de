import type { ComponentChildren, JSX } from "preact";

interface Props {
  /** The first column names each row, and all others hold figures. */
  readonly heads: readonly string[];
  readonly caption?: string | false;
  readonly children: ComponentChildren;
}

export function FigureTable({ heads, caption, children }: Props): JSX.Element {
  return (
    <table>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {heads.map((head, column) => (
            <th class={column > 0 ? "figure" : undefined}>{head}</th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

type RowProps = { label: string; unit: string; figures: readonly ComponentChildren[] };

export const PriceRow = ({ label, unit, figures }: RowProps): JSX.Element => (
  <tr>
    <th scope="row">
      {label} <small>{unit}</small>
    </th>
    {figures.map((figure) => (
      <td class="figure">{figure}</td>
    ))}
  </tr>
);
