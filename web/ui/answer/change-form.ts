import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { InputError } from "../../engine/input-error.js";
import { capacityOf, nameOf, sizeOf } from "../../engine/instance.js";
import { parseNumber, ranges } from "../../engine/ranges.js";
import type { SideIndex } from "../../engine/types.js";
import { figure } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import { alphabetically, known } from "../../placing/names.js";
import type { Change } from "../../placing/work.js";
import { checkbox } from "../parts/fields.js";
import { define, Part } from "../view.js";
import type { Desk } from "./desk.js";

/** Beyond that, a name is typed. */
const mostOwnersInMenu = 1000;

interface Subject {
  desk: Desk;
  answer: Answer;
  side: SideIndex;
  person: number;
}

/** What can be done about one person or owner. It fires `changing` once a change is under way. */
class ChangeForm extends Part {
  static override properties: PropertyDeclarations = {
    subject: {},
    keepsEveryone: { state: true },
    error: { state: true },
  };
  declare subject: Subject;
  declare private keepsEveryone: boolean | undefined;
  declare private error: string | undefined;

  /** As last time, or the next change would move those whom the last one spared. */
  private get keeps(): boolean {
    return this.keepsEveryone ?? this.subject.answer.work.steps.at(-1)?.keepsEveryone ?? false;
  }

  private submit(change: (value: string) => Change): void {
    try {
      const value = this.querySelector<HTMLInputElement>(".field > :last-child")?.value ?? "";
      this.subject.desk.change(change(value), this.keeps);
      this.dispatchEvent(new Event("changing", { bubbles: true }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
    }
  }

  /** No form element, since a sandboxed frame may not submit one. */
  private entry(label: string, field: unknown, action: string, change: (value: string) => Change) {
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === "Enter" && target instanceof HTMLInputElement) this.submit(change);
    };
    return html`<label class="field" @keydown=${onKey}><span>${label}</span>${field}</label>
      <button @click=${() => this.submit(change)}>${action}</button>`;
  }

  private forPerson(): TemplateResult {
    const { allocation } = this.subject.answer;
    const { instance } = allocation;
    const person = nameOf(instance, 0, this.subject.person);
    const ownerName = (owner: number): string => nameOf(instance, 1, owner);
    const option = (owner: number): TemplateResult => {
      const free = allocation.emptyPlaces(1, owner);
      return html`<option value=${ownerName(owner)}>${ownerName(owner)} (${free > 0 ? `${figure(free)} free` : "full"})</option>`;
    };
    const field =
      sizeOf(instance, 1) > mostOwnersInMenu
        ? html`<input type="text" class="wide" autocomplete="off">`
        : html`<select><option value="">Choose…</option>${allocation
            .everyone(1)
            .sort((one, other) => alphabetically(ownerName(one), ownerName(other)))
            .map(option)}</select>`;
    const pin = (name: string): Change => {
      if (!name.trim()) throw new InputError(`Say where to pin ${person}.`);
      return { kind: "pin", person, owner: ownerName(known(instance, 1, name)) };
    };
    return html`${this.entry("Pin to", field, "Pin", pin)}
      <button class="end" @click=${() => this.submit(() => ({ kind: "withdraw", person }))}>Withdraw</button>`;
  }

  private forOwner(): TemplateResult {
    const { instance } = this.subject.answer.allocation;
    const owner = nameOf(instance, 1, this.subject.person);
    const was = capacityOf(instance, 1, this.subject.person);
    const field = html`<input type="text" inputmode="numeric" autocomplete="off" value=${was}>`;
    return this.entry("Places", field, "Set places", (text) => {
      const places = parseNumber(text, { ...ranges.capacity, min: 0 });
      if (places === was) throw new InputError("That is as many as it has.");
      return { kind: "places", owner, places, was };
    });
  }

  protected override render(): TemplateResult {
    const toggle = (): void => {
      [this.keepsEveryone, this.error] = [!this.keeps, undefined];
    };
    const hint = this.keeps
      ? "Someone may then be passed over."
      : "Otherwise as few as possible move.";
    return html`<div class="row">${this.subject.side === 0 ? this.forPerson() : this.forOwner()}</div>
      ${checkbox(html`Keep everyone else where they are. <span class="muted">${hint}</span>`, this.keeps, toggle)}
      ${this.error ? html`<p class="error" role="alert">${this.error}</p>` : nothing}`;
  }
}

define("smti-change-form", ChangeForm);

export function changeForm(subject: Subject, close: () => void): TemplateResult {
  return html`<smti-change-form .subject=${subject} @changing=${close}></smti-change-form>`;
}
