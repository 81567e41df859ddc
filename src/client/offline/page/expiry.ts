/** Safari deletes a site's storage after seven days of use without a visit, unless the site is installed. */

export type ExpiringDevice = "mac" | "mobile";

/**
 * The kind of device, if that rule holds in this browser. No feature shows it, so the browser's name has to. On an
 * iPhone or iPad every browser is built on Safari's engine, and an iPad calls itself a Mac.
 */
export function expiringDevice({
  userAgent,
  maxTouchPoints,
}: Pick<Navigator, "userAgent" | "maxTouchPoints">): ExpiringDevice | undefined {
  if (!userAgent.includes("AppleWebKit/") || userAgent.includes("Chrome/")) return undefined;
  if (/\((iPhone|iPad|iPod)/.test(userAgent)) return "mobile";
  if (!userAgent.includes("(Macintosh")) return undefined;
  return maxTouchPoints > 1 ? "mobile" : "mac";
}
