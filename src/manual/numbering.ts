import type { Heading } from "../texinfo/tree.ts";

/** Whether a heading opens a section of the outline. */
export function isSection(heading: Heading): boolean {
  return heading.kind !== "free" && heading.kind !== "part";
}

interface OpenSection {
  heading: Heading;
  number: string;
  numberedChildren: number;
}

/** Follows the headings of a manual in order, and tells each one's number and parent. */
export class SectionCounter {
  readonly #open: OpenSection[] = [];
  #chapters = 0;
  #appendices = 0;

  enter(heading: Heading): { number: string; parent: Heading | undefined } {
    while ((this.#open.at(-1)?.heading.level ?? -1) >= heading.level) this.#open.pop();
    const parent = this.#open.at(-1);
    const number = this.#number(heading, parent?.heading.kind === "top" ? undefined : parent);
    this.#open.push({ heading, number, numberedChildren: 0 });
    return { number, parent: parent?.heading };
  }

  /** The number of the chapter being read, or "". */
  get chapter(): string {
    return this.#open.find((section) => section.heading.kind !== "top")?.number ?? "";
  }

  #number(heading: Heading, parent: OpenSection | undefined): string {
    if (heading.kind === "top" || heading.kind === "unnumbered") return "";
    if (parent) return parent.number && `${parent.number}.${++parent.numberedChildren}`;
    // As in Info, a chapter after an appendix goes on with the letters.
    return heading.kind === "appendix" || this.#appendices > 0 ? letters(this.#appendices++) : String(++this.#chapters);
  }
}

function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
