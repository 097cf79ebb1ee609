// The fields for what a plan says of all the tables together, and the whole plan as text.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Plan } from "../../formats/tables/plan/plan.js";
import { printPlan } from "../../formats/tables/plan/text.js";
import { download } from "../parts/download.js";
import { button, select, valueIn } from "../parts/fields.js";
import type { DataSession } from "./session.js";

function textField(
  label: string,
  value: string,
  change: (text: string) => unknown,
  pattern = ".*",
): TemplateResult {
  const onChange = (event: Event): unknown =>
    (event.target as HTMLInputElement).reportValidity() && change(valueIn(event).trim());
  return html`<label class="field">
    <span>${label}</span>
    <input type="text" class="wide" pattern=${pattern} autocomplete="off" .value=${live(value)} @change=${onChange}>
  </label>`;
}

export function overallFields(
  session: DataSession,
  plan: Plan,
  labels: readonly string[],
): TemplateResult {
  const say = (said: Omit<Plan, "parts">): unknown => session.say({ ...said, parts: [] });
  const unlisted = {
    none: "Is unacceptable",
    first: `Comes last for ${labels[0]}`,
    second: `Comes last for ${labels[1]}`,
    both: "Comes last for both",
  };
  return html`<div class="fields">
    ${["First", "Second"].map((which, side) => textField(`${which} side is called`, labels[side] ?? "", (label) => say({ labels: labels.with(side, label) })))}
    ${select("What is not listed", unlisted, plan.unlistedLast ?? "none", (unlistedLast) => say({ unlistedLast }))}
    ${textField("Places, where none are given", String(plan.places ?? 1), (text) => say({ places: Number(text) }), "\\d{1,6}")}
  </div>`;
}

export function planText(session: DataSession, plan: Plan): TemplateResult {
  const text = printPlan(plan);
  return html`<label class="field plan">
      <span>All of this as text, to edit, or to keep for next time</span>
      <textarea rows="5" spellcheck="false" autocapitalize="off" .value=${text}
        @change=${(event: Event) => session.chooseLayout(valueIn(event))}></textarea>
    </label>
    <div>${button("Save the plan", () => download("plan.txt", `${text}\n`))}</div>`;
}
