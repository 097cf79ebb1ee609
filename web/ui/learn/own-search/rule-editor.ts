import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Changes, idOf } from "../../../engine/ids.js";
import type { RuleFault } from "../../../engine/rules.js";
import type { Variant } from "../../../engine/variant-reader.js";
import { button, valueIn } from "../../parts/fields.js";
import { ChangeWatch, define, Part } from "../../view.js";
import type { Session } from "../session.js";
import { switches } from "./switches.js";

/** Plausible ideas. The one that wins fairly is left for the reader to find. */
const starters = {
  f: "least trouble, as LTI",
  breaks: "part few couples",
  "rank1+rank2": "the fondest pair",
  rank1: "please the men",
};

const typingPause = 250;

/** The reader's search: a rule to type, and the switches of a variant. Only a valid one is kept. */
class RuleEditor extends Part {
  static override properties: PropertyDeclarations = {
    session: { attribute: false },
    text: { state: true },
    fault: { state: true },
    showsSwitches: { state: true },
  };
  declare session: Session;
  declare private text: string | undefined;
  declare private fault: { text: string; fault: RuleFault } | undefined;
  declare private showsSwitches: boolean | undefined;

  private variant: Variant | undefined;
  /** The id that this editor wrote last. Any other comes from outside, and replaces the text. */
  private written: string | undefined;
  private timer: number | undefined;
  private readonly search = new ChangeWatch();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  protected override willUpdate(): void {
    const { store, ownSearch } = this.session;
    if (!this.search.changed(ownSearch)) return;
    void store.attempt(
      async () => {
        const variant = await store.bridge.call(store.signal, "readId", ownSearch);
        if (ownSearch !== this.session.ownSearch) return;
        this.variant = variant;
        if (ownSearch === this.written) return;
        this.written = undefined;
        this.text = variant.changes.rule ?? "f";
        this.fault = undefined;
      },
      // The figure says why, and offers a way out.
      () => {},
    );
  }

  private write(base: string, changes: Changes): void {
    this.written = idOf({ base, changes });
    this.session.store.set({ "lesson-search": this.written, "lesson-step": 0 });
  }

  private type(text: string, pause = 0): void {
    const { store } = this.session;
    this.text = text;
    const read = async (): Promise<void> => {
      const rule = text.toLowerCase();
      const reading = await store.bridge.call(store.signal, "readRule", rule);
      if (text !== this.text || !this.variant) return;
      this.fault = "fault" in reading ? { text, fault: reading.fault } : undefined;
      if (this.fault) return;
      const { rule: _, ...others } = this.variant.changes;
      this.write(this.variant.base, rule.trim() === "f" ? others : { rule, ...others });
    };
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => store.attempt(read), pause);
  }

  private complaint(): unknown {
    if (!this.fault) return nothing;
    const { text, fault } = this.fault;
    const [before, after] = [
      text.slice(0, fault.start),
      text.slice(fault.start + fault.found.length),
    ];
    const mend = (term: string): void => {
      this.type(before + term + after);
      this.querySelector("input")?.focus();
    };
    return html`<code>${before}<mark>${fault.found || "…"}</mark>${after}</code> ${fault.cause}
      ${fault.likely.map((term) => button(`Use ${term}`, () => mend(term), "link"))}
      <span class="muted">Below is the last rule that could be read.</span>`;
  }

  protected override render(): unknown {
    const { text, variant, showsSwitches, session } = this;
    if (!variant) return nothing;
    const starter = ([rule, idea]: [string, string]): TemplateResult =>
      html`<button aria-pressed=${rule === text} @click=${() => this.type(rule)}>
        <code>${rule}</code><span>: ${idea}</span></button>`;
    const toggle = (): void => {
      this.showsSwitches = !showsSwitches;
    };
    return html`<div class="rule-field">
        <label for="rule"><b>Your rule</b></label>
        <input id="rule" type="text" autocomplete="off" autocapitalize="off" spellcheck="false"
          aria-invalid=${Boolean(this.fault)} aria-describedby="rule-fault" .value=${live(text ?? "")}
          @input=${(event: Event) => this.type(valueIn(event), typingPause)}>
      </div>
      <p id="rule-fault" class="error" role="alert">${this.complaint()}</p>
      <div class="row spread on-screen">
        <div class="pills starters" role="group" aria-label="Rules to start from">${Object.entries(starters).map(starter)}</div>
        <button class="link disclosure" aria-expanded=${Boolean(showsSwitches)} @click=${toggle}>Switches</button>
      </div>
      ${showsSwitches ? switches(session.store, variant, (base, changes) => this.write(base, changes)) : nothing}`;
  }
}

define("smti-rule-editor", RuleEditor);
