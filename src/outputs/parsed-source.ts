import { digestOfData } from "../digest.ts";
import { Failure } from "../failure.ts";
import { type Memo, Trace } from "./task.ts";

/** What has been parsed, by its name. A process that watches keeps these from one build to the next. */
export type Models = Map<string, { digest: string; model: unknown }>;

/** A source file was saved while the site was being compiled, so compiling has to start again. */
export class SourceChanged extends Failure {}

/** The model of a manual or of the library, which is parsed only when it is needed. */
export class ParsedSource<Model> {
  readonly #name: string;
  readonly #inputs: unknown;
  readonly #models: Models;
  readonly #load: (trace: Trace) => Model;
  #digest = "";

  /** `inputs` is all that decides what `load` gives, besides the files that it looks up. */
  constructor(name: string, inputs: unknown, models: Models, load: (trace: Trace) => Model) {
    this.#name = name;
    this.#inputs = inputs;
    this.#models = models;
    this.#load = load;
  }

  /** What `describe` makes of the model, and the digest of the source. It is remembered until the source changes. */
  summarize<Summary>(memo: Memo, describe: (model: Model) => Summary): Summary & { digest: string } {
    const summary = memo.remember({
      name: `outline of ${this.#name}`,
      inputs: this.#inputs,
      run: (trace) => {
        const { digest, model } = this.#parse(trace);
        return { ...describe(model), digest };
      },
    });
    this.#digest = summary.digest;
    return summary;
  }

  get model(): Model {
    const kept = this.#models.get(this.#name);
    // Its faults were reported with its summary.
    const { digest, model } = kept?.digest === this.#digest ? kept : this.#parse(new Trace());
    if (digest !== this.#digest) throw new SourceChanged(`The source of ${this.#name} changed while it was being read`);
    return model as Model;
  }

  forget(): void {
    this.#models.delete(this.#name);
  }

  #parse(trace: Trace) {
    const model = this.#load(trace);
    const parsed = { digest: digestOfData([this.#inputs, trace.sources]), model };
    this.#models.set(this.#name, parsed);
    return parsed;
  }
}
