// What the chapters say of their examples, checked by a plain search that shares no code with the core.
import { expect, test } from "vitest";
import { earlierPages, pages } from "../../web/ui/learn/chapters.js";

/** Each person's ties, by name. */
function listsIn(text) {
  const sides = text.split("\n\n").map((side) =>
    side
      .split("\n")
      .slice(1)
      .map((line) => line.split(": ")),
  );
  const ties = (list) => list.match(/\(.*?\)|\w+/g).map((tie) => tie.match(/\w+/g));
  const lists = new Map(sides.flat().map(([name, list]) => [name, ties(list)]));
  const [men, women] = sides.map((side) => side.map(([name]) => name));
  return { men, women, lists };
}

/** A marriage is a sorted list of couples, so that equal ones are equal. */
function puzzleOf({ example, start }) {
  const { men, women, lists } = listsIn(example);
  const rank = (one, other) =>
    lists.get(one).findIndex((tie) => tie.includes(other)) + 1 || Infinity;
  const partner = (marriage, one) =>
    marriage.find((couple) => couple.includes(one))?.find((each) => each !== one);
  const wants = (marriage, one, other) => rank(one, other) < rank(one, partner(marriage, one));
  const blocking = (marriage) =>
    men
      .flatMap((man) => women.map((woman) => [man, woman]))
      .filter(([man, woman]) => wants(marriage, man, woman) && wants(marriage, woman, man));
  const marry = (marriage, pair) =>
    [...marriage.filter((couple) => !couple.some((one) => pair.includes(one))), pair].sort();
  const f = (marriage) => {
    const busy = [...marriage, ...blocking(marriage)].flat();
    return (
      blocking(marriage).length + [...lists.keys()].filter((one) => !busy.includes(one)).length
    );
  };
  const bestFor = (pairs, side) =>
    pairs.filter(
      (pair) =>
        !pairs.some(
          (other) =>
            other[side] === pair[side] &&
            rank(pair[side], other[1 - side]) < rank(pair[side], pair[1 - side]),
        ),
    );
  const settles = (marriage, pair) =>
    [0, 1].some(
      (side) => !bestFor(blocking(marriage), side).some((kept) => `${kept}` === `${pair}`),
    );
  const first = start.flatMap((woman, man) => (woman ? [[men[man], women[woman - 1]]] : []));

  /** A search's moves with no walk. A draw between equals would make the figure's words a matter of luck. */
  const run = (filters, most) => {
    const moves = [];
    let marriage = first;
    while (moves.length < most && blocking(marriage).length > 0) {
      const leaders = moves.length % 2;
      const pairs = filters
        ? bestFor(bestFor(blocking(marriage), leaders), 1 - leaders)
        : blocking(marriage);
      const least = Math.min(...pairs.map((pair) => f(marry(marriage, pair))));
      const [pair, ...equals] = pairs.filter((each) => f(marry(marriage, each)) === least);
      expect(equals).toEqual([]);
      moves.push({ pair, settles: settles(marriage, pair), after: marry(marriage, pair) });
      marriage = moves.at(-1).after;
    }
    return moves;
  };
  /** Every way to a stable marriage within so many moves. */
  const ways = (most, marriage = first) => {
    if (blocking(marriage).length === 0) return [{ pairs: [], end: marriage }];
    if (most === 0) return [];
    return blocking(marriage).flatMap((pair) =>
      ways(most - 1, marry(marriage, pair)).map(({ pairs, end }) => ({
        pairs: [pair, ...pairs],
        end,
      })),
    );
  };
  return { first, lists, rank, blocking, f, run, ways };
}

const pageOf = (id) => pages.find((page) => page.id === id);
const pairsOf = (moves) => moves.map(({ pair }) => pair);
const isCouple = (marriage, pair) => marriage.some((couple) => `${couple}` === `${pair}`);

test("Stability has one blocking pair, no tie and no gap, and leaves someone short of a first choice", () => {
  const { first, lists, rank, blocking, ways } = puzzleOf(pageOf("stability"));
  expect(blocking(first)).toHaveLength(1);
  for (const ties of lists.values()) expect(ties.map((tie) => tie.length)).toEqual([1, 1, 1]);
  expect(ways(3)).not.toEqual([]);
  for (const { end } of ways(10)) {
    expect(end.some(([man, woman]) => rank(man, woman) + rank(woman, man) > 2)).toBe(true);
  }
});

test("Ties and gaps is stable with one couple and with two", () => {
  const { first, blocking } = puzzleOf(pageOf("sizes"));
  expect([first.length, blocking(first)]).toEqual([1, []]);
  expect(
    blocking([
      ["Ana", "Vision"],
      ["Bo", "Robotics"],
    ]),
  ).toEqual([]);
});

test("in The score f, only the lowest f gets to 0 in time", () => {
  const page = pageOf("f");
  const { f, run, ways } = puzzleOf(page);
  const moves = run(false, 10);
  expect(ways(page.moves).map(({ pairs }) => pairs)).toEqual([pairsOf(moves)]);
  expect([moves.length, f(moves.at(-1).after)]).toEqual([2, 0]);
});

test("in Dominance, only LTIU's way is in time, and both of LTI's settled couples break up at once", () => {
  const page = pageOf("dominance");
  const { run, ways } = puzzleOf(page);
  const [lti, ltiu] = [run(false, 10), run(true, 10)];
  expect([lti.length, ltiu.length]).toEqual([5, 3]);
  expect(ways(page.moves).map(({ pairs }) => pairs)).toEqual([pairsOf(ltiu)]);
  expect(ltiu.filter(({ settles }) => settles)).toEqual([]);
  const survives = lti.flatMap(({ settles, pair }, at) =>
    settles ? isCouple(lti[at + 1].after, pair) : [],
  );
  expect(survives).toEqual([false, false]);
});

test("LTI goes round, each couple that settles breaks up within the lap, and LTIU gets out without settling", () => {
  const { first, blocking, run } = puzzleOf(pageOf("wandering"));
  const [lap, ltiu] = [run(false, 11), run(true, 11)];
  expect(lap.at(-1).after).toEqual(first);
  const settled = lap.filter(({ settles }) => settles);
  expect(settled).toHaveLength(3);
  for (const { pair } of settled) expect(isCouple(first, pair)).toBe(false);
  expect(ltiu.map(({ settles }) => settles)).toEqual([false, false, false]);
  expect(blocking(ltiu.at(-1).after)).toEqual([]);
});

test("nor is LTIU proof against every loop", () => {
  const example = `Men
A: w z x y
B: w z y x
C: x y z w
D: x y w z

Women
w: C D B A
x: A B D C
y: A B C D
z: D C A B`;
  const { first, run } = puzzleOf({ example, start: [2, 1, 4, 0] });
  expect(run(true, 8).at(-1).after).toEqual(first);
});

test("no page has more than 60 words before its first action", () => {
  for (const { text, goal } of [...pages, ...earlierPages.values()]) {
    expect(`${text} ${goal}`.split(/\s+/).length, goal).toBeLessThanOrEqual(60);
  }
});
