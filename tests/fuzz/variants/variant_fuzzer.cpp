#include <cmath>
#include <cstdlib>

#include "smti/model/random.hpp"
#include "smti/rule/parse.hpp"
#include "smti/solvers/variant.hpp"

namespace {

using namespace smti;

void require(bool holds) {
  if (!holds) std::abort();
}

// A rule's score is finite, and lies within the range by which a search passes over moves.
void checkScores(const Rule& rule, std::uint32_t seed) {
  Random random(seed, Random::Stream::Generator);
  std::array<Range, termNames.size()> points{};
  std::array<Range, termNames.size()> ranges{};
  for (std::size_t term = 0; term < points.size(); ++term) {
    const auto draw = [&] {
      return static_cast<double>(random.below(seed % 2 == 0 ? 3 : 4'000'000));
    };
    const double low = draw();
    const double value = low + draw();
    points[term] = {value, value};
    ranges[term] = {low, value + draw()};
  }
  std::vector<double> values;
  for (const Rule::Node& node : rule.nodes) {
    double value = node.operation == Operation::Term
                       ? points[static_cast<std::size_t>(node.term)].low
                       : node.number;
    withArithmeticOf(node.operation,
                     [&](auto apply) { value = apply(values[node.left], values[node.right]); });
    values.push_back(value);
  }
  const double score = values[rule.root];
  const Range range = rangeOf(rule, ranges);
  require(std::isfinite(score) && range.low <= score && score <= range.high);
}

void checkRule(std::string_view text) {
  try {
    checkScores(parseRule(text), static_cast<std::uint32_t>(text.size()));
  } catch (const RuleError& error) {
    const RuleError::Fault& fault = error.fault();
    require(text.substr(fault.start).starts_with(fault.found) && !fault.cause.empty());
    for (const char letter : text.substr(0, fault.start)) require((letter & 0x80) == 0);
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const auto changes = changesIn({data, size});
  for (const Change& change : changes) checkRule(change.value);
  try {
    const double walk = changed(ltiRules, changes).walk.value_or(0);
    require(walk >= 0 && walk <= 1);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
