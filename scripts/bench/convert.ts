/** What texi2any does, and no more: `convert.ts ENTRY_JSON ROOT OUT` writes a plain HTML file for each node. */

import { Folder } from "../../src/folder.ts";
import { ImageStore } from "../../src/html/images.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { renderNode } from "../../src/html/page.ts";
import { serialize } from "../../src/html/serialize.ts";
import { fileAccess, loadManual } from "../../src/manual/load.ts";
import { ReferenceResolver } from "../../src/manual/references.ts";

const [json = "", root = "", out = ""] = process.argv.slice(2);
const entry = JSON.parse(json);
const report = () => {};
const manual = loadManual(entry, root, report);
const references = new ReferenceResolver([manual]);
references.check(manual, report);
const images = new ImageStore(fileAccess(entry, root));
const tools = { references, images, report, symbols: new SymbolTable([manual]), highlighter: undefined };
const folder = new Folder(out);
for (const node of manual.nodes) folder.write(node.file, serialize(renderNode(manual, node, tools).content));
