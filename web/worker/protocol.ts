import { type ErrorCode, InputError, type Place } from "../engine/input-error.js";
import type { Service } from "./service.js";

export type Method = keyof Service;
export type Answer<M extends Method> = Awaited<ReturnType<Service[M]>>;

/** An Error loses its class and fields between threads, so an InputError travels as a value. */
export type Envelope<T> =
  { value: T } | { refusal: { reason: string; place: Place; code: ErrorCode } };

/** The one function that a worker exposes. */
export type Dispatch = <M extends Method>(
  method: M,
  args: Parameters<Service[M]>,
) => Promise<Envelope<Answer<M>>>;

export function dispatchTo(service: Promise<Service>): Dispatch {
  // A failed start is reported to each call instead.
  service.catch(() => undefined);
  return async (method, args) => {
    try {
      const target = await service;
      return { value: await Reflect.apply(target[method], target, args) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { reason, place, code } = error;
      return { refusal: { reason, place, code } };
    }
  };
}

export function open<T>(envelope: Envelope<T>): T {
  if ("value" in envelope) return envelope.value;
  const { reason, place, code } = envelope.refusal;
  throw new InputError(reason, place, undefined, code);
}
