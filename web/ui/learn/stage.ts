import { nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { banner } from "../parts/fields.js";
import { ChangeWatch, Part } from "../view.js";
import type { Session } from "./session.js";

/** What stands below a page's words. It asks the core again whenever its inputs change. */
export abstract class Stage<Loaded> extends Part {
  static override properties: PropertyDeclarations = { session: { attribute: false } };
  declare session: Session;

  private loaded: Loaded | undefined;
  private error: string | undefined;
  private loading = new AbortController();
  private readonly watch = new ChangeWatch();

  /** All that `load` depends on, compared by identity. */
  protected abstract inputs(): unknown[];
  protected abstract load(signal: AbortSignal): Promise<Loaded>;
  protected abstract show(loaded: Loaded): TemplateResult;

  /** The way out of settings that the core refuses. */
  protected startOver(): void {
    this.session.startFrom(undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.loading.abort();
  }

  protected override willUpdate(): void {
    const { store } = this.session;
    if (!store.instance && !store.instanceError) return;
    if (!this.watch.changed(...this.inputs())) return;
    this.loading.abort();
    this.loading = new AbortController();
    void store.attempt(
      async () => {
        this.loaded = await this.load(this.loading.signal);
        this.error = undefined;
      },
      ({ message }) => {
        this.error = message;
      },
    );
  }

  /** A button that a move does away with hands the focus to what is to be done next. */
  protected override update(changes: PropertyValues): void {
    const hadFocus = this.matches(":focus-within");
    super.update(changes);
    if (!hadFocus || this.matches(":focus-within")) return;
    const next =
      this.querySelector<HTMLElement>(".reply .primary") ?? this.querySelector(".reply button");
    next?.focus();
  }

  protected override render(): unknown {
    if (this.error) {
      return banner(this.error, ["Start over", () => this.startOver()]);
    }
    return this.loaded ? this.show(this.loaded) : nothing;
  }
}
