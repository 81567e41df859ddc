import { plainText } from "../../src/texinfo/text.ts";
import type { Document } from "../../src/texinfo/tree.ts";
import { walk } from "../../src/texinfo/walk.ts";

/** The signs that make a claim about a form, by their Texinfo commands. */
export const SIGNS = { result: "⇒", print: "⊣", error: "error→", expansion: "↦", equiv: "≡" };

export interface Claim {
  /** One of `SIGNS`, or ★ for a picture of the buffer afterwards. */
  sign: string;
  text: string;
}

/** Some forms, and what an example says of the last one. */
export interface Step {
  /** A picture of the buffer beforehand. */
  buffer?: string;
  code: string;
  claims: Claim[];
}

const SIGN = new RegExp(`(${Object.values(SIGNS).join("|")}) ?(.*)`);
const PICTURE = /^-+ Buffer: .* -+\n([\s\S]*?)\n-+ Buffer: .* -+$/m;

/** The steps of each `@lisp`, and of any other example that makes a claim, in reading order. */
export function stepsOf(document: Document): Step[] {
  const steps: Step[] = [];
  walk(document.blocks, (element) => {
    if (element.type !== "example") return;
    const lines = element.blocks.map((block) => (block.type === "preformatted" ? plainText(block.children, true) : ""));
    const text = lines.join("\n");
    if (element.command === "lisp" || SIGN.test(text)) steps.push(...stepsOfExample(text));
  });
  return steps;
}

function stepsOfExample(example: string): Step[] {
  let step: Step = { code: "", claims: [] };
  const steps = [step];
  // Splitting at a pattern with a group leaves the pictures at the odd places.
  for (const [place, part] of example.split(PICTURE).entries()) {
    if (place % 2 === 1) {
      if (step.code === "") step.buffer = part;
      else step.claims.push({ sign: "★", text: part });
      continue;
    }
    for (const line of part.split("\n")) {
      const [code, sign, text] = line.split(SIGN);
      if (code.trim() !== "") {
        if (step.claims.length > 0) {
          step = { code: "", claims: [] };
          steps.push(step);
        }
        step.code += `${code}\n`;
      }
      if (sign !== undefined) step.claims.push({ sign, text });
    }
  }
  return steps;
}
