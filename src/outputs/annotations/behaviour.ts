/** Changes in behaviour, as pages show them. client/reading/my-emacs.ts reads the data attributes. */

import { type Child, type Content, element } from "../../html/hast.ts";
import type { BehaviourChange } from "../../releases/behaviour.ts";

/** A phrase of the table, in which code stands between backticks. */
export function renderPhrase(phrase: string): Child[] {
  return phrase.split("`").map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

/** One note for each change, to stand under a definition's signature. */
export function renderBehaviour(changes: BehaviourChange[]): Content {
  return changes.map(({ release, now, before }) =>
    element("span", { className: ["behaviour"], dataFrom: release, dataBefore: before }, [
      `Since ${release}, it `,
      ...renderPhrase(now.charAt(0).toLowerCase() + now.slice(1)),
      ".",
    ]),
  );
}
