/** The slots that a class gets from its ancestors. A structure's are already there, since each has an accessor. */

import type { RecordType, Slot } from "../lisp/definers/defined-name.ts";

// These bounds keep a site in proportion to its source.
const MOST_ANCESTORS = 50;
const MOST_INHERITED_SLOTS = 200;

/** Depth first, as `defclass` copies their slots. A parent from another library is not known. */
function ancestorsOf(type: RecordType, types: Map<string, RecordType>): RecordType[] {
  const found = new Set([type]);
  const visit = ({ parents }: RecordType) => {
    for (const parent of parents.flatMap((name) => types.get(name) ?? [])) {
      if (found.has(parent) || found.size > MOST_ANCESTORS) continue;
      found.add(parent);
      visit(parent);
    }
  };
  visit(type);
  return [...found].slice(1);
}

/** A slot that a class names again keeps what the class does not change. */
function overridden(slot: Slot, inherited: Slot): Slot {
  return {
    ...slot,
    docstring: slot.docstring || inherited.docstring,
    defaultValue: slot.defaultValue ?? inherited.defaultValue,
    type: slot.type ?? inherited.type,
    initarg: slot.initarg ?? inherited.initarg,
    isShared: slot.isShared || inherited.isShared,
  };
}

export function withInheritedSlots(type: RecordType, types: Map<string, RecordType>): RecordType {
  if (type.kind !== "Class") return type;
  const slots = new Map(type.slots.map((slot) => [slot.name, slot]));
  const inherited = ancestorsOf(type, types).flatMap(({ name, slots }) =>
    slots.slice(0, MOST_INHERITED_SLOTS).map((slot) => ({ ...slot, inheritedFrom: name })),
  );
  for (const slot of inherited.slice(0, MOST_INHERITED_SLOTS)) {
    const nearer = slots.get(slot.name);
    slots.set(slot.name, nearer ? overridden(nearer, slot) : slot);
  }
  return { ...type, slots: [...slots.values()] };
}
