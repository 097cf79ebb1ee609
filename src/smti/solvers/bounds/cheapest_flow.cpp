#include "smti/solvers/bounds/cheapest_flow.hpp"

#include <algorithm>
#include <limits>
#include <queue>
#include <tuple>
#include <utility>

namespace smti {

CheapestFlow::CheapestFlow(const Instance& instance, Objective objective, Random& random)
    : instance_(&instance), potentials_(instance.everyone().count), marriage_(instance) {
  for (const Person man : instance.people(Side::Men)) {
    if (!instance.list(man).empty()) singles_.push_back(man);
    Cost highest = 0;
    for (const Entry& entry : instance.list(man)) {
      highest = std::max(highest, costs_.emplace_back(costOfCouple(instance, entry, objective)));
    }
    costOfChange_ += highest;
  }
  forEachPair(instance, [&](Person man, const Entry& entry) {
    if (instance.isChange({man, entry.other})) costs_[instance.indexOf(entry)] += costOfChange_;
  });
  random.shuffle(singles_);
  for (const Person man : instance.people(Side::Men)) {
    firstTried_.push_back(random.below(std::max(1U, instance.singleRank(man))));
  }
}

void CheapestFlow::favour(const std::vector<bool>& people) {
  constexpr Cost longPath = 16;
  Cost surcharge = 1;
  for (const Cost cost : costs_) surcharge = std::max(surcharge, longPath * cost);
  forEachPair(*instance_, [&](Person man, const Entry& entry) {
    for (const Person each : {man, entry.other}) {
      if (!people[each]) costs_[instance_->indexOf(entry)] += surcharge;
    }
  });
}

bool CheapestFlow::grow() {
  if (!raisePotentials()) return false;
  tried_.assign(firstTried_.size(), 0);
  for (const Person single : singles_) augmentFrom(single);
  std::erase_if(singles_, [&](Person man) { return !marriage_.isSingle(man); });
  return true;
}

Merit CheapestFlow::bound(int size) const {
  const int known = std::min(size, marriage_.size());
  const Cost least = costOfSize_[known] + (size - known) * pathCost_;
  if (!instance_->hasCouplesToKeep()) return {size, least};
  return {size, least % costOfChange_, static_cast<int>(least / costOfChange_)};
}

/// Dijkstra's search from all single men to the nearest free places. A married man is as far as his
/// wife. The new potentials give every cheapest path a reduced cost of 0.
bool CheapestFlow::raisePotentials() {
  constexpr Cost far = std::numeric_limits<Cost>::max();
  using Visit = std::tuple<Cost, std::uint32_t, Person>;
  std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
  std::vector<Cost> distances(potentials_.size(), far);
  hops_.assign(potentials_.size(), 0);
  nextToMove_.assign(potentials_.size(), nobody);
  const auto reachFrom = [&](Person man, Cost distance, std::uint32_t hops) {
    distances[man] = distance;
    for (const Entry& entry : instance_->list(man)) {
      const Visit next{distance + reducedCost(man, entry), hops + 1, entry.other};
      if (next >= Visit{distances[entry.other], hops_[entry.other], entry.other}) continue;
      std::tie(distances[entry.other], hops_[entry.other], std::ignore) = next;
      queue.push(next);
    }
  };
  for (const Person single : singles_) reachFrom(single, 0, 0);

  Cost nearest = far;
  while (!queue.empty() && std::get<Cost>(queue.top()) <= nearest) {
    const Visit visit = queue.top();
    queue.pop();
    const Person woman = std::get<2>(visit);
    if (visit > Visit{distances[woman], hops_[woman], woman}) continue;
    if (hasRoom(*instance_, marriage_, woman)) nearest = distances[woman];
    marriage_.visitPartners(woman, [&](Person man) {
      nextToMove_[man] = std::exchange(nextToMove_[woman], man);
      reachFrom(man, distances[woman], hops_[woman]);
    });
  }
  if (nearest == far) return false;
  for (const Person each : instance_->everyone()) {
    potentials_[each] += std::min(distances[each], nearest);
  }
  pathCost_ += nearest;
  return true;
}

/// A depth-first search along cheapest paths of fewest pairs. Each entry is tried once in a round.
void CheapestFlow::augmentFrom(Person single) {
  for (std::vector<Pair> path{{single, nobody}}; !path.empty();) {
    auto& [man, woman] = path.back();
    if (woman != nobody && hasRoom(*instance_, marriage_, woman)) {
      for (; !path.empty(); path.pop_back()) {
        marriage_.divorce(path.back().man);
        marriage_.add(path.back());
      }
      costOfSize_.push_back(costOfSize_.back() + pathCost_);
    } else if (woman != nobody && nextToMove_[woman] != nobody) {
      const Person mover = nextToMove_[woman];
      nextToMove_[woman] = nextToMove_[mover];
      path.push_back({mover, nobody});
    } else if (const auto list = instance_->list(man); tried_[man] < list.size()) {
      const Entry& entry = list[(firstTried_[man] + tried_[man]++) % list.size()];
      const bool leadsOn = hops_[entry.other] == path.size() && reducedCost(man, entry) == 0;
      woman = leadsOn ? entry.other : nobody;
    } else {
      path.pop_back();
    }
  }
}

}  // namespace smti
