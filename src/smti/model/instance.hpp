#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "smti/model/people.hpp"
#include "smti/model/preferences.hpp"

namespace smti {

/// An acceptable pair, seen from the list of one of the two.
struct Entry {
  Person other;
  Rank rank;        ///< Where the list's owner ranks `other`.
  Rank mirror;      ///< The owner's position in the list of `other`.
  Rank mirrorRank;  ///< Where `other` ranks the owner.
};

/// A problem: the acceptable pairs, how each person ranks theirs, the capacities, and any couples
/// to keep. Memory is in proportion to people and acceptable pairs.
class Instance {
 public:
  /// Drops one-sided entries, and the pairs of anyone whose capacity is 0.
  /// Throws InputError for malformed or oversized lists.
  explicit Instance(const Preferences& preferences);
  /// The same people, without the pairs that lie past the given length in either one's list.
  Instance(const Instance& whole, std::span<const Rank> lengths);

  /// Asks that a couple of an earlier marriage stay one. It has no effect unless it is acceptable.
  void keep(Pair couple);
  [[nodiscard]] bool hasCouplesToKeep() const { return !formerWives_.empty(); }
  /// Whether there are couples to keep, and this is not one of them.
  [[nodiscard]] bool isChange(Pair couple) const {
    return hasCouplesToKeep() && formerWives_[couple.man] != couple.woman;
  }

  [[nodiscard]] People everyone() const { return {0, counts_.men + counts_.women}; }
  [[nodiscard]] People people(Side side) const {
    return {side == Side::Men ? 0 : counts_.men, counts_[side]};
  }
  [[nodiscard]] Side sideOf(Person person) const {
    return person < counts_.men ? Side::Men : Side::Women;
  }
  /// The person's index in the side's names and lists.
  [[nodiscard]] std::size_t indexInSide(Person person) const {
    return person - people(sideOf(person)).first;
  }

  /// Whether anyone takes another number of partners than one. Only the second side may.
  [[nodiscard]] bool hasCapacities() const { return !capacities_.empty(); }
  [[nodiscard]] std::uint32_t capacity(Person person) const {
    return capacities_.empty() ? 1 : capacities_[person];
  }
  /// Everyone's capacities together, on both sides.
  [[nodiscard]] int places() const { return places_; }

  [[nodiscard]] std::span<const Entry> list(Person person) const {
    return {entries_.data() + listStart_[person], entries_.data() + listStart_[person + 1U]};
  }
  /// Where the person's list starts among all entries, for arrays with a value for each entry.
  [[nodiscard]] std::size_t listStart(Person person) const { return listStart_[person]; }
  /// Where an entry of this instance stands among all entries. The men's come first.
  [[nodiscard]] std::size_t indexOf(const Entry& entry) const {
    return static_cast<std::size_t>(&entry - entries_.data());
  }
  /// The same pair, in the other person's list.
  [[nodiscard]] const Entry& mirrorOf(const Entry& entry) const {
    return entries_[listStart_[entry.other] + entry.mirror];
  }
  /// The rank that people speak of: the number of the entry's tie in the list as written, from 1.
  [[nodiscard]] std::uint32_t choiceNumber(const Entry& entry) const {
    return choiceNumbers_[indexOf(entry)];
  }
  /// The rank of being single, which is worse than any partner's.
  [[nodiscard]] Rank singleRank(Person person) const {
    return static_cast<Rank>(list(person).size());
  }

  /// The pair's entry in the man's list, or null if the pair is not acceptable.
  [[nodiscard]] const Entry* find(Pair pair) const {
    if (positionTable_.empty()) return search(pair);
    const std::uint16_t position = positionTable_[tableCell(pair)];
    return position == unlisted ? nullptr : &entries_[listStart_[pair.man] + position];
  }
  /// How `person` ranks an acceptable `partner`, or being single if that is `nobody`.
  [[nodiscard]] Rank rankOf(Person person, Person partner) const;

  [[nodiscard]] std::size_t pairCount() const { return entries_.size() / 2; }
  [[nodiscard]] std::size_t longestList() const { return longestList_; }
  /// Whether anyone strictly prefers one acceptable partner to another.
  [[nodiscard]] bool hasStrictPreference() const { return hasStrictPreference_; }
  /// The size at which one side has no place left that an acceptable partner could take.
  [[nodiscard]] int fullSize() const { return fullSize_; }

 private:
  static constexpr std::uint16_t unlisted = 0xFFFF;

  void addLists(const Preferences& preferences, Side side);
  void addEntry(Person other, std::uint32_t choiceNumber);
  void complete();
  void linkMirrors();
  void tabulatePositions();
  [[nodiscard]] const Entry* search(Pair pair) const;
  [[nodiscard]] std::size_t tableCell(Pair pair) const {
    return pair.man * counts_.women + (pair.woman - counts_.men);
  }

  BySide<std::size_t> counts_;
  std::vector<Entry> entries_;                ///< All lists, end to end.
  std::vector<std::uint32_t> listStart_{0};   ///< For each person, and one past the last.
  std::vector<Rank> positionsByWoman_;        ///< Each man's positions, sorted by the woman.
  std::vector<std::uint16_t> positionTable_;  ///< Men × women; only where pairs are dense.
  std::vector<std::uint32_t> choiceNumbers_;  ///< For each entry.
  std::vector<std::uint32_t> capacities_;     ///< For each person; empty if all are 1.
  std::vector<Person> formerWives_;           ///< For each man; empty if nothing is to be kept.
  int places_ = 0;
  std::size_t longestList_ = 0;
  bool hasStrictPreference_ = false;
  int fullSize_ = 0;
};

/// Visits each acceptable pair, as the man and the entry in his list.
template <typename Visit>
void forEachPair(const Instance& instance, Visit visit) {
  for (const Person man : instance.people(Side::Men)) {
    for (const Entry& entry : instance.list(man)) visit(man, entry);
  }
}

}  // namespace smti
