/** The names that each of Emacs Lisp's defining forms defines, generated ones included. */

import type { Datum } from "./datum.ts";
import { APPLICATION_DEFINERS } from "./definers/applications.ts";
import type { DefinedName } from "./definers/defined-name.ts";
import { FUNCTION_DEFINERS } from "./definers/functions.ts";
import { MODE_DEFINERS } from "./definers/modes.ts";
import { RECORD_DEFINERS } from "./definers/records.ts";
import { VARIABLE_DEFINERS } from "./definers/variables.ts";
import { wordMap } from "./word-set.ts";

const STANDARD = wordMap([...FUNCTION_DEFINERS, ...VARIABLE_DEFINERS, ...MODE_DEFINERS, ...RECORD_DEFINERS]);
const OF_APPLICATIONS = wordMap(APPLICATION_DEFINERS);

/** Whether the tables say all that there is to know of a form, so that its macro's template is not needed. */
export const isStandardForm = (head: string) => STANDARD.has(head);

export const isDefiningForm = (head: string) => STANDARD.has(head) || OF_APPLICATIONS.has(head);

/** Forms of Emacs and of common libraries that define what is neither a function, a variable nor a face. */
const OF_OTHER_THINGS =
  /^(def(group|theme|advice|setf|test|math)|rx-define|pcase-defmacro|(cl-)?deftype|ert-deftest)$|^(gv|bindat|cl-generic|oclosure|def-edebug)-|(^|-)define-(.*-)?(keys?|advice|error|widget|abbrev|icon|type|bitmap|compiler-macro|symbol-macro|setf-\w+|expander)\*?$/;

/** Whether the name of a form that is not in the tables suggests that it belongs there. */
export const seemsToDefine = (head: string) => /(^|[-/])def(?!ault|er|init)/.test(head) && !OF_OTHER_THINGS.test(head);

export function namesDefinedBy(head: string, operands: Datum[]): DefinedName[] {
  const implied = OF_APPLICATIONS.get(head)?.(operands).map((name) => ({ ...name, isImplied: true }));
  return implied ?? STANDARD.get(head)?.(operands) ?? [];
}
