import { afterAll, beforeAll, describe, expect, inject, onTestFinished } from "vitest";
import { startHost } from "../offline/host.ts";
import { SITE_URL } from "../support/build-site.ts";
import { describeWithTool } from "../support/tools.ts";
import { launchChromium } from "./drivers/chromium.ts";
import { launchFirefox } from "./drivers/firefox.ts";
import type { Engine } from "./drivers/tab.ts";
import { launchWebKit } from "./drivers/webkit.ts";
import { DESKTOP, Reader } from "./reader.ts";

/**
 * Defines the same tests for each engine. They get `arrive`, which starts a host and a reader who has never been there.
 * A test fails if a page's script throws, or breaks the host's security policy.
 */
export function inEachEngine(defineTests: (arrive) => void): void {
  function defineFor(launch: () => Promise<Engine>): void {
    let engine: Engine;
    beforeAll(async () => {
      engine = await launch();
    });
    afterAll(() => engine?.close());

    defineTests(async (path: string, size = DESKTOP) => {
      const host = await startHost(inject("builds").first, { base: new URL(SITE_URL).pathname });
      const tab = await engine.newTab();
      const reader = new Reader(tab, host.url);
      onTestFinished(async () => {
        expect(await reader.takeErrors().finally(() => tab.close())).toEqual([]);
      });
      await reader.resize(size);
      await reader.go(path);
      return { reader, host };
    });
  }

  describe("in Chromium", () => defineFor(launchChromium));
  describeWithTool("firefox-esr", "in Firefox", (firefox) => defineFor(() => launchFirefox(firefox)));
  describeWithTool("WebKitWebDriver", "in WebKit", (driver) =>
    describeWithTool("Xvfb", "on a virtual display", (xvfb) => defineFor(() => launchWebKit(driver, xvfb))),
  );
}
