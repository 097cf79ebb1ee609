import { InputError } from "../engine/input-error.js";
import type { Algorithm } from "../engine/types.js";
import type { Palette } from "./palette.js";
import { initialSettings } from "./settings.js";
import type { Workers } from "./state/workers.js";

/** At text contrast. The first few are furthest from LTI's orange and LTIU's blue. */
const variantColours: Record<Palette["scheme"], readonly string[]> = {
  light: "#8a2fc2 #3d7a00 #c2185b #5c4033 #00796b #303f9f #b71c1c #6b6b00 #7b1f6a #455a64".split(
    " ",
  ),
  dark: "#d49bff #9bd65a #ff8fb3 #d2b59b #5fe0cd #a3adff #ff8a80 #e6e07a #f08ee0 #a7c0cc".split(
    " ",
  ),
};

/** What the core has said about ids. Only it can read one, so a new id takes a moment. */
export class AlgorithmIds {
  private plain: readonly string[] = [];
  private readonly readings = new Map<string, Algorithm | InputError>();
  private readonly asked = new Set<string>();
  private readonly colourSlots = new Map<string, number>();
  private wanted: readonly string[] = [];
  private lastRead: readonly string[] = [];

  constructor(private readonly workers: Workers) {}

  /** Returns the plain algorithms, once these ids have been read too. */
  async load(ids: readonly string[]): Promise<readonly Algorithm[]> {
    const algorithms = await this.workers.bridge.call(this.workers.signal, "algorithms");
    this.plain = algorithms.map(({ id }) => id);
    for (const algorithm of algorithms) this.readings.set(algorithm.id, algorithm);
    await Promise.all(ids.map((id) => this.read(id)));
    this.workers.signal.throwIfAborted();
    return algorithms;
  }

  follow(ids: readonly string[]): void {
    this.lastRead = this.current;
    this.wanted = ids;
    for (const id of ids) this.readingOf(id);
  }

  /** The ids that can be run, once each; or LTI and LTIU if there is none. */
  get usable(): string[] {
    const usable = this.current.filter((id) => !(this.readings.get(id) instanceof InputError));
    return [...new Set(usable.length > 0 ? usable : initialSettings.algorithms)];
  }

  get refusals(): string[] {
    return this.current.flatMap((id) => {
      const reading = this.readings.get(id);
      return reading instanceof InputError ? `“${id}” was ignored. ${reading.message}` : [];
    });
  }

  /** Until the id has been read, it stands for its own name. */
  lookOf(id: string, palette: Palette): Algorithm & { colour: string } {
    const reading = this.readingOf(id);
    const row = this.plain.indexOf(id);
    const [colours, index] =
      row < 0 ? [variantColours[palette.scheme], this.slotOf(id)] : [palette.algorithms, row];
    const colour = colours[index % colours.length] as string;
    if (reading && !(reading instanceof InputError)) return { ...reading, colour };
    return { id, name: id, summary: "", family: "local-search", colour };
  }

  /** The list before stays in force until all of the new one has been read. */
  private get current(): readonly string[] {
    const unread = this.wanted.filter((id) => !this.readingOf(id));
    return unread.length > 0 ? this.lastRead : this.wanted;
  }

  /** A variant keeps its colour unless a chosen one has it, so a rule keeps one as it is typed. */
  private slotOf(id: string): number {
    const taken = this.current.flatMap((other) =>
      other === id ? [] : (this.colourSlots.get(other) ?? []),
    );
    let slot = this.colourSlots.get(id) ?? 0;
    if (taken.includes(slot)) for (slot = 0; taken.includes(slot); ) slot++;
    this.colourSlots.set(id, slot);
    return slot;
  }

  private readingOf(id: string): Algorithm | InputError | undefined {
    if (!this.asked.has(id)) void this.read(id);
    return this.readings.get(id);
  }

  private async read(id: string): Promise<void> {
    if (this.readings.has(id)) return;
    const { workers, readings } = this;
    this.asked.add(id);
    await workers.attempt(
      async () => void readings.set(id, await workers.bridge.call(workers.signal, "readId", id)),
      (refusal) => readings.set(id, refusal),
    );
    this.asked.delete(id);
  }
}
