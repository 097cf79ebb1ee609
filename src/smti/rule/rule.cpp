#include "smti/rule/rule.hpp"

namespace smti {
namespace {

/// Each operation is monotone in each operand, rounding included, so its extremes are at corners.
Range combined(Operation operation, Range left, Range right) {
  if (operation == Operation::Divide && right.low <= 0 && right.high >= 0) {
    return {-largestProduct, largestProduct};
  }
  Range range{};
  withArithmeticOf(operation, [&](auto apply) {
    const auto [low, high] =
        std::minmax({apply(left.low, right.low), apply(left.low, right.high),
                     apply(left.high, right.low), apply(left.high, right.high)});
    range = {low, high};
  });
  return range;
}

}  // namespace

Range rangeOf(const Rule& rule, const std::array<Range, termNames.size()>& terms) {
  std::vector<Range> ranges(rule.nodes.size());
  auto next = ranges.begin();
  for (const auto& [operation, left, right, term, number] : rule.nodes) {
    *next++ = operation == Operation::Number ? Range{number, number}
              : operation == Operation::Term ? terms[static_cast<std::size_t>(term)]
                                             : combined(operation, ranges[left], ranges[right]);
  }
  return ranges[rule.root];
}

}  // namespace smti
