import type { Highlighter } from "./highlighter.ts";

let highlighter: Promise<Highlighter> | undefined;

/** Shiki is slow to load, and a build that renders nothing has no need of it. */
export function loadHighlighter(): Promise<Highlighter> {
  highlighter ??= import("./highlighter.ts").then(({ createHighlighter }) => createHighlighter());
  return highlighter;
}
