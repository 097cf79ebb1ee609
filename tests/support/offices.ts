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
    const cell = (index) => (index === 0 ? heading : details[heading](roll, index));
    table = table.map((row, index) => row.toSpliced(at, 0, cell(index)));
  }
  return table;
}

/** The first side's lists, and the second's places. */
export function officeFiles(seed) {
  const roll = dice(seed);
  const written = classInstance(roll, roll.chance(0.7));
  const [people, owners] = written.names;
  const count = roll.pick([3, 6, people.length]);
  const lists = written.lists[0].slice(0, count).map((ties) => ties.map(([at]) => owners[at]));
  const spell = roll.pick(["Choice #", "pref_#", "Project #", "Preference#"]);
  const headings = upTo(lists[0].length).map((at) => spell.replace("#", at + 1));
  const corner = roll.pick(["Student", "Name", "id", "Student ID"]);
  const form = roll.pick([
    () => [[corner, ...headings], ...lists.map((list, at) => [people[at], ...list])],
    () => [[corner, "Ranking"], ...lists.map((list, at) => [people[at], list.join(";")])],
    () => [
      [corner, ...owners],
      ...lists.map((list, at) => [
        people[at],
        ...owners.map((name) => list.indexOf(name) + 1 || ""),
      ]),
    ],
  ])();
  const capacities = owners.map(() => 2 + roll.below(4));
  const projects = [
    [roll.pick(["Project", "id", "Project ID", "Code"]), roll.pick(["Capacity", "Max students"])],
    ...owners.map((name, at) => [name, capacities[at]]),
  ];
  const tables = [
    withDetails(roll, form, ofPeople, form[0].length - 1),
    withDetails(roll, projects, ofOwners),
  ];
  return {
    content: tables.map((rows) => rows.map((row) => row.join()).join("\n")),
    meant: JSON.stringify([
      lists.map((list, at) => [people[at], list]),
      owners.map((name, at) => [name, capacities[at]]).sort(),
    ]),
  };
}

/** To compare with `meant`. */
export function officeFacts(instance) {
  const [people, owners] = instance.sides;
  const listOf = (at) =>
    tiesOf(instance, 0, at).map((tie) => tie.map((each) => owners.names[each]).join("="));
  return JSON.stringify([
    people.names.map((name, at) => [name, listOf(at)]),
    owners.names.map((name, at) => [name, owners.capacities?.[at]]).sort(),
  ]);
}
