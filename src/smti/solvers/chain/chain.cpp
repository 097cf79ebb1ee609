#include "smti/solvers/chain/chain.hpp"

#include "smti/solvers/bound.hpp"
#include "smti/solvers/bounds/cost_bound.hpp"
#include "smti/solvers/bounds/reduction.hpp"
#include "smti/solvers/chain/crossover.hpp"
#include "smti/solvers/gale_shapley.hpp"

namespace smti {
namespace {

// In moves a person. Long lists seldom need more than the opening, which spares them the rest.
constexpr std::size_t movesAfterGain = 2;
constexpr std::size_t openingMoves = 3;
constexpr std::size_t movesAfterStart = 10;

/// Past this, a useful number of the relaxation's iterations takes longer than the walk needs.
constexpr std::size_t mostPairsToRelax = 400'000;
constexpr std::uint64_t firstIterations = 200;
constexpr unsigned firstDive = 300;
constexpr int firstSweeps = 100;
constexpr unsigned mostDoublings = 4;
constexpr std::size_t flowEffortPerRound = 3'000'000;  ///< In pairs times steps.
constexpr std::size_t mostOwnersToSearch = 200;
constexpr std::size_t mostPairsToSearch = 100'000;
constexpr std::uint64_t firstConflicts = 600;
constexpr unsigned bestRounds = 4;

/// Ties fall by lot, but in favour of the couples to keep.
TieBreaking firstOrder(const Instance& instance, Random& random) {
  TieBreaking order(instance, random);
  if (!instance.hasCouplesToKeep()) return order;
  forEachPair(instance, [&](Person man, const Entry& entry) {
    if (instance.isChange({man, entry.other})) return;
    order.promote(man, instance.mirrorOf(entry).mirror);
    order.promote(entry.other, entry.mirror);
  });
  return order;
}

}  // namespace

Chain::Chain(const Instance& instance, const SolverOptions& options)
    : instance_(&instance),
      objective_(options.objective),
      random_(options.seed, Random::Stream::Solver),
      best_(deferredAcceptance(instance, firstOrder(instance, random_))),
      merit_(meritOf(instance, best_, objective_)),
      bound_{instance.fullSize(), 0} {
  counters_.firstStableStep = counters_.bestStep = 0;
}

void Chain::learn(const Marriage& marriage, Merit bound) {
  best_ = marriage;
  merit_ = meritOf(*instance_, best_, objective_);
  tighten(bound);
}

void Chain::step() {
  if (counters_.steps == 0) planOpening();
  if (tasks_.empty()) planRound();
  ++counters_.steps;
  ++stepsInTask_;
  if ((this->*tasks_.front())()) return;
  tasks_.pop_front();
  stepsInTask_ = 0;
}

std::optional<Merit> Chain::knownBound() const {
  return hasTightened_ ? std::optional(bound_) : std::nullopt;
}

bool Chain::isPastItsBest() const {
  return rounds_ >= bestRounds && tasks_.empty();
}

void Chain::planOpening() {
  if (objective_ != Objective::Size && objective_ != Objective::Regret &&
      !instance_->hasCouplesToKeep() && sideThatAcceptsAnyone(*instance_)) {
    tasks_.push_back(&Chain::solveAsFlow);
  } else if (isSizeOpen()) {
    climb_ = Climb::forSize(*instance_, best_, movesAfterGain, openingMoves);
    tasks_.push_back(&Chain::climb);
  }
  tasks_.push_back(&Chain::reduce);
}

void Chain::planRound() {
  if (!seeksOnlySize()) tasks_.push_back(&Chain::boundCost);
  if (!seeksOnlySize() || instance_->hasCapacities()) {
    tasks_.insert(tasks_.end(), {&Chain::anneal, &Chain::climb});
  }
  if (isSizeOpen()) planForSize();
  counters_.restarts = rounds_++;
}

/// The relaxation is the better guide where ties are few, and belief propagation where they are
/// many, so they take turns. With capacities, the relaxation is often too loose to help at all.
void Chain::planForSize() {
  const bool mayRelax = instance_->pairCount() <= mostPairsToRelax;
  if (instance_->hasCapacities()) {
    const bool hasFewOwners = instance_->people(Side::Women).count <= mostOwnersToSearch &&
                              instance_->pairCount() <= mostPairsToSearch;
    if (hasFewOwners && rounds_ > 1) tasks_.push_back(&Chain::searchCutoffs);
    const bool isTight = !certificate_ || certificate_->bound() < instance_->fullSize();
    if (mayRelax && isTight && rounds_ > 0) planRelaxation();
  } else if (mayRelax && dives_ <= (isClose() ? ponderings_ + 1 : ponderings_ / 2)) {
    planRelaxation();
  } else {
    iterationsPlanned_ = ponderings_ == 0 ? 2 * firstIterations : firstIterations;
    if (mayRelax) tasks_.push_back(&Chain::relax);
    tasks_.insert(tasks_.end(), {&Chain::ponder, &Chain::climb});
  }
}

/// Where a dive has come close to the bound, the bound can often be met, given precise prices.
bool Chain::isClose() const {
  return dives_ > 0 && bound_.size - merit_.size <= 2 + merit_.size / 400;
}

void Chain::planRelaxation() {
  const bool mayRound = isClose() && !instance_->hasCapacities();
  iterationsPlanned_ = firstIterations * (mayRound ? 4 : 1);
  tasks_.push_back(&Chain::relax);
  if (mayRound) tasks_.push_back(&Chain::round);
  tasks_.insert(tasks_.end(), {&Chain::dive, &Chain::climb});
}

bool Chain::solveAsFlow() {
  if (!flow_) {
    const bool menChoose = sideThatAcceptsAnyone(*instance_) == Side::Women;
    flow_.emplace(*instance_, menChoose ? Objective::First : Objective::Second, random_);
  }
  if (flow_->grow()) return true;
  offer(flow_->marriage());
  tighten(meritOf(*instance_, flow_->marriage(), objective_));
  flow_.reset();
  return false;
}

bool Chain::reduce() {
  instance_ = &reduced_.emplace(withoutHopelessPairs(*instance_));
  tighten({maximumMatchingSize(*instance_), 0});
  return false;
}

bool Chain::boundCost() {
  if (objective_ == Objective::Regret && bound_.cost == 0) {
    tighten({bound_.size, leastRegret(*instance_, bound_.size), bound_.changes});
  }
  if (!isAdditive(objective_) && !instance_->hasCouplesToKeep()) return false;

  if (!flow_)
    flow_.emplace(*instance_, isAdditive(objective_) ? objective_ : Objective::Size, random_);
  const bool grew = flow_->marriage().size() < bound_.size && flow_->grow();
  if (grew && stepsInTask_ * instance_->pairCount() < flowEffortPerRound) return true;
  tighten(flow_->bound(bound_.size));
  if (scoreOf(*instance_, flow_->marriage()).stable()) offer(flow_->marriage());
  return false;
}

bool Chain::relax() {
  constexpr std::uint64_t iterationsPerBound = 100;
  if (!relaxation_) relaxation_.emplace(*instance_, best_);
  relaxation_->iterate();
  if (stepsInTask_ % iterationsPerBound == 0) {
    Certificate latest(*instance_, *relaxation_);
    if (!certificate_ || latest.total < certificate_->total) certificate_ = std::move(latest);
    tighten({certificate_->bound(), 0});
  }
  return stepsInTask_ < iterationsPlanned_ && isSizeOpen();
}

bool Chain::searchCutoffs() {
  if (!isSizeOpen()) return false;
  if (!cutoffSearch_ || cutoffSearch_->size() != bound_.size)
    cutoffSearch_.emplace(*instance_, bound_.size, random_);
  const BudgetedSat::State state = cutoffSearch_->advance();
  if (state == BudgetedSat::State::Impossible) tighten({bound_.size - 1, 0});
  return state != BudgetedSat::State::Satisfied &&
         stepsInTask_ < firstConflicts << std::min(rounds_ / 2, 2 * mostDoublings);
}

bool Chain::round() {
  if (!isSizeOpen()) return false;
  if (!rounding_) rounding_.emplace(*instance_, *relaxation_, *certificate_);
  if (rounding_->advance()) return true;
  if (const auto found = rounding_->found()) offer(*found);
  rounding_.reset();
  return false;
}

bool Chain::dive() {
  if (!dive_)
    dive_.emplace(*instance_, *relaxation_, firstDive << std::min(dives_++, mostDoublings));
  if (dive_->advance(random_) && isSizeOpen()) return true;
  climbFrom(dive_->tieBreaking(random_));
  dive_.reset();
  return false;
}

bool Chain::ponder() {
  if (!beliefs_) {
    // Few sweeps would not beat a dive.
    const unsigned doublings = ponderings_++ + (dives_ > 0 ? 2 : 0);
    beliefs_.emplace(*instance_, firstSweeps << std::min(doublings, mostDoublings), random_);
  }
  beliefs_->advance();
  if (!beliefs_->settled()) return true;
  climbFrom(beliefs_->tieBreaking(random_));
  beliefs_.reset();
  return false;
}

/// With only size to seek, good ranks for the first side still lead to more places being filled.
bool Chain::anneal() {
  const Objective guide = seeksOnlySize() ? Objective::First : objective_;
  climb_ = Climb::annealing(*instance_, best_, guide, annealings_++);
  return false;
}

bool Chain::climb() {
  const StableWalk& walk = climb_->walk();
  const Merit before = walk.bestMerit();
  const bool goesOn = climb_->advance(random_);
  // Taking a marriage costs a pass over everyone, so on the way that is done only now and then.
  const bool mayBeDone = walk.bestMerit().beats(before) && walk.bestMerit().size == bound_.size &&
                         (seeksOnlySize() || walk.bestMerit().cost <= bound_.cost);
  if (mayBeDone || stepsInTask_ % (instance_->everyone().count / 4 + 1) == 0) offer(walk.best());
  if (goesOn) return true;

  offer(walk.best());
  for (const Marriage& other : {walk.best(), walk.marriage()}) {
    offer(crossover(*instance_, best_, other, objective_));
  }
  climb_.reset();
  return false;
}

void Chain::climbFrom(TieBreaking order) {
  const Marriage start = deferredAcceptance(*instance_, std::move(order));
  offer(start);
  climb_ = Climb::forSize(*instance_, start, movesAfterGain, movesAfterStart);
}

/// Takes an equal too, so that the next crossover has something new to work with.
void Chain::offer(const Marriage& marriage) {
  if (marriage.size() < merit_.size) return;
  const Merit merit = meritOf(*instance_, marriage, objective_);
  if (merit_.beats(merit)) return;
  if (merit.beats(merit_)) counters_.bestStep = counters_.steps;
  best_ = marriage;
  merit_ = merit;
}

void Chain::tighten(Merit bound) {
  bound_ = tighterOf(bound_, bound);
  hasTightened_ = true;
}

std::unique_ptr<Solver> startChain(const Instance& instance, const SolverOptions& options) {
  return std::make_unique<Chain>(instance, options);
}

}  // namespace smti
