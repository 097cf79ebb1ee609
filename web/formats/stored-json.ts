// Checks that stored JSON has the shape that it was given.
import { InputError } from "../engine/input-error.js";

export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === "string";
export const isNumber: Check = Number.isFinite;
export const isFlag: Check = (value) => typeof value === "boolean";
export const upTo =
  (most: number): Check =>
  (value) =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) <= most;

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function tupleOf(...checks: Check[]): Check {
  return (value) =>
    Array.isArray(value) &&
    value.length === checks.length &&
    checks.every((check, at) => check(value[at]));
}

export function recordOf(checks: Record<string, Check>): Check {
  return (value) =>
    value instanceof Object &&
    Object.entries(checks).every(([key, check]) => check(Reflect.get(value, key)));
}

/** JSON that came from outside. `what` names it in an error. */
export function readChecked<T>(text: string, check: Check, what: string): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // It fails the check below.
  }
  if (check(value)) return value as T;
  const isNewer = recordOf({ version: (version) => Number(version) > 1 })(value);
  throw new InputError(`${what} ${isNewer ? "comes from a newer release" : "is damaged"}.`);
}
