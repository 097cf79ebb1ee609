#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "smti/model/marriage.hpp"

namespace smti {

/// What to keep least among the largest stable marriages. Size always comes first.
enum class Objective : std::uint8_t {
  Size,         ///< Nothing more.
  First,        ///< The sum of the first side's ranks.
  Second,       ///< The sum of the second side's ranks.
  Egalitarian,  ///< Both sums together.
  Regret,       ///< The worst rank of anyone who is married.
  SexEqual,     ///< The difference between the two sums.
};

/// In the order of the enumeration.
inline constexpr std::array<std::string_view, 6> objectiveIds{"size",        "first",  "second",
                                                              "egalitarian", "regret", "sex-equal"};

using Cost = std::int64_t;

/// Whether the cost is a sum over the couples.
constexpr bool isAdditive(Objective objective) {
  return objective != Objective::Regret && objective != Objective::SexEqual;
}

inline bool onlySizeCounts(const Instance& instance, Objective objective) {
  return objective == Objective::Size && !instance.hasCouplesToKeep();
}

/// What a couple adds to the objective's sum, given the entry in the man's list. For regret it is
/// the worse of the two ranks, and for sex-equal their difference.
Cost costOfCouple(const Instance& instance, const Entry& his, Objective objective);

Cost costOf(const Instance& instance, const Marriage& marriage, Objective objective);

/// For each side, how many of its partners are first choices, how many second choices, and so on.
using RankCounts = BySide<std::vector<int>>;

void countRank(std::vector<int>& counts, std::size_t choiceNumber);
/// Adds the marriage's ranks to `counts`.
RankCounts rankCounts(const Instance& instance, const Marriage& marriage, RankCounts counts = {});

/// The couples that are not among those to keep. At a given size, the fewer, the more are kept.
int changeCount(const Instance& instance, const Marriage& marriage);

/// A marriage's standing under an objective: by size, then by changes, then by cost.
struct Merit {
  int size = 0;
  Cost cost = 0;
  int changes = 0;

  [[nodiscard]] bool beats(const Merit& other) const {
    if (size != other.size) return size > other.size;
    return changes != other.changes ? changes < other.changes : cost < other.cost;
  }
};

inline Merit meritOf(const Instance& instance, const Marriage& marriage, Objective objective) {
  return {marriage.size(), costOf(instance, marriage, objective), changeCount(instance, marriage)};
}

}  // namespace smti
