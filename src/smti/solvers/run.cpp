#include "smti/solvers/run.hpp"

#include <algorithm>
#include <chrono>

#include "smti/model/input_error.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/exact.hpp"

namespace smti {
namespace {

constexpr std::uint64_t papersStepLimit = 50'000;
constexpr double anytimeMilliseconds = 1000;
/// Past this, HiGHS takes hundreds of megabytes and minutes to get anywhere.
constexpr std::size_t mostPairsInTime = 100'000;

// Reading the clock costs more than the shortest steps, so those are taken in batches.
constexpr double millisecondsPerBatch = 0.25;
constexpr std::uint64_t largestBatch = 256;
/// A short step of `chain` may be followed by many that each pass over all pairs.
constexpr std::uint64_t mostPairsPerBatch = 100'000;

double now() {
  const auto sinceEpoch = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration<double, std::milli>(sinceEpoch).count();
}

void checkOptions(const RunOptions& options) {
  if (!(options.solver.walk >= 0 && options.solver.walk <= 1)) {
    throw InputError("The walk probability must be between 0 and 1.");
  }
  if (options.seconds && !(*options.seconds > 0)) {
    throw InputError("The time limit must be more than 0 seconds.");
  }
}

void checkObjective(const Algorithm& algorithm, Objective objective) {
  if (objective == Objective::Size || usesChain(algorithm.family)) return;
  throw InputError(std::string(algorithm.id) + " cannot use the objective " +
                   std::string(objectiveIds[static_cast<std::size_t>(objective)]) +
                   ". Only chain and exact can.");
}

}  // namespace

Run::Run(const Instance& instance, const Algorithm& algorithm, const RunOptions& options)
    : instance_(&instance),
      family_(algorithm.family),
      start_(algorithm.start),
      options_(options.solver) {
  checkOptions(options);
  checkObjective(algorithm, options_.objective);
  if (family_ == Family::LocalSearch) stepLimit_ = options.maxSteps.value_or(papersStepLimit);
  if (family_ == Family::Anytime) {
    stepLimit_ = options.maxSteps.value_or(anyStep);
    if (!options.maxSteps) millisecondLimit_ = anytimeMilliseconds;
  }
  if (family_ == Family::Exact && !onlySizeCounts(instance, options_.objective)) {
    stepLimit_ = options.maxSteps.value_or(anyStep);
  }
  if (family_ != Family::Direct && options.seconds) millisecondLimit_ = 1000 * *options.seconds;

  const double started = now();
  if (family_ == Family::LocalSearch && instance.hasCapacities()) {
    copiedPlaces_ = std::make_unique<CopiedPlaces>(instance);
  }
  solver_ = startAgain();
  milliseconds_ = now() - started;
  checkLimits();
}

std::unique_ptr<Solver> Run::startAgain() const {
  return start_(copiedPlaces_ ? copiedPlaces_->instance() : *instance_, options_);
}

void Run::advance(double milliseconds, std::uint64_t untilStep, StepObserver* observer) {
  const std::uint64_t& steps = solver_->counters().steps;
  const double pauseAt = milliseconds_ + milliseconds;
  const std::size_t pairsPerStep = usesChain(family_) ? instance_->pairCount() + 1 : 1;
  const auto batch = std::clamp<std::uint64_t>(mostPairsPerBatch / pairsPerStep, 1, largestBatch);
  double clock = now();
  while (stop_ == Stop::Running && steps < untilStep && milliseconds_ < pauseAt) {
    const std::uint64_t batchEnd = std::min({steps + stepsPerClockReading_, untilStep, stepLimit_});
    while (steps < batchEnd && !solver_->finished()) {
      solver_->step();
      if (observer != nullptr) observer->onStep();
    }
    const double elapsed = now() - clock;
    clock += elapsed;
    milliseconds_ += elapsed;
    stepsPerClockReading_ =
        elapsed < millisecondsPerBatch ? std::min(2 * stepsPerClockReading_, batch) : 1;
    checkLimits();
  }
}

std::optional<Question> Run::ask() {
  auto* exact = dynamic_cast<Exact*>(solver_.get());
  if (exact == nullptr || stop_ != Stop::Finished) return std::nullopt;
  // A step limit is there to make a run repeat, and a solver's work is not counted in steps.
  const std::size_t mostPairs = stepLimit_ != anyStep          ? 0
                                : millisecondLimit_ != anyTime ? mostPairsInTime
                                                               : maxAcceptablePairs;
  const double started = now();
  std::optional<Question> question = exact->ask(mostPairs);
  milliseconds_ += now() - started;
  checkLimits();
  return stop_ == Stop::Running ? question : std::nullopt;
}

void Run::answer(const Marriage& found, double bound) {
  dynamic_cast<Exact&>(*solver_).answer(found, bound);
  if (stop_ != Stop::Cancelled) checkLimits();
}

void Run::checkLimits() {
  stop_ = Stop::Running;
  if (solver_->finished()) {
    stop_ = Stop::Finished;
  } else if (solver_->counters().steps >= stepLimit_) {
    stop_ = Stop::StepLimit;
  } else if (milliseconds_ >= millisecondLimit_) {
    stop_ = Stop::TimeLimit;
  }
}

void Run::cancel() {
  if (stop_ == Stop::Running) stop_ = Stop::Cancelled;
}

Score Run::bestScore() const {
  const LocalSearch* search = solver_->localSearch();
  return search != nullptr ? search->bestScore() : scoreOf(*instance_, solver_->best());
}

Result Run::result() const {
  // Counted afresh, so that a claim of stability never rests on an algorithm's own bookkeeping.
  const Marriage marriage =
      copiedPlaces_ ? copiedPlaces_->merged(solver_->best()) : solver_->best();
  Result result{marriage,      scoreOf(*instance_, marriage), solver_->counters(), stop_,
                milliseconds_, instance_->fullSize()};
  if (const LocalSearch* search = solver_->localSearch()) result.walk = search->walkChance();
  if (stepLimit_ != anyStep) result.maxSteps = stepLimit_;
  result.ranks = rankCounts(*instance_, marriage);
  result.cost = costOf(*instance_, marriage, options_.objective);
  result.changes = changeCount(*instance_, marriage);
  const bool willFindBound = usesChain(family_) && stop_ == Stop::Running;
  if (const auto known = solver_->knownBound()) {
    result.upperBound = known->size;
    result.costBound = known->cost;
    result.changesBound = known->changes;
  } else if (!result.optimal() && !willFindBound) {
    if (!upperBound_) upperBound_ = upperBound(*instance_);
    result.upperBound = *upperBound_;
  }
  return result;
}

Result solve(const Instance& instance, std::string_view algorithm, const RunOptions& options) {
  Run run(instance, findAlgorithm(algorithm), options);
  run.advance();
  return run.result();
}

}  // namespace smti
