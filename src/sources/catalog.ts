import type { CatalogEntry, KnownFault, Source } from "./entry.ts";

/** The releases whose reference is on the site, newest first. */
const RELEASES = [
  { release: "30.2", commit: "636f166cfc86aa90d63f592fd99f3fdd9ef95ebd" },
  { release: "29.4", commit: "6a299b3caceb2c73b932ba73849738faa8c5d975" },
  { release: "28.2", commit: "739b5d0e52d83ec567bd61a5a49ac0e93e0eb469" },
  { release: "27.2", commit: "deef5efafb70f4b171265b896505b92b6eef24e6" },
  { release: "26.3", commit: "96dd0196c28bc36779584e47fffcca433c9309cd" },
  { release: "25.3", commit: "bd299e7629b76c6d4f053dd9c8fb94987f63b460" },
  { release: "24.5", commit: "866501efe0fdc0c29448e0aaf8696eb0a3c8fcd6" },
  { release: "23.4", commit: "5f53d2441abf6eafe8e14f29d73e14afe8bec35f" },
  { release: "22.3", commit: "0bf85f46815d5adf7524843d53aa47172045c714" },
  { release: "21.3", commit: "8f1b13b5a300d5fd803661b6bca2f576f88e5247" },
  { release: "20.4", commit: "33bae69064f184592608662494d4efe33b36d816" },
  { release: "19.34", commit: "9ba7f85cde4c9f932ac714f465f119658f1f9d27" },
] as const;

/** The other manuals that come with the newest Emacs. `main` is in doc/misc unless it is given. */
const COMPANIONS: { id: string; label: string; blurb: string; main?: string; needs?: string[] }[] = [
  {
    id: "eintr",
    label: "Introduction to Emacs Lisp",
    blurb: "A slow, gentle start for those who have not programmed before.",
    main: "doc/lispintro/emacs-lisp-intro.texi",
    needs: ["doc/lispintro"],
  },
  {
    id: "emacs",
    label: "Emacs user manual",
    blurb: "The editor itself: keys, commands, modes and customization.",
    main: "doc/emacs/emacs.texi",
    needs: ["doc/emacs"],
  },
  { id: "cl", label: "cl-lib", blurb: "cl-loop, structures, keyword arguments and more from Common Lisp." },
  { id: "eieio", label: "EIEIO", blurb: "Classes, slots and methods." },
  { id: "ert", label: "ERT", blurb: "Write, run and debug tests." },
  {
    id: "transient",
    label: "Transient",
    blurb: "Keyboard menus with switches and options.",
    needs: ["doc/misc/gpl.texi"],
  },
  { id: "url", label: "URL", blurb: "Parse addresses and fetch from the network." },
  { id: "use-package", label: "use-package", blurb: "Declare, load and configure packages in an init file." },
  { id: "widget", label: "Widget", blurb: "Buttons, fields and forms in a buffer." },
];

const DASH: CatalogEntry = {
  id: "dash",
  role: "companion",
  infoName: "dash",
  label: "dash",
  blurb: "The popular list library: -map, -filter, threading and destructuring.",
  product: "dash",
  release: "2.20.0",
  feature: "dash",
  source: {
    folder: "dash-2.20.0",
    repository: "magnars/dash.el",
    commit: "fcb5d831fc08a43f984242c7509870f30983c27c",
    paths: ["dash.texi", "doc"],
  },
  main: "dash.texi",
};

/** Upstream's own faults, by manual and release. */
const KNOWN_FAULTS: Record<string, KnownFault[]> = {
  "emacs 30.2": [
    { code: "missing-external-node", file: "help.texi", subject: "native compilation" },
    { code: "unknown-manual", file: "screen.texi", subject: "The Emacs Lisp Reference Manual" },
  ],
  "elisp 23.4": [{ code: "stray-itemx", file: "display.texi" }],
};

/** An older edition refers to nodes and manuals that existed at the time, and no longer do. */
const OUTDATED_REFERENCES: KnownFault[] = [{ code: "missing-external-node" }, { code: "unknown-manual" }];

