// One small instance, in the shapes that people keep such things in. Also the fuzzer's seeds.

/** What each shape means, unless it says otherwise. Numbered people are in this order. */
export const meaning =
  "Ada: Oak Elm Fir|Ben: Elm Oak Fir|Cas: Oak Fir Elm||Oak: Ben Ada Cas|Elm: Cas Ada Ben|Fir: Ada Cas Ben";
const fromOne = "1: 1 2 3|2: 2 1 3|3: 1 3 2||1: 2 1 3|2: 3 1 2|3: 1 3 2";
const fromZero = fromOne.replace(/\d/g, (digit) => digit - 1);
const withPlaces = meaning
  .replace("Oak: ", "Oak: 2: ")
  .replace("Elm: ", "Elm: 0: ")
  .replace("Fir: ", "Fir: 1: ");
const allComers = meaning.replace(
  /\|\|.*/,
  "||Oak: (Ada Ben Cas)|Elm: (Ada Ben Cas)|Fir: (Ada Ben Cas)",
);

export const pupils =
  "Pupil,Choice 1,Choice 2,Choice 3\nAda,Oak,Elm,Fir\nBen,Elm,Oak,Fir\nCas,Oak,Fir,Elm\n";
export const houses =
  "House,Choice 1,Choice 2,Choice 3\nOak,Ben,Ada,Cas\nElm,Cas,Ada,Ben\nFir,Ada,Cas,Ben\n";
export const pupilRanks = ",Oak,Elm,Fir\nAda,1,2,3\nBen,2,1,3\nCas,1,3,2\n";
export const houseRanks = ",Oak,Elm,Fir\nAda,2,2,1\nBen,1,3,3\nCas,3,1,2\n";

const pupilDict = `{'Ada': ['Oak', 'Elm', 'Fir'], 'Ben': ['Elm', 'Oak', 'Fir'], 'Cas': ['Oak', 'Fir', 'Elm']}`;
const houseDict = `{'Oak': ['Ben', 'Ada', 'Cas'], 'Elm': ['Cas', 'Ada', 'Ben'], 'Fir': ['Ada', 'Cas', 'Ben']}`;
const json = (dict) => dict.replaceAll("'", '"');
const lines = (dict, indent = "") =>
  `${indent}${dict.slice(1, -1).replaceAll("], ", `]\n${indent}`)}\n`;
const yaml = (dict) => lines(dict, "  ").replaceAll("'", "");
const withoutHeader = (csv) => csv.replace(/.*\n/, "");
const rowsOf = (csv) =>
  withoutHeader(csv)
    .trim()
    .split("\n")
    .map((row) => row.split(","));
const perRow = (header, csv, write) =>
  `${header}\n${rowsOf(csv)
    .map((cells, at) => write(...cells, at))
    .join("\n")}\n`;
const pairsOf = (csv) =>
  rowsOf(csv)
    .flatMap(([name, ...list]) => list.map((other, at) => `${name},${other},${at + 1}\n`))
    .join("");
const [pupilMatrix, houseMatrix] = [
  "[[0, 1, 2], [1, 0, 2], [0, 2, 1]]",
  "[[1, 0, 2], [2, 0, 1], [0, 2, 1]]",
];

