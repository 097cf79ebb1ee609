// A department's workbook: a form's responses, projects, supervisors and marks, each on a sheet.
import { workbook } from "./files.js";
import { dice } from "./layouts.js";

const roll = dice(7);
const given = "Ada Ben Cas Dov Eve Fay Gil Hal".split(" ");
const students = ["Roe", "Tan", "Uys"].flatMap((family) =>
  given.map((name) => `${name} ${family}`),
);
const addressOf = (name) => `${name.toLowerCase().replace(" ", ".")}@example.org`;
const marks = new Map(roll.shuffled(students).map((name, at) => [name, 80.5 - at]));
const supervisors = ["Dr Vale", "Dr West", "Prof Young"];
const projects = "Tide,Moss,Glass,Bird song,Sand,Salt,Rust,Comet".split(",").map((topic, at) => ({
  title: `${topic} studies`,
  supervisor: supervisors[at % 3],
  places: 2 + (at % 3),
}));

const threeChoices = () =>
  roll
    .shuffled(projects)
    .slice(0, 3)
    .map(({ title }) => title);
/** The last two never answer, and the third answers again at the end. */
const responses = [...students.slice(0, -2), students[2]].map((name) => [name, threeChoices()]);
const choices = new Map([...responses, ...students.slice(-2).map((name) => [name, []])]);

const quoted = (names) => names.map((name) => ` "${name}"`).join("");
const suitors = (title) =>
  students
    .filter((name) => choices.get(name).includes(title))
    .sort((one, other) => marks.get(other) - marks.get(one));

export const sheets = {
  Responses: [
    ["Timestamp", "Email address", "Your name", "First choice", "Second choice", "Third choice"],
    ...responses.map(([name, list], at) => [
      `2027-01-11 9:${10 + at}:00`,
      addressOf(name),
      name,
      ...list,
    ]),
  ],
  Projects: [
    ["Ref", "Project title", "Supervisor", "Places"],
    ...projects.map(({ title, supervisor, places }, at) => [
      `T${at + 1}`,
      title,
      supervisor,
      places,
    ]),
  ],
  Staff: [["Supervisor", "Most students"], ...supervisors.map((name) => [name, 6])],
  Marks: [
    ["Student ID", "Name", "Email", "Average mark"],
    ...students.map((name, at) => [270001 + at, name, addressOf(name), marks.get(name)]),
  ],
};

export const department = {
  students,
  bytes: workbook(sheets),
  /** What it means, once the later answer counts and the higher mark goes first. */
  lists: [
    "Student",
    ...students.map((name) => `"${name}":${quoted(choices.get(name))}`),
    "\nProjects",
    ...projects.map(({ title, places }) => `"${title}": ${places}:${quoted(suitors(title))}`),
    "",
  ].join("\n"),
};
