#pragma once

#include <cstdint>
#include <vector>

#include "smti/model/objective.hpp"
#include "smti/model/random.hpp"

namespace smti {

/// The cheapest marriage of each size, stable or not, by the primal-dual method for flows.
/// It bounds the cost of stable marriages, and is the answer where it happens to be stable.
class CheapestFlow {
 public:
  /// The objective must be additive. A change costs more than all ranks together, and chance
  /// decides among equally cheap marriages.
  /// The instance must outlive the flow.
  CheapestFlow(const Instance& instance, Objective objective, Random& random);

  /// Before the flow grows: makes the couples of all others dearer, so that these are filled first.
  void favour(const std::vector<bool>& people);

  /// Adds couples along paths that cost least. Returns false once there is no path left.
  bool grow();

  [[nodiscard]] const Marriage& marriage() const { return marriage_; }
  /// No marriage of this size beats this. It is exact up to the size reached.
  [[nodiscard]] Merit bound(int size) const;

 private:
  [[nodiscard]] Cost reducedCost(Person man, const Entry& entry) const {
    return costs_[instance_->indexOf(entry)] + potentials_[man] - potentials_[entry.other];
  }
  bool raisePotentials();
  void augmentFrom(Person single);

  const Instance* instance_;
  Cost costOfChange_ = 1;
  std::vector<Cost> costs_;  ///< For each man's entry.
  /// They keep every reduced cost at 0 or above, and a couple's at 0.
  std::vector<Cost> potentials_;
  std::vector<Person> singles_;
  std::vector<Rank> firstTried_;  ///< For each man, where in his list a search begins.

  // For the current round.
  std::vector<std::uint32_t> hops_;  ///< For each woman, the pairs on a cheapest path to her.
  std::vector<Person> nextToMove_;   ///< From each woman, a linked list of her untried partners.
  std::vector<Rank> tried_;          ///< For each man, the entries that he has used up.

  Marriage marriage_;
  Cost pathCost_ = 0;
  std::vector<Cost> costOfSize_{0};
};

}  // namespace smti
