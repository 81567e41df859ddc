import { expect, test } from "vitest";
import { Emacs } from "../../scripts/examples/emacs.ts";
import { readBehaviourTable } from "../../src/releases/behaviour.ts";
import { FACTS_FOLDER, loadBehaviour, loadFacts } from "../../src/releases/facts.ts";
import { compareReleases } from "../../src/releases/release.ts";
import { describeWithTool } from "../support/tools.ts";

const changes = loadBehaviour(FACTS_FOLDER);

test("each change is to a name that Emacs had before, in a release that exists", () => {
  const { releases, tableOf } = loadFacts(FACTS_FOLDER);
  const isSound = ({ name, namespace, release }) =>
    releases.some(({ version }) => version === release) &&
    compareReleases(tableOf(namespace).get(name)?.since ?? release, release) < 0;
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter((change) => !isSound(change))).toEqual([]);
});

test("the table is in the order of the releases", () => {
  const releases = changes.map(({ release }) => release);
  expect(releases).toEqual(releases.toSorted(compareReleases));
});

test("a row stands for each of its names", () => {
  const read = readBehaviourTable("format\t1\r\nsow reap\tfunction\t27.1\tTakes `nil`\tneeds a field\r\n");
  expect(read.map(({ name, now, probe }) => [name, now, probe])).toEqual([
    ["sow", "Takes `nil`", ""],
    ["reap", "Takes `nil`", ""],
  ]);
});

test.each([
  ["format\t2\n", /format 1/],
  ["format\t1\nsow\tfunction\tsoon\tSows\trests", /line 2.*no release/s],
  ["format\t1\nsow\tfunction\t27.1\tTakes `nil\trests", /line 2.*backtick/s],
  ["format\t1\nsow\tfunction\t27.1", /line 2/],
])("the table %j is refused", (text, message) => {
  expect(() => readBehaviourTable(text)).toThrow(message);
});

describeWithTool("emacs", "the probes", (executable) => {
  test("each is true exactly from its release on", async () => {
    const emacs = new Emacs(process.env.EMACS ?? executable);
    const wrong = [];
    for (const [probe, release] of new Map(changes.map((change) => [change.probe, change.release]))) {
      if (!probe) continue;
      const { result, failure } = await emacs.evaluate(`(and ${probe} t)`);
      if (failure || (result === "t") !== compareReleases(emacs.release, release) >= 0) wrong.push([release, probe]);
    }
    expect(wrong).toEqual([]);
  });
});
