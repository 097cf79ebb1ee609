#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "smti/rule/rule.hpp"
#include "smti/search/rules.hpp"

namespace smti {

/// A local search, as an id describes it.
struct Variant {
  SearchRules rules;
  std::optional<double> walk{};  ///< Overrides the run's chance of a random move.
  std::optional<Rule> rule{};
};

struct Change {
  std::string_view key;
  std::string_view value;
};

/// What follows the algorithm in an id such as "lti:walk-filters=2:leader=first", unchecked.
std::vector<Change> changesIn(std::string_view id);

/// Throws InputError, with the choices, for a bad key or value.
Variant changed(SearchRules rules, const std::vector<Change>& changes);

}  // namespace smti
