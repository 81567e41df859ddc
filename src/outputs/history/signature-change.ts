import type { SignatureChange } from "../../editions/signature-past.ts";
import { type Child, element } from "../../html/hast.ts";
import type { Parameter } from "../../releases/parameters.ts";
import { listed, separated } from "./links.ts";

/** A phrase to follow the function's name. It speaks of the text alone, since Emacs may not have changed at all. */
export function renderSignatureChange({ gained, lost, madeOptional, before }: SignatureChange): Child[] {
  const takesKeywords = gained.some(({ role }) => role === "keyword");
  // A function with keywords takes them through `&rest`, so that parameter is not mentioned as well.
  const shown = gained.filter(({ role }) => !(role === "rest" && takesKeywords));
  // A keyword that only the prose had is still taken, as a rule, and described somewhere else.
  const hidden = lost.filter(({ name, role }) => role !== "keyword" || before.arguments.includes(name.slice(1)));
  const clause = (parameters: Parameter[], opening: string, closing = "") =>
    parameters.length > 0
      ? [[opening, ...listed(parameters.map(({ name }) => [element("var", {}, name)])), closing]]
      : [];
  return separated(
    [
      ...clause(shown, "now shows "),
      ...clause(madeOptional, "shows ", " as optional"),
      ...clause(hidden, "no longer shows "),
    ],
    "; ",
  );
}
