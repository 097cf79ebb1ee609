import { InputError } from "../../engine/input-error.js";
import { namedPairs } from "../../engine/instance.js";
import { defaultSeconds } from "../../engine/options.js";
import type { Instance, NamedPair } from "../../engine/types.js";
import type { Note } from "../../formats/understanding.js";
import { type Answer, foundAnswer, heldAnswer, type Papers } from "../../placing/answer.js";
import { standingOf } from "../../placing/standing.js";
import { begun, checkStep, questionOf, takenBack } from "../../placing/steps.js";
import { whatIsLeft } from "../../placing/what-is-left.js";
import { type Change, readWork, type Work } from "../../placing/work.js";
import { instanceKey } from "../state/instance-loader.js";
import type { Store } from "../store.js";
import { ChangeWatch } from "../view.js";
import { aimSettings, type Earlier, earlierAllocations, requests } from "./earlier.js";
import { Search } from "./search.js";

const rehearsalSeconds = 2;
/** A change is shown once it is proved, or after this long: its first tries move more than need be. */
const secondsToSettle = 0.7;
const secondsToFill = 0.7;

const afresh: Note = {
  code: "afresh",
  text: "These lists came without an allocation, so this one was worked out afresh. It may differ from one that you saw before.",
};

/** The answer on screen, and the changes to it. The setting `allocation` holds all but its details. */
export class Desk {
  answer: Answer | undefined;
  search: Search | undefined;
  /** A change is being worked out, and the answer is still the one before it. */
  isChanging = false;

  /** Someone may have been told of the answer, so nothing replaces it without saying who moved. */
  private isSettled = false;
  private written = "";
  /** What the search is about. */
  private asked: Papers | undefined;
  private readonly bridge;
  private readonly watches = {
    key: new ChangeWatch(),
    lists: new ChangeWatch(),
    aim: new ChangeWatch(),
    seconds: new ChangeWatch(),
  };

  constructor(
    private readonly store: Store,
    private readonly onChange: () => void,
  ) {
    this.bridge = store.workers.newBridge();
  }

  private get aim(): NonNullable<Earlier["aim"]> {
    const { objective = "first", seed } = this.store.settings;
    return { objective, seed };
  }

  private get seconds(): number {
    const { "time-limit": limit = defaultSeconds } = this.store.settings;
    return this.store.isRehearsing ? Math.min(limit, rehearsalSeconds) : limit;
  }

  /** Catches up with the settings. */
  follow(): void {
    const { store, watches, aim } = this;
    const { instance, settings } = store;
    const isNewText = settings.allocation !== this.written;
    const areNewLists = watches.lists.changed(instance);
    const isNewAim = watches.aim.changed(aim.objective, aim.seed);
    const isNewLimit = watches.seconds.changed(this.seconds);
    const request = instance && requests.get(store);
    if (areNewLists || isNewText || request) {
      this.dropSearch();
      [this.answer, this.asked] = [undefined, undefined];
      if (!instance) return;
      // A host may swap the instance under an allocation that was found here.
      const isStale = watches.key.changed(instanceKey(settings)) && !isNewText;
      this.written = settings.allocation;
      requests.delete(store);
      if (request) this.start(instance, [], request.earlier);
      else if (isStale || !this.open(instance)) this.start(instance, [afresh]);
    } else if (isNewAim) this.followAim();
    else if (isNewLimit && this.search && !this.search.isProved) this.keepLooking(this.seconds);
    if (store.sharing) this.settle();
  }

  /** Throws InputError if it cannot be done, and then all stays as it was. */
  change(change: Change, keepsEveryone: boolean): void {
    const { answer } = this;
    if (!answer || this.isChanging) return;
    const work = begun(answer.work, change, keepsEveryone);
    const standing = standingOf(answer.lists, work.steps);
    checkStep(standing, work);
    this.solve({ ...answer, work }, standing);
    this.isChanging = true;
    this.onChange();
  }

  /** The last step leaves no trace. An earlier one is undone by one more. */
  undo(step: number): void {
    const { answer } = this;
    if (!answer || this.isChanging) return;
    const { steps } = answer.work;
    if (step < steps.length - 1 || !steps[step]?.before) {
      this.change({ kind: "undo", step }, steps.at(-1)?.keepsEveryone ?? false);
      return;
    }
    this.dropSearch();
    this.answer = heldAnswer({ ...answer, work: takenBack(answer.work) });
    this.write();
    this.store.set(aimSettings(this.answer.work.proof));
  }

  async giveWhatIsLeft(): Promise<void> {
    if (this.isChanging) return;
    this.search?.stop();
    const { answer } = this;
    if (!answer) return;
    this.isChanging = true;
    this.onChange();
    const pairs = await this.pairsLeft(answer).finally(() => {
      if (this.answer === answer) this.isChanging = false;
    });
    const keepsEveryone = answer.work.steps.at(-1)?.keepsEveryone ?? false;
    if (this.answer === answer) this.change({ kind: "fill", pairs }, keepsEveryone);
  }

  get nextTimeLimit(): number {
    return this.search?.nextTimeLimit ?? this.seconds;
  }

