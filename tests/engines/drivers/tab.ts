/** What each engine's driver supplies. All else that a reader does is built on it, in ../reader.ts. */
export interface Tab {
  /** Resolves when the page has loaded. */
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page. Its argument and its result must be JSON. */
  evaluate(script: (argument) => unknown, argument?: unknown): Promise<unknown>;
  /** Sets the size of the page's own area. */
  resize(size: { width: number; height: number }): Promise<unknown>;
  movePointer(x: number, y: number): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** Presses these keys together. Each is a character or a name, such as `Control` or `ArrowDown`. */
  press(keys: string[]): Promise<unknown>;
  close(): Promise<unknown>;
}

export interface Engine {
  /** Each tab has storage of its own. */
  newTab(): Promise<Tab>;
  close(): Promise<unknown>;
}

/** The browsers' proxy for all but loopback. Nothing listens there, so no request leaves the machine. */
export const CLOSED_PROXY = { host: "127.0.0.1", port: 9 };
