#include "smti/solvers/chain/chain.hpp"

#include <array>

#include "smti/solvers/bound.hpp"
#include "smti/solvers/bounds/cost_bound.hpp"
#include "smti/solvers/bounds/reduction.hpp"
#include "smti/solvers/gale_shapley.hpp"

namespace smti {
namespace {

// In moves a person. Long lists seldom need more than the opening, which spares them the rest.
constexpr std::size_t movesAfterGain = 2;
constexpr std::size_t openingMoves = 3;
constexpr std::size_t movesAfterStart = 10;

/// Past this, a useful number of the relaxation's iterations takes longer than the walk needs.
constexpr std::size_t mostPairsToRelax = 400'000;
constexpr std::size_t mostOwnersToAnneal = 1000;
constexpr std::size_t mostOwnersToSearch = 200;
constexpr std::size_t mostPairsToSearch = 100'000;

// The effort of the first round, which later ones double.
constexpr unsigned firstConflicts = 800;
constexpr unsigned firstSweeps = 200;
constexpr unsigned manyDoublings = 7;
constexpr unsigned fewDoublings = 4;

constexpr std::uint64_t iterationsPerRound = 200;
constexpr std::size_t flowEffortPerRound = 3'000'000;  ///< In pairs times steps.
constexpr unsigned bestRounds = 3;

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

bool isFlow(const Instance& instance, Objective objective) {
  return objective != Objective::Size && objective != Objective::Regret &&
         !instance.hasCouplesToKeep() && sideThatAcceptsAnyone(instance);
}

bool isSearchable(const Instance& instance) {
  return instance.hasCapacities() && instance.people(Side::Women).count <= mostOwnersToSearch &&
         instance.pairCount() <= mostPairsToSearch;
}

}  // namespace

Chain::Chain(const Instance& instance, const SolverOptions& options, Parts leftOut)
    : instance_(&instance),
      objective_(options.objective),
      random_(options.seed, Random::Stream::Solver),
      best_(deferredAcceptance(instance, firstOrder(instance, random_))),
      merit_(meritOf(instance, best_, objective_)),
      bound_{instance.fullSize(), 0},
      leftOut_(leftOut) {
  counters_.firstStableStep = counters_.bestStep = 0;
}

void Chain::learn(const Marriage& marriage, Merit bound) {
  best_ = marriage;
  merit_ = meritOf(*instance_, best_, objective_);
  tighten(bound);
}

std::span<const Chain::Task> Chain::schedule() {
  using Now = const Chain&;
  static constexpr std::array<Task, 11> tasks{{
      {Part::Flow,
       [](Now now) { return now.isOpening() && isFlow(*now.instance_, now.objective_); },
       &Chain::solveAsFlow},
      {Part::Walk, [](Now now) { return now.isOpening() && now.isSizeOpen(); }, &Chain::walk},
      {Part::HopelessPairs, [](Now now) { return now.isOpening(); }, &Chain::reduce},
      {Part::CostBound, [](Now now) { return !now.seeksOnlySize(); }, &Chain::boundCost},
      {Part::CutoffAnnealing, [](Now now) { return now.isSizeOpen() && now.suitsCutoffs(); },
       &Chain::annealCutoffs},
      {Part::Polish, [](Now now) { return !now.seeksOnlySize() && now.suitsCutoffs(); },
       &Chain::polish},
      {Part::Annealing,
       [](Now now) {
         return !now.seeksOnlySize() || (now.instance_->hasCapacities() && !now.suitsCutoffs());
       },
       &Chain::anneal},
      {Part::CutoffProof, [](Now now) { return now.isSizeOpen() && isSearchable(*now.instance_); },
       &Chain::searchCutoffs},
      {Part::Relaxation, [](Now now) { return now.isSizeOpen() && now.mayRelax(); }, &Chain::relax},
      {Part::Rounding, [](Now now) { return now.isSizeOpen() && now.isClose(); }, &Chain::round},
      {Part::Beliefs, [](Now now) { return now.isSizeOpen() && !now.instance_->hasCapacities(); },
       &Chain::ponder},
  }};
  return tasks;
}

void Chain::step() {
  ++counters_.steps;
  if (climb_) return climb();
  const Task& task = schedule()[task_];
  const bool isUnderWay = stepsInTask_++ > 0;
  if ((isUnderWay || (uses(task.part) && task.isDue(*this))) && (this->*task.step)()) return;
  stepsInTask_ = 0;
  task_ = (task_ + 1) % schedule().size();
  if (task_ == 0) counters_.restarts = ++round_;
}

std::optional<Merit> Chain::knownBound() const {
  return hasTightened_ ? std::optional(bound_) : std::nullopt;
}

bool Chain::isPastItsBest() const {
  return round_ >= bestRounds && !climb_;
}

/// Where the search has come close to the bound, the bound can often be met, given precise prices.
bool Chain::isClose() const {
  return !isOpening() && certificate_ && !instance_->hasCapacities() &&
         bound_.size - merit_.size <= 2 + merit_.size / 400;
}

bool Chain::suitsCutoffs() const {
  return instance_->hasCapacities() && instance_->people(Side::Women).count <= mostOwnersToAnneal;
}

/// With capacities, the relaxation is often too loose to help at all.
bool Chain::mayRelax() const {
  const bool isLoose =
      instance_->hasCapacities() && certificate_ && certificate_->bound() >= instance_->fullSize();
  return instance_->pairCount() <= mostPairsToRelax && !isLoose;
}

unsigned Chain::doubled(unsigned first, unsigned mostDoublings) const {
  return first << std::min(round_, mostDoublings);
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

bool Chain::walk() {
  climb_ = Climb::forSize(*instance_, best_, movesAfterGain, openingMoves);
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

bool Chain::annealCutoffs() {
  if (!cutoffAnnealing_)
    cutoffAnnealing_.emplace(*instance_, best_, std::min(round_, manyDoublings));
  const bool goesOn = cutoffAnnealing_->advance(random_);
  if (cutoffAnnealing_->size() > merit_.size) settle(cutoffAnnealing_->marriage());
  if (goesOn && isSizeOpen()) return true;
  cutoffAnnealing_.reset();
  return false;
}

bool Chain::polish() {
  if (!polish_)
    polish_.emplace(*instance_, best_, isAdditive(objective_) ? objective_ : Objective::Size,
                    random_);
  if (polish_->advance()) return true;
  const Merit before = merit_;
  settle(polish_->marriage());
  polish_.reset();
  return merit_.beats(before);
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
  return stepsInTask_ < iterationsPerRound * (isClose() ? 4 : 1) && isSizeOpen();
}

/// A proof takes about as long however far it lowers the bound, so it aims some way into the gap.
bool Chain::searchCutoffs() {
  constexpr int stridesInGap = 4;
  if (!cutoffSearch_ || cutoffSearch_->size() > bound_.size ||
      cutoffSearch_->size() <= merit_.size) {
    cutoffSearch_.emplace(*instance_, bound_.size - (bound_.size - merit_.size) / stridesInGap,
                          random_);
  }
  const BudgetedSat::State state = cutoffSearch_->advance();
  if (state == BudgetedSat::State::Impossible) tighten({cutoffSearch_->size() - 1, 0});
  if (state == BudgetedSat::State::Satisfied) settle(cutoffSearch_->found());
  return isSizeOpen() && stepsInTask_ < doubled(firstConflicts, manyDoublings);
}

bool Chain::round() {
  if (!rounding_) rounding_.emplace(*instance_, *relaxation_, *certificate_);
  if (rounding_->advance()) return true;
  if (const auto found = rounding_->found()) offer(*found);
  rounding_.reset();
  return false;
}

bool Chain::ponder() {
  // What is too large to relax needs its first start soon.
  const unsigned sweeps = relaxation_ ? firstSweeps : firstSweeps / 2;
  if (!beliefs_)
    beliefs_.emplace(*instance_, static_cast<int>(doubled(sweeps, fewDoublings)), random_);
  beliefs_->advance();
  if (!beliefs_->settled()) return true;
  climbFrom(beliefs_->tieBreaking(random_));
  beliefs_.reset();
  return false;
}

/// With only size to seek, good ranks for the first side still lead to more places being filled.
bool Chain::anneal() {
  const Objective guide = seeksOnlySize() ? Objective::First : objective_;
  climb_ =
      Climb::annealing(*instance_, best_, guide, round_,
                       isSizeOpen() && suitsCutoffs() && !seeksOnlySize() ? round_ : round_ / 2);
  return false;
}

void Chain::climb() {
  const StableWalk& walk = climb_->walk();
  const Merit before = walk.bestMerit();
  const bool goesOn = climb_->advance(random_);
  // Taking a marriage costs a pass over everyone, so on the way that is done only now and then.
  const bool mayBeDone = walk.bestMerit().beats(before) && walk.bestMerit().size == bound_.size &&
                         (seeksOnlySize() || walk.bestMerit().cost <= bound_.cost);
  const bool isTime = counters_.steps % (instance_->everyone().count / 4 + 1) == 0;
  if (mayBeDone || isTime || !goesOn) offer(walk.best());
  if (!goesOn) climb_.reset();
}

void Chain::climbFrom(TieBreaking order) {
  const Marriage start = deferredAcceptance(*instance_, std::move(order));
  offer(start);
  if (uses(Part::Walk)) climb_ = Climb::forSize(*instance_, start, movesAfterGain, movesAfterStart);
}

void Chain::settle(const Marriage& matching) {
  offer(StableWalk::settled(*instance_, matching, random_));
}

/// Takes an equal too, so that the next part starts from somewhere new.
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
