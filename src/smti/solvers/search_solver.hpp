#pragma once

#include "smti/solvers/solver.hpp"
#include "smti/solvers/variant.hpp"

namespace smti {

/// The paper's local search, as one of the table's algorithms.
class SearchSolver final : public Solver {
 public:
  SearchSolver(const Instance& instance, const SearchOptions& options)
      : search_(instance, options) {}

  [[nodiscard]] bool finished() const override { return search_.finished(); }
  void step() override { search_.step(); }
  [[nodiscard]] const Marriage& best() const override { return search_.best(); }
  [[nodiscard]] const Counters& counters() const override { return search_.counters(); }
  LocalSearch* localSearch() override { return &search_; }

 private:
  LocalSearch search_;
};

inline SolverFactory searchBy(const Variant& variant) {
  return [variant](const Instance& instance, const SolverOptions& options) {
    const SearchOptions search{variant.rules, options.seed, variant.walk.value_or(options.walk),
                               variant.rule};
    return std::make_unique<SearchSolver>(instance, search);
  };
}

}  // namespace smti
