import { html, nothing, type TemplateResult } from "lit";
import { figure } from "../../formats/wording.js";
import { tinted } from "../parts/fields.js";
import { legend } from "../parts/legend.js";
import { define } from "../view.js";
import { contenders, crowdJobs, crowdSizes, crowdSteps } from "./crowd.js";
import { buttonRow, figureOf, narration, stepButton, success, told } from "./figure.js";
import { onward } from "./path.js";
import { Stage } from "./stage.js";

/** For each instance of one size, whether each contender got to a stable marriage. */
type Row = boolean[][];

function finishes(row: Row, contender: number): number {
  return row.filter((outcomes) => outcomes[contender]).length;
}

/** How often each search finishes, on more and more people. The first size is there at once. */
class CrowdStage extends Stage<Row[]> {
  private readonly rows: Row[] = [];

  private get wanted(): number {
    return Math.min(crowdSizes.length, this.session.store.settings["lesson-step"] + 1);
  }

  protected inputs(): unknown[] {
    return [this.wanted];
  }

  protected async load(signal: AbortSignal): Promise<Row[]> {
    const { rows, wanted } = this;
    for (const n of crowdSizes.slice(rows.length, wanted)) {
      const trials = await this.session.store.bridge.call(signal, "runJobs", crowdJobs(n));
      rows.push(trials.map((runs) => runs.map(({ firstStableStep }) => firstStableStep !== null)));
    }
    return rows.slice(0, wanted);
  }

  protected show(rows: Row[]): TemplateResult {
    const { session } = this;
    const { page, store } = session;
    const next = crowdSizes[rows.length];
    const isRunning = rows.length < this.wanted;
    const last = rows.at(-1) ?? [];
    const tally = told([
      `${crowdSizes[rows.length - 1]} a side.`,
      `With its walk, LTI finishes ${finishes(last, 1)} of ${last.length}. LTIU finishes ${finishes(last, 2)}.`,
    ]);
    const more = stepButton(
      isRunning ? "Running…" : `Run ${next} a side →`,
      !isRunning,
      () => session.goTo(rows.length),
      "primary",
    );
    const marks = [
      { mark: "●", colour: "inherit", text: "reached a stable marriage" },
      { mark: "↻", colour: "var(--blocking)", text: `stuck for ${figure(crowdSteps)} steps` },
    ];
    return figureOf({
      ...{ goal: page.goal, isWon: !next, colour: store.palette.ink },
      picture: [this.table(rows), legend(marks)],
      panel: [
        narration(next ? tally : success("A crowd traps LTI.", page.moral)),
        next ? buttonRow(more) : onward(session),
      ],
    });
  }

  private table(rows: Row[]): TemplateResult {
    const { store } = this.session;
    const cell = (row: Row | undefined, contender: number, colour: string): TemplateResult => {
      const count = row ? finishes(row, contender) : 0;
      const dots = row?.map((_, at) => html`<i class=${at < count ? "" : "stuck"}></i>`);
      return html`<td><div class="dots" .style=${`color:${colour}`}>${dots}</div>
        <span>${row ? `${count} of ${row.length}` : nothing}</span></td>`;
    };
    return html`<table class="crowd">
      <thead><tr><th scope="col">People a side</th>${contenders.map(
        ({ algorithm, note }) =>
          html`<th scope="col">${tinted(store.algorithm(algorithm))} ${note}</th>`,
      )}</tr></thead>
      <tbody>${crowdSizes.map(
        (n, at) =>
          html`<tr><th scope="row">${n}</th>${contenders.map(({ algorithm }, contender) =>
            cell(rows[at], contender, store.algorithm(algorithm).colour),
          )}</tr>`,
      )}</tbody>
    </table>`;
  }
}

define("smti-crowd-stage", CrowdStage);
