// What survey tools export: their own leading columns, a question in one of its shapes, and further questions.
import { tiesOf } from "../../dist/lib/node.js";
import { workbook } from "./files.js";
import { dice } from "./layouts.js";

const upTo = (count) => [...Array(count).keys()];
const split = (text) => text.split("|");

/** The time stamp, the name, the address, the question, a further one, and a remark. */
const languages = [
  {
    words: split(
      "Timestamp|Your name|Email Address|Which clubs would you like?|Are you new here?|Anything else?",
    ),
    nth: (n) => `${n}${["st", "nd", "rd"][n - 1] ?? "th"} choice`,
    scale: split("Keen|Fine|No thanks"),
    yes: split("Yes|No"),
  },
  {
    words: split(
      "Zeitstempel|Wie heißt du?|E-Mail-Adresse|Welche AG möchtest du?|Bist du neu?|Sonstiges",
    ),
    nth: (n) => `${n}. Wahl`,
    scale: split("sehr gern|geht so|auf keinen Fall"),
    yes: split("Ja|Nein"),
  },
  {
    words: split(
      "Marca temporal|Nombre completo|Correo|¿Qué taller quieres?|¿Tienes coche?|Observaciones",
    ),
    nth: (n) => `${n}ª opción`,
    scale: split("Me encanta|Me da igual|No puedo"),
    yes: split("Sí|No"),
  },
  {
    words: split("Отметка времени|ФИО|Почта|Выберите темы|Нужно общежитие?|Комментарий"),
    nth: (n) => `Приоритет ${n}`,
    scale: split("Хочу|Могу|Не могу"),
    yes: split("Да|Нет"),
  },
  {
    words: split("タイムスタンプ|氏名|メールアドレス|希望する研究室|寮に住んでいますか|備考"),
    nth: (n) => `第${n}希望`,
    scale: split("希望する|どちらでもよい|希望しない"),
    yes: split("はい|いいえ"),
  },
];

const given = split("Ines|Omar|Pia|Ravi|Sol|Tariq|Uma|Vera|Wen|Xia|Zoë");
const family = split("Berg|Díaz|O'Neil|van Dam|Okafor|Li|Novák");
const spellings = [
  (at) => `${given[at % 11]} ${family[at % 7]}`,
  (at) => `${family[at % 7]}, ${given[at % 11]}`,
  (at) => "王李张刘陈杨黄"[at % 7] + "伟芳娜敏静丽强磊军洋勇"[at % 11],
  (at) => `s${2_204_000 + ((37 * at) % 101)}`,
];
const pools = [
  "Chess|Drama|Robotics|Choir|Judo|Pottery|Film|Rowing",
  "Bees in town|A history of salt|Maps of the moon|Sorting by hand|Tides and mills|The last glacier|Paper bridges|Owls at noon",
  "Dr. Kay|Dr. Lee|Prof. Moss|Dr. Nair|Prof. Ortiz|Dr. Park|Dr. Quinn|Prof. Roy",
  "Art (beginners)|Art (advanced)|Law: an outline|Food - theory|Food - practice|R&D|C++|Sport / games",
  "MATH 101|MATH 205|PHYS 110|CHEM 300|BIO 120|BIO 240|CS 150|CS 310",
  "Mon 9:00|Mon 14:00|Tue 9:00|Tue 14:00|Wed 9:00|Thu 9:00|Thu 14:00|Fri 9:00",
  "Шахматы|Театр|Хор|Дзюдо|Кино|Гребля|Танцы|Химия",
].map(split);

const strict = (list) => list.map((each) => [each]);
const byColumn = (options, headingOf, cellOf) => ({
  headings: options.map(headingOf),
  cellsOf: (ties) =>
    options.map((name) =>
      cellOf(
        ties.findIndex((tie) => tie.includes(name)),
        name,
      ),
    ),
});

