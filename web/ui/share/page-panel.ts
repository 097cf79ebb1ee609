import { html, nothing, type TemplateResult } from "lit";
import { messageOf } from "../../engine/input-error.js";
import { figure } from "../../formats/wording.js";
import { presets } from "../examples.js";
import { download } from "../parts/download.js";
import { banner, checkbox } from "../parts/fields.js";
import { controlGroups, type Settings } from "../settings.js";
import { ChangeWatch, define, View } from "../view.js";
import { copyBox } from "./copy-box.js";
import { type Link, linkTo } from "./link.js";
import { notHosted, pageAddress, placeholderSite } from "./not-hosted.js";
import { canCopyPage, copyOfPage } from "./one-file.js";
import { elementSnippet, frameSnippet, slideHeight } from "./snippets.js";

const groupNames: Record<(typeof controlGroups)[number], string> = {
  views: "View tabs",
  instance: "Instance",
  settings: "Settings",
  playback: "Playback",
  results: "Tables",
  share: "Share",
};

/** A link to what is on screen, and the three ways to put it in a course page. */
class PagePanel extends View {
  /** What the reader chose for the copy, without changing the page itself. */
  private overrides: Partial<Settings> = {};
  private link: Link | undefined;
  private fitsSlide = false;
  private error = "";
  private readonly inputs = new ChangeWatch();

  private get shared(): Settings {
    const { settings } = this.store;
    return { ...settings, ...(!settings.answer && { allocation: "" }), ...this.overrides };
  }

  private get showsAnswer(): boolean {
    return this.store.settings.view === "data" && this.store.settings.answer;
  }

  protected override willUpdate(): void {
    const { overrides, store } = this;
    const { settings } = store;
    if (!this.inputs.changed(settings, overrides)) return;
    void linkTo(this.shared).then((link) => {
      if (overrides === this.overrides && settings === store.settings) this.link = link;
      this.requestUpdate();
    });
  }

  private choose(patch: Partial<Settings>): void {
    this.overrides = { ...this.overrides, ...patch };
    this.requestUpdate();
  }

  private choices(): TemplateResult {
    const { controls, step } = this.shared;
    const shown = controlGroups.filter(
      (group) => controls.includes(group) || controls.includes("all"),
    );
    const toggle = (toggled: string): void => {
      const next = controlGroups.filter((group) => shown.includes(group) !== (group === toggled));
      const whole = next.length === 0 ? "none" : "all";
      this.choose({ controls: next.length % controlGroups.length === 0 ? [whole] : next });
    };
    const { step: current, view } = this.store.settings;
    return html`<fieldset class="row">
      <legend>Readers get</legend>
      ${controlGroups.map((group) => checkbox(groupNames[group], shown.includes(group), () => toggle(group)))}
      ${
        current === undefined || view !== "compare"
          ? nothing
          : checkbox(`Paused at step ${figure(current)}`, step !== undefined, () =>
              this.choose({ step: step === undefined ? current : undefined }),
            )
      }
    </fieldset>`;
  }

  /** Unticking a control hides nothing from someone who has the link. */
  private warning(): unknown {
    const { store } = this;
    const { instance } = store.settings;
    if (!instance || presets.some(({ settings }) => settings.instance === instance)) return nothing;
    const publish = (): void => {
      this.closest("dialog")?.close();
      store.dispatchEvent(new Event("publish"));
    };
    return banner(
      "The link, the snippets and the file below hold everyone’s lists, and so how each is ranked. Whoever gets one can read them all, whatever is ticked here.",
      this.showsAnswer ? ["Publish only who goes where", publish] : undefined,
    );
  }

  private oneFile(): TemplateResult {
    const { environment } = this.store;
    if (!environment.siteUrl) return notHosted;
    const url = `${environment.siteUrl}smti-lab.html`;
    const fragment = this.link?.isWhole ? this.link.fragment : "";
    const isReadable = canCopyPage(this.store);
    const save = async (event: Event): Promise<void> => {
      if (!isReadable) return;
      event.preventDefault();
      try {
        download("smti-lab.html", await copyOfPage(this.store, fragment));
        this.error = "";
      } catch (error) {
        this.error = messageOf(error);
      }
      this.requestUpdate();
    };
    return html`<p>
      <b>One file</b>
      <span class="small muted">Works offline, and opens on ${isReadable ? "this run" : "the defaults"}.</span>
      <a href=${url} download @click=${save}>Download smti-lab.html</a>
    </p>`;
  }

  protected override render(): TemplateResult {
    const { store, link } = this;
    const site = store.environment.siteUrl ?? placeholderSite;
    const fragment = link?.fragment ? `#${link.fragment}` : "";
    const isAnswer = this.showsAnswer;
    const toggleFit = (): void => {
      this.fitsSlide = !this.fitsSlide;
      this.requestUpdate();
    };
    return html`${this.warning()} ${this.choices()}
      ${checkbox(`Fit a slide: ${slideHeight} px high, with the rest folded away`, this.fitsSlide, toggleFit)}
      ${store.settings.view === "data" && !isAnswer ? html`<p>The editor’s text is shared only after Solve.</p>` : nothing}
      ${
        link?.isWhole === false
          ? banner(
              "This instance is too large for a link. Save it under Your data, and share the file.",
            )
          : [
              copyBox(
                "Link",
                isAnswer ? "This very allocation." : "The same run, at the same step.",
                pageAddress(store) + fragment,
              ),
              copyBox(
                "Script tag",
                "For HTML, Markdown or slides that you write yourself.",
                elementSnippet(site, this.shared, this.fitsSlide),
              ),
              copyBox(
                "Iframe",
                "For learning platforms that strip scripts.",
                frameSnippet(site + fragment, { fitsSlide: this.fitsSlide }),
              ),
            ]
      }
      ${this.oneFile()}
      ${this.error ? banner(this.error) : nothing}`;
  }
}

define("smti-share-page", PagePanel);
