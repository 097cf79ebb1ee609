import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import {
  capacityOf,
  coupleCount,
  hasCapacities,
  nameOf,
  opposite,
  rankOf,
  sizeOf,
  tiesOf,
} from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import type { Picture } from "../../engine/views.js";
import { counted, figure, mention, sizeInWords } from "../../formats/wording.js";
import { define, Part } from "../view.js";
import { prepare, type Size } from "./canvas.js";
import type { Drawing, PersonRef, Scene } from "./scene.js";

const mostEntriesShown = 100;

export function describeMarriage({ partners, score }: Picture, instance?: Instance): string {
  const size = coupleCount(partners);
  const people =
    instance && hasCapacities(instance)
      ? [sizeInWords(instance, size), `${figure(partners.length - size)} unplaced`]
      : [counted(size, "couple"), counted(score.singles, "single")];
  const counts = [...people, counted(score.blockingPairs, "blocking pair")];
  // A line may break between the counts, but not within one.
  return counts.map((count) => count.replaceAll(" ", "\u00A0")).join(", ");
}

function statusOf(instance: Instance, { side, person }: PersonRef, partners: number[]): string {
  const hasPlaces = hasCapacities(instance);
  if (hasPlaces && side === 1) {
    const places = counted(capacityOf(instance, side, person), "place");
    return `has filled ${figure(partners.length)} of ${places}`;
  }
  const [partner] = partners;
  if (partner === undefined) return hasPlaces ? "is unplaced" : "is single";
  const choice = rankOf(instance, side, person, partner);
  return `has ${mention(instance, opposite(side), partner)}, choice ${choice}`;
}

function listOf(instance: Instance, { partners }: Picture, who: PersonRef): TemplateResult {
  const { side, person } = who;
  const others = opposite(side);
  const isPartner = (other: number): boolean =>
    side === 0 ? partners[person] === other : partners[other] === person;
  const ties = tiesOf(instance, side, person);
  const entries = ties.flatMap((tie) =>
    tie.map((other, at) => ({
      other,
      open: tie.length > 1 && at === 0 ? "(" : "",
      close: tie.length > 1 && at === tie.length - 1 ? ")" : "",
    })),
  );
  const status = statusOf(instance, who, ties.flat().filter(isPartner));
  const shown = entries.slice(0, mostEntriesShown).map(({ other, open, close }) => {
    const name = nameOf(instance, others, other);
    return html`${open}${isPartner(other) ? html`<mark>${name}</mark>` : name}${close}${" "}`;
  });
  const hidden = entries.length - shown.length;
  const rest = hidden > 0 ? `and ${hidden} more` : "";
  return html`<p>
    <b>${mention(instance, side, person)}</b> ${status}.<br>
    <span class="muted">${shown.length > 0 ? shown : "The list is empty."}${rest}</span>
  </p>`;
}

/** A marriage on a canvas. Pointing, or the arrow keys, shows a person's list. */
class MarriageElement extends Part {
  static override properties: PropertyDeclarations = {
    scene: {},
    drawing: {},
    name: {},
    people: { state: true },
  };
  declare scene: Scene;
  declare drawing: Drawing;
  declare name: string;
  declare private people: PersonRef[] | undefined;

  private readonly resizes = new ResizeObserver(() => this.paint());

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private get size(): Size {
    return { width: this.clientWidth, height: this.clientHeight };
  }

  /** The instance may have shrunk under the pointer. */
  private get shown(): PersonRef[] {
    const exists = ({ side, person }: PersonRef): boolean =>
      person < sizeOf(this.scene.instance, side);
    return this.people?.filter(exists) ?? [];
  }

  protected override render(): TemplateResult {
    const { instance, picture } = this.scene;
    const summary = picture ? describeMarriage(picture, instance) : "not yet known";
    const clear = (): void => {
      this.people = undefined;
    };
    return html`<canvas role="img" tabindex="0"
        aria-label="${this.name}: ${summary}. The arrow keys go through people’s lists."
        @pointermove=${this.point} @pointerdown=${this.point} @keydown=${this.move}
        @focus=${this.enter} @blur=${clear}
        @pointerleave=${(event: PointerEvent) => event.pointerType === "mouse" && clear()}></canvas>
      <div class="person-lists" role="status">${
        picture ? this.shown.map((person) => listOf(instance, picture, person)) : nothing
      }</div>`;
  }

  protected override updated(): void {
    this.paint();
  }

  private paint(): void {
    const canvas = this.querySelector("canvas");
    const { size } = this;
    if (!canvas || size.width < 40) return;
    this.drawing.paint(prepare(canvas, size, devicePixelRatio), size, this.scene, this.shown);
  }

  private point({ offsetX, offsetY }: PointerEvent): void {
    this.people = this.drawing.peopleAt(offsetX, offsetY, this.size, this.scene);
  }

  private enter(): void {
    if (this.shown.length === 0) this.people = [{ side: 0, person: 0 }];
  }

  private move(event: KeyboardEvent): void {
    const [{ side, person } = { side: 0 as const, person: -1 }] = this.shown;
    const targets: Record<string, PersonRef[]> = {
      ArrowDown: [{ side, person: person + 1 }],
      ArrowUp: [{ side, person: person - 1 }],
      ArrowLeft: [{ side: 0, person }],
      ArrowRight: [{ side: 1, person }],
      Escape: [],
    };
    const target = targets[event.key];
    if (!target) return;
    event.preventDefault();
    this.people = target.map((each) => {
      const count = sizeOf(this.scene.instance, each.side);
      return { side: each.side, person: (each.person + count) % count };
    });
  }
}

define("smti-marriage", MarriageElement);
