import { addressOf, pathOf } from "../manual/address.ts";
import type { ContentsItem } from "../manual/contents.ts";
import { itemDefinitionsOf } from "../manual/item-definitions.ts";
import type { Definition, Manual, ManualNode, PlaceInManual } from "../manual/model.ts";
import { Identifiers } from "../manual/names.ts";
import { oncePer } from "../manual/once.ts";
import type { ManualOutline, NodeOutline } from "../manual/outline.ts";
import type { ReferenceResolver } from "../manual/references.ts";
import { tableTermsOf } from "../manual/table-terms.ts";
import type { Report } from "../texinfo/diagnostics.ts";
import { isMarker } from "../texinfo/inline-list.ts";
import { LIMITS, pageTooLarge } from "../texinfo/limits.ts";
import type { Block, DefinitionBlock, Element, Footnote, Inline, Signature, Style } from "../texinfo/tree.ts";
import type { CodeTools } from "./code/example.ts";
import type { RenderLessons } from "./context.ts";
import { type Content, classed } from "./hast.ts";
import type { ImageStore } from "./images.ts";
import { findProseLinks } from "./links/prose-links.ts";
import type { SymbolTarget } from "./links/target.ts";

/** What all the pages of a manual are rendered with. */
export interface RenderTools extends CodeTools {
  references: ReferenceResolver;
  images: ImageStore;
  report: Report;
  /** What the site knows of a definition beyond the manual's text, to show with its signature. */
  annotate?: ((definition: Definition, page: Renderer) => Content) | undefined;
  renderLessons?: RenderLessons | undefined;
}

/** An entry of "On this page". */
export interface Landmark {
  id: string;
  text: string;
  /** A definition's kind; absent for a heading. */
  kind?: string;
}

/** One handler for each type of `Kind`. It appends to `out`. */
export type Handlers<Kind extends Element> = {
  [Type in Kind["type"]]: (element: Kind & { type: Type }, page: Renderer, out: Content) => void;
};

interface Mode {
  /** Quotes and dashes stay as typed. */
  code: boolean;
  /** White space stays as typed. */
  preformatted: boolean;
  /** The text is inside a link, and links cannot be nested. */
  inLink: boolean;
  /**
   * The text is a copy of text elsewhere, such as a heading used as a link's label. Only the original gets ids and
   * footnotes.
   */
  isCopy: boolean;
  /** The example that the text belongs to. */
  example: Extract<Block, { type: "example" }> | undefined;
}

/**
 * Each field is copied by name, since spreading objects of many shapes is slow and this runs for every piece of code.
 */
function changeMode(mode: Mode, change: Partial<Mode>): Mode {
  return {
    code: change.code ?? mode.code,
    preformatted: change.preformatted ?? mode.preformatted,
    inLink: change.inLink ?? mode.inLink,
    isCopy: change.isCopy ?? mode.isCopy,
    example: change.example ?? mode.example,
  };
}

const byName = oncePer((definitions: Definition[]) => Map.groupBy(definitions, ({ name }) => name));

/** The state of one page while its tree becomes hast. */
export class Renderer implements PlaceInManual {
  readonly manual: Manual;
  readonly node: ManualNode;
  readonly tools: RenderTools;
  /** From the site's root. */
  readonly path: string;
  readonly enclosing: DefinitionBlock[] = [];
  readonly landmarks: Landmark[] = [];
  readonly footnotes: Footnote[] = [];
  /** The Texinfo levels of the headings that are open. */
  readonly headingLevels: number[] = [];
  /** The nodes whose sections a menu on this page has listed. */
  readonly nodesWithSectionsListed = new Set<ManualNode>();
  /** The chapters without a node that they have listed, and how far into all the chapters they have come. */
  readonly chaptersListed = new Set<ContentsItem>();
  chaptersPassed = 0;
  readonly symbolLinks: Map<Style, SymbolTarget>;
  readonly definitions: Map<Signature, Definition>;
  readonly #byBlock: Map<DefinitionBlock, Definition[]>;
  /** What a table's item defines, by its description. */
  readonly itemDefinitions: Map<Block[], Definition[]>;
  mode: Mode = { code: false, preformatted: false, inLink: false, isCopy: false, example: undefined };
  readonly #handlers: Handlers<Block | Inline>;
  readonly #names = new Identifiers();
  readonly #usedIds = new Set<string>();
  readonly #termIds: Map<readonly Inline[], string>;
  #elements = 0;

  constructor(manual: Manual, node: ManualNode, tools: RenderTools, handlers: Handlers<Block | Inline>) {
    this.manual = manual;
    this.node = node;
    this.tools = tools;
    this.path = pathOf(manual, node);
    this.symbolLinks = findProseLinks(manual, node, tools.symbols);
    this.definitions = new Map(node.definitions.map((definition) => [definition.signature, definition]));
    this.#byBlock = Map.groupBy(node.definitions, ({ block }) => block);
    this.itemDefinitions = itemDefinitionsOf(node);
    this.#handlers = handlers;
    this.#termIds = new Map(tableTermsOf(node).map(({ content, id }) => [content, id]));
  }

  inline(content: readonly Inline[], mode?: Partial<Mode>): Content {
    const outer = this.mode;
    if (mode) this.mode = changeMode(outer, mode);
    const out: Content = [];
    for (let index = 0; index < content.length; index++) this.#render(content[index] as Inline, out);
    this.mode = outer;
    return out;
  }

  blocks(blocks: readonly Block[]): Content {
    const out: Content = [];
    let markers: Content = [];
    for (const block of blocks) {
      if (isMarker(block)) {
        this.#render(block, markers);
        continue;
      }
      // Consecutive markers share one element, so that CSS can highlight the block after the marker that a link points
      // to.
      if (markers.length > 0) {
        out.push(classed("div", "anchors", markers));
        markers = [];
      }
      this.#render(block, out);
    }
    if (markers.length > 0) out.push(classed("div", "anchors", markers));
    return out;
  }

  inMode<T>(change: Partial<Mode>, render: () => T): T {
    const outer = this.mode;
    this.mode = changeMode(outer, change);
    const result = render();
    this.mode = outer;
    return result;
  }

  /** The id of an element, or of the table's term with this content, unless the page already has it. */
  takeId(owner: Element | Inline[]): string | undefined {
    const id = Array.isArray(owner) ? this.#termIds.get(owner) : this.manual.ids.get(owner);
    if (id === undefined || this.mode.isCopy || this.#usedIds.has(id)) return undefined;
    this.#usedIds.add(id);
    return id;
  }

  /** The signatures that a definition's block gives its name, its own among them. */
  namesakesOf({ block, name }: Definition): Definition[] {
    const all = this.#byBlock.get(block) ?? [];
    return all.length > 1 ? (byName(all).get(name) ?? []) : all;
  }

  /** Returns `name`, with a number added if this page has used it before. */
  uniqueName(name: string): string {
    return this.#names.take(name);
  }

  href(manual: ManualOutline, node: NodeOutline, id = node.id): string {
    return addressOf(this.path, manual, node, id);
  }

  /** Counts elements against the page's limit. */
  spend(elements: number): void {
    this.#elements += elements;
    if (this.#elements > LIMITS.pageElements)
      throw pageTooLarge(LIMITS.pageElements, "pieces of text and markup", this.node.at);
  }

  #render(element: Block | Inline, out: Content): void {
    this.spend(1);
    const handler = this.#handlers[element.type] as (element: Block | Inline, page: Renderer, out: Content) => void;
    handler(element, this, out);
  }
}
