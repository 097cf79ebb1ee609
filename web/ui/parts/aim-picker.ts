import type { TemplateResult } from "lit";
import type { Instance, Objective } from "../../engine/types.js";
import { aimsOf } from "../../reports/aims.js";
import type { Store } from "../store.js";
import { select } from "./fields.js";

/** Sets the objective, by names that need no explaining. */
export function aimPicker(
  store: Store,
  instance: Instance,
  label: string,
  chosen: Objective,
): TemplateResult {
  const names = Object.entries(aimsOf(instance)).map(([id, { name }]) => [id, name]);
  return select(label, Object.fromEntries(names), chosen, (objective) => store.set({ objective }));
}
