// An allocation from before, beside the lists that are about to be solved.
import { html, nothing } from "lit";
import { nobody } from "../../engine/instance.js";
import type { Understanding } from "../../formats/understanding.js";
import { counted, people } from "../../formats/wording.js";
import { carriedOver } from "../../placing/carry-over.js";
import { personNamed } from "../../placing/names.js";
import { type Earlier, earlierAllocations, type Keeping } from "../answer/earlier.js";
import { button, select } from "../parts/fields.js";
import type { Store } from "../store.js";

const choices: Record<Keeping, string> = {
  most: "Keep as many as possible where they were",
  everyone: "Keep everyone where they were",
  nobody: "Start afresh",
};

function concerns({ pairs }: Earlier, { instance }: Understanding): boolean {
  return pairs.some(
    ([person, owner]) =>
      personNamed(instance, 0, person) !== nobody && personNamed(instance, 1, owner) !== nobody,
  );
}

/** What Solve is to keep. */
export function toKeep(store: Store, reading: Understanding): Earlier | undefined {
  const earlier = earlierAllocations.get(store);
  return earlier && earlier.keeping !== "nobody" && concerns(earlier, reading)
    ? earlier
    : undefined;
}

/** The editor shows a file as bare lists, and an edit of these must not lose the rest of it. */
export function withWhatWasKnown(store: Store, reading: Understanding): Understanding {
  const earlier = earlierAllocations.get(store);
  const isEdit = earlier?.papers && reading.format === "lists" && concerns(earlier, reading);
  return isEdit && earlier.papers ? carriedOver(earlier.papers, reading) : reading;
}

export function keeping(store: Store, reading: Understanding | undefined): unknown {
  const earlier = earlierAllocations.get(store);
  if (!earlier) return nothing;
  const { file, pairs, steps } = earlier;
  const fits = reading && concerns(earlier, reading);
  const back =
    !file && store.settings.allocation
      ? button("Back to the answer →", () => store.set({ answer: true }), "link")
      : undefined;
  if (!fits && !file) return back ? html`<div>${back}</div>` : nothing;
  const choose = (chosen: Keeping): void => {
    earlier.keeping = chosen;
    store.changed();
  };
  const changes =
    steps.length > 0 && earlier.keeping !== "nobody"
      ? ` The withdrawals, places and pins of its ${counted(steps.length, "change")} still hold.`
      : "";
  const next = reading
    ? " They are not in the lists below. Open their preferences, to keep them where they were."
    : " Once the lists can be read, they can be kept where they were.";
  return html`<section class="card keeping" aria-label="The earlier allocation">
    <div class="row spread">
      <p role="status"><b>${file ? `“${file}”` : "Your last answer"}</b> placed ${people(pairs.length)}.${fits ? changes : next} ${back}</p>
      ${fits ? select("When solving", choices, earlier.keeping, choose) : nothing}
    </div>
  </section>`;
}
