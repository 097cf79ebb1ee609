#include "smti/model/objective.hpp"

#include <cstdlib>

namespace smti {
namespace {

template <typename Visit>
void forEachCouple(const Instance& instance, const Marriage& marriage, Visit visit) {
  for (const Person man : instance.people(Side::Men)) {
    if (!marriage.isSingle(man)) visit(*instance.find({man, marriage.partner(man)}));
  }
}

}  // namespace

Cost costOfCouple(const Instance& instance, const Entry& his, Objective objective) {
  const auto first = [&] { return Cost{instance.choiceNumber(his)}; };
  const auto second = [&] { return Cost{instance.choiceNumber(instance.mirrorOf(his))}; };
  switch (objective) {
    case Objective::First:
      return first();
    case Objective::Second:
      return second();
    case Objective::Egalitarian:
      return first() + second();
    case Objective::Regret:
      return std::max(first(), second());
    case Objective::SexEqual:
      return first() - second();
    case Objective::Size:
      break;
  }
  return 0;
}

Cost costOf(const Instance& instance, const Marriage& marriage, Objective objective) {
  if (objective == Objective::Size) return 0;
  Cost cost = 0;
  forEachCouple(instance, marriage, [&](const Entry& his) {
    const Cost own = costOfCouple(instance, his, objective);
    cost = objective == Objective::Regret ? std::max(cost, own) : cost + own;
  });
  return std::abs(cost);
}

int changeCount(const Instance& instance, const Marriage& marriage) {
  if (!instance.hasCouplesToKeep()) return 0;
  int changes = 0;
  for (const Person man : instance.people(Side::Men)) {
    if (!marriage.isSingle(man) && instance.isChange({man, marriage.partner(man)})) ++changes;
  }
  return changes;
}

void countRank(std::vector<int>& counts, std::size_t choiceNumber) {
  if (choiceNumber > counts.size()) counts.resize(choiceNumber);
  ++counts[choiceNumber - 1];
}

RankCounts rankCounts(const Instance& instance, const Marriage& marriage, RankCounts counts) {
  forEachCouple(instance, marriage, [&](const Entry& his) {
    countRank(counts.men, instance.choiceNumber(his));
    countRank(counts.women, instance.choiceNumber(instance.mirrorOf(his)));
  });
  return counts;
}

}  // namespace smti
