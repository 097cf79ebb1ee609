#include "smti/search/rule_judge.hpp"

#include <limits>
#include <utility>

#include "smti/search/terms.hpp"

namespace smti {

RuleJudge::RuleJudge(const Instance& instance, Rule rule)
    : rule_(std::move(rule)),
      columns_(rule_.nodes.size() * blockSize),
      floors_(instance.longestList() + 1) {
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    columns_[at] = rule_.nodes[at / blockSize].number;
  }
  auto ranges = termRanges(instance);
  for (double& floor : floors_) {
    floor = rangeOf(rule_, ranges).low;
    ++ranges[static_cast<std::size_t>(Term::Passed1)].low;
  }
}

/// Where passing over a pair costs, the men's favourites set a score that few others can match.
std::span<const Move> RuleJudge::bestOf(const SearchState& state, Neighbourhood& gathered) {
  std::size_t mostPassed = floors_.size();
  if (floors_.front() < floors_.back()) {
    const double least = keepBest(state, gathered.list(state, 0));
    mostPassed = std::upper_bound(floors_.begin(), floors_.end(), least) - floors_.begin() - 1;
  }
  if (mostPassed > 0) keepBest(state, gathered.list(state, mostPassed));
  return best_;
}

double RuleJudge::keepBest(const SearchState& state, std::span<const Move> moves) {
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t first = 0; first < moves.size(); first += blockSize) {
    const auto block = moves.subspan(first, std::min(blockSize, moves.size() - first));
    const double* scores = score(state, block);
    for (const Move& move : block) {
      const double each = *scores++;
      if (each > least) continue;
      if (each < least) best_.clear();
      least = each;
      best_.push_back(move);
    }
  }
  return least;
}

const double* RuleJudge::score(const SearchState& state, std::span<const Move> block) {
  double* values = columnOf(0);
  for (const Rule::Node& node : rule_.nodes) {
    if (node.operation == Operation::Term) tabulateTerm(node.term, state, block, values);
    const double* left = columnOf(node.left);
    const double* right = columnOf(node.right);
    withArithmeticOf(node.operation, [&](auto apply) {
      for (std::size_t at = 0; at < block.size(); ++at) values[at] = apply(left[at], right[at]);
    });
    values += blockSize;
  }
  return columnOf(rule_.root);
}

}  // namespace smti
