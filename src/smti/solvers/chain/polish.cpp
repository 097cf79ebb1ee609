#include "smti/solvers/chain/polish.hpp"

#include "smti/model/stability.hpp"

namespace smti {
namespace {

/// Cuts an owner's list after the cut-off, and a man's after the first tie in which he is above
/// one.
Instance openPairsOf(const Instance& instance, const Marriage& marriage,
                     std::vector<bool>& isWanted) {
  std::vector<Rank> lastTies = cutoffs(instance, marriage);
  for (const Person man : instance.people(Side::Men)) lastTies[man] = instance.singleRank(man);
  forEachPair(instance, [&](Person man, const Entry& entry) {
    if (entry.mirrorRank < lastTies[entry.other])
      lastTies[man] = std::min(lastTies[man], entry.rank);
  });
  std::vector<Rank> lengths;
  for (const Person person : instance.everyone()) {
    const auto list = instance.list(person);
    const auto isOpen = [&](const Entry& entry) { return entry.rank <= lastTies[person]; };
    lengths.push_back(std::partition_point(list.begin(), list.end(), isOpen) - list.begin());
    isWanted.push_back(lastTies[person] < list.size());
  }
  return {instance, lengths};
}

}  // namespace

Polish::Polish(const Instance& instance, const Marriage& start, Objective objective, Random& random)
    : open_(openPairsOf(instance, start, isWanted_)), flow_(open_, objective, random) {
  flow_.favour(isWanted_);
}

}  // namespace smti
