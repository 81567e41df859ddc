import { describe, expect, test } from "vitest";
import { renderFile } from "../../src/html/library/file.ts";
import { fileFinder, LibraryPage, pathOfFile } from "../../src/html/library/page.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { serialize } from "../../src/html/serialize.ts";
import { listFile } from "../../src/outputs/formats/docset/entries.ts";
import { passagesOfFile } from "../../src/search/indexing/library-passages.ts";
import { loadLisp, loadPackage, loadTree } from "./load-sources.ts";

const KILN = `
(defclass kiln--ware () ((serial :documentation "Stamped underneath.")))
(defclass kiln-pot (kiln--ware)
  ((volume :initarg :volume :initform 2 :type number :accessor kiln-volume :documentation "Litres inside.")
   (count :allocation :class :documentation "How many were <b>thrown</b>."))
  "Made of clay.")
(defclass kiln-jug (kiln-pot) ((volume :initform 1) spout))
(cl-defstruct kiln-glaze "A coat of glass." (hue 'blue :type symbol :documentation "When cold.") (cone 6 :read-only t))
(cl-defstruct (kiln-ash (:include kiln-glaze (cone 10))) wood)
(cl-defgeneric kiln-fire (thing) "Fire THING.")
(cl-defmethod kiln-fire ((thing kiln-pot)) "Pots ring.")`;
const EXTRA = `
(cl-defmethod kiln-fire :before ((thing kiln-ash)) "Sieve first.")
(cl-defmethod shelf-weight ((pot kiln-pot)) "Weigh POT.")
(cl-defmethod shelf--tilt ((pot kiln-pot)) "Not for callers.")`;
const loadKiln = () => loadPackage({ "kiln.el": KILN, "kiln-extra.el": EXTRA });

const typeIn = ({ definitions }, name) => definitions.find((each) => each.recordType?.name === name).recordType;

function htmlOf(library, name) {
  const file = library.files.find((each) => each.name === name);
  const tools = { library, symbols: new SymbolTable([], library), manuals: [], fileNamed: fileFinder(library) };
  return serialize(renderFile(file, new LibraryPage(pathOfFile(file), tools)).content);
}
const wordsOf = (html) => html.replace(/<[^>]*>/g, "");

describe("slots", () => {
  test("a class has its own, and then those that it inherits", () => {
    expect(typeIn(loadKiln(), "kiln-jug").slots).toMatchObject([
      { name: "volume", initarg: ":volume", defaultValue: "1", type: "number", docstring: "Litres inside." },
      { name: "spout", docstring: "" },
      { name: "count", isShared: true, inheritedFrom: "kiln-pot" },
      { name: "serial", inheritedFrom: "kiln--ware" },
    ]);
  });

  test("a structure has its parent's first, with its own defaults and accessors", () => {
    expect(typeIn(loadKiln(), "kiln-ash").slots).toMatchObject([
      { name: "hue", defaultValue: "'blue", type: "symbol", docstring: "When cold.", accessors: ["kiln-ash-hue"] },
      { name: "cone", defaultValue: "10", isReadOnly: false },
      { name: "wood", defaultValue: undefined },
    ]);
  });

  test("a structure passes on a slot as it has changed it", () => {
    const library = loadLisp(`${KILN} (cl-defstruct (kiln-oak-ash (:include kiln-ash)))`);
    expect(typeIn(library, "kiln-glaze").slots[1]).toMatchObject({ defaultValue: "6", isReadOnly: true });
    expect(typeIn(library, "kiln-oak-ash").slots[1]).toMatchObject({ defaultValue: "10", isReadOnly: false });
  });

  test("a parent may be in another file, in another library, or its own child", () => {
    const library = loadPackage({
      "kiln.el": "(defclass kiln-a (kiln-b shelf) (x))",
      "kiln-b.el": "(defclass kiln-b (kiln-a) (y))",
    });
    expect(typeIn(library, "kiln-a").slots.map(({ name }) => name)).toEqual(["x", "y"]);
  });

  test("a default that is too long to show still replaces the parent's", () => {
    const library = loadLisp(`(defclass a () ((x :initform 1))) (defclass b (a) ((x :initform "${"x".repeat(200)}")))`);
    expect(wordsOf(htmlOf(library, "kiln")).match(/Default: ./g)).toEqual(["Default: 1"]);
  });

  test("a class whose name is also a function's has an entry of its own", () => {
    const library = loadLisp(`(defun kiln-pot () "Pick a pot.") (defclass kiln-pot () ((rim :documentation "Top.")))`);
    expect(wordsOf(htmlOf(library, "kiln"))).toContain("SlotsrimTop.");
  });
});

