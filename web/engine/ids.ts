// Ids as text. Whether one names an algorithm is for the core to say.

type FilterCount = "0" | "1" | "2";

/** What an id such as `lti:walk-filters=2:leader=first` changes, as it is written there. */
export interface Changes {
  rule?: string;
  walk?: string;
  "greedy-filters"?: FilterCount;
  "walk-filters"?: FilterCount;
  leader?: "alternate" | "first" | "second";
}

/** Drops the spaces that mean nothing. One between two values stays, for the core to refuse. */
function compactRule(rule: string): string {
  return rule
    .replace(/\s+/g, " ")
    .replace(/ ?([-+*/(),]) ?/g, "$1")
    .trim();
}

export function idOf({ base, changes }: { base: string; changes: Changes }): string {
  const { rule, ...others } = changes;
  const all = { ...(rule !== undefined && { rule: compactRule(rule) }), ...others };
  return [base, ...Object.entries(all).map((change) => change.join("="))].join(":");
}

/** Commas and spaces part ids. In a rule a space does not, nor does a comma inside brackets. */
export function splitIds(text: string): string[] {
  const ids: string[] = [];
  let [id, depth, isInRule] = ["", 0, false];
  for (const letter of text) {
    if (letter === "(") depth++;
    if (letter === ")") depth--;
    if (letter === "=" && /:rule$/i.test(id.slice(-5))) isInRule = true;
    const parts = letter === "," ? depth <= 0 : /\s/.test(letter) && !isInRule;
    if (parts || letter === ":") [depth, isInRule] = [0, false];
    if (parts) ids.push(id);
    id = parts ? "" : id + letter;
  }
  return [...ids, id].filter(Boolean).map((each) => each.replace(/(?<=:rule=)[^:]*/i, compactRule));
}

/** For a URL's query or fragment, in which `+` would be read as a space. A rule's is a plus. */
export function keepPluses(parameters: string): string {
  return parameters.replace(/[:-]rule=[^:&]*/gi, (rule) => rule.replaceAll("+", "%2B"));
}
