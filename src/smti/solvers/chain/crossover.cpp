#include "smti/solvers/chain/crossover.hpp"

#include <algorithm>
#include <vector>

#include "smti/model/stability.hpp"

namespace smti {
namespace {

/// Groups of people who must follow the same parent: those who are a couple in either, and those
/// who would block if each followed the parent that is worse for them.
class Regions {
 public:
  Regions(const Instance& instance, const Marriage& one, const Marriage& other)
      : instance_(instance),
        one_(one),
        other_(other),
        worstRank_(cutoffs(instance, one)),
        placed_(instance.everyone().count) {
    const std::vector<Rank> others = cutoffs(instance, other);
    for (const Person person : instance.everyone()) {
      worstRank_[person] = std::max(worstRank_[person], others[person]);
    }
  }

  /// The person's region, or nobody if it has been taken before.
  const std::vector<Person>& take(Person person) {
    region_.clear();
    place(person);
    // NOLINTNEXTLINE(modernize-loop-convert): the region grows inside the loop.
    for (std::size_t next = 0; next < region_.size(); ++next) {
      for (const Entry& entry : instance_.list(region_[next])) {
        if (mustAgree(region_[next], entry)) place(entry.other);
      }
    }
    return region_;
  }

 private:
  void place(Person person) {
    if (!placed_[person]) region_.push_back(person);
    placed_[person] = true;
  }

  [[nodiscard]] bool mustAgree(Person person, const Entry& entry) const {
    const Pair pair = Pair::of(person, entry.other);
    return one_.has(pair) || other_.has(pair) ||
           (entry.rank < worstRank_[person] && entry.mirrorRank < worstRank_[entry.other]);
  }

  const Instance& instance_;
  const Marriage& one_;
  const Marriage& other_;
  std::vector<Rank> worstRank_;
  std::vector<bool> placed_;
  std::vector<Person> region_;
};

}  // namespace

Marriage crossover(const Instance& instance, const Marriage& one, const Marriage& other,
                   Objective objective) {
  Marriage child(instance);
  Regions regions(instance, one, other);
  for (const Person first : instance.people(Side::Men)) {
    const auto& region = regions.take(first);
    const auto forEachCouple = [&](const Marriage& parent, auto visit) {
      for (const Person person : region) {
        if (instance.sideOf(person) == Side::Men && !parent.isSingle(person)) {
          visit(Pair{person, parent.partner(person)});
        }
      }
    };
    const auto meritIn = [&](const Marriage& parent) {
      Merit merit;
      forEachCouple(parent, [&](Pair couple) {
        ++merit.size;
        merit.cost += costOfCouple(instance, *instance.find(couple), objective);
        merit.changes += instance.isChange(couple) ? 1 : 0;
      });
      return merit;
    };
    const Marriage& parent = meritIn(one).beats(meritIn(other)) ? one : other;
    forEachCouple(parent, [&](Pair couple) { child.add(couple); });
  }
  return child;
}

}  // namespace smti
