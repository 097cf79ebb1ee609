// What the sides are called: by their columns, or by a name that surely is a side's.
import { columnsWith, hasLists, isUsed } from "../plan/plan.js";
import type { Planned } from "../profile/planned.js";
import { keyOf } from "../values/names.js";
import { isHeadingWord, labelIn, namesASide, numbered, says, speaksOf } from "../values/words.js";
import type { Draft } from "./draft.js";

function labelOf(text: string): string {
  const label = labelIn(text);
  return isHeadingWord(label) ? "" : label;
}

/** What a table's headings call its own people, and those whom they choose. */
export function labelsIn({ profile, part }: Planned): [string, string] {
  const { headings } = profile;
  const [down = "", across] = (headings[columnsWith(part, "name")[0] ?? -1] ?? "").split(
    /[\\/|↓]| vs\.? /,
  );
  const ids = headings
    .slice(0, 20)
    .filter((heading) => says(heading, "id", "name"))
    .map(labelOf)
    .filter(namesASide);
  const choices = columnsWith(part, "choice")
    .slice(0, 20)
    .map((at) => headings[at] ?? "");
  const rests = new Set(
    choices.map((heading) =>
      part.kind === "pairs" ? heading : numbered(heading) && heading.replace(/[_#]?\d+/, ""),
    ),
  );
  const chosen = labelOf(across ?? (rests.size === 1 ? ([...rests][0] ?? "") : ""));
  return [
    labelOf(down) || (ids[0] ?? ""),
    part.kind === "grid" || part.kind === "pairs" || namesASide(chosen) ? chosen : "",
  ];
}

export function findLabels(drafts: readonly Draft[]): string[] {
  const used = drafts.filter(({ part }) => isUsed(part));
  if (used.some(({ part }) => columnsWith(part, "side").length > 0)) return ["", ""];
  const listers = used.filter(({ part }) => hasLists(part));
  const labels = [0, 1].map((side) => {
    const [own, others] = [
      used.filter(({ part }) => part.side === side),
      used.filter(({ part }) => part.side !== side),
    ];
    const headed =
      [
        ...own.map((draft) => labelsIn(draft)[0]),
        ...others.map((draft) => labelsIn(draft)[1]),
      ].find(Boolean) ?? "";
    // A sheet's name may be anything, unless each side's lists have a sheet to themselves.
    const isOwnName = ({ part, profile }: Draft): boolean =>
      Boolean(profile.table.isPlain) ||
      (listers.length === 2 &&
        hasLists(part) &&
        listers.every((each) => each.part.kind !== "grid"));
    const titles = used
      .filter(({ part }) => (part.owner === "columns" ? 1 - (part.side ?? 0) : part.side) === side)
      .flatMap((draft) => {
        const { part, profile } = draft;
        const isCut = part.rows ?? part.columns;
        return (isCut ? profile.titles.slice(0, -1) : profile.titles)
          .map(labelOf)
          .filter((label) => namesASide(label) || (!headed && isOwnName(draft)));
      });
    return (
      titles.find((title) => (headed ? speaksOf(title, headed) && !title.includes(" ") : title)) ??
      headed
    );
  });
  return keyOf(labels[0] ?? "") === keyOf(labels[1] ?? "") ? ["", ""] : labels;
}
