import { html, nothing, type TemplateResult } from "lit";
import type { Study } from "../../study/study.js";
import { type BarTable, barTable, barTablePanel } from "../parts/bar-table.js";
import "../parts/chart.js";
import { type LegendItem, legend } from "../parts/legend.js";
import type { Chart } from "../parts/plot.js";
import { chartPanel, type Panel, pictureButtons, type Slide } from "../parts/slide.js";
import type { Store } from "../store.js";
import { type HeatMap, heatMapPanel, heatMapTable } from "./heat-map.js";
import { fileNameOf, panelButtons } from "./panel-picture.js";

export interface TitledChart {
  title: string;
  chart: Chart;
}

export interface Figure {
  title: string;
  caption: string;
  /** What the runs so far show, in their own numbers. */
  finding?: string;
  charts?: readonly TitledChart[];
  heatMaps?: readonly HeatMap[];
  table?: BarTable;
  legend: readonly LegendItem[];
}

function slideOf({ palette }: Store, study: Study, figure: Figure): Slide {
  const { title, caption, charts = [], heatMaps = [], table } = figure;
  return {
    name: fileNameOf(title),
    title,
    subtitle: [caption, `Computed by SMTI Lab: ${study.conditions}.`],
    panels: [
      ...charts.map((each) => chartPanel(each.chart, each.title)),
      ...heatMaps.map(heatMapPanel),
      ...(table ? [barTablePanel(table)] : []),
    ],
    legend: figure.legend,
    palette,
  };
}

/** Text is then near a paper's own size, in one column; a table needs two. */
const sizeAlone = { panel: { width: 420, height: 290 }, table: { width: 860, height: 370 } };

function panelsOf({ palette }: Store, figure: Figure): TemplateResult {
  const { charts = [], heatMaps = [], table } = figure;
  const alone = ({ title, paint }: Panel, legend: Figure["legend"] = []): TemplateResult => {
    const name = [figure.title, title].filter(Boolean).join(", ");
    return panelButtons({
      name,
      paint,
      legend,
      palette,
      size: sizeAlone[table ? "table" : "panel"],
    });
  };
  if (table) return html`${barTable(table)}${alone(barTablePanel(table))}`;
  const panels = [
    ...charts.map(({ title, chart }) => [
      html`<h3>${title}</h3><smti-chart .chart=${chart}></smti-chart>`,
      alone(chartPanel(chart, title), figure.legend),
    ]),
    ...heatMaps.map((map) => [heatMapTable(map), alone(heatMapPanel(map), map.legend)]),
  ];
  return html`<div class="panels">${panels.map((parts) => html`<div class="panel">${parts}</div>`)}</div>`;
}

export function figureCard(store: Store, study: Study, figure: Figure): TemplateResult {
  const { title, caption, finding } = figure;
  return html`<section class="card figure">
    <div class="row spread">
      <h2>${title}</h2>
      ${pictureButtons("Save picture", () => slideOf(store, study, figure), title)}
    </div>
    ${finding ? html`<p class="takeaway">${finding}</p>` : nothing}
    ${panelsOf(store, figure)}
    ${figure.legend.length > 0 ? legend(figure.legend) : nothing}
    <p class="caption small muted">${caption}</p>
  </section>`;
}
