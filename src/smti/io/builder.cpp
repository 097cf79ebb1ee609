#include "smti/io/builder.hpp"

#include <algorithm>

#include "smti/io/open_lists.hpp"
#include "smti/io/text.hpp"

namespace smti {
namespace {

bool hasControlCharacter(std::string_view name) {
  return std::any_of(name.begin(), name.end(),
                     [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; });
}

/// A spreadsheet may show a whole number as "2.0".
std::size_t capacityIn(std::string_view text, const std::string& whose, Place place) {
  const std::string_view whole = text.substr(0, text.find('.'));
  const std::string_view decimals = text.substr(std::min(text.size(), whole.size() + 1));
  // Three decimals may be thousands, as in "1.000".
  if (!isNumber(whole) || !(decimals.empty() || decimals == "0" || decimals == "00")) {
    throw InputError(whose + " is " + quote(text) + ". It must be a whole number, 0 or more.",
                     place);
  }
  if (valueOf(whole) > maxPeoplePerSide) {
    throw InputError(whose + " is too large. The limit is 200,000.", place, ErrorCode::Limit);
  }
  return valueOf(whole);
}

Examples oneSidedEntries(const Preferences& preferences,
                         const BySide<std::vector<std::uint8_t>>& returned) {
  Examples examples;
  examples.most = 1;
  for (const Side side : bothSides) {
    const SidePreferences& own = preferences[side];
    auto isReturned = returned[side].begin();
    for (std::size_t person = 0; person < own.lists.size(); ++person) {
      for (const Choice choice : own.lists[person]) {
        if (*isReturned++ != 0) continue;
        examples.add([&] {
          return quote(own.names[person]) + " (" + own.label + ") lists " +
                 quote(preferences[opposite(side)].names[choice.index]);
        });
      }
    }
  }
  return examples;
}

std::string whyNoPair(const Preferences& preferences) {
  return std::string("No pair is acceptable, so nobody can be matched. ") +
         (listsNobody(preferences.men) && listsNobody(preferences.women)
              ? "Every list is empty: the choices are missing, or were not recognised as such."
              : "Nobody lists anyone who lists them back. One side's lists may be cut short, be "
                "whom to avoid, or count people from 0 where the other counts from 1.");
}

}  // namespace

PreferencesBuilder::PreferencesBuilder(NameFolder fold, Leniency leniency)
    : fold_(fold),
      leniency_(leniency),
      preferences_(numberedPeople(0, 0)),
      names_{NameIndex(fold), NameIndex(fold)} {}

void PreferencesBuilder::setLabel(Side side, std::string_view label) {
  std::string tidied = tidy(label);
  if (hasControlCharacter(tidied)) {
    throw InputError("The label " + quote(tidied) + " holds a control character.");
  }
  if (!tidied.empty()) preferences_[side].label = std::move(tidied);
}

void PreferencesBuilder::addPerson(Side side, std::string_view name, Place place) {
  SidePreferences& own = preferences_[side];
  checkSideSize(own.names.size() + 1);
  std::string tidied = tidy(name);
  if (tidied.empty()) throw InputError("This list has no name before it.", place);
  if (hasControlCharacter(tidied)) {
    throw InputError("The name " + quote(tidied) + " holds a control character.", place);
  }
  if (!names_[side].add(tidied)) {
    throw InputError(quote(tidied) + " is defined twice among the " + own.label + ".", place,
                     ErrorCode::DefinedTwice);
  }
  own.names.push_back(std::move(tidied));
  own.lists.emplace_back();
  if (!own.capacities.empty()) own.capacities.push_back(1);
}

void PreferencesBuilder::setCapacity(Side side, std::string_view text, Place place) {
  SidePreferences& own = preferences_[side];
  const std::string whose = "The capacity of " + quote(own.names.back());
  const std::size_t capacity = capacityIn(tidy(text), whose, place);
  if (capacity == 1) return;
  if (const SidePreferences& others = preferences_[opposite(side)]; !others.capacities.empty()) {
    throw InputError(whose + " is not 1, but the " + others.label +
                         " have capacities too. Only one side may take several partners.",
                     place);
  }
  own.capacities.resize(own.names.size(), 1);
  own.capacities.back() = static_cast<std::uint32_t>(capacity);
}

void PreferencesBuilder::startList(Side side, std::size_t person) {
  side_ = side;
  person_ = person;
  ++lists_;
  listedIn_.resize(std::max(preferences_.men.names.size(), preferences_.women.names.size()));
}

bool PreferencesBuilder::knows(std::string_view name) {
  return names_[opposite(side_)].find(name).has_value();
}

bool PreferencesBuilder::addChoice(std::string_view name, bool tiedWithPrevious, Place place) {
  PreferenceList& list = preferences_[side_].lists[person_];
  auto index = names_[opposite(side_)].find(name);
  if (!index && tidy(name) == "*") {
    append(list, everyoneElse, tiedWithPrevious);
    return true;
  }
  if (!index) index = infer(name, place);
  if (listedIn_[*index] == lists_) {
    const auto repeat = [&] {
      return quote(tidy(name)) + " is repeated in the list of " +
             quote(preferences_[side_].names[person_]);
    };
    if (!leniency_.keepsFirstOfRepeats) throw InputError(repeat() + ".", place);
    repeats_.add(repeat);
    return false;
  }
  listedIn_[*index] = lists_;
  append(list, *index, tiedWithPrevious);
  return true;
}

std::uint32_t PreferencesBuilder::infer(std::string_view name, Place place) {
  if (!leniency_.infersSecondSide) refuseUnknown(name, place);
  if (names_.men.find(name)) {
    throw InputError("There is only one side here, yet " + quote(tidy(name)) +
                         " both has a list and is in one. Put a heading above each side, or one "
                         "blank line between them.",
                     place);
  }
  addPerson(Side::Women, name, place);
  listedIn_.resize(std::max(listedIn_.size(), preferences_.women.names.size()));
  return static_cast<std::uint32_t>(preferences_.women.names.size() - 1);
}

void PreferencesBuilder::refuseUnknown(std::string_view name, Place place) {
  const SidePreferences& others = preferences_[opposite(side_)];
  std::string cause = quote(tidy(name)) + " is unknown among the " + others.label + ".";
  if (const auto likely = names_[opposite(side_)].nearest(name)) {
    cause += " Did you mean " + quote(others.names[*likely]) + "?";
  } else if (name.find_first_of(",;") != std::string_view::npos) {
    cause += " If that is several names, give each its own place, or make them a tie.";
  } else if (names_[side_].find(name) && !isNumber(name)) {
    cause += " That name is on the same side, and a list ranks the other side.";
  }
  throw InputError(cause, place, ErrorCode::UnknownName);
}

Reading PreferencesBuilder::finish(TextFormat format) && {
  if (fold_(preferences_.men.label) == fold_(preferences_.women.label)) {
    throw InputError("Both sides are called " + quote(preferences_.men.label) + ".");
  }
  for (const Side side : bothSides) {
    if (preferences_[side].names.empty()) {
      throw InputError("There is nobody among the " + preferences_[side].label + ".");
    }
  }
  Reading reading{std::move(preferences_), format, {}, {}};
  Preferences& preferences = reading.preferences;
  if (leniency_.infersSecondSide) {
    reading.note(NoteCode::OneSide, "Only one side is here, so the other is whoever it lists.");
  }
  if (repeats_.count > 0) {
    reading.note(NoteCode::Repeat, "A repeat keeps its first place: " + repeats_.all());
  }
  fillOpenLists(reading);

  const BySide<std::vector<std::uint8_t>> returned{returnedEntries(preferences, Side::Men),
                                                   returnedEntries(preferences, Side::Women)};
  const auto pairs = std::count(returned.men.begin(), returned.men.end(), 1);
  checkPairCount(static_cast<std::size_t>(pairs));
  if (pairs == 0) reading.note(NoteCode::NoPair, whyNoPair(preferences));
  if (leniency_.dropsOneSided) {
    dropOneSided(preferences);
  } else if (const Examples lone = oneSidedEntries(preferences, returned); lone.count > 0) {
    reading.note(NoteCode::NotReturned,
                 "Ignored " + std::to_string(lone.count) +
                     (lone.count == 1 ? " entry" : " entries") +
                     " that the other person does not return: " + lone.all());
    // A * may leave a side listing nobody. Saved and read again, it would accept these entries.
    if (listsNobody(preferences.men) || listsNobody(preferences.women)) dropOneSided(preferences);
  }
  if (!preferences.men.capacities.empty()) {
    std::swap(preferences.men, preferences.women);
    reading.note(NoteCode::SidesSwapped, "The side " + quote(preferences.women.label) +
                                             " has the capacities, so it is the second.");
  }
  checkCapacities(preferences);
  return reading;
}

}  // namespace smti
