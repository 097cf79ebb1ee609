#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "smti/solvers/solver.hpp"

namespace smti {

/// Decides which limits an algorithm heeds.
enum class Family : std::uint8_t {
  LocalSearch,  ///< Stops after 50,000 steps, unless given another step limit.
  Direct,       ///< Takes linear time and always runs to its end.
  Anytime,      ///< Stops after one second, unless given a step or a time limit.
  Exact,        ///< Gives a start and a bound; an integer program closes any gap between them.
};

/// Only these heed an objective, or couples to keep.
constexpr bool usesChain(Family family) {
  return family == Family::Anytime || family == Family::Exact;
}

struct Algorithm {
  std::string_view id;
  std::string_view name;
  std::string_view summary;
  Family family;
  SolverFactory start;
  std::optional<SearchRules> rules{};  ///< Of a local search: what its variants start from.
};

/// The one table from which the page, the command line and the experiments learn what there is.
std::span<const Algorithm> algorithms();

/// A row of the table, or a variant of one such as "lti:walk-filters=2", which keeps the row's
/// words. Throws InputError, with the choices, for any other id.
Algorithm findAlgorithm(std::string_view id);

}  // namespace smti
