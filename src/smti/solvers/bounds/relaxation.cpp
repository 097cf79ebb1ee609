#include "smti/solvers/bounds/relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace smti {
namespace {

constexpr std::uint64_t iterationsPerReview = 40;
// When to restart, as in PDLP (Applegate and others, arXiv:2106.04756).
constexpr double sufficientDecay = 0.2;
constexpr double longestShareOfRun = 0.36;
/// Breaks the symmetry between shares of exactly a half.

}  // namespace

Relaxation::Relaxation(const Instance& instance, const Marriage& start)
    : instance_(&instance),
      pairs_(instance.pairCount()),
      tieFirsts_(pairs_),
      tieLasts_(pairs_),
      point_(2 * pairs_ + instance.everyone().count),
      sums_(2 * pairs_) {
  for (const Person person : instance.everyone()) {
    const auto list = instance.list(person);
    const auto first = static_cast<std::uint32_t>(instance.listStart(person));
    const bool isMan = instance.sideOf(person) == Side::Men;
    const auto own = isMan ? &Edge::his : &Edge::hers;
    std::uint32_t tieEnd = 0;
    for (const Entry& entry : list) {
      while (tieEnd < list.size() && list[tieEnd].rank <= entry.rank) ++tieEnd;
      const std::size_t pair = instance.indexOf(isMan ? entry : instance.mirrorOf(entry));
      tieFirsts_[pair].*own = first + entry.rank;
      tieLasts_[pair].*own = first + tieEnd - 1;
      continues_.push_back(&entry == list.data() ? 0 : 1);
      if (isMan) {
        point_[pair] = start.has({person, entry.other}) ? 1 : 0;
        perPlace_.push_back(1 / static_cast<float>(instance.capacity(entry.other)));
      } else {
        pairOfHers_.push_back(static_cast<std::uint32_t>(pair));
      }
    }
  }
  next_ = anchor_ = point_;
  chooseStepSizes();
}

/// Pock and Chambolle's rule: one over the sum of a column's or a row's coefficients.
void Relaxation::chooseStepSizes() {
  stepSizes_.resize(point_.size());
  forEachPair(*instance_, [&](Person man, const Entry& entry) {
    const std::size_t pair = instance_->indexOf(entry);
    const auto inverse = [&](std::size_t his, std::size_t hers) {
      return 1 / (static_cast<float>(his) + perPlace_[pair] * static_cast<float>(hers));
    };
    stepSizes_[pair] = inverse(instance_->singleRank(man) - entry.rank + 1,
                               instance_->singleRank(entry.other) - entry.mirrorRank);
    stepSizes_[pairs_ + pair] = inverse(tieLasts_[pair].his + 1 - instance_->listStart(man),
                                        tieLasts_[pair].hers - instance_->listStart(entry.other));
  });
  for (const Person person : instance_->everyone()) {
    stepSizes_[2 * pairs_ + person] =
        static_cast<float>(std::max(1U, instance_->capacity(person))) /
        static_cast<float>(std::max(1U, instance_->singleRank(person)));
  }
}

void Relaxation::iterate() {
  stepShares();
  stepPrices();
  ++sinceRestart_;
  if (++iterations_ % iterationsPerReview == 0 || sinceRestart_ == 1) review();
  if (sinceRestart_ == 0) return;

  const float pull = 1 / static_cast<float>(sinceRestart_ + 1);
  for (std::size_t at = 0; at < point_.size(); ++at) {
    point_[at] = (1 - pull) * (2 * next_[at] - point_[at]) + pull * anchor_[at];
  }
}

/// A couple earns the price of each pair that either of the two likes no better, and pays for a
/// place of each. The sums run backwards along the lists, both sides in one loop.
void Relaxation::stepShares() {
  const float* const prices = point_.data() + pairs_;
  float* const sums = sums_.data();
  std::copy_n(prices, pairs_, sums);
  for (std::size_t at = 0; at < pairs_; ++at) sums[pairs_ + at] = prices[pairOfHers_[at]];
  for (const Person person : instance_->everyone()) {
    if (instance_->list(person).empty()) continue;
    sums[instance_->listStart(person + 1) - 1] -= prices[pairs_ + person];
  }
  float his = 0;
  float hers = 0;
  for (std::size_t at = pairs_; at-- > 0;) {
    his = (sums[at] += his) * continues_[at];
    hers = (sums[pairs_ + at] += hers) * continues_[pairs_ + at];
  }

  for (std::size_t pair = 0; pair < pairs_; ++pair) {
    const Edge tie = tieFirsts_[pair];
    next_[pair] = sums[tie.his] + perPlace_[pair] * (sums[tie.hers] - prices[pair]);
  }
  const float pace = 1 / primalWeight_;
  for (std::size_t pair = 0; pair < pairs_; ++pair) {
    const float share = point_[pair] + pace * stepSizes_[pair] * (1 + next_[pair]);
    next_[pair] = std::min(std::max(share, 0.0F), 1.0F);
  }
}

/// A price rises by how far the reflected shares break its constraint.
void Relaxation::stepPrices() {
  float* const sums = sums_.data();
  float* const breaches = next_.data() + pairs_;
  for (std::size_t pair = 0; pair < pairs_; ++pair) {
    sums[pair] = 2 * next_[pair] - point_[pair];
    breaches[pair] = sums[pair] * perPlace_[pair];
  }
  float his = 0;
  float hers = 0;
  for (std::size_t at = 0; at < pairs_; ++at) {
    sums[at] = his = his * continues_[at] + sums[at];
    sums[pairs_ + at] = hers = hers * continues_[pairs_ + at] + breaches[pairOfHers_[at]];
  }

  for (std::size_t pair = 0; pair < pairs_; ++pair) {
    breaches[pair] += 1 - sums[tieLasts_[pair].his] - sums[tieLasts_[pair].hers];
  }
  for (const Person person : instance_->everyone()) {
    const bool isListed = !instance_->list(person).empty();
    breaches[pairs_ + person] = (isListed ? sums[instance_->listStart(person + 1) - 1] : 0) - 1;
  }
  const float pace = primalWeight_;
  for (std::size_t at = pairs_; at < point_.size(); ++at) {
    next_[at] = std::max(point_[at] + pace * stepSizes_[at] * next_[at], 0.0F);
  }
}

/// Restarts once the steps have become much shorter, or the round long. The weight then moves
/// toward the one that balances how far the shares and the prices have come.
void Relaxation::review() {
  const auto distance = [&](const std::vector<float>& from, std::size_t first, std::size_t end) {
    double sum = 0;
    for (std::size_t at = first; at < end; ++at) {
      sum += (next_[at] - from[at]) * (next_[at] - from[at]) / stepSizes_[at];
    }
    return sum;
  };
  const double error = std::sqrt(primalWeight_ * distance(point_, 0, pairs_) +
                                 distance(point_, pairs_, point_.size()) / primalWeight_);
  if (sinceRestart_ == 1) {
    errorAtRestart_ = error;
    return;
  }
  const bool isLong =
      static_cast<double>(sinceRestart_) >= longestShareOfRun * static_cast<double>(iterations_);
  if (error > sufficientDecay * errorAtRestart_ && !isLong) return;

  const double shares = distance(anchor_, 0, pairs_);
  const double prices = distance(anchor_, pairs_, point_.size());
  if (std::min(shares, prices) > 1e-9) {
    primalWeight_ = static_cast<float>(std::sqrt(primalWeight_ * std::sqrt(prices / shares)));
  }
  restart();
}

void Relaxation::restart() {
  point_ = anchor_ = next_;
  sinceRestart_ = 0;
}

}  // namespace smti