/** Editions 19 to 21 include an index.texi that their Makefile generated. This stands in for it. */
const INDEX_NODE = "@node Index\n@unnumbered Index\n@printindex fn\n";

/** A release of Emacs: a pinned commit, or a tree of the user's. */
export type EmacsTree = { release: string; commit: string } | { release: string; local: string };

const editionOf = (tree: EmacsTree) => Number.parseInt(tree.release, 10);
const knownFaultsOf = (manual: string, tree: EmacsTree) => KNOWN_FAULTS[`${manual} ${tree.release}`] ?? [];

function upstreamSource({ release, commit }: { release: string; commit: string }, paths: string[]): Source {
  return { folder: `emacs-${release}`, repository: "emacs-mirror/emacs", commit, paths };
}

/** The Lisp and C files of the newest release. */
export const PINNED_LIBRARY = { release: RELEASES[0].release, source: upstreamSource(RELEASES[0], ["lisp", "src"]) };

function emacsManual(tree: EmacsTree, paths: string[]) {
  const { release } = tree;
  const major = editionOf(tree);
  const style = major >= 25 ? ["doc/emacs/docstyle.texi"] : [];
  const version = major === 24 ? ["doc/emacs/emacsver.texi"] : [];
  const source: Source | { local: string } =
    "local" in tree ? { local: tree.local } : upstreamSource(tree, [...paths, ...style, ...version]);
  return { product: "Emacs", release, source, ...emacsIncludes(release) };
}

/** What the Makefiles of a release give makeinfo. */
export function emacsIncludes(release: string) {
  const index = Number.parseInt(release, 10) <= 21 && { "index.texi": INDEX_NODE };
  return { includeFolders: ["doc/emacs"], generated: { "emacsver.texi": `@set EMACSVER ${release}\n`, ...index } };
}

function reference(tree: EmacsTree, isNewest: boolean): CatalogEntry {
  const edition = editionOf(tree);
  const folder = edition >= 23 ? "doc/lispref" : "lispref";
  return {
    ...emacsManual(tree, [folder]),
    id: isNewest ? "elisp" : `${edition}/elisp`,
    role: isNewest ? "reference" : "older-edition",
    infoName: "elisp",
    label: "Emacs Lisp Reference",
    blurb: "The whole language and its library, from lists to the display engine.",
    edition,
    main: `${folder}/elisp.texi`,
    ifinfo: edition <= 20,
    imaginaryNodes: ["A Sample Function Description", "A Sample Variable Description"],
    foreignDefinitions: [{ node: "SVG Images", kind: "Command", language: "svg" }],
    knownFaults: [...knownFaultsOf("elisp", tree), ...(isNewest ? [] : OUTDATED_REFERENCES)],
  };
}

function companions(tree: EmacsTree): CatalogEntry[] {
  return COMPANIONS.map(({ id, main, needs = [], ...names }) => {
    const file = main ?? `doc/misc/${id}.texi`;
    const paths = main ? needs : [file, "doc/misc/doclicense.texi", ...needs];
    const common = { ...emacsManual(tree, paths), ...names };
    return { ...common, id, role: "companion", infoName: id, main: file, knownFaults: knownFaultsOf(id, tree) };
  });
}

export function guideEntry(projectRoot: string): CatalogEntry {
  return {
    id: "guide",
    role: "guide",
    infoName: "guide",
    label: "A short tour",
    blurb: "Emacs Lisp in a dozen pages, and how to read the reference.",
    source: { local: `${projectRoot}/content/guide` },
    main: "guide.texi",
  };
}

/**
 * Every upstream manual, in the site's order. `newest` is the current edition, and the pinned releases before it are
 * the older ones.
 */
export function catalog(newest: EmacsTree = RELEASES[0]): CatalogEntry[] {
  const older = RELEASES.filter((tree) => editionOf(tree) < editionOf(newest)).map((tree) => reference(tree, false));
  return [reference(newest, true), ...companions(newest), DASH, ...older];
}
