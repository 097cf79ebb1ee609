#include "smti/solvers/chain/climb.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace smti {
namespace {

/// How a round of annealing starts, in units of what a couple typically weighs.
struct Regime {
  double temperature;
  double coupleWorth;
};

/// A cool start gains soonest, and few ties need a hot one. Tight capacities need a cool one that
/// may give up a couple on the way.
constexpr double neverGivenUp = 1e6;
constexpr std::array<Regime, 5> regimes{
    {{0.15, neverGivenUp}, {3, neverGivenUp}, {0.3, 4}, {1, neverGivenUp}, {0.4, 8}}};
constexpr double lastTemperature = 0.1;
constexpr std::size_t firstMovesPerPerson = 10;
constexpr unsigned mostLengthenings = 7;

/// Regret is no sum, so the walk gets rid of the couples that keep it from being lower.
Taste tasteFor(const Instance& instance, const Marriage& start, Objective objective) {
  // A difference of sums cannot be added to the changes, which count first.
  if (instance.hasCouplesToKeep() && objective == Objective::SexEqual) objective = Objective::Size;
  const Cost tolerated = costOf(instance, start, objective) - 1;
  const Cost weightOfChange =
      1 + 4 * costOf(instance, start, objective) / std::max(1, start.size());
  Taste taste{std::vector<std::int32_t>(2 * instance.pairCount())};
  forEachPair(instance, [&](Person man, const Entry& entry) {
    Cost weight = costOfCouple(instance, entry, objective);
    if (objective == Objective::Regret) weight = std::max<Cost>(0, weight - tolerated);
    if (instance.isChange({man, entry.other})) weight += weightOfChange;
    taste.weights[instance.indexOf(entry)] = static_cast<std::int32_t>(weight);
    taste.weights[instance.indexOf(instance.mirrorOf(entry))] = static_cast<std::int32_t>(weight);
  });
  return taste;
}

double typicalWeight(const Instance& instance, const Marriage& marriage, const Taste& taste) {
  double sum = 0;
  for (const Person man : instance.people(Side::Men)) {
    if (marriage.isSingle(man)) continue;
    sum += std::abs(taste.weights[instance.indexOf(*instance.find({man, marriage.partner(man)}))]);
  }
  return std::max(1.0, sum / std::max(1, marriage.size()));
}

}  // namespace

Climb Climb::forSize(const Instance& instance, const Marriage& start, std::size_t patience,
                     std::size_t mostMoves) {
  Climb climb({instance, start}, mostMoves * instance.everyone().count);
  climb.patience_ = patience * instance.everyone().count;
  return climb;
}

Climb Climb::annealing(const Instance& instance, const Marriage& start, Objective objective,
                       unsigned round, unsigned doublings) {
  Taste taste = tasteFor(instance, start, objective);
  const double unit = typicalWeight(instance, start, taste);
  const auto [firstTemperature, coupleWorth] = regimes.at(round % regimes.size());
  taste.coupleWorth = unit * coupleWorth;
  const std::size_t moves =
      (firstMovesPerPerson << std::min(doublings, mostLengthenings)) * instance.everyone().count;
  Climb climb({instance, start, std::move(taste)}, moves);
  climb.temperature_ = unit * firstTemperature;
  climb.cooling_ = std::pow(lastTemperature / firstTemperature, 1 / static_cast<double>(moves));
  return climb;
}

bool Climb::advance(Random& random) {
  const int before = walk_.bestMerit().size;
  walk_.move(random, temperature_);
  temperature_ *= cooling_;
  sinceGain_ = walk_.bestMerit().size > before ? 0 : sinceGain_ + 1;
  return --movesLeft_ > 0 && sinceGain_ < patience_;
}

}  // namespace smti
