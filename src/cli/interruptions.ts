const stop = new AbortController();

export const wasInterrupted = () => stop.signal.aborted;

/** For a command that has something to clean up. Any other just ends on Ctrl-C. */
export function catchInterruptions(): AbortSignal {
  // `disconnect` comes when bin/lispref.js is killed.
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => stop.abort());
  process.channel?.unref();
  return stop.signal;
}
