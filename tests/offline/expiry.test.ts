import { expect, test } from "vitest";
import { expiringDevice } from "../../src/client/offline/page/install.ts";
import { USER_AGENTS } from "./user-agents.ts";

test.for([
  ["safari", 0, "mac"],
  // An iPad calls itself a Mac.
  ["safari", 5, "mobile"],
  ["iPhone", 5, "mobile"],
  ["chromeOnIPhone", 5, "mobile"],
  ["chromeOnMac", 0, undefined],
  ["firefoxOnMac", 0, undefined],
  ["android", 5, undefined],
  ["webKitGtk", 0, undefined],
])("the seven days in %s with %i touch points: %s", ([name, maxTouchPoints, device]) => {
  expect(expiringDevice({ userAgent: USER_AGENTS[name], maxTouchPoints })).toBe(device);
});
