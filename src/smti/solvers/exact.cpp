#include "smti/solvers/exact.hpp"

#include <cmath>

#include "smti/solvers/integer_program.hpp"

namespace smti {

Exact::Exact(const Instance& instance, const SolverOptions& options)
    : instance_(instance),
      options_(options),
      chain_(std::make_unique<Chain>(instance, options)),
      counters_(chain_->counters()),
      spare_(instance),
      spareBound_{instance.fullSize(), 0} {}

bool Exact::finished() const {
  if (!asked_) return chain_->finished() || chain_->isPastItsBest();
  return !tightest().beats(spareIsBetter() ? spareMerit_ : chain_->merit());
}

void Exact::step() {
  const Merit before = chain_->merit();
  const std::uint64_t restarts = chain_->counters().restarts;
  chain_->step();
  ++counters_.steps;
  counters_.restarts += chain_->counters().restarts - restarts;
  if (chain_->merit().beats(before)) counters_.bestStep = counters_.steps;
}

const Marriage& Exact::best() const {
  return spareIsBetter() ? spare_ : chain_->best();
}

std::optional<Merit> Exact::knownBound() const {
  return chain_->knownBound() ? std::optional(tightest()) : std::nullopt;
}

std::optional<Question> Exact::ask(std::size_t mostPairs) {
  if (asked_ || chain_->finished()) return std::nullopt;
  const Asked& asked = asked_.emplace(Asked{chain_->best(), chain_->merit(), chain_->bound()});
  if (chain_->instance().pairCount() > mostPairs) return std::nullopt;

  const std::vector<std::uint8_t> excluded = excludedPairs(asked.topic());
  Goal goal{.excluded = excluded};
  if (asked.topic() != Topic::Size) goal.size = asked.merit.size;
  if (asked.topic() == Topic::Ranks) {
    goal.objective = options_.objective;
    if (instance_.hasCouplesToKeep()) goal.changes = asked.merit.changes;
  }
  return Question{writeIntegerProgram(chain_->instance(), goal), asked.start};
}

/// The pairs that no better marriage has, except those of the start, which must stay a solution.
std::vector<std::uint8_t> Exact::excludedPairs(Topic topic) const {
  const Instance& instance = chain_->instance();
  const Merit merit = chain_->merit();
  const bool isAboutRegret = topic == Topic::Ranks && options_.objective == Objective::Regret;
  std::vector<std::uint8_t> excluded(instance.pairCount());
  if (const auto& certificate = chain_->certificate()) {
    excluded = certificate->excludedAt(merit.size + (topic == Topic::Size ? 1 : 0));
  }
  forEachPair(instance, [&](Person man, const Entry& entry) {
    std::uint8_t& isExcluded = excluded[instance.indexOf(entry)];
    if (isAboutRegret && costOfCouple(instance, entry, Objective::Regret) >= merit.cost)
      isExcluded = 1;
    if (chain_->best().has({man, entry.other})) isExcluded = 0;
  });
  return excluded;
}

Merit Exact::Asked::boundFrom(double highest) const {
  constexpr double roundingAllowance = 1e-4;
  const double whole = std::floor(highest + roundingAllowance);
  if (!(std::abs(whole) < 1e15)) return bound;
  const auto count = [&](double number) {
    return static_cast<int>(std::clamp<double>(number, -1, bound.size));
  };
  if (topic() == Topic::Size) return {count(whole)};
  if (topic() == Topic::Changes) return {.size = bound.size, .changes = count(-whole)};
  return {bound.size, static_cast<Cost>(-whole), bound.changes};
}

void Exact::answer(const Marriage& found, double bound) {
  if (!asked_) return;
  Asked next = *asked_;
  // The core has the last word on stability, and believes no bound that a marriage beats.
  const Merit merit = meritOf(instance_, found, options_.objective);
  if (merit.beats(next.merit) && scoreOf(instance_, found).stable())
    next = {found, merit, next.bound};

  const Merit proved = asked_->boundFrom(bound);
  if (!meritOf(instance_, best(), options_.objective).beats(proved) && !next.merit.beats(proved)) {
    next.bound = tighterOf(next.bound, proved);
  }

  spareBound_ = tightest();
  if (!spareIsBetter()) {
    spare_ = chain_->best();
    spareMerit_ = chain_->merit();
  }
  if (next.merit.beats(spareMerit_)) counters_.bestStep = counters_.steps;
  chain_ = std::make_unique<Chain>(instance_, options_);
  chain_->learn(next.start, next.bound);
  if (next.topic() != asked_->topic()) asked_.reset();
}

std::unique_ptr<Solver> startExact(const Instance& instance, const SolverOptions& options) {
  return std::make_unique<Exact>(instance, options);
}

}  // namespace smti
