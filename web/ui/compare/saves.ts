import { html, nothing, type TemplateResult } from "lit";
import { resultsCsv } from "../../reports/report.js";
import { download } from "../parts/download.js";
import { button } from "../parts/fields.js";
import { saveMarriage } from "../parts/save-marriage.js";
import { pictureButtons } from "../parts/slide.js";
import type { Store } from "../store.js";
import type { Lane } from "./lane.js";
import { curvesSlide, marriagesSlide } from "./pictures.js";
import type { Race } from "./race.js";

function laneSaves(store: Store, race: Race, lane: Lane): unknown {
  const { id } = lane;
  const outcome = race.outcomeOf(lane);
  if (!outcome) return nothing;
  const name = `marriage-${id}${outcome.stable ? "" : "-not-stable"}`;
  const saveTrace = (): unknown =>
    store.attempt(async () => download(`trace-${id}.csv`, await lane.traceCsv()));
  return html`<dt>${store.algorithm(id).name}’s run</dt>
    <dd>
      ${button("Marriage as CSV", () => saveMarriage(store, name, "csv", race.instance, outcome))}
      ${button("Marriage as JSON", () => saveMarriage(store, name, "json", race.instance, outcome))}
      ${lane === race.proof ? nothing : button("Trace as CSV", saveTrace)}
    </dd>`;
}

/** Every file that a race gives, behind one button. `lane` is the one whose marriage is tabled. */
export function saves(store: Store, race: Race, lane: Lane): TemplateResult {
  const { instance } = race;
  const outcomes = race.reported.flatMap((each) => race.outcomeOf(each) ?? []);
  const saveModel = (): unknown =>
    store.attempt(async () =>
      download(
        "instance.lp",
        await store.bridge.call(store.signal, "integerProgram", instance, store.settings.objective),
      ),
    );
  return html`<details class="fold save-menu on-screen">
    <summary>Save…</summary>
    <dl>
      <dt>Pictures</dt>
      <dd>
        ${pictureButtons("Marriages picture", () => marriagesSlide(store, race))}
        ${pictureButtons("Curves picture", () => curvesSlide(store, race))}
      </dd>
      <dt>The race</dt>
      <dd>
        ${button("Results as CSV", () => download("results.csv", resultsCsv(instance, outcomes)))}
        ${button("LP model", saveModel)}
      </dd>
      ${laneSaves(store, race, lane)}
    </dl>
  </details>`;
}
