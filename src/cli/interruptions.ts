/** `disconnect` comes when bin/lispref.js is killed, and on Windows it is how that passes on a signal. */
const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK", "disconnect"];

const stop = new AbortController();

export const wasInterrupted = () => stop.signal.aborted;

/** For a command that has something to clean up. Any other just ends on Ctrl-C. */
export function catchInterruptions(): AbortSignal {
  for (const event of INTERRUPTIONS) process.on(event, () => stop.abort());
  // The channel may have closed while the modules were loading.
  if (process.connected === false) stop.abort();
  process.channel?.unref();
  return stop.signal;
}