/** Each gives its headings, a person's cells from their ties, and ties from a shuffled list. */
export const shapes = {
  "a question for each choice": ({ nth }, _, length) => ({
    headings: upTo(length).map((at) => nth(at + 1)),
    cellsOf: (ties) => upTo(length).map((at) => ties[at]?.[0] ?? ""),
  }),
  "a grid with a row for each choice": ({ nth, words }, _, length) => ({
    headings: upTo(length).map((at) => `${words[3]} [${nth(at + 1)}]`),
    cellsOf: (ties) => upTo(length).map((at) => ties[at]?.[0] ?? ""),
  }),
  "a grid of nth choices": ({ nth, words }, options) =>
    byColumn(
      options,
      (name) => `${words[3]} [${name}]`,
      (at) => (at < 0 ? "" : nth(at + 1)),
    ),
  "a grid of ranks": ({ words }, options) =>
    byColumn(
      options,
      (name) => `${words[3]} - ${name}`,
      (at) => at + 1 || "",
    ),
  "a grid of words": ({ scale, words }, options) => ({
    ...byColumn(
      options,
      (name) => `${words[3]} [${name}]`,
      (at) => scale.at(at),
    ),
    tiesOf: (list) => [list.slice(0, 1), list.slice(1)].filter(({ length }) => length),
  }),
  "marks out of ten": ({ words }, options) =>
    byColumn(
      options,
      (name) => `${words[3]} [${name}]`,
      (at) => (at < 0 ? "" : 10 - 2 * at),
    ),
  checkboxes: ({ words }, options) => ({
    headings: [words[3]],
    cellsOf: ([tie = []]) => [options.filter((name) => tie.includes(name)).join(", ")],
    tiesOf: (list) => [list.slice(0, options.length - 1)],
  }),
  "tiers of checkboxes": ({ scale }) => ({
    headings: scale.slice(0, 2),
    cellsOf: (ties) => [0, 1].map((at) => ties[at]?.join(";") ?? ""),
    tiesOf: (list) => [list.slice(0, 2), list.slice(2)].filter(({ length }) => length),
  }),
  "a box for each option": ({ words }, options) => ({
    ...byColumn(
      options,
      (name) => `${words[3]} [${name}]`,
      (at) => (at < 0 ? "" : "x"),
    ),
    tiesOf: (list) => [list.slice(0, options.length - 1)],
  }),
  "Moodle's columns for each option": ({ nth }, options, length) => ({
    headings: options.flatMap((name) => [name, `${name} - Text`, `${name} - Allocation`]),
    cellsOf: (ties) =>
      options.flatMap((name) => {
        const at = ties.flat().indexOf(name);
        return at < 0 ? ["", "", "No"] : [length - at, nth(at + 1), "No"];
      }),
  }),
  "the first of two rounds": (_, options, length) => ({
    headings: ["Morning", "Evening"].flatMap((round) =>
      upTo(length).map((at) => `${round}_${at + 1}`),
    ),
    cellsOf: (ties) => [
      ...upTo(length).map((at) => ties[at]?.[0] ?? ""),
      ...upTo(length).map((at) => options.at(at - options.indexOf(ties[0][0]))),
    ],
  }),
  "a ranking in one cell": ({ words }) => ({
    headings: [words[3]],
    cellsOf: (ties) => [ties.map(([name]) => `${name};`).join("")],
  }),
};

/** What each tool writes first. Qualtrics has further rows of headings. */
function leadOf(roll, [stamp, name, address]) {
  const time = (at) => `3/${4 + (at % 3)}/2027 9:${10 + (at % 50)}:07`;
  const mail = (at) => `u${100 + 7 * at}@example.org`;
  return roll.pick([
    { headings: [stamp, name], cellsOf: (at, who) => [time(at), who] },
    { headings: [stamp, address, name], cellsOf: (at, who) => [time(at), mail(at), who] },
    {
      headings: ["ID", "Start time", "Completion time", "Email", "Name"],
      cellsOf: (at, who, row) => [row + 1, time(at), time(at + 3), mail(at), who],
    },
    {
      headings: [
        "Start Date",
        "Progress",
        "Duration (in seconds)",
        "Finished",
        "Response ID",
        name,
      ],
      cellsOf: (at, who, row) => [time(at), 100, 31 + ((17 * at) % 90), "True", `R_${row}kQ`, who],
      headerOf: (headings) => [
        headings.map((heading, at) => (at < 5 ? heading.replaceAll(" ", "") : `Q${at}`)),
        headings,
        headings.map((_, at) => `{"ImportId":"QID${at}"}`),
      ],
    },
  ]);
}

