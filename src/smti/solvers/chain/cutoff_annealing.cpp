#include "smti/solvers/chain/cutoff_annealing.hpp"

#include <algorithm>
#include <cmath>

namespace smti {
namespace {

// In couples, for lists without ties. Longer ties make larger moves, which need more heat.
constexpr double firstHeat = 0.15;
constexpr double lastHeat = 0.06;
constexpr double leastMoves = 3000;
constexpr double movesPerCutoff = 3;

}  // namespace

CutoffAnnealing::CutoffAnnealing(const Instance& instance, const Marriage& start,
                                 unsigned doublings)
    : seating_(instance, start) {
  double entries = 1;
  double ties = 1;
  for (const Person owner : instance.people(Side::Women)) {
    // An owner who could not be full at a cut-off gains nothing by it.
    const auto list = instance.list(owner);
    Dial dial{static_cast<std::uint32_t>(instance.indexInSide(owner)), {}, 0};
    for (std::size_t position = instance.capacity(owner) - 1; position < list.size(); ++position) {
      const Rank rank = list[position].rank;
      if (!dial.cutoffs.empty() && dial.cutoffs.back() == rank) continue;
      if (rank <= seating_.cutoff(dial.owner)) dial.at = static_cast<int>(dial.cutoffs.size());
      dial.cutoffs.push_back(rank);
    }
    if (dial.cutoffs.empty()) continue;
    seating_.setCutoff(dial.owner, dial.cutoffs[dial.at]);
    entries += static_cast<double>(list.size() - dial.cutoffs[0]);
    ties += static_cast<double>(dial.cutoffs.size());
    if (dial.cutoffs.size() > 1) dials_.push_back(std::move(dial));
  }
  size_ = seating_.repair();
  movesLeft_ = static_cast<std::uint64_t>(leastMoves + movesPerCutoff * ties) << doublings;
  const double tieLength = entries / ties;
  temperature_ = firstHeat * std::pow(tieLength, 0.65);
  cooling_ = std::pow(lastHeat * std::pow(tieLength, 0.4) / temperature_,
                      1 / static_cast<double>(movesLeft_));
}

bool CutoffAnnealing::advance(Random& random) {
  if (dials_.empty()) return false;
  Dial& dial = dials_[random.below(dials_.size())];
  const int from = dial.at;
  const int last = static_cast<int>(dial.cutoffs.size()) - 1;
  const double reach = random.real();  // Most moves are short, and a few go half the way.
  const int distance = 1 + static_cast<int>(reach * reach * (last + 1) / 2);
  const bool goesDown = from == 0 || (from < last && random.chance(0.5));
  const int to = std::clamp(from + (goesDown ? distance : -distance), 0, last);

  seating_.setCutoff(dial.owner, dial.cutoffs[to]);
  const int size = seating_.repair();
  if (size >= size_ || random.chance(std::exp((size - size_) / temperature_))) {
    size_ = size;
    dial.at = to;
  } else {
    // The next move repairs this too.
    seating_.setCutoff(dial.owner, dial.cutoffs[from]);
  }
  temperature_ *= cooling_;
  return --movesLeft_ > 0;
}

}  // namespace smti
