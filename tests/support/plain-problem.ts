import { tiesOf } from "../../dist/lib/node.js";

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
export const costs = {
  size: () => 0,
  first: (his) => sum(his),
  second: (_, hers) => sum(hers),
  egalitarian: (his, hers) => sum(his) + sum(hers),
  regret: (his, hers) => Math.max(0, ...his, ...hers),
  "sex-equal": (his, hers) => Math.abs(sum(his) - sum(hers)),
};

/**
 * Stability and merit from their definitions, and the best merit by trying every allocation.
 * Those who have an owner in `pinned` are left out, each with one of that owner's places.
 */
export function plainProblem(instance, pinned = []) {
  const [his, hers] = [0, 1].map((side) =>
    instance.sides[side].names.map(
      (_, person) =>
        new Map(
          tiesOf(instance, side, person).flatMap((tie, at) => tie.map((other) => [other, at + 1])),
        ),
    ),
  );
  pinned.forEach((woman, man) => {
    if (woman >= 0) his[man].clear();
  });
  const hasRoom = (wives, woman) =>
    [...wives, ...pinned].filter((wife) => wife === woman).length <
    (instance.sides[1].capacities?.[woman] ?? 1);
  const blocks = (wives, man, woman) =>
    his[man].get(woman) < (his[man].get(wives[man]) ?? Infinity) &&
    (hasRoom(wives, woman) ||
      wives.some(
        (wife, rival) =>
          wife === woman && hers[woman].get(man) < (hers[woman].get(rival) ?? Infinity),
      ));
  const blocking = (wives) =>
    his.flatMap((ranks, man) =>
      [...ranks.keys()]
        .filter((woman) => blocks(wives, man, woman))
        .map((woman) => [instance.sides[0].names[man], instance.sides[1].names[woman]]),
    );
  const isStable = (wives) => blocking(wives).length === 0;
  const merit = (wives, objective) => {
    const couples = [...wives.entries()].filter(([, woman]) => woman >= 0);
    const cost = costs[objective](
      couples.map(([man, woman]) => his[man].get(woman)),
      couples.map(([man, woman]) => hers[woman].get(man)),
    );
    return { size: couples.length, cost };
  };
  const complete = (wives) =>
    wives.length === his.length
      ? [wives].filter(isStable)
      : [-1, ...his[wives.length].keys()]
          .filter((woman) => woman < 0 || hasRoom(wives, woman))
          .flatMap((woman) => complete([...wives, woman]));
  const stable = complete([]);
  const best = (objective) =>
    stable
      .map((wives) => merit(wives, objective))
      .sort((one, other) => other.size - one.size || one.cost - other.cost)[0];
  return { blocking, isStable, merit, best, stable };
}
