import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Capabilities, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { Folder } from "../../../src/folder.ts";
import { CLOSED_PROXY, type Engine, type Tab } from "./tab.ts";

const LOOPBACK = "127.0.0.1";
const LONGEST_START_MILLISECONDS = 120_000;
const PROXY = `${CLOSED_PROXY.host}:${CLOSED_PROXY.port}`;
const CAPABILITIES = {
  proxy: { proxyType: "manual", httpProxy: PROXY, sslProxy: PROXY, noProxy: [LOOPBACK] },
  // The driver never answers a script that reaches a page just as it is frozen for the back-forward cache.
  "webkitgtk:browserOptions": { args: ["--automation", "--enable-page-cache=false"] },
};

/** The browser's toolbar would keep its window wider than a phone. */
const NARROW_TOOLBAR = "button, entry { min-width: 0; padding: 0; margin: 0; border: 0; }";

/** Starts WebKitGTK's driver on a display of its own, since its browser has no headless mode. */
export async function launchWebKit(driverPath: string, xvfbPath: string): Promise<Engine> {
  const home = mkdtempSync(join(tmpdir(), "lispref-webkit-"));
  new Folder(home).write(".config/gtk-3.0/gtk.css", NARROW_TOOLBAR);
  const children: ChildProcess[] = [];
  // A browser that is still open ends when its display does.
  const close = async () => {
    await Promise.all(children.map((child) => child.kill() && once(child, "exit")));
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const xvfb = spawn(xvfbPath, ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    children.push(xvfb);
    const [display] = await once(xvfb.stdout, "data", { signal: AbortSignal.timeout(LONGEST_START_MILLISECONDS) });
    const port = await findFreePort(LOOPBACK);
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${Number(display)}`,
      // There is no graphics card, and no desktop whose services could be asked.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
    };
    children.push(spawn(driverPath, [`--port=${port}`], { env, stdio: "ignore" }));
    const url = `http://${LOOPBACK}:${port}`;
    await waitForServer(url, LONGEST_START_MILLISECONDS);
    return { newTab: () => startSession(url), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Each session is a browser of its own, which keeps its storage in memory. */
async function startSession(url: string): Promise<Tab> {
  const driver = WebDriver.createSession(new Executor(new HttpClient(url)), new Capabilities(CAPABILITIES));
  await driver.getSession();
  const pointerAt = (x: number, y: number) => driver.actions().move({ x, y, duration: 0 });
  return {
    goto: (address) => driver.get(address),
    evaluate: (script, argument) => driver.executeScript(script, argument),
    async resize({ width, height }) {
      const toolbar = await driver.executeScript(() => outerHeight - innerHeight);
      await driver
        .manage()
        .window()
        .setRect({ width, height: height + toolbar });
    },
    movePointer: (x, y) => pointerAt(x, y).perform(),
    click: (x, y) => pointerAt(x, y).press().release().perform(),
    press(keys) {
      const actions = driver.actions();
      for (const key of keys) actions.keyDown(codeOf(key));
      for (const key of keys.toReversed()) actions.keyUp(codeOf(key));
      return actions.perform();
    },
    close: () => driver.quit(),
  };
}

/** WebDriver has a character for each named key: `ArrowDown` is `Key.ARROW_DOWN`. */
const codeOf = (key: string): string => (key.length === 1 ? key : Key[key.replace(/\B[A-Z]/g, "_$&").toUpperCase()]);
