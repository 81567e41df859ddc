/** Building and tidying runs of inline content. */

import type { Block, Inline, Marker, Text } from "./tree.ts";

export function text(value: string): Text {
  return { type: "text", value };
}

/** An array that has grown keeps spare room, which would make the tree several times its size. */
export function shrunk<Item>(items: Item[]): Item[] {
  return items.slice();
}

export function appendText(content: Inline[], value: string): void {
  if (value === "") return;
  const last = content[content.length - 1];
  if (last?.type === "text" && !last.digits) last.value += value;
  else content.push({ type: "text", value });
}

export function appendAll(content: Inline[], more: Inline[]): void {
  for (const inline of more) {
    if (inline.type === "text" && !inline.digits) appendText(content, inline.value);
    else content.push(inline);
  }
}

export function isMarker(element: Block | Inline | undefined): element is Marker {
  return element?.type === "indexTerm" || element?.type === "anchor";
}

// Not \s: a no-break space is content.
const isSpace = (code: number) => code === 32 || (code >= 9 && code <= 13);

/** Removes white space from both ends, in place. */
export function trim(content: Inline[]): Inline[] {
  const first = content[0];
  if (first?.type === "text") {
    let start = 0;
    while (isSpace(first.value.charCodeAt(start))) start++;
    if (start === first.value.length) content.shift();
    else if (start > 0) first.value = first.value.slice(start);
  }
  const last = content[content.length - 1];
  if (last?.type === "text") {
    let end = last.value.length;
    while (isSpace(last.value.charCodeAt(end - 1))) end--;
    if (end === 0) content.pop();
    else last.value = last.value.slice(0, end);
  }
  return content;
}

/** Removes and returns the markers that `blocks` starts with. */
export function takeLeadingMarkers(blocks: Block[]): Marker[] {
  const end = blocks.findIndex((block) => !isMarker(block));
  return blocks.splice(0, end < 0 ? blocks.length : end).filter(isMarker);
}

/** Removes and returns the markers that `blocks` ends with. */
export function takeTrailingMarkers(blocks: Block[]): Marker[] {
  return blocks.splice(blocks.findLastIndex((block) => !isMarker(block)) + 1).filter(isMarker);
}
