import type { Store } from "../store.js";
import { BrowserCopy } from "./browser-copy.js";
import type { Surroundings } from "./homework.js";
import type { Host } from "./hosts/host.js";
import { isScormPackage } from "./hosts/packaged.js";
import { ScormHost } from "./hosts/scorm.js";
import { SpliceHost } from "./hosts/splice.js";
import { type Marker, type Quiz, rightCount } from "./quiz.js";

export function markerOf(store: Store, signal?: AbortSignal): Marker {
  return (task, seed, answer) =>
    store.bridge.call(signal ?? store.signal, "mark", task, seed, answer);
}

/** An element in another's page does not speak for that page. */
function hostOf({ ownsPage }: Store): Host | undefined {
  if (!ownsPage) return undefined;
  if (isScormPackage()) return new ScormHost();
  return parent === window ? undefined : new SpliceHost();
}

/** All that a quiz in this `<smti-lab>` saves to and reports to. */
export function surroundingsOf(lab: Element, store: Store, quiz: Quiz): Surroundings {
  return {
    marker: markerOf(store),
    host: hostOf(store),
    copy: new BrowserCopy(quiz),
    onScore(report, marked) {
      const { student } = marked;
      const detail = {
        ...report,
        student,
        right: rightCount(marked),
        total: quiz.questions.length,
      };
      lab.dispatchEvent(new CustomEvent("smti-score", { detail, bubbles: true, composed: true }));
    },
  };
}
