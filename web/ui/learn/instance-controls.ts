import { html, nothing, type TemplateResult } from "lit";
import { seedField } from "../parts/controls.js";
import { banner, field, select } from "../parts/fields.js";
import { openButton, openFiles } from "../parts/open-files.js";
import type { Store } from "../store.js";
import { mostPeople, type Session } from "./session.js";

const sizes = new Map(Array.from({ length: mostPeople }, (_, at) => [`${at + 1}`, `${at + 1}`]));

/** Chooses what to explore. The choice is the instance of the other views too. */
export function instanceControls(store: Store, session: Session): TemplateResult {
  const { instance, n } = store.settings;
  const isTable1 = instance === "table1" || session.misfit !== undefined;
  const source = (isTable1 && "table1") || (instance ? "own" : "random");
  const sources = {
    table1: "The paper’s Table 1",
    random: "Random",
    ...(source === "own" && { own: "Your own lists" }),
  };
  const choose = (chosen: string): void =>
    store.set({
      lesson: "explore",
      ...(chosen === "random" ? { instance: "", n: 6 } : { instance: "table1" }),
    });
  const size = select("People a side", sizes, `${n}`, (chosen) => store.set({ n: Number(chosen) }));
  return html`<div class="controls">
      ${select("Instance", sources, source, choose)} ${source === "random" ? size : nothing}
      ${seedField(store)} ${field(store, "walk", "Chance of a random move p")}
      <div class="beside">${openButton((files) => openFiles(store, files))}</div>
    </div>
    ${store.instanceError ? banner(store.instanceError) : nothing}`;
}
