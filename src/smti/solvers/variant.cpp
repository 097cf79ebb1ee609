#include "smti/solvers/variant.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <utility>

#include "smti/model/input_error.hpp"
#include "smti/rule/decimal.hpp"
#include "smti/rule/parse.hpp"
#include "smti/rule/spelling.hpp"

namespace smti {
namespace {

// Each list of words is in the order of its enumeration.
enum class Key : std::uint8_t { Walk, GreedyFilters, WalkFilters, Leader, Rule };
constexpr std::array<std::string_view, 5> keys{"walk", "greedy-filters", "walk-filters", "leader",
                                               "rule"};
constexpr std::array<std::string_view, 3> filterCounts{"0", "1", "2"};
constexpr std::array<std::string_view, 3> leaders{"alternate", "first", "second"};

template <typename Enum>
Enum choose(std::string_view word, Names choices, const std::string& refusal) {
  const auto found = std::find(choices.begin(), choices.end(), word);
  if (found != choices.end()) return static_cast<Enum>(found - choices.begin());
  throw InputError(refusal + " Choose from " + joined(choices, ", ") + ".");
}

double chanceFrom(std::string_view text, const std::string& refusal) {
  const auto chance = decimalFrom(text);
  if (chance && *chance <= 1) return *chance;
  throw InputError(refusal + " Use a number from 0 to 1, such as 0.2.");
}

void set(Variant& variant, Key key, std::string_view value, const std::string& refusal) {
  SearchRules& rules = variant.rules;
  switch (key) {
    case Key::Walk:
      variant.walk = chanceFrom(value, refusal);
      break;
    case Key::GreedyFilters:
      rules.greedyFilters = choose<Filters>(value, filterCounts, refusal);
      break;
    case Key::WalkFilters:
      rules.walkFilters = choose<Filters>(value, filterCounts, refusal);
      break;
    case Key::Leader:
      rules.leader = choose<Leader>(value, leaders, refusal);
      break;
    case Key::Rule:
      variant.rule = parseRule(value);
      break;
  }
}

}  // namespace

std::vector<Change> changesIn(std::string_view id) {
  std::vector<Change> changes;
  for (std::size_t colon = id.find(':'); colon != std::string_view::npos; colon = id.find(':')) {
    id.remove_prefix(colon + 1);
    const auto change = id.substr(0, id.find(':'));
    const auto key = change.substr(0, change.find('='));
    changes.push_back({key, change.substr(std::min(key.size() + 1, change.size()))});
  }
  return changes;
}

Variant changed(SearchRules rules, const std::vector<Change>& changes) {
  Variant variant{rules};
  std::array<bool, keys.size()> isGiven{};
  for (const auto [word, value] : changes) {
    const std::string name(word);
    const auto key = choose<Key>(name, keys, "A variant has no key “" + name + "”.");
    const std::string subject = "A variant’s " + name;
    set(variant, key, value, std::string(subject).append(" cannot be “").append(value) + "”.");
    if (std::exchange(isGiven[static_cast<std::size_t>(key)], true)) {
      throw InputError(subject + " is given twice.");
    }
  }
  return variant;
}

}  // namespace smti
