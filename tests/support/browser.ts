import { type Browser, chromium } from "playwright-core";
import { bundledChromium } from "./bundled-chromium.ts";
import { findExecutable, isExecutable } from "./executables.ts";

const BUNDLED = "bundled";
const COMMANDS = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome", "microsoft-edge"];
const INSTALL_PLACES = [
  "/opt/google/chrome/chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--no-pings",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-sync",
  // Whatever the flags above miss, and any link that a test follows, still cannot leave this machine.
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/**
 * Starts a headless Chromium that reaches only loopback: an installed one, else the one that npm installed.
 * LISPREF_CHROMIUM chooses instead: a path, a command, or "bundled" for npm's.
 */
export async function launchBrowser(choice = process.env.LISPREF_CHROMIUM): Promise<Browser> {
  const faults: string[] = [];
  // One that is there may still not start, such as Ubuntu's stand-in for its snap.
  for (const candidate of choice ? [findExecutable(choice) ?? choice] : [...installedBrowsers(), BUNDLED]) {
    try {
      const program = candidate === BUNDLED ? await bundledChromium() : { executablePath: candidate };
      return await chromium.launch({ ...program, args: FLAGS });
    } catch (error) {
      faults.push(`${candidate}: ${(error as Error).message}`);
    }
  }
  throw new Error(
    "The browser tests found no Chromium that starts. Install Chromium or Chrome (on Debian: apt-get install " +
      `chromium), or set LISPREF_CHROMIUM to the path of one. Tried:\n${faults.join("\n")}`,
  );
}

function installedBrowsers(): string[] {
  const onPath = COMMANDS.flatMap((command) => findExecutable(command) ?? []);
  return [...onPath, ...[...INSTALL_PLACES, chromium.executablePath()].filter(isExecutable)];
}
