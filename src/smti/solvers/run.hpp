#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>

#include "smti/solvers/algorithms.hpp"
#include "smti/solvers/copied_places.hpp"

namespace smti {

struct Question;

struct RunOptions {
  SolverOptions solver{};
  std::optional<std::uint64_t> maxSteps{};  ///< Without these, the algorithm's family decides.
  std::optional<double> seconds{};
};

enum class Stop : std::uint8_t { Running, Finished, StepLimit, TimeLimit, Cancelled };

struct Result {
  Marriage marriage;
  Score score;
  Counters counters;
  Stop stop;
  double milliseconds;  ///< Solving alone: without reading, and without a bound computed after.
  int upperBound;       ///< No stable marriage is larger.
  RankCounts ranks{};
  Cost cost = 0;                 ///< By the run's objective.
  Cost costBound = 0;            ///< No stable marriage of `upperBound` couples costs less.
  std::optional<double> walk{};  ///< The settings that were in force, for those that have them.
  std::optional<std::uint64_t> maxSteps{};
  int changes = 0;       ///< The couples that are not among those to keep, if there are any.
  int changesBound = 0;  ///< No stable marriage of `upperBound` couples has fewer.

  /// Whether the marriage is proved to be a largest stable one.
  [[nodiscard]] bool optimal() const { return score.stable() && marriage.size() == upperBound; }
  /// Whether it is also proved to keep the most couples among those.
  [[nodiscard]] bool keepOptimal() const { return optimal() && changes <= changesBound; }
  /// Whether it is also proved to cost least among those.
  [[nodiscard]] bool costOptimal() const { return keepOptimal() && cost <= costBound; }
};

/// Is told of every step of a run.
class StepObserver {
 public:
  virtual void onStep() = 0;

 protected:
  ~StepObserver() = default;
};

/// An algorithm under its limits, which can be advanced a little at a time. How the work is
/// sliced has no effect on its course. The instance must outlive the run.
class Run {
 public:
  static constexpr std::uint64_t anyStep = std::numeric_limits<std::uint64_t>::max();
  static constexpr double anyTime = std::numeric_limits<double>::infinity();

  /// Throws InputError for options out of range, or that the algorithm cannot use.
  Run(const Instance& instance, const Algorithm& algorithm, const RunOptions& options = {});

  /// Works until the run stops, has taken `untilStep` steps, or has used about `milliseconds`.
  void advance(double milliseconds = anyTime, std::uint64_t untilStep = anyStep,
               StepObserver* observer = nullptr);
  void cancel();

  /// For `exact`, once it has stopped short of a proof: lets it go on, and says what an
  /// integer-programming solver could settle meanwhile, if anything. Hand the outcome to `answer`.
  std::optional<Question> ask();
  void answer(const Marriage& found, double bound);
  [[nodiscard]] double secondsLeft() const { return (millisecondLimit_ - milliseconds_) / 1000; }

  [[nodiscard]] Stop stop() const { return stop_; }
  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] Solver& solver() const { return *solver_; }
  /// What a local search works on if the instance has capacities, and otherwise null.
  [[nodiscard]] const CopiedPlaces* copiedPlaces() const { return copiedPlaces_.get(); }
  /// A second solver at the very start of the same course.
  [[nodiscard]] std::unique_ptr<Solver> startAgain() const;
  [[nodiscard]] Score bestScore() const;
  [[nodiscard]] Result result() const;

 private:
  void checkLimits();

  const Instance* instance_;
  Family family_;
  SolverFactory start_;
  SolverOptions options_;
  std::unique_ptr<CopiedPlaces> copiedPlaces_;
  std::unique_ptr<Solver> solver_;
  std::uint64_t stepLimit_ = anyStep;
  double millisecondLimit_ = anyTime;
  double milliseconds_ = 0;
  std::uint64_t stepsPerClockReading_ = 1;
  Stop stop_ = Stop::Running;
  mutable std::optional<int> upperBound_;  ///< Worked out for the first result that needs it.
};

/// Runs an algorithm to its end. `exact` gives its start and bound; see `writeIntegerProgram`.
Result solve(const Instance& instance, std::string_view algorithm, const RunOptions& options = {});

}  // namespace smti