  keepLooking(seconds = this.nextTimeLimit): void {
    const { answer } = this;
    if (!answer) this.followAim();
    else if (!this.isChanging) this.solve(answer, answer.standing, answer, seconds);
  }

  /** What is saved or shared must be what stays on screen, so the search ends here. */
  settle(): void {
    if (!this.answer) return;
    this.isSettled = true;
    this.search?.stop();
    this.offer(this.answer);
  }

  /** Whatever it has found since it was last shown is of no more use. */
  private dropSearch(): void {
    const { search } = this;
    [this.search, this.isChanging] = [undefined, false];
    search?.stop();
  }

  private async pairsLeft({ allocation, work }: Answer): Promise<NamedPair[]> {
    const { bridge, signal, workers } = this.store;
    const sources = [{ content: whatIsLeft(allocation) }];
    const { instance } = await bridge.call(signal, "read", sources, "json");
    const options = { objective: "first", seed: work.proof.seed } as const;
    const search = new Search(workers.newBridge(), signal, instance, options, secondsToFill);
    await search.run();
    if (!search.outcome) throw new InputError(search.error ?? "Nothing could be given.");
    return namedPairs(instance, search.outcome.partners);
  }

  private papers(lists: Instance, work: Work): Papers {
    return { lists, work, details: this.store.reading?.details ?? [[], []] };
  }

  private open(lists: Instance): boolean {
    try {
      if (!this.written) return false;
      this.answer = heldAnswer(this.papers(lists, readWork(this.written)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.store.notify(`The allocation that came with these lists was not used. ${error.message}`);
      return false;
    }
    this.settle();
    this.followAim();
    return true;
  }

  private start(lists: Instance, more: Note[], earlier?: Earlier): void {
    const { notes = [], ownChoices, details = [] } = this.store.reading ?? {};
    const proof = { ...this.aim, upperBound: 0, cost: 0, costOptimal: false };
    const { pairs = [], steps = [] } = earlier ?? {};
    const own = notes.filter(({ code }) => code !== "afresh");
    const work: Work = { version: 1, pairs, proof, steps, notes: [...own, ...more], ownChoices };
    if (details.flat().length > 0) work.hadDetails = true;
    this.isSettled = Boolean(earlier);
    if (!earlier) {
      this.solve(this.papers(lists, work));
      return;
    }
    // There is no way back to before these lists.
    work.steps = steps.map((step) => ({ ...step, before: undefined }));
    this.solve(this.papers(lists, begun(work, { kind: "lists" }, earlier.keeping === "everyone")));
  }

  private followAim(): void {
    const { answer, aim, asked } = this;
    const aimed = (work: Work): Work => ({ ...work, proof: { ...work.proof, ...aim } });
    if (!answer) {
      if (asked) this.solve({ ...asked, work: aimed(asked.work) });
      return;
    }
    const { work } = answer;
    const isSame = work.proof.objective === aim.objective && work.proof.seed === aim.seed;
    if (isSame && !this.isChanging) return;
    const isStep = this.isSettled || work.steps.length > 0;
    const next = isStep ? begun(work, { kind: "aim", ...aim }, false) : work;
    this.solve({ ...answer, work: aimed(next) });
    this.isChanging = true;
  }

  /** Ends the papers' last step. `best` is an answer to it that is known already. */
  private solve(
    papers: Papers,
    standing = standingOf(papers.lists, papers.work.steps),
    best?: Answer,
    seconds = this.seconds,
  ): void {
    const { store } = this;
    const question = questionOf(standing, papers.work);
    let shown = best;
    const show = (): void => {
      if (search !== this.search) return;
      const { outcome, state } = search;
      const isOver = state !== "running";
      const isDue = isOver || shown || !question.keep || search.seconds >= secondsToSettle;
      if (outcome && isDue) {
        const isFirst = !shown;
        shown = foundAnswer(papers, standing, outcome, shown);
        [this.answer, this.isChanging] = [shown, false];
        if (isFirst || isOver) this.write();
      } else if (isOver) this.isChanging = false;
      // The editor may keep this answer, so it must hold still.
      if (!store.settings.answer) search.stop();
      this.onChange();
    };
    this.dropSearch();
    const search = new Search(
      this.bridge,
      store.signal,
      standing.instance,
      question,
      seconds,
      show,
    );
    [this.search, this.asked] = [search, papers];
    search.outcome = best?.outcome;
    void store.attempt(() => search.run());
  }

  /** To the editor, unless that has a file's allocation in hand. */
  private offer({ lists, details, work }: Answer): void {
    const { store } = this;
    if (!store.settings.answer && earlierAllocations.get(store)?.file) return;
    const { pairs, steps } = work;
    const keeping = this.isSettled || steps.length > 0 ? "most" : "nobody";
    earlierAllocations.set(store, { pairs, steps, keeping, papers: { lists, details, work } });
  }

  private write(): void {
    const { store, answer } = this;
    // A rehearsal is cut short, and must not stand in for the search that the reader will see.
    if (!answer || store.isRehearsing || store.instance !== answer.lists) return;
    this.offer(answer);
    this.written = JSON.stringify(answer.work);
    store.set({ allocation: this.written });
  }
}
