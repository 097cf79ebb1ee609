// A class's form and its table of projects, with the further columns that an office keeps in both.
import { tiesOf } from "../../dist/lib/node.js";
import { classInstance, dice } from "./layouts.js";

const upTo = (count) => [...Array(count).keys()];
const among = (text) => (roll) => roll.pick(text.split("|"));
const areas = among("Theory|Systems|Design");
const staff = among("Dr Kay|Dr Lee|Prof Moss");

const ofPeople = {
  Programme: among("BSc|MSc|MEng"),
  Area: areas,
  "Area preference": areas,
  "Preferred language": among("English|French"),
  Tutor: staff,
  Gender: among("F|M"),
  Year: (roll) => 1 + roll.below(4),
  GPA: (roll) => (20 + roll.below(20)) / 10,
  Credits: (roll) => 100 + 10 * roll.below(9),
  Email: (_, at) => `u${at}@example.org`,
  Phone: (_, at) => `0555 01${10 + at}`,
  Submitted: (_, at) => `2027-03-04 09:${10 + at}`,
  "Has a car": among("Yes|No"),
  Comments: among("|||I would like to work outdoors|None of these suit me"),
};
const ofOwners = {
  Supervisor: staff,
  Area: areas,
  Type: among("Internal|Company"),
  Day: among("Monday|Friday"),
  Room: (roll) => `R${100 + roll.below(4)}`,
  Title: (_, at) => `A study of the ${at + 2} seas`,
  Difficulty: (roll) => 1 + roll.below(3),
  Min: (roll) => roll.below(2),
  Credits: (roll) => 10 * (1 + roll.below(3)),
  Contact: (_, at) => `p${at}@example.org`,
};

/** Up to three of the details, each somewhere after the first column but not among the choices. */
function withDetails(roll, rows, details, choices = 0) {
  let table = rows;
  let before = rows[0].length - choices;
  for (const heading of roll.shuffled(Object.keys(details)).slice(0, roll.below(4))) {
    const at = roll.chance(0.5) ? 1 + roll.below(before++) : table[0].length;
    const known = new Map();
    const cell = (index) => {
      const [name] = table[index];
      if (!known.has(name)) known.set(name, details[heading](roll, known.size + 1));
      return known.get(name);
    };
    table = table.map((row, index) => row.toSpliced(at, 0, index === 0 ? heading : cell(index)));
  }
  return table;
}

/** A table of lists, in one of the usual layouts. */
function formOf(roll, corners, [people, others], lists, mayBeLong) {
  const spell = roll.pick(["Choice #", "pref_#", "Project #", "Preference#"]);
  const corner = roll.pick(corners);
  const length = Math.max(...lists.map((list) => list.length));
  const rows = (cellsOf) => lists.map((list, at) => [people[at], ...cellsOf(list)]);
  const layouts = [
    () => [
      [corner, ...upTo(length).map((at) => spell.replace("#", at + 1))],
      ...rows((list) => upTo(length).map((at) => list[at] ?? "")),
    ],
    () => [[corner, "Ranking"], ...rows((list) => [list.join(";")])],
    () => [
      [corner, ...others],
      ...rows((list) => others.map((name) => list.indexOf(name) + 1 || "")),
    ],
    () => [
      [corner, "Option", "Rank"],
      ...lists.flatMap((list, at) => list.map((name, rank) => [people[at], name, rank + 1])),
    ],
  ];
  return roll.pick(layouts.slice(0, mayBeLong ? 4 : 3))();
}

/** What a program puts before the first column. */
function withLead(roll, rows) {
  const [heading, cell] = roll.pick([
    ["Timestamp", (at) => `3/4/2027 9:${10 + (at % 50)}:00`],
    ["", (at) => at - 1],
    ["No", (at) => at],
  ]);
  return roll.chance(0.3) ? rows.map((row, at) => [at === 0 ? heading : cell(at), ...row]) : rows;
}

export const offices = ["places", "exported", "alone", "two-sided"];

/** `exported` files may be long or have a leading column, as may those after it. */
export function officeFiles(seed, office = "places") {
  const [roll, isPlain] = [dice(seed), office === "places"];
  const written = classInstance(roll, roll.chance(0.7));
  const [everyone, owners] = written.names;
  const people = everyone.slice(0, roll.pick([3, 6, everyone.length]));
  const lists = people.map((_, at) => written.lists[0][at].map(([each]) => owners[each]));
  const form = formOf(
    roll,
    ["Student", "Name", "id", "Student ID"],
    [people, owners],
    lists,
    !isPlain,
  );
  const capacities = owners.map(() => 2 + roll.below(4));
  const theirs = written.lists[1].map((ties) => ties.flatMap(([at]) => people[at] ?? []));
  const projects = [
    [roll.pick(["Project", "id", "Project ID", "Code"]), roll.pick(["Capacity", "Max students"])],
    ...owners.map((name, at) => [name, capacities[at]]),
  ];
  const ranked = office === "two-sided" ? formOf(roll, [""], [owners, people], theirs) : undefined;
  const tables = [
    withDetails(roll, form, ofPeople, form[0].length - 1),
    withDetails(
      roll,
      projects.map((row, at) => [...row, ...(ranked?.[at].slice(1) ?? [])]),
      ofOwners,
      (ranked?.[0].length ?? 1) - 1,
    ),
  ].slice(0, office === "alone" ? 1 : 2);
  return {
    content: tables
      .map((rows) => (isPlain ? rows : withLead(roll, rows)))
      .map((rows) => rows.map((row) => row.join()).join("\n")),
    meant: JSON.stringify([
      lists.map((list, at) => [people[at], list]),
      office !== "alone" &&
        owners.map((name, at) => [name, capacities[at], ranked && theirs[at]]).sort(),
    ]),
  };
}

/** To compare with `meant`. */
export function officeFacts(instance, office = "places") {
  const [people, owners] = instance.sides;
  const listOf = (side, at) =>
    tiesOf(instance, side, at).map((tie) =>
      tie.map((each) => instance.sides[1 - side].names[each]).join("="),
    );
  const ownerOf = (name, at) => [
    name,
    owners.capacities?.[at],
    office === "two-sided" ? listOf(1, at) : undefined,
  ];
  return JSON.stringify([
    people.names.map((name, at) => [name, listOf(0, at)]),
    office !== "alone" && owners.names.map(ownerOf).sort(),
  ]);
}
