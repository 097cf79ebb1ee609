#pragma once

#include <deque>
#include <optional>

#include "smti/solvers/bounds/certificate.hpp"
#include "smti/solvers/bounds/cheapest_flow.hpp"
#include "smti/solvers/bounds/cutoff_search.hpp"
#include "smti/solvers/chain/beliefs.hpp"
#include "smti/solvers/chain/climb.hpp"
#include "smti/solvers/chain/dive.hpp"
#include "smti/solvers/chain/rounding.hpp"
#include "smti/solvers/solver.hpp"

namespace smti {

/// Of two bounds, the one that the other beats.
inline Merit tighterOf(Merit one, Merit other) {
  return one.beats(other) ? other : one;
}

/// An anytime search whose answer is always stable. It finishes only when it meets its bound.
///
/// It works in rounds, each a list of tasks that either tighten the bound or lead to a new stable
/// marriage, which is then crossed with the best so far. Its course depends on no clock.
class Chain final : public Solver {
 public:
  /// Starts from deferred acceptance.
  Chain(const Instance& instance, const SolverOptions& options);

  /// Takes a stable marriage and a bound that were found elsewhere.
  void learn(const Marriage& marriage, Merit bound);

  [[nodiscard]] bool finished() const override { return !bound_.beats(merit_); }
  void step() override;
  [[nodiscard]] const Marriage& best() const override { return best_; }
  [[nodiscard]] const Counters& counters() const override { return counters_; }
  [[nodiscard]] std::optional<Merit> knownBound() const override;

  [[nodiscard]] Merit merit() const { return merit_; }
  /// During the opening this only counts the places that could be filled.
  [[nodiscard]] Merit bound() const { return bound_; }
  /// Whether the rounds that bring the most are behind it.
  [[nodiscard]] bool isPastItsBest() const;
  /// The given instance, and after the opening that without its hopeless pairs.
  [[nodiscard]] const Instance& instance() const { return *instance_; }
  /// For that instance, once the relaxation has run.
  [[nodiscard]] const std::optional<Certificate>& certificate() const { return certificate_; }

 private:
  /// Takes a step, and says whether there are more to take.
  using Task = bool (Chain::*)();

  void planOpening();
  void planRound();
  void planForSize();
  void planRelaxation();
  [[nodiscard]] bool isClose() const;
  [[nodiscard]] bool seeksOnlySize() const { return onlySizeCounts(*instance_, objective_); }
  [[nodiscard]] bool isSizeOpen() const { return merit_.size < bound_.size; }

  bool solveAsFlow();
  bool reduce();
  bool boundCost();
  bool relax();
  bool searchCutoffs();
  bool round();
  bool dive();
  bool ponder();
  bool anneal();
  bool climb();

  void climbFrom(TieBreaking order);
  void offer(const Marriage& marriage);
  void tighten(Merit bound);

  const Instance* instance_;
  std::optional<Instance> reduced_;
  Objective objective_;
  Random random_;
  Marriage best_;
  Merit merit_;
  Merit bound_;
  bool hasTightened_ = false;
  Counters counters_;

  std::deque<Task> tasks_;
  std::uint64_t stepsInTask_ = 0;
  unsigned rounds_ = 0;
  std::uint64_t iterationsPlanned_ = 0;
  unsigned dives_ = 0;
  unsigned ponderings_ = 0;
  unsigned annealings_ = 0;

  std::optional<Climb> climb_;
  std::optional<CheapestFlow> flow_;
  std::optional<Relaxation> relaxation_;
  std::optional<Certificate> certificate_;
  std::optional<CutoffSearch> cutoffSearch_;
  std::optional<Rounding> rounding_;
  std::optional<Dive> dive_;
  std::optional<Beliefs> beliefs_;
};

std::unique_ptr<Solver> startChain(const Instance& instance, const SolverOptions& options);

}  // namespace smti
