import { splitIds } from "../engine/ids.js";
import { InputError } from "../engine/input-error.js";
import { nobody } from "../engine/instance.js";
import { tasks } from "../engine/lesson-views.js";
import { objectives } from "../engine/options.js";
import { parseNumber, type Range, ranges } from "../engine/ranges.js";
import type { PickedMove } from "../engine/views.js";
import { parseAxis } from "../study/plan.js";
import { questionsSetting } from "./quiz/questions-setting.js";

interface Setting<T> {
  initial: T;
  /** Throws InputError with a message fit to stand beside the field. */
  parse(text: string): T;
  format(value: T): string;
}

function number(initial: number, range: Range): Setting<number> {
  return { initial, parse: (text) => parseNumber(text, range), format: String };
}

function choice<const T extends string>(initial: T, ...others: T[]): Setting<T> {
  const choices = [initial, ...others];
  const parse = (text: string): T => {
    const chosen = choices.find((each) => each === text.trim().toLowerCase());
    if (!chosen) throw new InputError(`Use one of ${choices.join(", ")}.`);
    return chosen;
  };
  return { initial, parse, format: String };
}

/** Unset unless given. */
function optional<T>({ parse, format }: Setting<T>): Setting<T | undefined> {
  return {
    initial: undefined,
    parse: (text) => (text.trim() ? parse(text) : undefined),
    format: (value) => (value === undefined ? "" : format(value)),
  };
}

function list<T>(initial: T[], item: Omit<Setting<T>, "initial">): Setting<readonly T[]> {
  return {
    initial,
    parse: (text) =>
      text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(item.parse),
    format: (values) => values.map(item.format).join(","),
  };
}

const ids: Setting<readonly string[]> = {
  initial: ["lti", "ltiu"],
  parse: (text) => splitIds(text.toLowerCase()),
  format: (all) => all.join(","),
};

function axis(initial: number[]): Setting<readonly number[]> {
  return { initial, parse: parseAxis, format: (values) => values.join(",") };
}

const anyText: Setting<string> = { initial: "", parse: String, format: String };
const lessonSteps: Range = { min: 0, max: 1_000_000, whole: true };

/** People are counted from 1 here, as in the paper, and 0 is nobody. */
const person: Setting<number> = {
  initial: nobody,
  parse: (text) => parseNumber(text, { ...ranges.n, min: 0 }) - 1,
  format: (index) => String(index + 1),
};

const pick: Omit<Setting<PickedMove>, "initial"> = {
  parse(text) {
    const [step = "", first = "", second = ""] = text.split("-");
    return {
      step: parseNumber(step, lessonSteps),
      pair: [person.parse(first), person.parse(second)],
    };
  },
  format: ({ step, pair }) => [step, ...pair.map(person.format)].join("-"),
};

const labels: Setting<readonly string[]> = {
  initial: [],
  parse(text) {
    const both = text.split(",").flatMap((label) => label.trim() || []);
    if (both.length > 0 && (both.length !== 2 || both[0] === both[1])) {
      throw new InputError("Use two different labels with a comma between.");
    }
    return both;
  },
  format: (both) => both.join(","),
};

const flag: Setting<boolean> = {
  initial: false,
  parse: (text) => !/^(false|0|no)$/i.test(text),
  format: String,
};

export const controlGroups = [
  "views",
  "instance",
  "settings",
  "playback",
  "results",
  "share",
] as const;

/**
 * The one table behind the element's attributes, the page's URL and the fields' validation.
 * Links leave out what has its initial value, so no name or initial value may ever change.
 */
const table = {
  view: choice("compare", "learn", "experiments", "data"),
  /** Empty for a generated instance; otherwise "table1" or the text of one. */
  instance: anyText,
  n: number(100, ranges.n),
  p1: number(0.3, ranges.p1),
  p2: number(0.2, ranges.p2),
  seed: number(1, ranges.seed),
  "keep-empty": flag,
  capacity: number(1, ranges.capacity),
  "list-length": optional(number(1, ranges.listLength)),
  algorithms: ids,
  walk: number(0.2, ranges.walk),
  "max-steps": number(50_000, ranges.maxSteps),
  "time-limit": optional(number(1, ranges.timeLimit)),
  proposers: choice("first", "second"),
  objective: optional(choice("size", ...objectives.slice(1))),
  labels,
  theme: choice("auto", "light", "dark"),
  controls: list(["all"], choice("all", "none", ...controlGroups)),

  /** Your data shows the answer for the instance, instead of the editor. */
  answer: flag,
  /** The answer itself, as JSON. Without it, one is worked out. */
  allocation: anyText,
  /** Who goes where, as JSON. The element then shows that alone. */
  published: anyText,

  step: optional(number(0, ranges.maxSteps)),
  drawing: choice("auto", "lines", "matrix"),
  measure: choice("blocking-pairs", "singles", "f"),

  lesson: optional(
    choice(
      "stability",
      "sizes",
      "f",
      "dominance",
      "wandering",
      "restarts",
      "gale-shapley",
      ...tasks,
      "explore",
      "own-search",
      "quiz",
    ),
  ),
  "lesson-example": optional(number(1, { min: 1, max: 3, whole: true })),
  "lesson-figure": flag,
  "lesson-algorithm": optional(choice("ltiu", "lti")),
  "lesson-start": optional(list([], person)),
  "lesson-picks": list([], pick),
  "lesson-step": number(0, lessonSteps),
  "lesson-move": number(0, lessonSteps),
  "lesson-search": optional({ ...anyText, parse: (id) => id.trim().toLowerCase() }),
  questions: questionsSetting,

  experiment: choice(
    "quick",
    "full",
    "custom",
    "seeds",
    "scaling",
    "exact",
    "matters",
    "walk",
    "files",
  ),
  "grid-n": number(50, ranges.n),
  "grid-p1": axis([0.3, 0.6, 0.8]),
  "grid-p2": axis([0, 0.25, 0.5, 0.75, 1]),
  "grid-instances": number(20, ranges.instances),
  "grid-seed": number(1, ranges.seed),
};

export type SettingName = keyof typeof table;
export type Settings = { readonly [Name in SettingName]: (typeof table)[Name]["initial"] };

export const settingNames = Object.keys(table) as SettingName[];

export const initialSettings = Object.fromEntries(
  settingNames.map((name) => [name, table[name].initial]),
) as Settings;

export function parseSetting(name: SettingName, text: string): Partial<Settings> {
  return { [name]: table[name].parse(text) };
}

export function formatSetting(name: SettingName, settings: Settings): string {
  return (table[name] as Setting<unknown>).format(settings[name]);
}

export function differences(one: Settings, other: Settings): SettingName[] {
  return settingNames.filter((name) => formatSetting(name, one) !== formatSetting(name, other));
}

/** The settings that are not at their initial value, as text. */
export function entriesOf(settings: Settings): [SettingName, string][] {
  return differences(settings, initialSettings).map((name) => [
    name,
    formatSetting(name, settings),
  ]);
}
