import { ImageStore } from "../html/images.ts";
import { SymbolTable } from "../html/links/table.ts";
import { renderNode } from "../html/page.ts";
import { fileAccess, loadManual } from "../manual/load.ts";
import { ReferenceResolver } from "../manual/references.ts";
import type { LocatedManual } from "../sources/locate.ts";
import type { Report } from "../texinfo/diagnostics.ts";

/** Reports all that a build of this one manual would. Faults of images and addresses show only while rendering. */
export function checkManual({ entry, root }: LocatedManual, report: Report): void {
  const manual = loadManual(entry, root, report);
  const references = new ReferenceResolver([manual]);
  references.check(manual, report);
  const images = new ImageStore(fileAccess(entry, root));
  const tools = { references, images, report, symbols: new SymbolTable([]), highlighter: undefined };
  for (const node of manual.nodes) renderNode(manual, node, tools);
}
