/** The names of an example that must be loaded before it can run. */

import type { ResolvedUse } from "../html/links/target.ts";
import { type Datum, headOf, itemsOf, listsIn, quotedNameOf } from "../lisp/datum.ts";
import type { Range } from "../lisp/range.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { TopLevelForm } from "../manual/code/analysis.ts";

/** An init file may set a library's variables before loading it, and should not load it for that. */
const SETTERS = wordSet("setq setq-default setq-local setopt customize-set-variable");
/** What these hold runs only after its library has loaded. */
const DEFERRING = wordSet("with-eval-after-load eval-after-load use-package add-hook remove-hook autoload");

function exemptPartsOf(list: Datum): Range[] {
  const [head, operands] = [headOf(list) ?? "", itemsOf(list).slice(1)];
  if (DEFERRING.has(head)) return operands;
  return SETTERS.has(head) ? operands.filter((_, index) => index % 2 === 0) : [];
}

/** `required` is the features that the example requires by itself. */
export function loadedUses(forms: TopLevelForm[], uses: ResolvedUse[]): { uses: ResolvedUse[]; required: Set<string> } {
  const lists = forms.flatMap(({ datum }) => listsIn(datum));
  const exempt = lists.flatMap(exemptPartsOf);
  const required = lists.flatMap((list) => (headOf(list) === "require" && quotedNameOf(itemsOf(list)[1])) || []);
  // A bare name that shows no value is only being listed.
  const listed = forms.flatMap(({ datum, evaluated }) => (datum.type === "symbol" && !evaluated ? datum : []));
  const isExempt = ({ symbol }: ResolvedUse) =>
    [...exempt, ...listed].some(({ start, end }) => start <= symbol.start && symbol.end <= end);
  return { uses: uses.filter((use) => !isExempt(use)), required: new Set(required) };
}
