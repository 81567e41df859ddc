import { type Datum, headOf, itemsOf, nonNilNameOf, quotedNameOf, stringOf } from "../lisp/datum.ts";
import { wholeFoldedText } from "../lisp/folding.ts";
import { faceKey, functionKey, type SymbolKey, variableKey } from "../lisp/namespace.ts";
import type { Obsolescence } from "./source-file.ts";

const NO_MORE_THAN_A_NAME = /^use (?:the \w+ )?`([^\s']+)'(?: instead)?\.?$/i;

const KEY_BY_MARKING_FUNCTION = new Map([
  ["make-obsolete", functionKey],
  ["define-obsolete-function-alias", functionKey],
  ["make-obsolete-variable", variableKey],
  ["define-obsolete-variable-alias", variableKey],
  ["define-obsolete-face-alias", faceKey],
]);

/** What a top-level form declares obsolete, by a call of its own or by `(declare (obsolete …))`. */
export function obsolescenceIn(head: string, operands: Datum[]): Obsolescence | undefined {
  const keyOf = KEY_BY_MARKING_FUNCTION.get(head);
  if (keyOf) {
    const [subject, replacement, version, fourth] = operands;
    const access = head === "make-obsolete-variable" ? fourth : undefined;
    const name = quotedNameOf(subject);
    // A variable that is obsolete only to set, or only to read, is still in use.
    if (!name || quotedNameOf(access)) return undefined;
    return obsolescence(keyOf(name), quotedNameOf(replacement), wholeFoldedText(replacement), version);
  }
  const name = nonNilNameOf(operands[0]);
  const declarations = itemsOf(operands.find((operand) => headOf(operand) === "declare"));
  const declaration = declarations.find((each) => headOf(each) === "obsolete");
  if (!name || !declaration) return undefined;
  const [, replacement, version] = itemsOf(declaration);
  const use = nonNilNameOf(replacement) ?? quotedNameOf(replacement);
  return obsolescence(functionKey(name), use, stringOf(replacement), version);
}

function obsolescence(
  key: SymbolKey,
  replacement: string | undefined,
  message: string | undefined,
  version: Datum | undefined,
): Obsolescence {
  const written = stringOf(version) || undefined;
  // Other spellings, such as "before 19.15" or a package's own version, name no release of Emacs.
  const since = /^(?:Emacs[ -])?((?:19|[2-9]\d)\.\d+)$/i.exec(written ?? "")?.[1];
  const use = replacement ?? NO_MORE_THAN_A_NAME.exec(message ?? "")?.[1];
  return {
    key,
    since,
    use: use === "t" ? undefined : use,
    when: written === since ? undefined : written,
    advice: use ? undefined : message || undefined,
  };
}
