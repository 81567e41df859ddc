import { launch } from "puppeteer-core";
import { controlsOf } from "./page-controls.ts";
import { CLOSED_PROXY, type Engine } from "./tab.ts";

/** Puppeteer's own preferences already turn off updates, health reports and Safe Browsing. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "toolkit.telemetry.enabled": false,
  // Whatever the above miss goes to the proxy, and is not tried again without it.
  "network.proxy.type": 1,
  "network.proxy.http": CLOSED_PROXY.host,
  "network.proxy.http_port": CLOSED_PROXY.port,
  "network.proxy.ssl": CLOSED_PROXY.host,
  "network.proxy.ssl_port": CLOSED_PROXY.port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.dns.disabled": true,
  // Puppeteer would let a page from a folder read other files, which a reader's Firefox does not.
  "security.fileuri.strict_origin_policy": true,
};

/** Without this variable, a release of Firefox ignores the preference that turns off its remote settings. */
const ENVIRONMENT = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };

/** Starts an installed Firefox, headless. Puppeteer drives it over WebDriver BiDi, which needs no other program. */
export async function launchFirefox(executablePath: string): Promise<Engine> {
  const browser = await launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: PREFERENCES,
    env: ENVIRONMENT,
    timeout: 0,
  });
  return {
    async newTab() {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      return { ...controlsOf(page), resize: (size) => page.setViewport(size), close: () => context.close() };
    },
    close: () => browser.close(),
  };
}
