/** A page for each file of the library, and `library/index.html`. */

import { loadHighlighter } from "../../html/code/load-highlighter.ts";
import { lessonRenderer } from "../../html/examples/lessons.ts";
import { COMMENTARY_ID, capitalized, renderFile } from "../../html/library/file.ts";
import { type IndexPart, listOf, renderIndex } from "../../html/library/index-page.ts";
import { fileFinder, LIBRARY_INDEX, LibraryPage, type LibraryTools, pathOfFile } from "../../html/library/page.ts";
import { serialize } from "../../html/serialize.ts";
import { type LibraryFile, titleOfLibrary } from "../../library/model.ts";
import type { DefinitionKind } from "../../lisp/definers/defined-name.ts";
import { oncePer } from "../../manual/once.ts";
import { libraryAnnotator } from "../annotations/library.ts";
import type { Page } from "../content.ts";
import type { Site } from "../site.ts";
import type { SiteLibrary } from "../site-library.ts";
import type { Batch } from "../task.ts";

export interface LibraryPageProps {
  description: string;
  /** The sidebar's lists. */
  parts: IndexPart[];
  /** Absent on the index. */
  file?: {
    subject: string;
    /** The list that holds it, from the library's folder. */
    list: string;
    commentary: string | undefined;
  };
}

/** Few enough that the workers finish together. */
const FILES_IN_A_BATCH = 80;

const OUTLINE_TITLES: Record<DefinitionKind, string> = {
  "Special Form": "Special forms",
  Macro: "Macros",
  Function: "Functions",
  Command: "Commands",
  "User Option": "User options",
  Variable: "Variables",
  Constant: "Constants",
  Face: "Faces",
};

function outlineOf({ definitions }: LibraryFile): IndexPart[] {
  const byKind = Map.groupBy(
    definitions.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    ({ kind }) => kind as string,
  );
  const types = definitions
    .flatMap(({ recordType, typeId }): [string, string][] => (recordType ? [[recordType.name, `#${typeId}`]] : []))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const parts = Object.entries(OUTLINE_TITLES).flatMap(([kind, title]) => {
    const links = byKind.get(kind)?.map(({ name, id }): [string, string] => [name, `#${id}`]);
    return links ? { title, links } : [];
  });
  return types.length > 0 ? [{ title: "Types", links: types }, ...parts] : parts;
}

function filePage(file: LibraryFile, tools: LibraryTools): Page<LibraryPageProps> {
  const path = pathOfFile(file);
  const { content, hasCommentary } = renderFile(file, new LibraryPage(path, tools));
  const about = `The functions and variables of ${file.path} in ${titleOfLibrary(tools.library)}.`;
  const list = listOf(file, tools.library.packageName !== undefined);
  return {
    path,
    layout: "LibraryPage",
    title: file.name,
    isListed: true,
    props: {
      description: file.summary ? `${capitalized(file.summary).replace(/\.$/, "")}. ${about}` : about,
      parts: outlineOf(file),
      file: { subject: file.subject, list, commentary: hasCommentary ? `#${COMMENTARY_ID}` : undefined },
    },
    html: serialize(content),
  };
}

function indexPage(tools: LibraryTools): Page<LibraryPageProps> {
  const { content, parts } = renderIndex(new LibraryPage(LIBRARY_INDEX, tools));
  const description = `The public functions, variables and faces of ${titleOfLibrary(tools.library)}, file by file.`;
  const title = tools.library.packageName ?? "The library";
  return {
    path: LIBRARY_INDEX,
    layout: "LibraryPage",
    title,
    isListed: true,
    props: { description, parts },
    html: serialize(content),
  };
}

/** For a site that has a library. They are made once in each worker. */
export const libraryToolsOf = oncePer(async (site: Site): Promise<LibraryTools> => {
  const library = (site.library as SiteLibrary).model;
  const { symbols, examples } = site;
  const highlighter = await loadHighlighter();
  return {
    library,
    symbols,
    manuals: site.current.map(({ outline }) => outline),
    fileNamed: fileFinder(library),
    highlighter,
    renderLessons: examples && lessonRenderer(examples.lessons, { symbols, highlighter }),
    annotate: libraryAnnotator(site.history),
    requirements: site.requirementsIn(library.packageName === undefined ? library.release : undefined),
  };
});

async function* renderFiles(first: number, site: Site): AsyncGenerator<Page> {
  const tools = await libraryToolsOf(site);
  if (first === 0) yield indexPage(tools);
  for (const file of tools.library.files.slice(first, first + FILES_IN_A_BATCH)) yield filePage(file, tools);
}

/** All that the library's pages depend on. */
export function libraryInputs({ library, current, examples }: Site): unknown {
  if (!library) return undefined;
  const lessons = examples?.digestUnder(library.model.files.flatMap(({ definitions }) => definitions));
  return [library.digest, current.map(({ linkDigest }) => linkDigest), lessons];
}

export function libraryPages(site: Site): Batch[] {
  const { library } = site;
  if (!library) return [];
  const inputs = libraryInputs(site);
  return Array.from({ length: Math.ceil(library.model.files.length / FILES_IN_A_BATCH) || 1 }, (_, index) => ({
    name: `pages of the library, part ${index + 1}`,
    stage: "Converting the docstrings",
    inputs,
    run: () => renderFiles(index * FILES_IN_A_BATCH, site),
  }));
}
