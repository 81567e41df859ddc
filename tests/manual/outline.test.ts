import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { nodePages } from "../../src/outputs/pages/nodes.ts";
import { Trace } from "../../src/outputs/task.ts";
import { ownManual } from "../../src/plan/own-manuals.ts";
import { uncachedSite } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";

const KILN = `@node Top
@top Kiln
@node Firing
@chapter Firing with @code{kiln-fire}
@defun kiln-fire pot
Fires it.
@end defun
`;
const GLAZE = "@node Top\n@top Glaze\nCall @code{kiln-fire} last.  @xref{Firing,,, kiln}.\n";

function siteOf(kiln) {
  const root = scratchFolder({ "kiln.texi": kiln, "glaze.texi": GLAZE });
  const located = (name) => ({ entry: ownManual(join(root, name), { includeFolders: [], flags: {} }), root });
  return uncachedSite([located("kiln.texi"), located("glaze.texi")]);
}

test("a page links into another manual by its outline alone", async () => {
  const site = siteOf(KILN);
  const model = vi.spyOn(site.manuals[0], "model", "get");
  const batch = nodePages(site).find(({ name }) => name === "nodes of glaze");
  const [{ html }] = await Array.fromAsync(batch.run(new Trace()));
  expect(html).toContain('href="../kiln/Firing.html#index-kiln_002dfire"');
  expect(html).toContain('href="../kiln/Firing.html">Firing with <code class="whole">kiln-fire</code></a>');
  expect(model).not.toHaveBeenCalled();
});

test.each([
  ["a description", "Fires it.", "Bakes it.\n\nSlowly.", false],
  ["a heading's markup", "@code{kiln-fire}", "@emph{kiln-fire}", true],
  ["a parameter", "kiln-fire pot", "kiln-fire pot heat", true],
  ["an anchor", "Fires it.", "@anchor{Heat}Fires it.", true],
])("the digest of what links read, after an edit to %s", (_, before, after, changes) => {
  const [first, second] = [KILN, KILN.replace(before, after)].map((text) => siteOf(text).manuals[0].linkDigest);
  expect(first !== second).toBe(changes);
});
