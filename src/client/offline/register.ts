/** Called by every page. */
export function registerOffline(): void {}
