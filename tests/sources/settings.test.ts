import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Credentials, withoutCredentials } from "../../src/sources/credentials.ts";
import { sourceSettings } from "../../src/sources/settings.ts";

test("variables overrule the defaults", () => {
  const env = { LISPREF_MIRROR: "mirror", LISPREF_CACHE: "cache", LISPREF_UPSTREAM: "http://127.0.0.1:1/git/" };
  expect(sourceSettings(env, "/project")).toMatchObject({
    mirror: resolve("mirror"),
    cache: resolve("cache"),
    upstream: "http://127.0.0.1:1/git",
  });
});

test("empty variables count as unset", () => {
  const env = { HOME: "/home/me", LISPREF_MIRROR: "", LISPREF_CACHE: "", LISPREF_UPSTREAM: "" };
  expect(sourceSettings(env, "/no/such/project", "linux")).toMatchObject({
    mirror: undefined,
    cache: "/home/me/.cache/lispref",
    upstream: "https://github.com",
  });
});

test("a mirror beside the project is found", () => {
  const parent = mkdtempSync(join(tmpdir(), "lispref-settings-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  mkdirSync(join(parent, "shared/manuals"), { recursive: true });
  expect(sourceSettings({}, join(parent, "project")).mirror).toBe(join(parent, "shared/manuals"));
});

test.each([
  ["linux", { XDG_CACHE_HOME: "/xdg" }, "/xdg/lispref"],
  ["linux", { XDG_CACHE_HOME: "relative" }, "/home/me/.cache/lispref"],
  ["darwin", {}, "/home/me/Library/Caches/lispref"],
  ["win32", { LOCALAPPDATA: "/local" }, "/local/lispref"],
])("the cache on %s with %o", (platform, env, cache) => {
  expect(sourceSettings({ HOME: "/home/me", ...env }, "/project", platform).cache).toBe(cache);
});

test.each([
  [{ GITHUB_TOKEN: "a" }, "a"],
  [{ GITHUB_TOKEN: "a", GH_TOKEN: "b" }, "b"],
  [{ GITHUB_TOKEN: "a", LISPREF_TOKEN: "c\n" }, "c"],
  [{ GITHUB_TOKEN: "a", LISPREF_UPSTREAM: "https://GitHub.com/" }, "a"],
  [{ GITHUB_TOKEN: "a", LISPREF_UPSTREAM: "http://github.com" }, undefined],
  [{ GITHUB_TOKEN: "a", LISPREF_UPSTREAM: "https://github.com.example.org" }, undefined],
  [{ GITHUB_TOKEN: "a", LISPREF_UPSTREAM: "https://github.com@example.org" }, undefined],
  [{ GH_TOKEN: "b", LISPREF_UPSTREAM: "https://example.org/github.com" }, undefined],
  [{ LISPREF_TOKEN: "c", LISPREF_UPSTREAM: "https://example.org" }, "c"],
])("GitHub's own variables give a token only for GitHub: %o", (env, token) => {
  expect(sourceSettings(env, "/project").token).toBe(token);
});

test("a password with a slash is kept out of messages, and a short user is not hidden", () => {
  const settings = sourceSettings({ LISPREF_UPSTREAM: "https://me:ab/cd@git.example/x" }, ".");
  expect(withoutCredentials(settings.upstream)).toBe("https://git.example/x");
  expect(Credentials.of(settings).hideIn("not ab/cd")).toBe("not ***");
  expect(Credentials.of({ upstream: "https://me@git.example" }).hideIn("timed out")).toBe("timed out");
});
