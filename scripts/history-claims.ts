/**
 * Holds what a built site's history pages say of Emacs to the release scan: `node scripts/history-claims.ts DIST`.
 * It reads the finished pages and the scan's tables, and shares none of the code between them. The tests use it too.
 */

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Element, Nodes } from "hast";
import { fromHtml } from "hast-util-from-html";
import { FACTS_FOLDER, loadFacts, SCANNED_NAMESPACES } from "../src/releases/facts.ts";
import { compareReleases, majorOf, type SymbolFacts } from "../src/releases/release.ts";

/** The claims that may stand under each label. Under the first five, every name must carry its claim. */
const CLAIMS_BY_LABEL: Record<string, string[]> = {
  "New in Emacs": ["added"],
  "Changed behaviour": ["behaviour"],
  "Changed arguments": ["arguments"],
  "Made obsolete": ["obsolete"],
  "Removed from Emacs": ["removed"],
  "Newly documented": ["added"],
  "No longer in the manual": ["removed", "remains"],
  "Since when": ["added", "removed"],
};
const LABELS_OF_NEWS = Object.keys(CLAIMS_BY_LABEL).slice(0, 5);

const scan = loadFacts(FACTS_FOLDER);
const factsOf = (name: string) => SCANNED_NAMESPACES.flatMap((namespace) => scan.tableOf(namespace).get(name) ?? []);
const isGone = ({ removed, mayRemain }: SymbolFacts) => removed !== undefined && !mayRemain;

const IS_TRUE: Record<string, (name: string, release: string) => boolean> = {
  added: (name, release) => factsOf(name).some(({ since, mayBeOlder }) => since === release && !mayBeOlder),
  behaviour: (name, release) =>
    SCANNED_NAMESPACES.some((namespace) => scan.behaviourOf(name, namespace).some((row) => row.release === release)),
  arguments: (name, release) =>
    factsOf(name).some(({ arities }) => arities.slice(1).some(({ from }) => from === release)),
  obsolete: (name, release) => factsOf(name).some(({ obsolete }) => obsolete?.since === release),
  removed: (name, release) => factsOf(name).every(isGone) && factsOf(name).some(({ removed }) => removed === release),
  remains: (name, release) =>
    factsOf(name).some(({ since, removed }) => !removed && compareReleases(since, release) <= 0),
};

const textOf = (node: Nodes): string =>
  node.type === "text" ? node.value : "children" in node ? node.children.map(textOf).join("") : "";

interface Listed {
  name: string;
  /** The whole item, with its notes. */
  text: string;
  claim: { kind: string; release: string } | undefined;
  label: string | undefined;
  edition: number | undefined;
}

/** Each name that opens an item of a list, under the last label before it. */
function* listedIn(parent: Element, outer: Pick<Listed, "label" | "edition">): Generator<Listed> {
  let { label, edition } = outer;
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    const { dataEdition, dataRelease = dataEdition, dataChange, dataIn, className } = node.properties;
    const isSummary = String(parent.properties.className).includes("history-summary");
    const isTerm = node.tagName === "dt" && isSummary && !LABELS_OF_NEWS.includes(outer.label ?? "");
    if (node.tagName === "h2" || isTerm || String(className).includes("badge")) {
      label = textOf(node);
    } else if (dataChange || (node === parent.children[0] && /^(li|dt)$/.test(parent.tagName))) {
      const claim = dataChange ? { kind: String(dataChange), release: String(dataIn) } : undefined;
      yield { name: textOf(node), text: textOf(parent), claim, label, edition };
    } else if (!String(className).includes("history-diff")) {
      yield* listedIn(node, { label, edition: dataRelease ? Number(dataRelease) : edition });
    }
  }
}

/** `editions` are the site's, oldest first. */
function faultOf({ name, text, claim, label = "", edition }: Listed, editions: number[]): string | undefined {
  const isNews = LABELS_OF_NEWS.includes(label);
  if (!claim) return isNews ? `is under “${label}” without a claim` : undefined;
  const { kind, release } = claim;
  if (!CLAIMS_BY_LABEL[label]?.includes(kind)) return `is ${kind}, but stands under “${label}”`;
  if (!IS_TRUE[kind]?.(name, release)) return `is not ${kind} in ${release}, by the scan`;
  if (label === "Since when") return undefined;
  if (isNews && editions.find((each) => each >= majorOf(release)) !== edition)
    return `is of ${release}, not ${edition}`;
  return text.includes(release) || (isNews && release === `${edition}.1`) ? undefined : `does not show ${release}`;
}

function mainOf(html: string): Element {
  const [main = ""] = /<main[\s\S]*<\/main>/.exec(html) ?? [];
  return fromHtml(main, { fragment: true }).children[0] as Element;
}

/** What the scan has removed in the major version `edition`, and `listed` lacks. */
function* unlistedRemovals(listed: Listed[], edition: number): Generator<string> {
  const named = new Set(listed.flatMap(({ name, claim }) => (claim?.kind === "removed" ? name : [])));
  for (const namespace of SCANNED_NAMESPACES) {
    for (const [name, { removed }] of scan.tableOf(namespace)) {
      if (removed && majorOf(removed) === edition && !named.has(name) && factsOf(name).every(isGone)) yield name;
    }
  }
}

export function checkClaims(site: string): { claims: number; faults: string[] } {
  const pages = ["whats-new", "history"].flatMap((folder) =>
    readdirSync(path.join(site, "elisp", folder)).map((file) => `${folder}/${file}`),
  );
  const editionOf = (page: string) => Number(/^whats-new\/(\d+)\.html$/.exec(page)?.[1]) || undefined;
  const editions = pages.flatMap((page) => editionOf(page) ?? []).sort((a, b) => a - b);
  const result = { claims: 0, faults: [] as string[] };
  for (const page of pages) {
    const edition = editionOf(page);
    const main = mainOf(readFileSync(path.join(site, "elisp", page), "utf8"));
    const listed = [...listedIn(main, { label: undefined, edition })];
    result.claims += listed.filter(({ claim }) => claim).length;
    for (const each of listed) {
      const fault = faultOf(each, editions);
      if (fault) result.faults.push(`${page}: ${each.name} ${fault}`);
    }
    for (const name of edition ? unlistedRemovals(listed, edition) : []) {
      result.faults.push(`${page}: ${name} is removed, and not listed`);
    }
  }
  return result;
}

if (import.meta.main) {
  const { claims, faults } = checkClaims(process.argv[2] ?? "dist");
  for (const fault of faults.slice(0, 50)) console.log(fault);
  console.log(`history: ${faults.length} faults in ${claims} claims`);
  if (faults.length > 0 || claims === 0) process.exitCode = 1;
}
