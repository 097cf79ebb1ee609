// Limits that several people share, such as a supervisor's. They are not applied, but can be shown.
import { asStored, cellAt } from "../../cells/table.js";
import type { Details } from "../../understanding.js";
import { isUsed } from "../plan/plan.js";
import { type Column, holdsIntegers, holdsNames } from "../profile/columns.js";
import { detailLimitedBy, openColumns } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { preferring } from "../values/sets.js";
import { says } from "../values/words.js";
import type { Subject } from "./subject.js";

/** The detail that a limit is for, and the columns of a table that name each value and give its limit. */
export interface SharedLimit {
  detail: Column;
  profile: Profile;
  key: Column;
  limit: Column;
}

const isAmount = ({ heading }: Column): boolean =>
  says(heading, "capacity", "amount") && !says(heading, "minimum");

/** It stands in a table of its own, or beside the detail. */
export function sharedLimitIn(subject: Subject, all: readonly Subject[]): SharedLimit | undefined {
  const { part, profile } = subject;
  if (isUsed(part)) {
    const open = openColumns(subject);
    const limit = open.find(
      (each) => holdsIntegers(each) && isAmount(each) && detailLimitedBy(each, open),
    );
    const detail = limit && detailLimitedBy(limit, open);
    return limit && detail && { detail, profile, key: detail, limit };
  }
  const details = all.flatMap((each) => (isUsed(each.part) ? openColumns(each) : []));
  for (const key of profile.columns.filter(
    ({ variety, filled }) => variety === 1 && filled.some((cell) => !/^\d{1,3}$/.test(cell)),
  )) {
    const detail = details.find(({ names }) => holdsNames(key, (name) => names.has(name)));
    const [limit] = preferring(
      profile.columns.filter((each) => each !== key && each.type === "number"),
      isAmount,
      holdsIntegers,
    );
    if (detail && limit) return { detail, profile, key, limit };
  }
  return undefined;
}

export function withLimits(details: Details, all: readonly Subject[]): Details {
  const found = all.flatMap((subject) => sharedLimitIn(subject, all) ?? []);
  return details.map((each) => {
    const keys = new Set(each.values.map(keyOf));
    const shared = found.find(
      ({ detail }) =>
        (detail.heading || each.heading) === each.heading &&
        holdsNames(detail, (name) => keys.has(name)),
    );
    if (!shared) return each;
    const { profile, key, limit } = shared;
    const limits = new Map(
      profile.table.rows.slice(profile.header).flatMap((row) => {
        const most = cellAt(asStored(row), limit.at);
        return isInteger(most) ? [[keyOf(cellAt(row, key.at)), Number(most)] as const] : [];
      }),
    );
    const limited = [...new Set(each.values)].filter((value) => limits.has(keyOf(value)));
    return { ...each, limits: limited.map((value) => [value, limits.get(keyOf(value)) ?? 0]) };
  });
}