/** A name, the content, and what it means. */
export const shapes = [
  [
    "a project that sounds like a heading",
    pupilRanks.replace("Elm", "Max Flow"),
    allComers.replaceAll("Elm", '"Max Flow"'),
  ],
  [
    "two columns of first choices",
    [pupils.replace("Choice 2", "Choice 1"), houses],
    meaning.replace(/: (Oak|Elm) (\w+)/g, ": ($1 $2)"),
  ],
  [
    "Java's arrays",
    'String[] men = {"a", "b"};\nString[] women = {"x", "y"};\nString[][] menPref = {{"x", "y"}, {"y", "x"}};\nString[][] womenPref = {{"b", "a"}, {"a", "b"}};',
    "a: x y|b: y x||x: b a|y: a b",
  ],
  [
    "questions as headings",
    [
      perRow(
        "Timestamp,Email Address,What is your name?,Your second choice?,Your first choice?,Why is it your first choice?,Your third choice?",
        pupils,
        (name, a, b, c, at) =>
          `2/3/2026 9:0${at}:00,${at}@example.org,${name},${b},${a},I like it,${c}`,
      ),
      houses,
    ],
  ],
  [
    "a ranking in one cell",
    [
      perRow(
        "Id,Start time,Name,Rank the houses",
        pupils,
        (name, a, b, c, at) => `${at + 1},2/3/26 9:00,${name},${a};${b};${c};`,
      ),
      houses,
    ],
  ],
  [
    "a ranking in one cell, with commas",
    [
      perRow(
        "name,preferences",
        pupils,
        (name, ...list) => `${name},"${list.slice(0, 3).join(", ")}"`,
      ),
      houses,
    ],
  ],
  [
    "a form's grid of ordinals",
    [
      perRow(
        "Name,Houses [1st choice],Houses [2nd choice],Houses [3rd choice]",
        pupils,
        (...cells) => cells.slice(0, 4).join(),
      ),
      houses,
    ],
  ],
  [
    "remarks between unheaded choices",
    [
      withoutHeader(
        perRow("", pupils, (name, a, b, c) => `${name},${a},nice,${b},near my home,${c}`),
      ),
      houses,
    ],
  ],
  [
    "a comment after “Choices”",
    [perRow("Name,Choices,,,Comment", pupils, (...cells) => `${cells.slice(0, 4)},hello`), houses],
  ],
  [
    "first and last names",
    [
      perRow(
        "Last name,First name,Choice 1,Choice 2,Choice 3",
        pupils,
        (...cells) => `Roe,${cells.slice(0, 4)}`,
      ),
      houses.replace(/Ada|Ben|Cas/g, "$& Roe"),
    ],
    meaning.replace(/Ada|Ben|Cas/g, '"$& Roe"'),
  ],
  [
    "a header in an unknown language",
    [
      pupils.replace(/.*/, "Uczeń,Wybór 1,Wybór 2,Wybór 3"),
      houses.replace(/.*/, "Dom,Wybór 1,Wybór 2,Wybór 3"),
    ],
  ],
  [
    "two tables side by side",
    pupils
      .trim()
      .split("\n")
      .map((row, at) => `${row},,${houses.split("\n")[at]}`)
      .join("\n"),
  ],
  ["two sides with nothing between", withoutHeader(pupils) + withoutHeader(houses)],
  ["two sides under titles", `Pupils\n${withoutHeader(pupils)}Houses\n${withoutHeader(houses)}`],
  [
    "Markdown tables",
    [pupils, houses]
      .map((csv) =>
        csv
          .replace(/.+/g, (row) => `| ${row.replaceAll(",", " | ")} |`)
          .replace("\n", "\n|---|---|---|---|\n"),
      )
      .join("\n"),
  ],
  [
    "words with spaces between",
    `${withoutHeader(pupils)}\n${withoutHeader(houses)}`.replaceAll(",", " "),
  ],
  [
    "a veto",
    [pupils.replace("Choice 3", "Would not want"), houses],
    meaning.replace(/(\w+: (Oak|Elm) \w+) \w+/g, "$1"),
  ],
  ["a repeat", [pupils.replace("Ben,Elm,Oak,Fir", "Ben,Elm,Oak,Elm,Fir"), houses]],
  [
    "dashes for no choice",
    [pupils.replace("Ben,Elm,Oak,Fir", "Ben,Elm,-,n/a"), houses],
    meaning.replace("Ben: Elm Oak Fir", "Ben: Elm"),
  ],
  [
    "a star",
    [pupils, "House,Choice 1,Choice 2\nOak,Ben,*\nElm,*\nFir,*"],
    allComers.replace("Oak: (Ada Ben Cas)", "Oak: Ben (Ada Cas)"),
  ],
  ["a side with no preferences", [pupils, "House\nOak\nElm\nFir"], allComers],
  ["a side that is missing", pupils, allComers],
  ["a lone grid", pupilRanks, allComers],
  [
    "capacities in a column",
    [
      pupils,
      perRow(
        "House,How many can you take?,Choice 1,Choice 2,Choice 3",
        houses,
        (name, a, b, c, at) => [name, [2, 0, 1][at], a, b, c].join(),
      ),
    ],
    withPlaces,
  ],
  ["capacities in a third file", [houses, pupils, "Fir,1\nOak,2\nElm,0"], withPlaces],
  ["capacities across a third file", [pupils, houses, "Oak,Elm,Fir\n2,0,1"], withPlaces],
  ["capacities in a grid's row", [`${pupilRanks}Capacity,2,0,1`, houseRanks], withPlaces],
  [
    "capacities as a side's only table",
    [pupils, "House,Warden,Beds\nOak,Ulf,2\nElm,Ulf,0\nFir,Una,1"],
    allComers
      .replace("Oak: ", "Oak: 2: ")
      .replace("Elm: ", "Elm: 0: ")
      .replace("Fir: ", "Fir: 1: "),
  ],
  [
    "columns",
    [
      "Ada,Ben,Cas\nOak,Elm,Oak\nElm,Oak,Fir\nFir,Fir,Elm",
      "Rank,Oak,Elm,Fir\n1,Ben,Cas,Ada\n2,Ada,Ada,Cas\n3,Cas,Ben,Ben",
    ],
  ],
  ["grids with the same side down", [houseRanks, pupilRanks]],
  [
    "grids with each its own side down",
    [pupilRanks, ",Ada,Ben,Cas\nOak,2,1,3\nElm,2,3,1\nFir,1,3,2"],
  ],
  [
    "a form's grid of ranks",
    [
      "Timestamp,Name,Rank them [Oak],Rank them [Elm],Rank them [Fir]\n2/3/2026 9:00:00,Ada,1st choice,2nd choice,3rd choice\n2/3/2026 9:01:00,Ben,2nd choice,1st choice,3rd choice\n2/3/2026 9:02:00,Cas,1st choice,3rd choice,2nd choice",
      houses,
    ],
  ],
  [
    "a survey's three header rows",
    [
      `Q1,Q2_1,Q2_2,Q2_3\nYour name,Order them - Oak,Order them - Elm,Order them - Fir\n"{""ImportId"":""a""}",,,\n${withoutHeader(pupilRanks)}`,
      houses,
    ],
  ],
  [
    "both ranks in one cell",
    ',Oak,Elm,Fir\nAda,"(1,2)","(2,2)","(3,1)"\nBen,"(2,1)","(1,3)","(3,3)"\nCas,"(1,3)","(3,1)","(2,2)"',
  ],
  [
    "scores with decimal commas",
    ["Score;Oak;Elm;Fir\nAda;9,5;7;0,5\nBen;2,25;2,5;1\nCas;8;0,1;0,2", houses],
  ],
  [
    "scores that differ past 12 digits",
    ["Score,Oak,Elm,Fir\nAda,0.3,0.30000000000000004,0\nBen,0.2,0.9,0.1\nCas,3.5,1.5,2.5", houses],
    meaning.replace("Oak Elm Fir", "(Oak Elm)"),
  ],
  ["pairs", [`pupil,house,rank\n${pairsOf(pupils)}`, `house,pupil,rank\n${pairsOf(houses)}`]],
  ["pairs of both sides in one table", `person,choice,rank\n${pairsOf(pupils)}${pairsOf(houses)}`],
  [
    "pairs with both ranks",
    "Pupil,House,Pupil rank,House rank\nAda,Oak,1,2\nAda,Elm,2,2\nAda,Fir,3,1\nBen,Oak,2,1\nBen,Elm,1,3\nBen,Fir,3,3\nCas,Oak,1,3\nCas,Elm,3,1\nCas,Fir,2,2",
  ],
  ["positions from 0", "Ada,0,1,2\nBen,1,0,2\nCas,0,2,1\n\nOak,1,0,2\nElm,2,0,1\nFir,0,2,1"],
  ["the course form with ids", "3\n1 1 2 3\n2 2 1 3\n3 1 3 2\n1 2 1 3\n2 3 1 2\n3 1 3 2", fromOne],
  ["the course form without ids", "3\n1 2 3\n2 1 3\n1 3 2\n\n2 1 3\n3 1 2\n1 3 2", fromOne],
  ["the course form from 0", "3\n0 1 2\n1 0 2\n0 2 1\n1 0 2\n2 0 1\n0 2 1", fromZero],
  [
    "the course form with names",
    `3\n${withoutHeader(pupils)}${withoutHeader(houses)}`.replaceAll(",", " "),
  ],
  ["lists in square brackets", `${lines(pupilDict)}\n${lines(houseDict)}`.replace(/[',]/g, "")],
  [
    "a dictionary without its braces",
    `${lines(pupilDict)}\n${lines(houseDict)}`.replaceAll("]", "],"),
  ],
  ["a file of lists for each side", meaning.split("||").map((side) => side.replaceAll("|", "\n"))],
  [
    "YAML",
    `# houses\npupils:\n${yaml(pupilDict)}houses:\n${yaml(houseDict)}capacities:\n  Oak: 2\n  Elm: 0\n  Fir: 1\n`,
    withPlaces,
  ],
  [
    "YAML with dashes, a file for each side",
    [pupilDict, houseDict].map((dict) =>
      lines(dict)
        .replace(/['\]]/g, "")
        .replace(/ \[|, /g, "\n- "),
    ),
  ],
  [
    "YAML with an alias",
    "a:\n  Ada: &all [Oak, Elm]\n  Ben: *all\nb:\n  Oak: [[Ada, Ben]]\n  Elm: [Ben]\n",
    "Ada: Oak Elm|Ben: Oak Elm||Oak: (Ada Ben)|Elm: Ben",
  ],
  [
    "Python among code",
    `import copy  # it's {needed\npupil_prefs = ${pupilDict}\nhouse_prefs = ${houseDict}\nfree = ['Ada', 'Ben', 'Cas']\nengaged = {}\nnext = {p: 0 for p in free}\ndef match(a, b):\n    """Doc ( string."""\n    return a[0]\nprint(match(pupil_prefs, house_prefs))`,
  ],
  [
    "Python with tuples and capacities",
    `pupils = ${pupilDict.replace("['Oak', 'Elm', 'Fir']", "(('Oak', 'Elm'), 'Fir')")}\nhouses = ${houseDict}\ncapacities = dict(Oak=2, Elm=0, Fir=1)`,
    withPlaces.replace("Oak Elm Fir", "(Oak Elm) Fir"),
  ],
  ["Python matrices", `men = np.array(${pupilMatrix})\nwomen = ${houseMatrix}`, fromZero],
  [
    "matrices with lists of names",
    `pupils = ["Ada", "Ben", "Cas"]\nhouses = ["Oak", "Elm", "Fir"]\npupil_prefs = ${pupilMatrix}\nhouse_prefs = ${houseMatrix}`,
  ],
  [
    "one matrix of both sides",
    "prefer = [[3, 4, 5], [4, 3, 5], [3, 5, 4], [1, 0, 2], [2, 0, 1], [0, 2, 1]]",
    "0: 3 4 5|1: 4 3 5|2: 3 5 4||3: 1 0 2|4: 2 0 1|5: 0 2 1",
  ],
  [
    "a variable for each person",
    `${lines(pupilDict)}${lines(houseDict)}`.replace(/^'(\w+)':/gm, "$1 ="),
  ],
  [
    "JavaScript",
    `// Who wants what\nconst pupils = ${pupilDict.replace(/'(\w+)':/g, "$1:")};\nexport let houses: Record<string, string[]> = ${houseDict}; /* done */\nrun(pupils, houses);`,
  ],
  [
    "JSON with capacities",
    `{"pupils": ${json(pupilDict)}, "capacities": {"Oak": 2, "Elm": 0}, "houses": ${json(houseDict)}}`,
    withPlaces,
  ],
  ["JSON, a file for each side", [json(pupilDict), json(houseDict)]],
  [
    "JSON records",
    JSON.stringify({
      pupils: rowsOf(pupils).map(([name, ...preferences]) => ({ name, preferences })),
      houses: rowsOf(houses).map(([name, ...ranking], at) => ({
        name,
        ranking,
        capacity: [2, 0, 1][at],
      })),
    }),
    withPlaces,
  ],
  [
    "JSON records by name",
    JSON.stringify({
      pupils: JSON.parse(json(pupilDict)),
      houses: Object.fromEntries(
        rowsOf(houses).map(([name, ...prefs], at) => [name, { capacity: [2, 0, 1][at], prefs }]),
      ),
    }),
    withPlaces,
  ],
  [
    "JSON with ranks",
    JSON.stringify(
      Object.fromEntries(
        Object.entries({ pupils, houses }).map(([side, csv]) => [
          side,
          Object.fromEntries(
            rowsOf(csv).map(([name, a, b, c]) => [name, { [c]: 3, [a]: 1, [b]: 2 }]),
          ),
        ]),
      ),
    ),
  ],
];

/** A name, the content, and how its refusal starts. */
export const faults = [
  [
    "a slip in a grid's first heading",
    [pupilRanks.replace("Oak", "Oka"), houses],
    "file 1, cell B2: “Oka” is unknown",
  ],
  [
    "a slip in a choice",
    [pupils.replace("Ben,Elm", "Ben,Elk"), houses],
    "file 1, cell B3: “Elk” is unknown among the House. Did you mean “Elm”?",
  ],
  [
    "a slip in the only unheaded third choice",
    ["Ada,Oak,Elm,Fri\nBen,Elm\nCas,Oak", withoutHeader(houses)],
    "file 1, cell D1: “Fri” is unknown",
  ],
  [
    "a slip in a grid's heading",
    [pupilRanks.replace("Elm", "Elk"), houses],
    "file 1, cell C2: “Elk” is unknown",
  ],
  [
    "a word in a grid",
    [pupilRanks.replace("Ben,2", "Ben,maybe"), houses],
    "file 1, cell B3: Expected a rank",
  ],
  [
    "a formula that failed",
    [pupils.replace("Ben,Elm", "Ben,#REF!"), houses],
    "file 1, cell B3: This cell holds the error #REF!",
  ],
  [
    "a negative capacity",
    [pupils, houses, "House,Capacity\nOak,2\nElm,-1\nFir,1"],
    "file 3, cell B3: The capacity of “Elm” is “-1”",
  ],
  [
    "a fractional capacity",
    [pupils, "House,Places\nOak,2.5\nElm,1\nFir,1"],
    "file 2, cell B2: The capacity of “Oak” is “2.5”",
  ],
  [
    "a slip among capacities",
    [pupils, houses, "House,Capacity\nOak,2\nElk,3\nFir,1"],
    "file 3, cell A3: “Elk” has a capacity but is in no other table",
  ],
  [
    "capacities on both sides",
    "Side,Name,Capacity,Choice 1\nA,a,2,x\nB,x,3,a",
    "cell C3: The capacity of “x” is not 1, but the A have",
  ],
  [
    "capacities on both sides in JSON",
    '{"a": {"p": ["q"]}, "b": {"q": ["p"]},\n"capacities": {"p": 2, "q": 2}}',
    "line 2, column 29: The capacity of “q” is not 1",
  ],
  [
    "a fractional capacity in JSON",
    '{"a": {"p": ["q"]}, "b": {"q": ["p"]},\n"capacities": {"q": 0.5}}',
    "line 2, column 21: The capacity of “q” is “0.5”",
  ],
  [
    "a position past the end",
    "Ada,0,1,2\nBen,1,0,3\nCas,0,2,1\n\nOak,1,0,2\nElm,2,0,1\nFir,0,2,1",
    "cell D2: “position 3” is unknown",
  ],
  [
    "a course file that is cut short",
    "2\n1 2\n2 1\n1 2",
    "line 1: This counts 2 people a side, so 4 lists should follow, but 3 do.",
  ],
  [
    "a slip in Python",
    `a = ${pupilDict}\nb = ${houseDict.replace("'Ben'", "'Bem'")}`,
    "line 2, column 14: “Bem” is unknown",
  ],
  [
    "a lost comma in Python",
    `a = ${pupilDict}\nb = ${houseDict.replace("], ", "] ")}`,
    "line 2, column 35: This is not a valid list or dictionary",
  ],
  [
    "a computed list",
    `a = ${pupilDict}\nb = ${houseDict.replace("['Ben', 'Ada', 'Cas']", "sorted(a)")}`,
    "line 2, column 13: Code is never run here",
  ],
  [
    "a slip in YAML",
    `a:\n${yaml(pupilDict)}b:\n${yaml(houseDict).replace("Ben", "Bem")}`,
    "line 6, column 9: “Bem” is unknown",
  ],
];
