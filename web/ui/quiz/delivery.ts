// What the student is told about where their work is.
import { html, nothing, type TemplateResult } from "lit";
import { copyBox } from "../share/copy-box.js";
import type { Contact, Homework } from "./homework.js";
import type { Sitting } from "./quiz.js";
import { writeReceipt } from "./receipt.js";

const troubles: Partial<Record<Contact, string>> = {
  missing: "No course platform has answered",
  refused: "The course platform is not taking your answers",
};

/** While the quiz goes on. It says nothing if all is well. */
export function deliveryWarning({ contact, sitting, isKeptInBrowser }: Homework): unknown {
  const trouble = troubles[contact];
  const isAtRisk = sitting && !isKeptInBrowser && (trouble || contact === "none");
  if (!trouble && !isAtRisk) return nothing;
  const hint = "To go on later, give it in place of your name.";
  return html`<div class="quiz-warning note">
    <p role="status">
      ${trouble ? `${trouble}, so you will get a receipt to hand in.` : nothing}
      ${isAtRisk ? "Your answers cannot be saved here: before you leave, copy your receipt so far." : nothing}
    </p>
    ${
      sitting?.answers.length
        ? html`<details><summary>Receipt so far</summary>${copyBox("Receipt", hint, writeReceipt(sitting))}</details>`
        : nothing
    }
  </div>`;
}

function whereTheMarkIs(contact: Contact): [headline: string, hint: string] {
  if (contact === "kept") {
    return ["The course platform has your mark.", "Keep it, in case the mark does not show there."];
  }
  if (contact === "sent") {
    return [
      "Your mark was sent to the course platform.",
      "Hand it in if the mark does not show there.",
    ];
  }
  const trouble = troubles[contact];
  return [
    trouble ? `${trouble}, so hand in this receipt.` : "Hand in this receipt.",
    "It holds your name and your answers.",
  ];
}

export function deliveryAtEnd({ contact }: Homework, sitting: Sitting): TemplateResult {
  const [headline, hint] = whereTheMarkIs(contact);
  return html`<section class="card">
    <p role="status"><b>${headline}</b> ${contact === "kept" ? "You can leave this page." : nothing}</p>
    ${copyBox("Receipt", hint, writeReceipt(sitting))}
  </section>`;
}
