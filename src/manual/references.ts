import { infoNameOf } from "../texinfo/commands/structure.ts";
import { boundedSuggester, type Diagnostic, type Report } from "../texinfo/diagnostics.ts";
import type { MenuEntry, Reference } from "../texinfo/tree.ts";
import { externalAddress } from "./external.ts";
import type { Manual } from "./model.ts";
import { identifierOf, nameOf, xrefNameOf } from "./names.ts";
import { oncePer } from "./once.ts";
import type { ManualOutline, Target } from "./outline.ts";

type Fault = Omit<Diagnostic, "at">;

export type Resolution =
  /** `gone` is set where `target` is only the manual's contents. */
  | { kind: "site"; manual: ManualOutline; target: Target; gone?: true }
  | { kind: "external"; address: string }
  | { kind: "broken" };

function resolveElsewhere(infoName: string, node: string, from: Manual, report?: (fault: Fault) => void): Resolution {
  const address = externalAddress(infoName, node, from.htmlxref);
  if (address !== undefined) return { kind: "external", address };
  report?.({
    code: "unknown-manual",
    subject: infoName,
    severity: "warning",
    message: `the address of the manual “${infoName}” is not known, so this is no link`,
    hint: `Add “${infoName} node https://example.org/manual/” to an htmlxref.cnf beside the manual.`,
  });
  return { kind: "broken" };
}

const byXrefName = oncePer(
  ({ targets }: ManualOutline) => new Map(targets.values().map((each) => [each.xrefName, each])),
);
const byLowerCaseId = oncePer(
  ({ targets }: ManualOutline) => new Map([...targets].toReversed().map(([id, target]) => [id.toLowerCase(), target])),
);

/** The manuals of a site, and where references among them lead. */
export class ReferenceResolver {
  readonly #byInfoName = new Map<string, ManualOutline>();
  readonly #suggest = boundedSuggester();

  /** Of two manuals with one Info name, references from the others lead to the first. */
  constructor(manuals: ManualOutline[]) {
    for (const manual of manuals.toReversed()) this.#byInfoName.set(manual.infoName, manual);
  }

  resolve(reference: Reference | MenuEntry, from: Manual, report?: (fault: Fault) => void): Resolution {
    const name = nameOf(reference.node);
    // A reference may name a manual in either way: as a file, or as a book.
    const infoName = reference.manual && infoNameOf(reference.manual);
    const isOwn =
      infoName === from.infoName || (!infoName && !(reference.type === "reference" && reference.book.length));
    const manual: ManualOutline | undefined = isOwn ? from : this.#byInfoName.get(infoName);
    if (!manual)
      return infoName ? resolveElsewhere(infoName, xrefNameOf(reference.node), from, report) : { kind: "broken" };

    const id = identifierOf(name || "Top");
    const exact = manual.targets.get(id) ?? byXrefName(manual).get(xrefNameOf(reference.node));
    if (exact) return { kind: "site", manual, target: exact };

    const where = infoName ? ` in the manual “${infoName}”` : "";
    const fault: Fault = {
      code: infoName ? "missing-external-node" : "missing-node",
      subject: name,
      severity: infoName || from.unvalidated ? "warning" : "error",
      message: `there is no node “${name}”${where}`,
    };
    const folded = byLowerCaseId(manual).get(id.toLowerCase());
    if (folded) {
      report?.({ ...fault, hint: `The link leads to “${folded.name}”, which differs only by case.` });
      return { kind: "site", manual, target: folded };
    }
    if (report) {
      const near = this.#suggest(
        name,
        manual.targets.values().map((target) => target.name),
      );
      const otherwise = infoName ? "The link leads to that manual's contents." : "Check the name, or add an @anchor.";
      report({ ...fault, hint: near ? `Did you mean “${near}”?` : otherwise });
    }
    const top = manual.targets.get("Top");
    return infoName && top ? { kind: "site", manual, target: top, gone: true } : { kind: "broken" };
  }

  /** Reports each reference, menu entry and `@printindex` of `manual` that names nothing. */
  check(manual: Manual, report: Report): void {
    for (const element of manual.references) {
      if (element.type !== "placeholder") {
        this.resolve(element, manual, (fault) => report({ ...fault, at: element.at }));
      } else if (!manual.indices.includes(element.argument)) {
        const hint = `The indices are ${manual.indices.join(", ")}.`;
        const message = `there is no index “${element.argument}”`;
        report({ code: "unknown-index", severity: "error", message, hint, at: element.at });
      }
    }
  }
}
