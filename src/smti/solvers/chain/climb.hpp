#pragma once

#include "smti/solvers/chain/stable_walk.hpp"

namespace smti {

/// A stable walk with a beginning and an end. The instance must outlive it.
class Climb {
 public:
  /// Never gives up a couple, and ends this many moves a person after its latest gain.
  /// It also ends after `mostMoves` a person in all.
  static Climb forSize(const Instance& instance, const Marriage& start, std::size_t patience,
                       std::size_t mostMoves);

  /// Simulated annealing on size and cost together. Rounds differ in how
  /// readily they give up a couple on the way.
  static Climb annealing(const Instance& instance, const Marriage& start, Objective objective,
                         unsigned round, unsigned doublings);

  /// Makes one move, and says whether there are more to make.
  bool advance(Random& random);

  [[nodiscard]] const StableWalk& walk() const { return walk_; }

 private:
  Climb(StableWalk walk, std::size_t moves) : walk_(std::move(walk)), movesLeft_(moves) {}

  StableWalk walk_;
  std::size_t movesLeft_;
  std::size_t patience_ = SIZE_MAX;
  std::size_t sinceGain_ = 0;
  double temperature_ = 0;
  double cooling_ = 1;
};

}  // namespace smti
