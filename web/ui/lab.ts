import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../engine/input-error.js";
import type { EditorView } from "./data/data-view.js";
import { browserRefusal } from "./guest/browser-support.js";
import { GivenHeight } from "./guest/given-height.js";
import { keepUsedKeys } from "./guest/keys.js";
import { Paper } from "./guest/paper.js";
import { Presence } from "./guest/presence.js";
import { Theme } from "./guest/theme.js";
import { cssVariables } from "./palette.js";
import { banner, segmented } from "./parts/fields.js";
import { openFiles } from "./parts/open-files.js";
import { initialSettings, parseSetting, type SettingName, settingNames } from "./settings.js";
import { areSeparate, runOnEach, showsOwnFiles } from "./state/own-files.js";
import { type Environment, Store } from "./store.js";
import styles from "./styles/index.css?inline";
import { define } from "./view.js";
import { loading, ViewStack } from "./view-stack.js";
import { currentView, tabNames } from "./views.js";

const refusal = browserRefusal();
const stores = new WeakMap<Element, Store>();

/** For the page's own script. The element itself offers nothing but attributes and an event. */
export function storeOf(element: Element): Store | undefined {
  return stores.get(element);
}

export function defineLab(environment: Environment): void {
  define(
    "smti-lab",
    class extends Lab {
      constructor() {
        super(environment);
      }
    },
  );
}

class Lab extends LitElement {
  static override styles = unsafeCSS(styles);

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit sets the class up in this getter
    return [...super.observedAttributes, ...settingNames];
  }

  readonly #store: Store;
  readonly #views: ViewStack;
  readonly #presence: Presence;
  readonly #height: GivenHeight;
  #hasLostFocus = false;

  constructor(environment: Environment) {
    super();
    const store = new Store(environment);
    stores.set(this, store);
    store.addEventListener("change", () => this.requestUpdate());
    this.#store = store;
    this.#views = new ViewStack(store);
    this.#presence = new Presence(this, store, () => this.#start());
    this.#height = new GivenHeight(this, store);
    const guests = [this.#presence, this.#height, new Theme(this, store), new Paper(this, store)];
    for (const controller of guests) this.addController(controller);
  }

  protected override firstUpdated(): void {
    keepUsedKeys(this.renderRoot as ShadowRoot);
  }

  override attributeChangedCallback(name: SettingName, _old: unknown, text: string | null): void {
    try {
      this.#store.form.assign(
        text === null ? { [name]: initialSettings[name] } : parseSetting(name, text),
      );
    } catch (error) {
      this.#store.notify(`The attribute ${name}="${text}" was ignored. ${messageOf(error)}`);
    }
    this.#presence.rehearseAgain();
  }

  async #start(): Promise<void> {
    if (refusal) return;
    const inline = this.querySelector('script[type="text/plain"], pre')?.textContent;
    if (inline && !this.#store.settings.instance) this.#store.form.assign({ instance: inline });
    this.#views.fetch(currentView(this.#store));
    await this.#store.start();
  }

  async #onDrag(event: DragEvent): Promise<void> {
    const store = this.#store;
    const editor = this.renderRoot.querySelector<EditorView>("smti-data:not([hidden])");
    const takesFiles = editor || store.shows("instance") || showsOwnFiles(store);
    if (!event.dataTransfer?.types.includes("Files") || !takesFiles) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    const files = [...event.dataTransfer.files];
    if (await areSeparate(store, files)) runOnEach(store, files);
    else await (editor ? editor.import(files) : openFiles(store, files));
  }

  /** A button that leads to another view vanishes with its own, and must not take the focus along. */
  protected override updated(): void {
    this.#hasLostFocus ||= Boolean(this.shadowRoot?.activeElement?.closest("[hidden]"));
    const view = this.renderRoot.querySelector<HTMLElement>(`smti-${currentView(this.#store)}`);
    if (!view || !this.#hasLostFocus) return;
    this.#hasLostFocus = false;
    view.tabIndex = -1;
    view.focus();
  }

  protected override render(): TemplateResult {
    const store = this.#store;
    const onDrag = (event: DragEvent): unknown => this.#onDrag(event);
    const share = (): void => {
      store.sharing = true;
      store.changed();
    };
    const tabs = segmented(
      "View",
      tabNames,
      store.settings.view,
      (view) => store.set({ view }),
      "tabs",
    );
    const shareButton = html`<button @click=${share} ?disabled=${!store.workers.isLive}>Share</button>`;
    const notice = store.notice && banner(store.notice, ["Dismiss", () => store.notify(undefined)]);
    const { heldHeight } = this.#presence;
    const style = cssVariables(store.palette) + (heldHeight ? `;min-height:${heldHeight}px` : "");
    return html`${this.#height.gauge}
      <div class="room ${store.isFitted ? "given" : ""}" .style=${`color-scheme:${store.palette.scheme}`}>
        <div class="lab ${store.isFitted ? "fitted" : ""}" .style=${style}
          @dragover=${onDrag} @drop=${onDrag}>
          <div class="masthead">
            <slot name="title"></slot>
            <div class="row">
              ${store.shows("views") ? tabs : nothing} ${store.shows("share") ? shareButton : nothing}
            </div>
          </div>
          ${refusal ? banner(refusal) : [notice, this.#body()]}
        </div>
      </div>`;
  }

  #body(): unknown {
    const store = this.#store;
    if (store.workers.failure) {
      const cause = `The solver, which needs WebAssembly and web workers, stopped or could not load: ${store.workers.failure}`;
      return banner(cause, ["Try again", () => store.start()]);
    }
    if (store.algorithms.length === 0) return loading;
    // New views for each life of the store, because the old ones have freed their workers.
    return keyed(store.signal, [
      store.ids.refusals.map((each) => banner(each)),
      this.#views.render(),
    ]);
  }
}
