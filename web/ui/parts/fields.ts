import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SettingName } from "../settings.js";
import type { Store } from "../store.js";

const typingPause = 400;
const timers = new WeakMap<EventTarget, number>();

export function valueIn(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export interface FieldOptions {
  /** Adds a slider for a probability. */
  slider?: boolean;
  /** What a symbol in the label means. */
  gloss?: string;
  placeholder?: string;
  wide?: boolean;
  after?: TemplateResult;
}

/** A text field for a setting, with its error beside it. It applies on Enter or after a pause. */
export function field(
  store: Store,
  name: SettingName,
  label: string,
  { slider, gloss, placeholder = "", wide, after }: FieldOptions = {},
): TemplateResult {
  const { text, error } = store.form.textOf(name);
  const apply = (event: Event): void => {
    const input = event.currentTarget as HTMLInputElement;
    clearTimeout(timers.get(input));
    const pause = input.type === "range" ? typingPause / 4 : typingPause;
    if (event.type === "change") store.form.type(name, input.value);
    else
      timers.set(
        input,
        window.setTimeout(() => store.form.type(name, input.value), pause),
      );
  };
  return html`<div class="field">
    <div><label for=${name}>${label}</label>${gloss && `: ${gloss}`}</div>
    <div class="row tight">
      ${
        slider
          ? html`<input type="range" min="0" max="1" step="0.05" tabindex="-1" aria-hidden="true"
            .value=${String(store.settings[name])} @input=${apply} @change=${apply}>`
          : nothing
      }
      <input id=${name} class=${wide ? "wide" : slider ? "narrow" : ""} type="text"
        inputmode=${wide ? "text" : "decimal"} autocomplete="off" placeholder=${placeholder}
        aria-invalid=${Boolean(error)} aria-describedby="${name}-error"
        .value=${text} @input=${apply} @change=${apply}>
      ${after}
    </div>
    <span id="${name}-error" class="error" role="alert">${error}</span>
  </div>`;
}

export function select<T extends string>(
  label: string,
  options: Partial<Record<T, string>> | ReadonlyMap<T, string>,
  chosen: T,
  choose: (value: T) => void,
): TemplateResult {
  const entries = options instanceof Map ? [...options] : Object.entries(options);
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => choose(valueIn(event) as T)}>
      ${entries.map(
        ([value, text]) =>
          html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

export function checkbox(label: unknown, checked: boolean, toggle: () => void): TemplateResult {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${toggle}><span>${label}</span>
  </label>`;
}

/** A row of buttons of which one is pressed. */
export function segmented<T extends string>(
  label: string,
  options: Partial<Record<T, string>>,
  chosen: T,
  choose: (value: T) => void,
  look: "segments" | "tabs" | "pills" = "segments",
): TemplateResult {
  return html`<div class=${look} role="group" aria-label=${label}>
    ${Object.entries(options).map(
      ([value, text]) =>
        html`<button aria-pressed=${value === chosen} @click=${() => choose(value as T)}>${text}</button>`,
    )}
  </div>`;
}

export function button(
  label: string,
  act: () => unknown,
  look: "" | "primary" | "link" | "end" = "",
): TemplateResult {
  return html`<button class=${look} @click=${act}>${label}</button>`;
}

export function stabilityBadge(stable: boolean): TemplateResult {
  return stable
    ? html`<span class="badge good">✓ Stable</span>`
    : html`<span class="badge bad">✕ Not stable</span>`;
}

export function banner(message: string, action?: [string, () => unknown]): TemplateResult {
  return html`<div class="banner" role="alert">
    <span>${message}</span>
    ${action ? button(...action) : nothing}
  </div>`;
}

/** A table may be wider than a phone. Its scroller needs a name and a place in the tab order. */
export function scrollable(label: string, content: TemplateResult): TemplateResult {
  return html`<div class="scroller" role="group" aria-label=${label} tabindex="0">${content}</div>`;
}

/** A name in its algorithm's colour. */
export function tinted(algorithm: { name: string; colour: string }): TemplateResult {
  return html`<b .style=${`color:${algorithm.colour}`}>${algorithm.name}</b>`;
}
