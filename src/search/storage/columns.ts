/** Packs a table's rows column by column, which gzips far better than row by row. */

export interface Column<Value> {
  pack(values: Value[]): unknown;
  unpack(packed: unknown): Value[];
}

/** How each field of a row is packed. */
export type Columns<Row> = { [Field in keyof Row]: Column<Row[Field]> };

export interface PackedRows {
  size: number;
  columns: unknown[];
}

const fieldsOf = <Row>(columns: Columns<Row>) => Object.keys(columns) as (keyof Row)[];

export function packRows<Row>(columns: Columns<Row>, rows: Row[]): PackedRows {
  return {
    size: rows.length,
    columns: fieldsOf(columns).map((field) => columns[field].pack(rows.map((row) => row[field]))),
  };
}

/** A row is made only when it is asked for, so that a long table can be read in several tasks. */
export function* unpackRows<Row>(columns: Columns<Row>, packed: PackedRows): Generator<Row> {
  const unpacked = fieldsOf(columns).map((field, at) => ({ field, values: columns[field].unpack(packed.columns[at]) }));
  for (let at = 0; at < packed.size; at++) {
    const row: Partial<Row> = {};
    for (const { field, values } of unpacked) row[field] = values[at];
    yield row as Row;
  }
}

/** For any value that JSON can hold. */
export const plain = <Value>(): Column<Value> => ({ pack: (values) => values, unpack: (values: Value[]) => values });

/**
 * Numbers are written in base 45, as printable ASCII. A number's last digit comes from the first 45 characters and its
 * other digits from the next 45, so no separator is needed.
 */
const BASE = 45;
const ZERO = 35;

function writeNumber(number: number, isLast = true): string {
  const lead = number >= BASE ? writeNumber(Math.floor(number / BASE), false) : "";
  return lead + String.fromCharCode(ZERO + (number % BASE) + (isLast ? 0 : BASE));
}

/** For whole numbers from 0 up. */
export const numbers: Column<number> = {
  pack: (values) => values.map((value) => writeNumber(value)).join(""),
  unpack(text: string) {
    const values: number[] = [];
    let value = 0;
    for (let at = 0; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      value = value * BASE + (digit % BASE);
      if (digit >= BASE) continue;
      values.push(value);
      value = 0;
    }
    return values;
  },
};

/** For numbers that never fall. The gaps between them are stored. */
export const ascending: Column<number> = {
  pack: (values) => numbers.pack(values.map((value, at) => value - (values[at - 1] ?? 0))),
  unpack(packed) {
    let sum = 0;
    return numbers.unpack(packed).map((gap) => (sum += gap));
  },
};

/** For a list in each row. */
export const listsOf = <Value>(column: Column<Value>): Column<Value[]> => ({
  pack: (lists) => lists.map(column.pack),
  unpack: (lists: unknown[]) => lists.map(column.unpack),
});

/** For a few values that recur. Each is stored once, and the rows that have it share one object. */
export const repeated = <Value>(): Column<Value> => ({
  pack(values) {
    const places = new Map<string, number>();
    const distinct: Value[] = [];
    const placeOf = (value: Value) => {
      const key = JSON.stringify(value);
      if (!places.has(key)) places.set(key, distinct.push(value) - 1);
      return places.get(key) as number;
    };
    return [distinct, numbers.pack(values.map(placeOf))];
  },
  unpack: ([distinct, places]: [Value[], string]) => numbers.unpack(places).map((place) => distinct[place] as Value),
});

function sharedLength(text: string, previous: string): number {
  let length = 0;
  while (length < text.length && text[length] === previous[length]) length++;
  return length;
}

/** For texts that are mostly in order. What each shares with the one before it is not stored again. */
export const sorted: Column<string> = {
  pack(texts) {
    const shared = texts.map((text, at) => sharedLength(text, texts[at - 1] ?? ""));
    return [numbers.pack(shared), texts.map((text, at) => text.slice(shared[at]))];
  },
  unpack([shared, rests]: [string, string[]]) {
    let text = "";
    return numbers.unpack(shared).map((length, at) => (text = text.slice(0, length) + rests[at]));
  },
};

/** An id or a file name is stored only as far as it differs from the usual one. */
export const shorten = (value: string, usual: string) =>
  value.startsWith(usual) && value[usual.length] !== "=" ? value.slice(usual.length) : `=${value}`;

export const restore = (stored: string, usual: string) => (stored.startsWith("=") ? stored.slice(1) : usual + stored);
