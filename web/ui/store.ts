import type { InputError } from "../engine/input-error.js";
import type { Algorithm, Instance } from "../engine/types.js";
import type { Understanding } from "../formats/understanding.js";
import type { Bridge, Spawn } from "../worker/bridge.js";
import { AlgorithmIds } from "./algorithms.js";
import { light, type Palette } from "./palette.js";
import type { controlGroups, Settings } from "./settings.js";
import { Form } from "./state/form.js";
import { InstanceLoader } from "./state/instance-loader.js";
import { Workers } from "./state/workers.js";

export interface Environment {
  spawn: Spawn;
  /** The folder of the hosted site, if it is known. */
  siteUrl: string | undefined;
}

/**
 * What one `<smti-lab>` shares among its views; it joins the parts in `state`. It fires `change`,
 * and `print` just before its views are drawn for paper.
 */
export class Store extends EventTarget {
  readonly form = new Form(() => this.followSettings());
  readonly workers: Workers;
  private readonly loader: InstanceLoader;
  readonly ids: AlgorithmIds;

  /** Empty until the workers have started. */
  algorithms: readonly Algorithm[] = [];
  palette: Palette = light;
  /** Whether this is the page itself, which may use the URL and storage, and not a guest in one. */
  ownsPage = false;
  /** Whether the element was given a height, within which the views lay themselves out. */
  isFitted = false;
  /** Whether it runs unseen, for the sake of printing. Nothing should play or be announced. */
  isRehearsing = false;
  /** Something that the reader gave could not be used. Nothing else is affected. */
  notice: string | undefined;
  sharing = false;

  constructor(readonly environment: Environment) {
    super();
    this.workers = new Workers(environment.spawn, () => this.changed());
    this.loader = new InstanceLoader(this.workers);
    this.ids = new AlgorithmIds(this.workers);
  }

  get settings(): Settings {
    return this.form.settings;
  }

  /** Undefined while it is being made, and if it cannot be. */
  get instance(): Instance | undefined {
    return this.loader.instance;
  }

  get instanceNotes(): readonly string[] {
    return this.loader.notes;
  }

  /** What was understood of the instance's text or files, with its warnings. */
  get reading(): Understanding | undefined {
    return this.loader.reading;
  }

  get instanceError(): string | undefined {
    return this.loader.error;
  }

  get bridge(): Bridge {
    return this.workers.bridge;
  }

  /** Aborts when the element is removed, or its workers have failed. */
  get signal(): AbortSignal {
    return this.workers.signal;
  }

  get chosenAlgorithms(): string[] {
    return this.ids.usable;
  }

  async start(): Promise<void> {
    if (this.workers.isLive) return;
    this.workers.start();
    this.signal.addEventListener("abort", () => {
      this.algorithms = [];
      this.loader.hold("");
    });
    await this.attempt(async () => {
      this.algorithms = await this.ids.load(this.settings.algorithms);
      this.followSettings();
    });
  }

  changed(): void {
    this.dispatchEvent(new Event("change"));
  }

  set(patch: Partial<Settings>): void {
    this.form.set(patch);
  }

  /** Makes an instance that has been read already the current one. */
  adopt(text: string, reading: Understanding, more: Partial<Settings> = {}): void {
    this.loader.hold(text, reading);
    this.notice = undefined;
    this.set({ instance: text, labels: [], allocation: "", ...more });
  }

  /** Runs a task, and shows its error: bad input as a notice, and anything else as a failure. */
  attempt(
    task: () => Promise<void>,
    onBadInput = (error: InputError): void => this.notify(error.message),
  ): Promise<void> {
    return this.workers.attempt(task, onBadInput);
  }

  notify(notice: string | undefined): void {
    this.notice = notice;
    this.changed();
  }

  shows(group: (typeof controlGroups)[number]): boolean {
    // A quiz or a published list is the whole element, so that a student cannot wander off from it.
    if (this.settings.lesson === "quiz" || this.settings.published) return false;
    return this.settings.controls.some((shown) => shown === group || shown === "all");
  }

  algorithm(id: string): Algorithm & { colour: string } {
    return this.ids.lookOf(id, this.palette);
  }

  private followSettings(): void {
    if (this.algorithms.length > 0) {
      this.ids.follow(this.settings.algorithms);
      this.loader.follow(this.settings);
    }
    this.changed();
  }
}
