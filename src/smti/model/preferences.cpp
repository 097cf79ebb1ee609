#include "smti/model/preferences.hpp"

#include <numeric>

#include "smti/model/input_error.hpp"

namespace smti {
namespace {

SidePreferences numberedSide(const char* label, std::size_t count) {
  checkSideSize(count);
  SidePreferences side{label, {}, std::vector<PreferenceList>(count)};
  for (std::size_t number = 1; number <= count; ++number) {
    side.names.push_back(std::to_string(number));
  }
  return side;
}

void checkListsOf(const SidePreferences& side, std::size_t others) {
  checkSideSize(side.lists.size());
  if (side.names.size() != side.lists.size()) {
    throw InputError(side.label + " need exactly one list for each name.");
  }
  std::vector<std::size_t> lastListedBy(others, side.lists.size());
  for (std::size_t owner = 0; owner < side.lists.size(); ++owner) {
    const auto refuse = [&](const char* cause) {
      throw InputError("The list of " + side.names[owner] + " (" + side.label + ") " + cause);
    };
    std::uint32_t tie = 0;
    for (const Choice choice : side.lists[owner]) {
      if (choice.index >= others) refuse("names someone who does not exist.");
      if (lastListedBy[choice.index] == owner) refuse("names someone twice.");
      if (choice.tie < tie) refuse("is not in order of preference.");
      lastListedBy[choice.index] = owner;
      tie = choice.tie;
    }
  }
}

}  // namespace

Preferences numberedPeople(std::size_t men, std::size_t women) {
  return {numberedSide("Men", men), numberedSide("Women", women)};
}

std::vector<std::uint8_t> returnedEntries(const Preferences& preferences, Side side) {
  const auto& ours = preferences[side].lists;
  const auto& theirs = preferences[opposite(side)].lists;

  // A counting sort groups the other side's entries by whom they name, without an n × n table.
  std::vector<std::size_t> groupEnd(ours.size() + 1);
  for (const auto& list : theirs) {
    for (const Choice choice : list) ++groupEnd[choice.index + 1U];
  }
  std::partial_sum(groupEnd.begin(), groupEnd.end(), groupEnd.begin());
  std::vector<std::uint32_t> listers(groupEnd.back());
  for (std::size_t lister = 0; lister < theirs.size(); ++lister) {
    for (const Choice choice : theirs[lister]) {
      listers[groupEnd[choice.index]++] = static_cast<std::uint32_t>(lister);
    }
  }

  std::size_t entries = 0;
  for (const auto& list : ours) entries += list.size();
  std::vector<std::uint8_t> returned(entries);
  auto isReturned = returned.begin();
  std::vector<std::size_t> lastListed(theirs.size(), ours.size());
  std::size_t next = 0;
  for (std::size_t owner = 0; owner < ours.size(); ++owner) {
    for (; next < groupEnd[owner]; ++next) lastListed[listers[next]] = owner;
    for (const Choice choice : ours[owner]) *isReturned++ = lastListed[choice.index] == owner;
  }
  return returned;
}

void checkSideSize(std::size_t people) {
  if (people > maxPeoplePerSide) refuseBeyond("200,000 people a side.");
}

void checkPairCount(std::size_t pairs) {
  if (pairs > maxAcceptablePairs) refuseBeyond("4,000,000 acceptable pairs.");
}

void checkCapacities(const Preferences& preferences) {
  if (!preferences.men.capacities.empty()) {
    throw InputError("Only the second side can have capacities.");
  }
  const auto& capacities = preferences.women.capacities;
  if (!capacities.empty() && capacities.size() != preferences.women.names.size()) {
    throw InputError(preferences.women.label + " need exactly one capacity for each name.");
  }
  if (std::accumulate(capacities.begin(), capacities.end(), std::uint64_t{0}) > maxPlaces) {
    refuseBeyond("1,000,000,000 places in all.");
  }
}

void checkLists(const Preferences& preferences) {
  checkListsOf(preferences.men, preferences.women.lists.size());
  checkListsOf(preferences.women, preferences.men.lists.size());
  checkCapacities(preferences);
}

}  // namespace smti
