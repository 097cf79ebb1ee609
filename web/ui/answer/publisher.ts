import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import type { Answer } from "../../placing/answer.js";
import {
  type PublicationKind,
  publication,
  publishable,
  rowsOf,
} from "../../reports/publication.js";
import { banner, button, checkbox, segmented } from "../parts/fields.js";
import { initialSettings } from "../settings.js";
import { copyBox } from "../share/copy-box.js";
import { linkTo } from "../share/link.js";
import { pageAddress } from "../share/not-hosted.js";
import { define, View } from "../view.js";
import { lastWarnings } from "./overview.js";
import { textTable } from "./paged-table.js";
import { printWhole } from "./print.js";
import type { Saver } from "./saver.js";

const pageSize = 12;
const kinds = { list: "The list for everyone", letters: "Mail merge" };
const promises: Record<PublicationKind, string> = {
  list: "Who goes where, in the order of the alphabet. It holds no choices and no ranks, unless a detail that you add does.",
  letters:
    "A row for each person, with reasons that give no rank and name no rival. Send each their own row, and never the sheet.",
};

/** What may be handed out, shown just as it will be. */
class Publisher extends View {
  static override properties: PropertyDeclarations = {
    answer: {},
    saver: {},
    kind: { state: true },
  };
  declare answer: Answer;
  declare saver: Saver;
  declare private kind: PublicationKind | undefined;

  private readonly picks: Partial<Record<PublicationKind, number[]>> = {};

  /** A browser prints the page's address in the margin, and that address holds the lists. */
  private readonly hideAddress = (): void => {
    if (!this.store.ownsPage || !this.offsetParent) return;
    const { href } = location;
    const show = (address: string): void => history.replaceState(null, "", address);
    try {
      show(pageAddress(this.store));
      addEventListener("afterprint", () => show(href), { once: true });
    } catch {
      // A sandboxed frame may not, and its address never followed the lists either.
    }
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeprint", this.hideAddress);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeprint", this.hideAddress);
  }

  /** Nothing is published unasked, but a mail merge needs an address. */
  private picked(kind: PublicationKind): number[] {
    const addresses = publishable(this.answer).flatMap(({ side, values }, at) =>
      side === 0 ? { at, count: values.filter((value) => /^\S+@\S+$/.test(value)).length } : [],
    );
    const [fullest] = addresses.sort((one, other) => other.count - one.count);
    return this.picks[kind] ?? (kind === "letters" && fullest?.count ? [fullest.at] : []);
  }

  private picker(kind: PublicationKind, picked: number[]): unknown {
    const columns = publishable(this.answer);
    const toggle = (at: number): void => {
      this.picks[kind] = picked.includes(at)
        ? picked.filter((each) => each !== at)
        : [...picked, at];
      this.requestUpdate();
    };
    if (columns.length === 0) return nothing;
    return html`<fieldset class="row">
      <legend>Add details</legend>
      ${columns.map(({ heading }, at) => checkbox(heading, picked.includes(at), () => toggle(at)))}
    </fieldset>`;
  }

  private async link(): Promise<TemplateResult> {
    const listing = publication(this.answer, "list", []);
    const published = JSON.stringify([listing.headings, ...rowsOf(listing)]);
    const { fragment, isWhole } = await linkTo({ ...initialSettings, published });
    const hint = "Names and places only. The address bar’s link holds all the lists.";
    return isWhole
      ? copyBox("Link to the list", hint, `${pageAddress(this.store)}#${fragment}`)
      : banner("This list is too long for a link. Save it instead.");
  }

  protected override render(): TemplateResult {
    const { answer, saver, kind = "list" } = this;
    const picked = this.picked(kind);
    const choose = (chosen: PublicationKind): void => {
      this.kind = chosen;
    };
    const isList = kind === "list";
    return html`<section class="card unprinted" aria-label="Publish">
        <h2>Publish</h2>
        ${guard([answer.allocation], () => lastWarnings(answer))}
        ${segmented("What to publish", kinds, kind, choose, "tabs")}
        <p>${promises[kind]}</p>
        ${this.picker(kind, picked)}
        <div class="row">
          ${saver.button(isList ? "Save the list" : "Save the mail merge", kind, picked, "primary")}
          ${isList ? button("Print the list", () => printWhole(this)) : nothing}
        </div>
        ${isList ? guard([answer.allocation], () => until(this.link())) : nothing}
      </section>
      <section class="card ${kind}">
        <h2>${isList ? "Who goes where" : "What each person is told"}</h2>
        ${textTable({ ...publication(answer, kind, picked), label: kinds[kind], pageSize }, true)}
      </section>`;
  }
}

define("smti-publisher", Publisher);
