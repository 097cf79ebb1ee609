#include "smti/model/instance.hpp"

#include <algorithm>

namespace smti {
namespace {

/// A table of all pairs is kept only while it has at most this many cells per acceptable pair.
constexpr std::size_t tableCellsPerPair = 16;

}  // namespace

Instance::Instance(const Preferences& preferences)
    : counts_{preferences.men.lists.size(), preferences.women.lists.size()} {
  checkLists(preferences);
  const auto& capacities = preferences.women.capacities;
  if (std::any_of(capacities.begin(), capacities.end(), [](auto each) { return each != 1; })) {
    capacities_.assign(counts_.men, 1);
    capacities_.insert(capacities_.end(), capacities.begin(), capacities.end());
  }
  for (const Side side : bothSides) addLists(preferences, side);
  complete();
}

Instance::Instance(const Instance& whole, std::span<const Rank> lengths)
    : counts_(whole.counts_), capacities_(whole.capacities_), formerWives_(whole.formerWives_) {
  entries_.reserve(whole.entries_.size());
  choiceNumbers_.reserve(whole.entries_.size());
  for (const Person person : everyone()) {
    for (const Entry& entry : whole.list(person).first(lengths[person])) {
      if (entry.mirror < lengths[entry.other]) addEntry(entry.other, whole.choiceNumber(entry));
    }
    listStart_.push_back(static_cast<std::uint32_t>(entries_.size()));
  }
  complete();
}

void Instance::complete() {
  linkMirrors();
  const auto cells = std::uint64_t{counts_.men} * counts_.women;
  if (cells <= tableCellsPerPair * pairCount() && counts_.women < unlisted) tabulatePositions();

  BySide<int> fillable;
  for (const Person person : everyone()) {
    places_ += static_cast<int>(capacity(person));
    if (list(person).empty()) continue;
    fillable[sideOf(person)] += static_cast<int>(std::min(capacity(person), singleRank(person)));
    longestList_ = std::max(longestList_, list(person).size());
    hasStrictPreference_ = hasStrictPreference_ || list(person).back().rank > 0;
  }
  fullSize_ = std::min(fillable.men, fillable.women);
}

void Instance::keep(Pair couple) {
  if (find(couple) == nullptr) return;
  formerWives_.resize(counts_.men, nobody);
  formerWives_[couple.man] = couple.woman;
}

Rank Instance::rankOf(Person person, Person partner) const {
  if (partner == nobody) return singleRank(person);
  const Entry& entry = *find(Pair::of(person, partner));
  return sideOf(person) == Side::Men ? entry.rank : entry.mirrorRank;
}

void Instance::addLists(const Preferences& preferences, Side side) {
  const auto returned = returnedEntries(preferences, side);
  const auto pairs = static_cast<std::size_t>(std::count(returned.begin(), returned.end(), 1));
  checkPairCount(pairs);
  entries_.reserve(2 * pairs);
  choiceNumbers_.reserve(2 * pairs);

  // A study builds thousands of instances, so this fills in place what `addEntry` would append.
  const std::uint32_t sideStart = listStart_.back();
  entries_.resize(sideStart + pairs);
  choiceNumbers_.resize(sideStart + pairs);
  const People others = people(opposite(side));
  auto isReturned = returned.begin();
  for (const Person person : people(side)) {
    const std::uint32_t start = listStart_.back();
    Rank length = 0;
    Rank rank = 0;
    std::uint32_t ties = 0;
    std::int64_t tie = -1;
    for (const Choice choice : preferences[side].lists[indexInSide(person)]) {
      ties += choice.tie != tie ? 1 : 0;
      rank = choice.tie != tie ? length : rank;
      tie = choice.tie;
      const Person other = others[choice.index];
      if (*isReturned++ == 0 || capacity(person) == 0 || capacity(other) == 0) continue;
      entries_[start + length] = {other, rank, 0, 0};
      choiceNumbers_[start + length++] = ties;
    }
    listStart_.push_back(start + length);
  }
  entries_.resize(listStart_.back());
  choiceNumbers_.resize(listStart_.back());
}

/// Adds to the list that is being built.
void Instance::addEntry(Person other, std::uint32_t choiceNumber) {
  const auto position = static_cast<Rank>(entries_.size() - listStart_.back());
  const bool isTied = position > 0 && choiceNumbers_.back() == choiceNumber;
  entries_.push_back({other, isTied ? entries_.back().rank : position, 0, 0});
  choiceNumbers_.push_back(choiceNumber);
}

void Instance::linkMirrors() {
  // Visiting the women in order hands each man his pairs sorted by woman.
  struct Listing {
    Person woman;
    Rank position;
  };
  std::vector<Listing> listings(pairCount());
  std::vector<std::uint32_t> nextSlot = listStart_;
  for (const Person woman : people(Side::Women)) {
    Rank position = 0;
    for (const Entry& entry : list(woman)) listings[nextSlot[entry.other]++] = {woman, position++};
  }

  positionsByWoman_.resize(pairCount());
  std::vector<Rank> positionOf(everyone().count);
  for (const Person man : people(Side::Men)) {
    Rank position = 0;
    for (const Entry& entry : list(man)) positionOf[entry.other] = position++;
    for (std::size_t slot = listStart_[man]; slot < listStart_[man + 1U]; ++slot) {
      const auto [woman, herPosition] = listings[slot];
      const Rank hisPosition = positionOf[woman];
      Entry& his = entries_[listStart_[man] + hisPosition];
      Entry& hers = entries_[listStart_[woman] + herPosition];
      his.mirror = herPosition;
      his.mirrorRank = hers.rank;
      hers.mirror = hisPosition;
      hers.mirrorRank = his.rank;
      positionsByWoman_[slot] = hisPosition;
    }
  }
}

void Instance::tabulatePositions() {
  positionTable_.assign(counts_.men * counts_.women, unlisted);
  for (const Person man : people(Side::Men)) {
    std::uint16_t position = 0;
    for (const Entry& entry : list(man)) positionTable_[tableCell({man, entry.other})] = position++;
  }
}

const Entry* Instance::search(Pair pair) const {
  const auto entries = list(pair.man);
  const auto positions = std::span(positionsByWoman_).subspan(listStart(pair.man), entries.size());
  const auto found = std::partition_point(positions.begin(), positions.end(), [&](Rank position) {
    return entries[position].other < pair.woman;
  });
  if (found == positions.end() || entries[*found].other != pair.woman) return nullptr;
  return &entries[*found];
}

}  // namespace smti
