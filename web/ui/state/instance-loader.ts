import { largerSide, withLabels } from "../../engine/instance.js";
import { anySignal } from "../../engine/signals.js";
import type { Instance } from "../../engine/types.js";
import { type Understanding, wordsOn } from "../../formats/understanding.js";
import { table1 } from "../examples.js";
import type { Settings } from "../settings.js";
import type { Workers } from "./workers.js";

export const generatorSettings = [
  "n",
  "p1",
  "p2",
  "seed",
  "keep-empty",
  "capacity",
  "list-length",
] as const;

/** Tells one instance from another. */
export function instanceKey(settings: Settings): string {
  return settings.instance || generatorSettings.map((name) => settings[name]).join();
}

/** Whether a worker that has held it keeps so much memory that it should not idle. */
export function isLarge(instance: Instance): boolean {
  return largerSide(instance) > 10_000;
}

/** Reads or generates the instance that the settings call for. */
export class InstanceLoader {
  instance: Instance | undefined;
  error: string | undefined;

  private key = "";
  reading: Understanding | undefined;
  private labels: readonly string[] = [];
  private loading = new AbortController();

  constructor(private readonly workers: Workers) {}

  get notes(): readonly string[] {
    return this.reading ? wordsOn(this.reading) : [];
  }

  follow(settings: Settings): void {
    const key = instanceKey(settings);
    if (key !== this.key) {
      this.hold(key);
      void this.workers.attempt(
        async () => {
          this.reading = await this.load(settings);
          this.present();
        },
        ({ message }) => {
          this.error = message;
        },
      );
    }
    this.labels = settings.labels;
    this.present();
  }

  /** Drops what was loaded or loading. With a reading, that text need not be read again. */
  hold(key: string, reading?: Understanding): void {
    this.loading.abort();
    this.loading = new AbortController();
    this.key = key;
    this.reading = reading;
    this.error = undefined;
    this.present();
  }

  private async load(settings: Settings): Promise<Understanding> {
    const { instance: text, n, p1, p2, seed, capacity } = settings;
    const { "keep-empty": keepEmpty, "list-length": listLength } = settings;
    const { bridge } = this.workers;
    const signal = anySignal(this.workers.signal, this.loading.signal);
    if (text) return bridge.call(signal, "readStored", text === "table1" ? table1 : text);
    const options = { n, p1, p2, seed, keepEmpty, capacity, listLength };
    const instance = await bridge.call(signal, "generate", options);
    return { instance, format: "lists", how: "Generated.", notes: [] };
  }

  /** Keeps the instance the same object while nothing about it changes; the views go by that. */
  private present(): void {
    const next = this.reading && withLabels(this.reading.instance, this.labels);
    const isSame = next?.sides.every(({ lists, label }, side) => {
      const shown = this.instance?.sides[side];
      return lists === shown?.lists && label === shown?.label;
    });
    if (isSame) return;
    this.instance = next;
    if (next && isLarge(next)) this.workers.bridge.rest();
  }
}
