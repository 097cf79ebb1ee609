// The variables of pasted code. Data is taken whole, or refused at the statement that touches it.
import { InputError } from "../../engine/input-error.js";
import { type Entry, placeFinder, type Value } from "./value.js";

/** Calls that only wrap their data. */
export const wrappers =
  /^(dict|list|tuple|set|array|asarray|matrix|deque|OrderedDict|Map|Array|of|asList|freeze)$/;
/** Methods that change their object, and those of them by which an algorithm uses its lists up. */
export const mutators =
  /^(append|extend|update|insert|setdefault|push|unshift|splice|reverse|sort|shuffle|clear|pop|popleft|shift|remove)$/;
export const consumers = /^(pop|popleft|shift|remove)$/;

/** Thrown at a part of a value that would have to be computed. */
export class NotData extends Error {
  constructor(readonly at: number) {
    super();
  }
}

export class Program {
  /** Where each variable that has no literal is given its value. */
  readonly computed = new Map<string, number>();
  /** At the first literal that has a computed part. */
  unfinished: InputError | undefined;
  private readonly variables: Entry[] = [];
  private readonly changes = new Map<string, number>();

  constructor(readonly text: string) {}

  private find(name: string): Entry | undefined {
    return name ? this.variables.findLast(([key]) => key.text === name) : undefined;
  }

  /** A variable stands for its value, and any other word for itself. */
  valueOf(name: string, at: number): Value {
    if (this.computed.has(name) || this.changes.has(name)) throw new NotData(at);
    const value = this.find(name)?.[1];
    const isList = value && "items" in value && value.items.every((item) => "text" in item);
    return value && ("text" in value || isList) ? value : { at, text: name };
  }

  /** A function's own variable does not replace one outside it. */
  assign(name: string, at: number, read: () => Value, isLocal = false): void {
    const known = this.find(name);
    if (known && isLocal) return;
    try {
      const value = read();
      if (
        known &&
        ("text" in known[1] ||
          ("items" in known[1] ? known[1].items : known[1].entries).length === 0)
      )
        known[1] = value;
      else if (known) this.touch(name, at);
      else this.variables.push([{ at, text: name }, value]);
      this.computed.delete(name);
    } catch (error) {
      if (!(error instanceof NotData)) throw error;
      if (/^[^=]*=\s*[[{]\s*["'[]/.test(this.text.slice(at, error.at + 1)) && !isLocal)
        this.unfinished ??= new InputError(
          "Code is never run here. Write this out as a plain list.",
          placeFinder(this.text)(error.at),
        );
      if (known) this.touch(name, at);
      else if (!isLocal) this.computed.set(name, at);
    }
  }

  /** `name[key] = value`, of which the last counts. */
  assignEntry(name: string, key: Value, at: number, read: () => Value): void {
    if (!this.find(name) && !this.computed.has(name))
      this.assign(name, at, () => ({ at, entries: [] }));
    const known = this.find(name);
    try {
      if (!known || !("entries" in known[1]) || !("text" in key)) throw new NotData(at);
      const { entries } = known[1];
      const index = entries.findIndex(([each]) => each.text === key.text);
      entries[index < 0 ? entries.length : index] = [key, read()];
    } catch (error) {
      if (!(error instanceof NotData)) throw error;
      this.touch(name, at);
    }
  }

  touch(name: string, at: number): void {
    if (!this.changes.has(name)) this.changes.set(name, at);
  }

  /** The variables as one mapping. A word was only ever a name for another to use. */
  get document(): Value {
    return {
      at: 0,
      entries: this.variables.filter(([, value]) => !("text" in value) || /^\d+$/.test(value.text)),
    };
  }

  /** Why a variable's literal is not the whole truth, if it is not. */
  faultOf(name: string): InputError | undefined {
    const at = this.changes.get(name) ?? this.computed.get(name);
    const verb = this.changes.has(name) ? "changes" : "computes";
    const cause = `This ${verb} “${name}”, but code is never run here. Write the result out as a plain list or dictionary.`;
    return at === undefined ? undefined : new InputError(cause, placeFinder(this.text)(at));
  }
}
