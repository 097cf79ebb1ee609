#include "smti/solvers/chain/stable_walk.hpp"

#include <cmath>
#include <limits>

namespace smti {
namespace {

constexpr double shareOfMovesBySingles = 0.2;
constexpr std::size_t mostTiesBrokenInChain = 8;
/// Chains of quadratic length exist. Giving them up keeps a move short enough for a time limit.
constexpr std::int64_t mostEffortPerPair = 8;
constexpr double beyondAnyWeight = 1e7;

}  // namespace

StableWalk::StableWalk(const Instance& instance, const Marriage& start, Taste taste)
    : instance_(&instance),
      taste_(std::move(taste)),
      market_(instance, start),
      displaced_(instance.everyone().count),
      size_(start.size()),
      best_(start),
      hasMoved_(instance.people(Side::Men).count) {
  for (const Person person : instance.everyone()) {
    if (!instance.list(person).empty()) marriageable_.push_back(person);
  }
  for (const Person man : instance.people(Side::Men)) {
    if (start.isSingle(man) || taste_.weights.empty()) continue;
    sum_ += taste_.weights[instance.listStart(man) + market_[man].position];
  }
  bestMerit_ = merit();
}

/// With the single men off the market, filling empty places leaves no man worse off. They then come
/// back one by one and propose, which leaves no woman worse off.
Marriage StableWalk::settled(const Instance& instance, const Marriage& start, Random& random) {
  StableWalk walk(instance, start);
  Market& market = walk.market_;
  const auto propose = [&](Person person) {
    walk.effortLeft_ = std::numeric_limits<std::int64_t>::max();
    walk.proposeInChain(person, 0, random);
    market.commit([](Person /*changed*/) {});
  };
  for (const Person man : instance.people(Side::Men)) {
    if (start.isSingle(man)) market.closePlace(man);
  }
  for (const Person woman : instance.people(Side::Women)) {
    for (std::uint32_t room = 0; market[woman].room != 0 && market[woman].room != room;) {
      room = market[woman].room;
      propose(woman);
    }
  }
  for (const Person man : instance.people(Side::Men)) {
    if (!start.isSingle(man)) continue;
    market.openPlace(man);
    propose(man);
  }
  return walk.marriage();
}

void StableWalk::move(Random& random, double temperature) {
  const Merit before = merit();
  const Cost sumBefore = sum_;
  Person person = randomPerson(random);
  if (size_ < instance_->fullSize() && random.chance(shareOfMovesBySingles)) {
    while (market_[person].room == 0) person = randomPerson(random);
  }
  effortLeft_ = mostEffortPerPair * static_cast<std::int64_t>(instance_->pairCount());
  if (leaveAndReturn(person, random)) {
    const double gain = taste_.coupleWorth * (size_ - before.size) -
                        static_cast<double>(merit().cost - before.cost);
    if (gain >= 0 || merit().beats(bestMerit_) ||
        (temperature > 0 && random.chance(std::exp(gain / temperature)))) {
      return keepMove();
    }
  }
  market_.undo();
  size_ = before.size;
  sum_ = sumBefore;
}

/// One of the person's places leaves the market, the partner's chain settles it without, and the
/// place comes back to propose. The chains run in opposite directions, which reaches marriages
/// that neither could.
bool StableWalk::leaveAndReturn(Person person, Random& random) {
  const auto propose = [&](Person proposer) {
    return proposeInChain(proposer, random.below(mostTiesBrokenInChain + 1), random);
  };
  if (market_[person].room == 0) {
    const Person partner = dropWorstPartner(person);
    market_.closePlace(person);
    if (!propose(partner)) return false;
    market_.openPlace(person);
  }
  return propose(person);
}

/// Only the current proposer is ever in a blocking pair, and no receiver gets worse off, so the
/// chain ends stable. Returns false if it was given up.
bool StableWalk::proposeInChain(Person proposer, std::size_t tiesToBreak, Random& random) {
  while (effortLeft_ > 0) {
    const Entry* entry = chooseReceiver(proposer, tiesToBreak > 0, random);
    if (entry == nullptr) return true;
    const Market::Status& receiver = market_[entry->other];
    if (entry->mirrorRank == receiver.cutoff) --tiesToBreak;
    const Person displaced = receiver.room > 0 ? nobody : dropWorstPartner(entry->other);
    join(proposer, *entry);
    if (displaced == nobody) return true;
    proposer = displaced;
    ++displaced_[proposer];
  }
  return false;
}

/// Looks no further than the first tie that holds someone who would block with the proposer.
/// Takes a free place if there is one. Else it takes whoever's partner has been displaced least
/// often or, half the time if there are weights, whoever makes about the lightest couple.
const Entry* StableWalk::chooseReceiver(Person proposer, bool mayBreakTie, Random& random) {
  const bool byWeight = !taste_.weights.empty() && random.chance(0.5);
  const Entry* chosen = nullptr;
  double lowestCost = std::numeric_limits<double>::infinity();
  Rank lastTie = std::numeric_limits<Rank>::max();
  for (const Entry& entry : instance_->list(proposer)) {
    if (entry.rank > lastTie) break;
    --effortLeft_;
    const Market::Status& receiver = market_[entry.other];
    if (entry.mirrorRank < receiver.cutoff) {
      lastTie = entry.rank;
    } else if (entry.mirrorRank > receiver.cutoff || !mayBreakTie || receiver.partner == nobody ||
               receiver.partner == proposer) {
      continue;
    }
    double cost = random.real();
    if (receiver.room > 0) {
      cost -= beyondAnyWeight;
    } else if (byWeight) {
      const int added = taste_.weights[instance_->indexOf(entry)] -
                        taste_.weights[instance_->listStart(entry.other) + receiver.position];
      cost = 2 * cost + (sum_ < 0 ? -added : added);
    } else {
      cost += displaced_[receiver.partner];
    }
    if (cost < lowestCost) {
      lowestCost = cost;
      chosen = &entry;
    }
  }
  return chosen;
}

void StableWalk::join(Person person, const Entry& entry) {
  market_.join(person, entry);
  ++size_;
  if (!taste_.weights.empty()) sum_ += taste_.weights[instance_->indexOf(entry)];
}

Person StableWalk::dropWorstPartner(Person person) {
  const Entry& entry = instance_->list(person)[market_[person].position];
  market_.part(person, entry);
  --size_;
  if (!taste_.weights.empty()) sum_ -= taste_.weights[instance_->indexOf(entry)];
  return entry.other;
}

/// Copies only those who moved into the best marriage, so that a gain costs no more than its moves.
void StableWalk::keepMove() {
  market_.commit([&](Person person) {
    if (person >= hasMoved_.size() || hasMoved_[person] != 0) return;
    hasMoved_[person] = 1;
    moved_.push_back(person);
  });
  if (!merit().beats(bestMerit_)) return;
  bestMerit_ = merit();
  for (const Person man : moved_) best_.divorce(man);
  for (const Person man : moved_) {
    if (market_[man].partner != nobody) best_.add({man, market_[man].partner});
    hasMoved_[man] = 0;
  }
  moved_.clear();
}

Person StableWalk::randomPerson(Random& random) const {
  return marriageable_[random.below(marriageable_.size())];
}

Marriage StableWalk::marriage() const {
  Marriage marriage(*instance_);
  for (const Person man : instance_->people(Side::Men)) {
    if (market_[man].partner != nobody) marriage.add({man, market_[man].partner});
  }
  return marriage;
}

}  // namespace smti