/** Each has its headings, and gives a person's cells. */
function furtherQuestions(roll, { words, yes }, people) {
  const each = (headings, cell) => [headings, () => headings.map(cell)];
  const skills = ["Writing", "Maths", "Drawing"].map(
    (skill) => `How good are you at this? [${skill}]`,
  );
  const diets = ["Vegan", "Halal", "No nuts"];
  const questions = [
    each([words[4]], () => roll.pick(yes)),
    each([words[5]], () =>
      roll.pick(["", "", "", "Thanks, this looks great!", "-", "Later, if I may"]),
    ),
    each(["Class"], () => roll.pick(["7a", "7b", "8a"])),
    each(["Age"], () => 17 + roll.below(5)),
    each(skills, () => 1 + roll.below(5)),
    each(skills, () => roll.pick(["Poor", "Fair", "Good"])),
    each(["Diet"], () => diets.filter(() => roll.chance(0.4)).join(", ")),
    each(["Who would you like to be with?"], () => (roll.chance(0.5) ? roll.pick(people) : "")),
  ];
  return roll.shuffled(questions.toSpliced(4 + roll.below(2), 1)).slice(0, roll.below(4));
}

function rosterTable(roll, { words }, people) {
  const mark = roll.pick(["Grade", "Schnitt", "Балл"]);
  const rows = people.map((name, at) => [70_001 + at, name, (20 + roll.below(20)) / 10]);
  return [
    [roll.pick(["Student ID", "Matr.-Nr."]), roll.pick(["Name", words[1]]), mark],
    ...roll.shuffled(rows),
  ];
}

function placesTable(roll, places) {
  const [headings, more] = roll.pick([
    [["Option", "Capacity"], () => []],
    [["Club", "Max", "Min", "Teacher"], () => [1 + roll.below(2), roll.pick(["Kay", "Lee"])]],
    [["Titel", "Plätze", "Raum"], (at) => [`B${101 + at}`]],
  ]);
  return [headings, ...places.map((row, at) => [...row, ...more(at)])];
}

const quoted = (cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csvOf = (rows) => rows.map((row) => row.map(quoted).join()).join("\n");

const spelt = (lists) => JSON.stringify(lists.map((ties) => ties.map((tie) => tie.toSorted())));

/** A form's answers, and half of the time a table of places. */
export function formFiles(seed, shapeName) {
  const roll = dice(seed);
  const [language, spell] = [roll.pick(languages), roll.pick(spellings)];
  const options = roll.shuffled(roll.pick(pools)).slice(0, 3 + roll.below(6));
  const length = 2 + roll.below(Math.min(4, options.length - 1));
  const shape = shapes[shapeName](language, options, length);
  const isLax = roll.chance(0.4);
  const people = upTo(roll.pick([4, 9, 40])).map(spell);
  const listOf = (_, at) =>
    (shape.tiesOf ?? strict)(
      roll.shuffled(options).slice(0, isLax && at > 1 ? 1 + roll.below(length) : length),
    );
  const lists = people.map(listOf);
  const lead = leadOf(roll, language.words);
  // Someone's earlier answer stands in their place. Where responses have ids, each is a person.
  const answers =
    !lead.headerOf && roll.chance(0.25)
      ? [...lists.with(1, listOf(people[1], 1)).entries(), [1, lists[1]]]
      : [...lists.entries()];
  const further = furtherQuestions(roll, language, people);
  const place = roll.below(further.length + 1);
  const rowOf = (first, own, cellsOf) =>
    [first, ...further.map(cellsOf).toSpliced(place, 0, own)].flat();
  const headings = rowOf(lead.headings, shape.headings, ([own]) => own);
  const form = [
    ...(lead.headerOf?.(headings) ?? [headings]),
    ...answers.map(([at, ties], row) =>
      rowOf(lead.cellsOf(at, people[at], row), shape.cellsOf(ties), ([, cellsOf]) => cellsOf()),
    ),
  ];
  const places = roll.chance(0.5) && options.map((name) => [name, 2 + roll.below(9)]);
  const given = places ? [form, placesTable(roll, places)] : [form];
  // A class list has marks, and someone who did not answer.
  const roster = places && roll.chance(0.5) && [...people, spell(people.length)];
  const tables = roster ? roll.shuffled([...given, rosterTable(roll, language, roster)]) : given;
  return {
    tables,
    content: roll.chance(0.3)
      ? workbook(Object.fromEntries(tables.map((rows, at) => [`Sheet${at + 1}`, rows])))
      : tables.map(csvOf),
    meant: spelt(roster ? [...lists, []] : lists) + (places ? places.toSorted() : ""),
  };
}

/** To compare with `meant`. A name and an address serve equally well for a person. */
export function formFacts(instance) {
  const [{ names: people }, { names, capacities }] = instance.sides;
  const lists = people.map((_, at) =>
    tiesOf(instance, 0, at).map((tie) => tie.map((each) => names[each])),
  );
  return spelt(lists) + (capacities ? names.map((name, at) => [name, capacities[at]]).sort() : "");
}
