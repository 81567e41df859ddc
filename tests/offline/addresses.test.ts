import { expect, test } from "vitest";
import { addressOf, fileOf, pathOf } from "../../src/client/offline/addresses.ts";
import { sizeText } from "../../src/size-text.ts";

const root = new URL("https://example.org/my%20manuals/");

test.for(["elisp/Lists.html", "own/images/50% of #1?.png", "own/naïve:x.svg"])("%s survives as an address", (path) => {
  expect(pathOf(root, `${addressOf(root, path)}?q=1#part`)).toBe(path);
});

test.for(["https://example.org/my%20manuals-2/x", "https://example.com/my%20manuals/x", `${root}%E0`])(
  "%s is not the site's",
  (address) => expect(pathOf(root, address)).toBeUndefined(),
);

test("a path names the file that a host would serve", () => {
  expect(["", "elisp/", "elisp/Lists", "v1.2/Lists", "icon.svg", "library/fns.c"].map(fileOf)).toEqual([
    "index.html",
    "elisp/index.html",
    "elisp/Lists.html",
    "v1.2/Lists.html",
    "icon.svg",
    "library/fns.c.html",
  ]);
});

test("sizes are round", () => {
  const sizes = [12, 231_400, 999_600, 3_460_000, 9_960_000, 251e6].map(sizeText);
  expect(sizes.join().replaceAll("\u00a0", " ")).toBe("1 kB,231 kB,1.0 MB,3.5 MB,10 MB,251 MB");
});
