import { join } from "node:path";
import { siteOfPlan } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";
import { defun, siteOf } from "./manuals.ts";

const example = (title: string, name: string, comments = "") =>
  `;;;;; ${title}\n;; Names: ${name}\n${comments}(${name} "<b>wool</b>")\n;; ⇒ "done"\n`;

export const EXAMPLES = `;;; Knitting
;; Needles and wool.

;;;; Basics

${example("Start a scarf", "cast-on", ";; Also: begin a muffler\n;; Leave a generous tail.\n")}
${example("Start a scarf with a border", "cast-on")}
${example("Start a scarf in two colours", "cast-on")}
${example("Start a scarf from its middle", "cast-on")}
${example("Start a scarf on a loom", "loom-peg")}
${example("Turn a skein into a ball", "wind-up")}
${example("Turn a ball into a skein", "wind-off")}
${example("Hide loose ends", "weave-in")}`;

const PHRASINGS = `Mending
  rescue a dropped stitch
  what the dog chewed
A Node That Is Gone
  shear a llama
`;

const SECTIONS = {
  Casting: `A first row.\n${defun("cast-on", "It makes the first loops.")}`,
  Mending: `How faults are put right.\n${defun("darn-hole", "It closes a hole.")}`,
  Finishing: `The last steps.\n${defun("press-flat", "It irons.")}${defun("weave-in", "It secures yarn.")}`,
  Holes: "Why a hole needs a darn.",
};

/** A site whose reference has phrasings, and which has examples. A source that is "" is left out. */
export function siteWithHowTo({ examples = EXAMPLES, phrasings = PHRASINGS, role = "reference" } = {}) {
  const root = scratchFolder({ "examples/knitting.el": examples, "phrasings/main/all.txt": phrasings });
  const { plan } = siteOf({ main: SECTIONS });
  const manuals = plan.manuals.map((manual) => ({ ...manual, entry: { ...manual.entry, role } }));
  const folders = { examples: examples ? join(root, "examples") : undefined, phrasings: join(root, "phrasings") };
  return siteOfPlan({ ...plan, manuals, ...folders });
}
