#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>

#include "smti/search/best_moves.hpp"
#include "smti/search/rules.hpp"
#include "smti/search/state.hpp"

namespace smti {

/// The pairs that the latest moves married, in no order.
using RecentMoves = std::array<Pair, 8>;

/// The moves that a search may choose from.
/// Moves are ordered by their leader, and then as in the leader's list.
class Neighbourhood {
 public:
  Neighbourhood() = default;
  Neighbourhood(const Neighbourhood&) = delete;
  Neighbourhood& operator=(const Neighbourhood&) = delete;
  virtual ~Neighbourhood() = default;

  /// Finds the moves from an unstable state and returns how many there are.
  virtual std::size_t gather(const SearchState& state, Side leaders, const RecentMoves& recent) = 0;

  /// One of the gathered moves.
  [[nodiscard]] virtual Move at(const SearchState& state, std::size_t index) const = 0;

  /// Fills `best` with the gathered moves of least f.
  virtual void findBest(const SearchState& state, BestMoves& best) = 0;

  /// The gathered moves, until the next call. Those may be left out whose man strictly prefers more
  /// than `mostPassed` of his blocking pairs.
  virtual std::span<const Move> list(const SearchState& state, std::size_t mostPassed) = 0;
};

/// A move for every blocking pair that passes the filters and, if `tabu`, is not a recent one.
std::unique_ptr<Neighbourhood> makeNeighbourhood(const Instance& instance, Filters filters,
                                                 bool tabu);

}  // namespace smti
