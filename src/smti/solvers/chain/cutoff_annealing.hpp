#pragma once

#include "smti/model/random.hpp"
#include "smti/solvers/chain/seating.hpp"

namespace smti {

/// Simulated annealing on the owners' cut-offs, for the size of the matching that they allow.
/// One move shifts whole ties of people, which a walk could only do one at a time.
class CutoffAnnealing {
 public:
  /// Starts from the cut-offs of a stable marriage. Each doubling makes the search twice as long.
  /// The instance must outlive it.
  CutoffAnnealing(const Instance& instance, const Marriage& start, unsigned doublings);

  /// Makes one move, and says whether there are more to make.
  bool advance(Random& random);

  /// The size that the current cut-offs allow.
  [[nodiscard]] int size() const { return size_; }
  /// A matching of that size, which only singles and empty places can block.
  Marriage marriage() {
    seating_.repair();
    return seating_.marriage();
  }

 private:
  /// The cut-offs that are worth trying for one owner.
  struct Dial {
    std::uint32_t owner;
    std::vector<Rank> cutoffs;
    int at;
  };

  Seating seating_;
  std::vector<Dial> dials_;
  int size_;
  std::uint64_t movesLeft_;
  double temperature_;
  double cooling_;
};

}  // namespace smti
