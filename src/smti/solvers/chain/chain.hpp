#pragma once

#include <bitset>
#include <optional>
#include <span>

#include "smti/solvers/bounds/certificate.hpp"
#include "smti/solvers/bounds/cheapest_flow.hpp"
#include "smti/solvers/bounds/cutoff_search.hpp"
#include "smti/solvers/chain/beliefs.hpp"
#include "smti/solvers/chain/climb.hpp"
#include "smti/solvers/chain/cutoff_annealing.hpp"
#include "smti/solvers/chain/polish.hpp"
#include "smti/solvers/chain/rounding.hpp"
#include "smti/solvers/solver.hpp"

namespace smti {

/// Of two bounds, the one that the other beats.
inline Merit tighterOf(Merit one, Merit other) {
  return one.beats(other) ? other : one;
}

/// An anytime search whose answer is always stable. It finishes only when it meets its bound.
///
/// It works in rounds, each of the parts that are then due. A part tightens the bound or
/// leads to a new stable marriage. Its course depends on no clock.
class Chain final : public Solver {
 public:
  /// In the order of a round. docs/solvers.md says what each is worth.
  enum class Part : std::uint8_t {
    Flow,
    Walk,
    HopelessPairs,
    CostBound,
    CutoffAnnealing,
    Polish,
    Annealing,
    CutoffProof,
    Relaxation,
    Rounding,
    Beliefs
  };
  using Parts = std::bitset<static_cast<std::size_t>(Part::Beliefs) + 1>;

  /// Starts from deferred acceptance. Only the benchmark leaves parts out.
  Chain(const Instance& instance, const SolverOptions& options, Parts leftOut = {});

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
  struct Task {
    Part part;
    bool (*isDue)(const Chain&);
    bool (Chain::*step)();  ///< Says whether there are more steps to take.
  };

  static std::span<const Task> schedule();
  [[nodiscard]] bool uses(Part part) const { return !leftOut_[static_cast<std::size_t>(part)]; }
  [[nodiscard]] bool isOpening() const { return round_ == 0; }
  [[nodiscard]] bool isSizeOpen() const { return merit_.size < bound_.size; }
  [[nodiscard]] bool isClose() const;
  [[nodiscard]] bool seeksOnlySize() const { return onlySizeCounts(*instance_, objective_); }
  [[nodiscard]] bool suitsCutoffs() const;
  [[nodiscard]] bool mayRelax() const;
  [[nodiscard]] unsigned doubled(unsigned first, unsigned mostDoublings) const;

  bool solveAsFlow();
  bool walk();
  bool reduce();
  bool boundCost();
  bool annealCutoffs();
  bool polish();
  bool anneal();
  bool searchCutoffs();
  bool relax();
  bool round();
  bool ponder();

  void climb();
  void climbFrom(TieBreaking order);
  void settle(const Marriage& matching);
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

  Parts leftOut_;
  unsigned round_ = 0;
  std::size_t task_ = 0;  ///< In the schedule.
  std::uint64_t stepsInTask_ = 0;

  std::optional<Climb> climb_;
  std::optional<CheapestFlow> flow_;
  std::optional<CutoffAnnealing> cutoffAnnealing_;
  std::optional<Polish> polish_;
  std::optional<Relaxation> relaxation_;
  std::optional<Certificate> certificate_;
  std::optional<CutoffSearch> cutoffSearch_;
  std::optional<Rounding> rounding_;
  std::optional<Beliefs> beliefs_;
};

std::unique_ptr<Solver> startChain(const Instance& instance, const SolverOptions& options);

}  // namespace smti
