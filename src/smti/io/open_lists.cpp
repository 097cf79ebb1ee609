#include "smti/io/open_lists.hpp"

#include <algorithm>
#include <iterator>

#include "smti/io/text.hpp"

namespace smti {
namespace {

bool isOpen(const PreferenceList& list) {
  return std::any_of(list.begin(), list.end(),
                     [](Choice choice) { return choice.index == everyoneElse; });
}

/// For each of so many people, those of `others` who name them.
std::vector<std::vector<std::uint32_t>> suitorsAmong(const SidePreferences& others,
                                                     std::size_t people) {
  std::vector<std::vector<std::uint32_t>> suitors(people);
  for (std::uint32_t other = 0; other < others.lists.size(); ++other) {
    for (const Choice choice : others.lists[other]) {
      if (choice.index != everyoneElse) suitors[choice.index].push_back(other);
    }
  }
  return suitors;
}

/// Builds a list again from some of its entries, and closes the ties that become empty.
class ListCopy {
 public:
  void add(std::uint32_t index, std::uint32_t formerTie) {
    append(list, index, formerTie == lastTie_);
    lastTie_ = formerTie;
  }

  PreferenceList list;

 private:
  std::uint32_t lastTie_ = 0;
};

PreferenceList filled(const PreferenceList& list, const std::vector<std::uint32_t>& suitors) {
  std::vector<std::uint32_t> named;
  named.reserve(list.size());
  for (const Choice choice : list) named.push_back(choice.index);
  std::sort(named.begin(), named.end());
  std::vector<std::uint32_t> rest;
  std::set_difference(suitors.begin(), suitors.end(), named.begin(), named.end(),
                      std::back_inserter(rest));

  ListCopy copy;
  for (const Choice choice : list) {
    if (choice.index != everyoneElse) {
      copy.add(choice.index, choice.tie);
      continue;
    }
    for (const std::uint32_t suitor : rest) copy.add(suitor, choice.tie);
    rest.clear();
  }
  return std::move(copy.list);
}

}  // namespace

bool listsNobody(const SidePreferences& side) {
  return std::all_of(side.lists.begin(), side.lists.end(), [](auto& list) { return list.empty(); });
}

void fillOpenLists(Reading& reading) {
  Preferences& preferences = reading.preferences;
  for (const Side side : bothSides) {
    SidePreferences& own = preferences[side];
    if (!listsNobody(own) || listsNobody(preferences[opposite(side)])) continue;
    for (PreferenceList& list : own.lists) list = {{everyoneElse, 0}};
    reading.note(NoteCode::NoPreferences,
                 "The side " + quote(own.label) +
                     " states no preferences, so each accepts whoever lists them, all tied.");
  }

  BySide<std::vector<std::vector<std::uint32_t>>> suitors;
  for (const Side side : bothSides) {
    const auto& lists = preferences[side].lists;
    if (std::none_of(lists.begin(), lists.end(), isOpen)) continue;
    suitors[side] = suitorsAmong(preferences[opposite(side)], lists.size());
  }
  if (!suitors.men.empty() && !suitors.women.empty()) {
    reading.note(NoteCode::BothOpen,
                 "Both sides use *. Two people are a pair only if one names the other.");
  }
  for (const Side side : bothSides) {
    for (std::size_t person = 0; person < suitors[side].size(); ++person) {
      PreferenceList& list = preferences[side].lists[person];
      if (isOpen(list)) list = filled(list, suitors[side][person]);
    }
  }
}

void dropOneSided(Preferences& preferences) {
  const BySide<std::vector<std::uint8_t>> returned{returnedEntries(preferences, Side::Men),
                                                   returnedEntries(preferences, Side::Women)};
  for (const Side side : bothSides) {
    auto isReturned = returned[side].begin();
    for (PreferenceList& list : preferences[side].lists) {
      ListCopy copy;
      for (const Choice choice : list) {
        if (*isReturned++ != 0) copy.add(choice.index, choice.tie);
      }
      list = std::move(copy.list);
    }
  }
}

}  // namespace smti
