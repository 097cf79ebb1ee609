// A person's reasons, fit to send to them: no rank, no order of choices, and no rival's name.
import { nameOf, nobody } from "../engine/instance.js";
import { figure } from "../formats/wording.js";
import { alphabetically } from "../placing/names.js";
import type { Allocation } from "./allocation.js";
import { type Wish, wishesOf } from "./reasons.js";

const mostNamed = 20;
const conjunction = new Intl.ListFormat("en-GB");

const sentences: [Wish["fate"][], (owners: string) => string][] = [
  [["outranked"], (owners) => `The places at ${owners} went to people who were ranked higher.`],
  [
    ["tied"],
    (owners) => `At ${owners} you were level with others, and the tie went the other way.`,
  ],
  [["unlisted"], (owners) => `You were not among those whom ${owners} could take.`],
  [["closed"], (owners) => `There were no places at ${owners}.`],
  [
    ["vacant", "preferred"],
    (owners) => `You could have had ${owners}, but for places that were fixed by decision.`,
  ],
];

function opening(allocation: Allocation, person: number, isPinned: boolean, asked: number): string {
  const owner = allocation.partners[person] ?? nobody;
  const silence = asked === 0 ? "No choices were received from you. " : "";
  if (isPinned) return `${silence}You were given this place by decision.`;
  if (owner === nobody) return silence || "None of your choices could take you.";
  return allocation.choice(0, person, owner)
    ? "You have a place that you asked for."
    : `${silence}You have a place that you did not list.`;
}

export function letterTo(allocation: Allocation, person: number, isPinned: boolean): string {
  const wishes = wishesOf(allocation, 0, person).filter(({ other }) =>
    allocation.choice(0, person, other),
  );
  const reasons = sentences.flatMap(([fates, sentence]) => {
    const owners = wishes
      .filter(({ fate }) => fates.includes(fate))
      .map(({ other }) => nameOf(allocation.instance, 1, other));
    if (owners.length > mostNamed) return sentence(`${figure(owners.length)} of your choices`);
    const quoted = owners.sort(alphabetically).map((name) => `“${name}”`);
    return owners.length > 0 ? sentence(conjunction.format(quoted)) : [];
  });
  return [opening(allocation, person, isPinned, wishes.length).trim(), ...reasons].join(" ");
}
