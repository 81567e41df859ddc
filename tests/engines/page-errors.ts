/**
 * WebKit's driver cannot report a page's errors, or run a script before the page's own. So the test sites record their
 * errors themselves, in the tab's storage, where they outlast the page. Both functions run in the browser.
 */

export function recordErrors(): void {
  const record = (message: string) => {
    sessionStorage.pageErrors = `${sessionStorage.pageErrors ?? ""}${location.pathname}: ${message}\0`;
  };
  addEventListener("error", ({ message }) => record(message));
  // WebKit cancels a page's requests as the reader leaves it, and Pagefind does not catch that.
  let isLeaving = false;
  for (const type of ["beforeunload", "pageshow"]) addEventListener(type, () => (isLeaving = type === "beforeunload"));
  addEventListener("unhandledrejection", ({ reason }) => isLeaving || record(reason));
  addEventListener("securitypolicyviolation", (event) => record(`${event.effectiveDirective} ${event.blockedURI}`));
}

export function takeRecordedErrors(): string[] {
  const errors = sessionStorage.pageErrors?.split("\0").slice(0, -1) ?? [];
  sessionStorage.removeItem("pageErrors");
  return errors;
}
