#pragma once

#include <span>
#include <vector>

#include "smti/rule/rule.hpp"
#include "smti/search/neighbourhood.hpp"

namespace smti {

/// Scores moves by a rule, and finds those of least score.
class RuleJudge {
 public:
  RuleJudge(const Instance& instance, Rule rule);

  /// The gathered moves of least score, in their order. They last until the next call.
  std::span<const Move> bestOf(const SearchState& state, Neighbourhood& gathered);

  double scoreOf(const SearchState& state, const Move& move) { return *score(state, {&move, 1}); }

 private:
  /// Each node is worked out for this many moves at once, which spreads the cost of interpreting.
  static constexpr std::size_t blockSize = 64;

  /// Returns the least score.
  double keepBest(const SearchState& state, std::span<const Move> moves);
  const double* score(const SearchState& state, std::span<const Move> block);
  double* columnOf(std::size_t node) { return columns_.data() + node * blockSize; }

  Rule rule_;
  std::vector<double> columns_;
  /// No move whose man passes over this many blocking pairs, or more, scores below `floors_[many]`.
  std::vector<double> floors_;
  std::vector<Move> best_;
};

}  // namespace smti
