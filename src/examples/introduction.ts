/** Which of a name's examples introduces it best: the plainest one that is about the name itself. */

import { type Example, hasOutcome } from "./model.ts";

/** What counts against an example. tests/examples/introductions.test.ts holds the choices that these must keep. */
const COSTS = {
  twiceAsManyFunctions: 4.5,
  otherNames: 3.5,
  titleLacksName: 4,
  noOutcome: 5,
  /** The title is of something else, and the name is only handed to another function: `(mapcar #'length …)`. */
  bystander: 8,
  /** A topic starts with the usual use, so a later example must be much plainer to pass it. */
  notFirstInTopic: 2.5,
  eachEarlierInTopic: 2.5,
  notLeadingTopic: 1.5,
  halfAsManyInTopic: 1.5,
};

/** Words that start with this many of the same letters are taken for one, as "concat" and "concatenate" are. */
const STEM_LENGTH = 4;
/** The start of a list that is not quoted, and is no `require`. */
const CALL = /(?<!['(])\((?!require )[a-z][^\s()]*/g;

/** Short words are left out, such as "to" and the "p" of a predicate. */
function stemsOf(text: string): string[] {
  return (text.toLowerCase().match(/[a-z]{3,}/g) ?? []).map((word) => word.slice(0, STEM_LENGTH));
}

/** The share of the words of `name` that `title` has. */
function echoOf(name: string, title: string): number {
  const [ofName, ofTitle] = [stemsOf(name), stemsOf(title)];
  return ofName.filter((stem) => ofTitle.includes(stem)).length / Math.max(1, ofName.length);
}

function costOfContent(name: string, example: Example): number {
  const { title, names, code } = example;
  const calls = new Set(code.match(CALL));
  const echo = echoOf(name, title);
  const isBystander = echo === 0 && code.includes(`#'${name}`) && !calls.has(`(${name}`);
  return (
    COSTS.twiceAsManyFunctions * Math.log2(Math.max(1, calls.size)) +
    COSTS.otherNames * Number(names.length > 1) +
    COSTS.titleLacksName * (1 - echo) +
    COSTS.noOutcome * Number(!hasOutcome(example)) +
    COSTS.bystander * Number(isBystander)
  );
}

const costOfPlace = (place: number) => COSTS.notFirstInTopic * Number(place > 0) + COSTS.eachEarlierInTopic * place;

/** `topics` holds the candidates of each topic in its own order, the leading topic first. */
export function introductionOf(name: string, topics: Example[][]): Example | undefined {
  const most = Math.max(...topics.map(({ length }) => length));
  const rated = topics.flatMap((examples, topicPlace) => {
    const costOfTopic =
      COSTS.notLeadingTopic * Number(topicPlace > 0) + COSTS.halfAsManyInTopic * Math.log2(most / examples.length);
    return examples.map((example, place) => ({
      example,
      cost: costOfContent(name, example) + costOfPlace(place) + costOfTopic,
    }));
  });
  return rated.sort((a, b) => a.cost - b.cost)[0]?.example;
}
