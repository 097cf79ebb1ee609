import { messageOf } from "../../engine/input-error.js";
import {
  differences,
  formatSetting,
  initialSettings,
  parseSetting,
  type SettingName,
  type Settings,
} from "../settings.js";
import { generatorSettings, instanceKey } from "./instance-loader.js";

/** What stands in a field, which may not be a value that the setting can take. */
export interface Typed {
  text: string;
  error?: string | undefined;
}

const instanceSettings: readonly SettingName[] = ["instance", ...generatorSettings];
const runSettings: readonly SettingName[] = [
  ...instanceSettings,
  "walk",
  "max-steps",
  "algorithms",
];

/** A position in one run means nothing in another. */
export const freshLesson = { "lesson-start": undefined, "lesson-picks": [], "lesson-step": 0 };
const freshPositions = { ...freshLesson, step: undefined };

/** The settings, and what the reader has typed into their fields. */
export class Form {
  settings: Settings = initialSettings;
  private readonly typed = new Map<SettingName, Typed>();

  constructor(private readonly onChange: () => void) {}

  /** A change by the reader, who expects a new run to start from its beginning. */
  set(patch: Partial<Settings>): void {
    const next = { ...this.settings, ...patch };
    const changes = differences(this.settings, next);
    const isNewRun = changes.some((name) => runSettings.includes(name));
    // Your data shows its editor again once another instance is chosen elsewhere.
    const isAnswerStale =
      this.settings.view !== "data" && changes.some((name) => instanceSettings.includes(name));
    this.assign({
      ...(isNewRun && freshPositions),
      ...(isAnswerStale && { answer: false }),
      ...(instanceKey(next) !== instanceKey(this.settings) && { allocation: "" }),
      ...patch,
    });
  }

  /** A change of exactly these settings, as from attributes or a link. */
  assign(patch: Partial<Settings>): void {
    for (const name of Object.keys(patch)) this.typed.delete(name as SettingName);
    this.settings = { ...this.settings, ...patch };
    this.onChange();
  }

  /** Takes a field's text. If it is no valid value, the setting stays and the field says why. */
  type(name: SettingName, text: string): void {
    try {
      this.set(parseSetting(name, text));
      this.typed.set(name, { text });
    } catch (error) {
      this.typed.set(name, { text, error: messageOf(error) });
    }
    this.onChange();
  }

  textOf(name: SettingName): Typed {
    return this.typed.get(name) ?? { text: formatSetting(name, this.settings) };
  }
}
