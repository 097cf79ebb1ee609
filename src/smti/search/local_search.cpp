#include "smti/search/local_search.hpp"

namespace smti {

LocalSearch::LocalSearch(const Instance& instance, const SearchOptions& options)
    : rules_(options.rules),
      random_(options.seed, Random::Stream::Solver),
      randomMarriages_(instance),
      state_(instance, randomMarriages_.draw(random_)),
      greedyMoves_(makeNeighbourhood(instance, rules_.greedyFilters, rules_.tabu)),
      walkMoves_(rules_.walkFilters == rules_.greedyFilters
                     ? greedyMoves_
                     : makeNeighbourhood(instance, rules_.walkFilters, rules_.tabu)),
      bestMoves_(instance),
      judge_(options.rule ? std::make_unique<RuleJudge>(instance, *options.rule) : nullptr),
      walkChance_(options.walk),
      best_(instance) {
  keepAsBest();
}

void LocalSearch::step() {
  if (state_.score().stable()) {
    restart();
  } else if (random_.chance(walkChance_)) {
    walk();
  } else {
    descend();
  }
  finishStep();
}

void LocalSearch::force(Pair blockingPair) {
  make(Move::of(blockingPair.man, *state_.instance().find(blockingPair)), StepKind::Forced);
  finishStep();
}

void LocalSearch::restart() {
  state_.reset(randomMarriages_.draw(random_));
  recent_ = {};
  lastStep_ = {StepKind::Restart, {}};
  ++counters_.restarts;
}

void LocalSearch::walk() {
  const std::size_t count = gather(*walkMoves_, rules_.walkFilters);
  make(walkMoves_->at(state_, random_.below(count)), StepKind::Walk);
}

void LocalSearch::descend() {
  counters_.neighbours += gather(*greedyMoves_, rules_.greedyFilters);
  ++counters_.greedySteps;
  const auto equals = judge_ ? judge_->bestOf(state_, *greedyMoves_) : leastF();
  make(equals[random_.below(equals.size())], StepKind::Greedy);
}

std::span<const Move> LocalSearch::leastF() {
  greedyMoves_->findBest(state_, bestMoves_);
  return bestMoves_.moves();
}

/// Without a filter it does not matter who chooses first, so the men always do.
std::size_t LocalSearch::gather(Neighbourhood& moves, Filters filters) {
  return moves.gather(state_, filters == Filters::None ? Side::Men : leaders(), recent_);
}

void LocalSearch::make(const Move& move, StepKind kind) {
  state_.apply(move);
  recent_[counters_.steps % recent_.size()] = move.pair();
  lastStep_ = {kind, move.pair()};
}

void LocalSearch::finishStep() {
  ++counters_.steps;
  if (state_.score().beats(bestScore_)) keepAsBest();
}

void LocalSearch::keepAsBest() {
  best_ = state_.marriage();
  bestScore_ = state_.score();
  counters_.bestStep = counters_.steps;
  if (bestScore_.stable() && !counters_.firstStableStep) {
    counters_.firstStableStep = counters_.steps;
  }
}

LocalSearch::Checkpoint LocalSearch::checkpoint() const {
  return {state_.marriage(), random_, recent_, counters_, lastStep_};
}

void LocalSearch::resume(const Checkpoint& checkpoint) {
  state_.reset(checkpoint.marriage);
  random_ = checkpoint.random;
  recent_ = checkpoint.recent;
  counters_ = checkpoint.counters;
  lastStep_ = checkpoint.lastStep;
  keepAsBest();
}

std::vector<Move> LocalSearch::neighbours() {
  if (state_.score().stable()) return {};
  std::vector<Move> moves(gather(*greedyMoves_, rules_.greedyFilters));
  for (std::size_t index = 0; index < moves.size(); ++index) {
    moves[index] = greedyMoves_->at(state_, index);
  }
  return moves;
}

}  // namespace smti
