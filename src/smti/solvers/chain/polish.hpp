#pragma once

#include "smti/solvers/bounds/cheapest_flow.hpp"

namespace smti {

/// The cheapest of the largest matchings that a stable marriage's own cut-offs allow.
class Polish {
 public:
  /// The objective must be additive.
  Polish(const Instance& instance, const Marriage& start, Objective objective, Random& random);
  Polish(const Polish&) = delete;
  Polish& operator=(const Polish&) = delete;

  /// Says whether there is more to do.
  bool advance() { return flow_.grow(); }
  /// Only singles and empty places can block it, and they seldom do.
  [[nodiscard]] const Marriage& marriage() const { return flow_.marriage(); }

 private:
  std::vector<bool> isWanted_;  ///< Those who would block if they were left with room.
  Instance open_;
  CheapestFlow flow_;
};

}  // namespace smti
