/** The line "Vertrag K-1002" below a title. A tariff is for no contract in particular, so its sheet has none. */
import type { Text } from "../../sheet/document.ts";
import { plainText, textOf } from "../../sheet/text.ts";
import type { Side } from "../side.ts";

const namesContract = ([word, id, more]: Text): boolean => word?.text === "Vertrag " && id?.derived === true && !more;

/** The line is wording where both sides have one, and left out where only one has. */
export function withComparableContract(side: Side, other: Side): Side {
  if (side.kind === "text") return side;
  const isShared = other.kind !== "text" && other.document.subtitles.some(namesContract);
  const subtitles = side.document.subtitles.flatMap((text) =>
    !namesContract(text) ? [text] : isShared ? [textOf(plainText(text))] : [],
  );
  return { ...side, document: { ...side.document, subtitles } };
}
