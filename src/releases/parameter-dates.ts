/** Dates the parameters of a signature, by the calls that each release accepted. */

import { type ArityPeriod, takesAnyNumber } from "./arity.ts";
import { isPositional, type Parameter } from "./parameters.ts";

/** Each date is set only if it is later than the function itself. */
export interface DatedParameter extends Parameter {
  /** The release since which it can be passed. */
  since?: string | undefined;
  /** The release since which it can be left out, if it was required before. */
  optionalSince?: string | undefined;
  /** The release since which it must be passed, if it was optional before. */
  requiredSince?: string | undefined;
  /** The release since which it has its position, if another parameter was put before it. */
  movedSince?: string | undefined;
  /** The release since which a `&rest` parameter takes any number of arguments, if it took a fixed number before. */
  repeatsSince?: string | undefined;
}

/** The first of the last periods that all pass `test`, unless every period does, or the last one does not. */
function startOf<Period>(periods: Period[], test: (period: Period) => boolean): Period | undefined {
  const lastFailure = periods.findLastIndex((period) => !test(period));
  return lastFailure < 0 ? undefined : periods[lastFailure + 1];
}

/** The last periods, for as long as they have the parameter, each with its index then. */
function lifetimeOf({ role }: Parameter, lastIndex: number, periods: ArityPeriod[]) {
  const lifetime: (ArityPeriod & { index: number })[] = [];
  let index = lastIndex;
  for (const period of periods.toReversed()) {
    // A manual may write `&rest` for a function's keywords.
    if (index >= period.positional && !(role === "rest" ? takesAnyNumber(period) : period.hasRest)) break;
    lifetime.unshift({ ...period, index });
    const { insertedAt = [] } = period;
    if (insertedAt.includes(index)) break;
    index -= insertedAt.filter((inserted) => inserted < index).length;
  }
  return lifetime;
}

function datePosition(parameter: Parameter, lastIndex: number, periods: ArityPeriod[]): DatedParameter {
  const { role } = parameter;
  const lifetime = lifetimeOf(parameter, lastIndex, periods);
  const dateOf = (test: (period: (typeof lifetime)[number]) => boolean) => startOf(lifetime, test)?.from;
  return {
    ...parameter,
    since: lifetime.length < periods.length ? lifetime[0]?.from : undefined,
    optionalSince: role === "optional" ? dateOf(({ index, required }) => index >= required) : undefined,
    // A function may have demanded it of its `&rest` too.
    requiredSince:
      role === "required"
        ? dateOf(({ index, required, positional }) => index < required || index >= positional)
        : undefined,
    movedSince: dateOf(({ index }) => index === lastIndex),
    repeatsSince: role === "rest" ? dateOf(takesAnyNumber) : undefined,
  };
}

/** `periods` end with the release that `parameters` are from. A parameter that this release lacks gets no date. */
export function dateParameters(parameters: Parameter[], periods: ArityPeriod[]): DatedParameter[] {
  const positional = parameters.filter(isPositional);
  return parameters.map((parameter) => {
    if (parameter.role === "keyword") {
      // A function with a plain `&rest` may have read the keyword from it.
      const start = startOf(periods, ({ hasRest, keywords }) => hasRest || keywords.includes(parameter.name));
      return { ...parameter, since: start?.from };
    }
    const index = parameter.role === "rest" ? positional.length : positional.indexOf(parameter);
    return datePosition(parameter, index, periods);
  });
}

/** The field `argumentsSince` of a symbols.json. Its keys are spelled as in `written`, where a keyword may lack its colon. */
export function argumentsSince(written: string, parameters: DatedParameter[]): Record<string, string> | undefined {
  const words = written.split(/[\s()[\]]+/);
  const entries = parameters.flatMap(({ name, role, since }) =>
    since ? [[role === "keyword" && !words.includes(name) ? name.slice(1) : name, since] as const] : [],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
