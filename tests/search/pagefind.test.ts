import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { expect, onTestFinished, test } from "vitest";
import { indexFullText } from "../../src/search/indexing/pagefind.ts";

const PAGES = [{ path: "loom/index.html", document: "<html><body><p>Warp and weft.</p></body></html>" }];

test("if Pagefind dies, indexing fails rather than waits, and can be done again", async () => {
  const kill = ({ process }) => process.on("spawn", () => process.kill("SIGKILL"));
  subscribe("child_process", kill);
  onTestFinished(() => unsubscribe("child_process", kill));
  await expect(indexFullText(PAGES, "en")).rejects.toThrow(/Pagefind/);
  unsubscribe("child_process", kill);
  expect((await indexFullText(PAGES, "en")).map(({ path }) => path)).toContain("pagefind-entry.json");
});