describe("methods", () => {
  test.each([
    ['(cl-defmethod f :extra "a" :around ((x list)) "Doc.")', { qualifiers: ':extra "a" :around', docstring: "Doc." }],
    [
      "(cl-defmethod f ((_x (eql 'oak)) &context (major-mode c-mode) &optional (y 2)))",
      {
        parameters: [
          { name: "x", specializer: "(eql 'oak)" },
          { name: "&context" },
          { name: "major-mode", specializer: "c-mode" },
          { name: "&optional" },
          { name: "y" },
        ],
      },
    ],
    ["(cl-defmethod (setf f) (value (x list)))", { isSetter: true }],
    ['(cl-defgeneric f (x) (declare (pure t)) (:method ((x list)) "Doc."))', { docstring: "Doc.", isDefault: false }],
    ["(cl-defgeneric f (x) x)", { isDefault: true }],
  ])("%s", (source, expected) => {
    expect(loadLisp(`(cl-defgeneric f (x) "All.") ${source}`).find("f").methods).toMatchObject([expected]);
  });

  test("come from all of Emacs's files, and first from the generic function's own", () => {
    const library = loadTree({
      "lisp/ash.el": "(cl-defmethod kiln-fire ((x string)))",
      "lisp/kiln.el": '(cl-defgeneric kiln-fire (x) "Fire X.")\n(cl-defmethod kiln-fire ((x list)))',
    });
    expect(library.find("kiln-fire").methods).toMatchObject([
      { path: "lisp/kiln.el", line: 2 },
      { path: "lisp/ash.el", line: 1 },
    ]);
  });

  test("for another library's public function are on their file's page", () => {
    const html = htmlOf(loadKiln(), "kiln-extra");
    expect(wordsOf(html)).toContain("(shelf-weight (pot kiln-pot))Weigh pot.");
    expect(html).toContain('href="kiln.html#index-kiln_002dpot"');
    expect(html).not.toMatch(/tilt|Sieve/);
  });
});

test("a page shows slots and methods, and names what a public ancestor documents", () => {
  const html = htmlOf(loadKiln(), "kiln");
  const words = wordsOf(html);
  expect(words).toContain("volume Initarg: :volume · Type: number · Default: 2 · kiln-volumeLitres inside.");
  expect(words).toContain("From kiln-potcountserial InheritedStamped underneath.");
  expect(words).toContain("Structure kiln-glazeA coat of glass.Inherited by: kiln-ash");
  expect(words).toContain(
    "(kiln-fire (thing kiln-pot))Pots ring.:before (kiln-fire (thing kiln-ash)) kiln-extra.elSieve",
  );
  expect(html).not.toContain("<b>thrown");
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids).toEqual(expect.arrayContaining([...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id)));
});

test.each([
  ["Stamped underneath.", "index-kiln_002dpot"],
  ["spout", "index-kiln_002djug"],
  ["A coat of glass.", "type.kiln_002dglaze"],
  ["Sieve first.", "index-kiln_002dfire"],
  ["Weigh POT.", "file.methods"],
])("search finds %j at %s", (line, anchor) => {
  const library = loadKiln();
  const passages = library.files.flatMap((file) => passagesOfFile(file, library));
  expect(passages.find(({ lines }) => lines.includes(line)).anchor).toBe(anchor);
});

test("the docset lists classes and structures", () => {
  const { entries } = listFile({ file: loadKiln().files[0] });
  expect(entries).toContainEqual(expect.objectContaining({ name: "kiln-pot", type: "Class" }));
  expect(entries).toContainEqual(
    expect.objectContaining({ name: "kiln-ash", type: "Struct", id: "type.kiln_002dash" }),
  );
});
