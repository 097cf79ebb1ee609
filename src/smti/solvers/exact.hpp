#pragma once

#include <memory>
#include <optional>
#include <string>

#include "smti/solvers/chain/chain.hpp"

namespace smti {

/// What is left for an integer-programming solver, and a solution to start from.
struct Question {
  std::string program;
  Marriage start;
};

/// Runs `chain` until it has little more to bring, and finishes there. A caller with a solver can
/// then `ask` what is still open, first the size, then the changes, then the cost, and take steps
/// while it works.
///
/// How far those steps get depends on the clock. So an answer takes the search back to where the
/// question was asked, and what they found is used only while it is strictly better.
class Exact final : public Solver {
 public:
  Exact(const Instance& instance, const SolverOptions& options);

  [[nodiscard]] bool finished() const override;
  void step() override;
  [[nodiscard]] const Marriage& best() const override;
  [[nodiscard]] const Counters& counters() const override { return counters_; }
  [[nodiscard]] std::optional<Merit> knownBound() const override;

  /// Lets the search go on. There is no question if all is proved or there are too many pairs.
  std::optional<Question> ask(std::size_t mostPairs);
  /// Takes the solver's best solution and its bound on the program's objective.
  void answer(const Marriage& found, double bound);

 private:
  enum class Topic : std::uint8_t { Size, Changes, Ranks };

  /// The search as it stood when the question was asked.
  struct Asked {
    Marriage start;
    Merit merit;
    Merit bound;

    [[nodiscard]] Topic topic() const {
      if (merit.size != bound.size) return Topic::Size;
      return merit.changes != bound.changes ? Topic::Changes : Topic::Ranks;
    }
    /// What follows from a solver's bound on the objective of the program for this question.
    [[nodiscard]] Merit boundFrom(double highest) const;
  };

  [[nodiscard]] std::vector<std::uint8_t> excludedPairs(Topic topic) const;
  [[nodiscard]] Merit tightest() const { return tighterOf(spareBound_, chain_->bound()); }
  [[nodiscard]] bool spareIsBetter() const { return spareMerit_.beats(chain_->merit()); }

  const Instance& instance_;
  SolverOptions options_;
  std::unique_ptr<Chain> chain_;
  std::optional<Asked> asked_;
  Counters counters_;

  // The best that was found and proved while a solver worked.
  Marriage spare_;
  Merit spareMerit_{-1, 0};
  Merit spareBound_;
};

std::unique_ptr<Solver> startExact(const Instance& instance, const SolverOptions& options);

}  // namespace smti
