#include "smti/solvers/remainder.hpp"

#include <algorithm>
#include <string>

#include "smti/model/input_error.hpp"
#include "smti/model/random.hpp"
#include "smti/model/stability.hpp"

namespace smti {
namespace {

/// The number of the side's first person.
Person firstOf(const Preferences& preferences, Side side) {
  return side == Side::Men ? 0 : static_cast<Person>(preferences.men.lists.size());
}

/// Returns how many places of each person the pins take.
std::vector<std::uint32_t> checkTerms(const Preferences& preferences, const Terms& terms) {
  checkLists(preferences);
  const Person men = firstOf(preferences, Side::Women);
  std::vector<std::uint32_t> taken(men + preferences.women.lists.size());
  for (const auto* pairs : {&terms.pins, &terms.keep}) {
    for (const Pair pair : *pairs) {
      if (pair.man >= men || pair.woman < men || pair.woman >= taken.size()) {
        throw InputError("A couple to pin or keep has someone who is not in the instance.");
      }
    }
  }
  for (const Pair pin : terms.pins) {
    if (++taken[pin.man] > 1) {
      throw InputError("“" + preferences.men.names[pin.man] + "” is pinned to two places.");
    }
    const std::uint32_t places = preferences.women.capacity(pin.woman - men);
    if (++taken[pin.woman] <= places) continue;
    throw InputError("“" + preferences.men.names[pin.man] + "” cannot be pinned to “" +
                     preferences.women.names[pin.woman - men] + "”, " +
                     (places == 0 ? "which has no places."
                      : places == 1
                          ? "whose one place another pin takes."
                          : "whose " + std::to_string(places) + " places other pins take."));
  }
  return taken;
}

std::uint64_t ticketOf(const std::string& name, std::uint32_t seed) {
  std::uint64_t ticket = Random(seed, Random::Stream::Solver).next();
  for (const unsigned char byte : name) ticket = Random::mix(ticket + byte);
  return ticket;
}

/// Everyone as given, in the order in which the remainder has them.
std::vector<Person> orderOf(const Preferences& preferences, std::optional<std::uint32_t> lot) {
  std::vector<Person> order;
  for (const Side side : bothSides) {
    std::vector<std::pair<std::uint64_t, Person>> tickets;
    for (Person index = 0; index < preferences[side].names.size(); ++index) {
      tickets.emplace_back(lot ? ticketOf(preferences[side].names[index], *lot) : 0, index);
    }
    std::sort(tickets.begin(), tickets.end());
    for (const auto& ticket : tickets) order.push_back(firstOf(preferences, side) + ticket.second);
  }
  return order;
}

Instance remainderOf(const Preferences& preferences, const Terms& terms,
                     const std::vector<Person>& given) {
  const std::vector<std::uint32_t> taken = checkTerms(preferences, terms);
  std::vector<Person> renamed(given.size());
  for (Person person = 0; person < given.size(); ++person) renamed[given[person]] = person;

  Preferences rest;
  std::vector<std::pair<std::uint64_t, Person>> sorted;
  for (const Side side : bothSides) {
    const Person first = firstOf(preferences, side);
    const Person firstOther = firstOf(preferences, opposite(side));
    rest[side].names.resize(preferences[side].lists.size());
    for (const Person person : People{first, preferences[side].lists.size()}) {
      const std::size_t index = given[person] - first;
      const std::uint32_t places = preferences[side].capacity(index) - taken[given[person]];
      // Someone whom pins have filled just lists nobody, so that a one-to-one problem stays one.
      const bool isFilled = places == 0 && taken[given[person]] > 0;
      if (side == Side::Women) rest.women.capacities.push_back(isFilled ? 1 : places);
      PreferenceList& list = rest[side].lists.emplace_back();
      if (places == 0) continue;
      sorted.clear();
      for (const Choice choice : preferences[side].lists[index]) {
        sorted.emplace_back(choice.tie, renamed[firstOther + choice.index] - firstOther);
      }
      if (terms.lot) std::sort(sorted.begin(), sorted.end());
      for (const auto& [tie, other] : sorted) list.push_back({other, static_cast<Rank>(tie)});
    }
  }
  Instance instance(rest);
  for (const Pair pair : terms.keep) instance.keep({renamed[pair.man], renamed[pair.woman]});
  return instance;
}

}  // namespace

Remainder::Remainder(const Preferences& preferences, const Terms& terms)
    : pins_(terms.pins),
      given_(orderOf(preferences, terms.lot)),
      // A study builds thousands of these, and has no use for a copy of the lists.
      instance_(terms.changeNothing() ? Instance(preferences)
                                      : remainderOf(preferences, terms, given_)) {
  if (pins_.empty()) return;
  Preferences whole = preferences;
  for (const Pair pin : pins_) {
    for (const Side side : bothSides) {
      PreferenceList& list = whole[side].lists[instance_.indexInSide(pin.on(side))];
      const std::size_t other = instance_.indexInSide(pin.on(opposite(side)));
      const auto choice =
          std::find_if(list.begin(), list.end(), [&](Choice each) { return each.index == other; });
      if (choice == list.end()) {
        append(list, other, false);
      } else {
        countRank(pinnedRanks_[side], choice->tie + 1);
      }
    }
  }
  whole_.emplace(whole);
}

Pair Remainder::asGiven(Pair pair) const {
  const auto given = [&](Person person) { return person == nobody ? nobody : given_[person]; };
  return {given(pair.man), given(pair.woman)};
}

std::vector<Pair> Remainder::couples(const Marriage& marriage) const {
  std::vector<Pair> all = pins_;
  for (const Person man : instance_.people(Side::Men)) {
    if (!marriage.isSingle(man)) all.push_back(asGiven({man, marriage.partner(man)}));
  }
  return all;
}

std::vector<Pair> Remainder::blockedByPins(const Marriage& marriage) const {
  if (!whole_) return {};
  Marriage all(*whole_);
  for (const Pair couple : couples(marriage)) all.add(couple);
  std::vector<std::uint8_t> blocksAnyway(whole_->pairCount());
  const auto flagOf = [&](Pair pair) -> std::uint8_t& {
    return blocksAnyway[whole_->indexOf(*whole_->find(pair))];
  };
  for (const Pair pair : blockingPairs(instance_, marriage)) flagOf(asGiven(pair)) = 1;
  std::vector<Pair> pairs = blockingPairs(*whole_, all);
  std::erase_if(pairs, flagOf);
  return pairs;
}

RankCounts Remainder::ranks(const Marriage& marriage) const {
  return rankCounts(instance_, marriage, pinnedRanks_);
}

}  // namespace smti
