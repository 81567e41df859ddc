/** The TeX of a manual's formulas. Its pages hold only their MathML. */

import type { Element } from "hast";
import { renderToolsOf } from "../../compile/pages/nodes.ts";
import type { Site } from "../../compile/site.ts";
import type { SiteManual } from "../../compile/site-manual.ts";
import { Trace } from "../../compile/task.ts";
import { toLatex } from "../../html/math/plain-tex.ts";
import { renderNode } from "../../html/page.ts";
import { serialize } from "../../html/serialize.ts";
import type { ManualNode } from "../../manual/model.ts";
import { plainText } from "../../texinfo/text.ts";
import type { Block, DisplayMath, Formula } from "../../texinfo/tree.ts";
import { walk } from "../../texinfo/walk.ts";
import { eachElement, hasClass } from "../parts/rewrite.ts";
import type { Context } from "./context.ts";

const isTypeset = ({ children }: Element) =>
  children.some((node) => node.type === "element" && node.tagName === "math");

/** MathJax lacks `\relax`, which `toLatex` puts before each row lest a bracket there be read as an argument. */
function portableTexOf({ children }: Formula | DisplayMath): string {
  return toLatex(plainText(children, true))
    .replace(/\\relax\b\s*(?=([[*])?)/g, (_, bracket) => (bracket ? "{}" : " "))
    .trim();
}

/** Typesets each formula once more, to know it by its MathML wherever a page shows it: in a menu's label, say. */
export async function formulaSources(site: Site, manual: SiteManual): Promise<Context["texOf"]> {
  const { model } = manual;
  const formulas: (Formula | DisplayMath)[] = [];
  for (const blocks of [model.copying, model.titlePage, ...model.nodes.map((node) => node.blocks)]) {
    walk(blocks, (element) => {
      if (element.type === "math" || element.type === "displayMath") formulas.push(element);
    });
  }
  const sources = new Map<string, string>();
  const tools = await renderToolsOf(manual, site, new Trace());
  const top = model.nodes[0] as ManualNode;
  for (const formula of formulas) {
    const block: Block = formula.type === "math" ? { type: "paragraph", children: [formula] } : formula;
    const alone = { ...top, parent: top, children: [], definitions: [], indexEntries: [], blocks: [block] };
    eachElement(renderNode(model, alone, tools).content, (element) => {
      if ((hasClass(element, "math") || hasClass(element, "displaymath")) && isTypeset(element))
        sources.set(serialize(element.children), portableTexOf(formula));
    });
  }
  return ({ children }) => sources.get(serialize(children));
}
