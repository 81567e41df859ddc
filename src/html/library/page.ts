import type { Properties } from "hast";
import { LIBRARY_FOLDER, type Library, type LibraryDefinition, type LibraryFile } from "../../library/model.ts";
import { relativeAddress } from "../../manual/address.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import type { Highlighter } from "../code/highlighter.ts";
import type { RenderLessons, Requirements } from "../context.ts";
import { shouldNotWrap } from "../handlers/inlines.ts";
import { type Child, type Content, element } from "../hast.ts";
import { DocstringLinks } from "../links/docstring-links.ts";
import type { SymbolTable } from "../links/table.ts";
import { linkTo, type SymbolTarget } from "../links/target.ts";

/** What the site knows of a definition beyond its source, to show with its signature. */
export interface Annotation {
  /** The data attributes of `.facts`, which "My Emacs" reads. */
  data: Properties;
  /** Set where older releases needed a `require` for it. */
  autoloadedSince: string | undefined;
  /** Each is one item of the line above the signature. */
  facts: Content;
  /** Each is one item of the line below it. */
  notes: Content;
}

/** What all the pages of a library are rendered with. */
export interface LibraryTools {
  library: Library;
  symbols: SymbolTable;
  /** The manuals into which "Info node" may lead. */
  manuals: ManualOutline[];
  fileNamed(name: string): LibraryFile | undefined;
  /** Without one, examples have links but no colours. */
  highlighter: Highlighter | undefined;
  annotate?: ((definition: LibraryDefinition, page: LibraryPage) => Annotation | undefined) | undefined;
  renderLessons?: RenderLessons | undefined;
  requirements?: Requirements | undefined;
}

export const LIBRARY_INDEX = `${LIBRARY_FOLDER}/index.html`;

/** From the site's root. */
export const pathOfFile = ({ page }: Pick<LibraryFile, "page">) => `${LIBRARY_FOLDER}/${page}`;

/** Finds a file by its base name, `subr-x.el`, unless two have it. */
export function fileFinder({ files }: Library): LibraryTools["fileNamed"] {
  const byName = Map.groupBy(files, ({ path }) => path.replace(/.*\//, ""));
  return (name) => (byName.get(name)?.length === 1 ? byName.get(name)?.[0] : undefined);
}

export const wrapping = (code: string) => (shouldNotWrap(code) ? { className: ["whole"] } : {});

/** A page while text in the markup of docstrings is rendered on it. */
export class LinkingPage<Tools extends { symbols: SymbolTable }> {
  /** From the site's root. */
  readonly path: string;
  readonly tools: Tools;
  readonly links: DocstringLinks;

  constructor(path: string, tools: Tools, isPackage = false) {
    this.path = path;
    this.tools = tools;
    this.links = new DocstringLinks(tools.symbols, path, isPackage);
  }

  /** `url` is from the site's root, and may have an anchor. */
  href(url: string): string {
    const [path = "", anchor] = url.split("#");
    return relativeAddress(this.path, path) + (anchor ? `#${anchor}` : "");
  }

  /** `content`, as a link if there is a target. */
  linked(target: SymbolTarget | undefined, content: Child): Child {
    return target ? element("a", linkTo(target, this.path), [content]) : content;
  }

  /** A name as code, which links to `target` if there is one. */
  name(name: string, target?: SymbolTarget): Child {
    return this.linked(target, element("code", wrapping(name), name));
  }
}

/** One page of the library while it is rendered. */
export class LibraryPage extends LinkingPage<LibraryTools> {
  constructor(path: string, tools: LibraryTools) {
    super(path, tools, tools.library.packageName !== undefined);
  }
}
