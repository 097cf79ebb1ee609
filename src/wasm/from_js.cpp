#include <string>

#include "wasm/convert.hpp"

namespace smti::wasm {
namespace {

std::size_t lengthOf(const val& items) {
  return items["length"].as<std::size_t>();
}

std::uint64_t countFrom(const val& number) {
  return static_cast<std::uint64_t>(number.as<double>());
}

SidePreferences sideFrom(const val& side) {
  SidePreferences result{side["label"].as<std::string>(), {}, {}};
  const val names = side["names"];
  for (std::size_t index = 0, count = lengthOf(names); index < count; ++index) {
    result.names.push_back(names[index].as<std::string>());
  }
  if (!side["capacities"].isUndefined()) {
    result.capacities = copyOf<std::vector<std::uint32_t>>(side["capacities"]);
  }
  const auto starts = copyOf<std::vector<std::uint32_t>>(side["lists"]["starts"]);
  const auto entries = copyOf<std::vector<std::uint32_t>>(side["lists"]["entries"]);
  for (std::size_t person = 0; person + 1 < starts.size(); ++person) {
    const std::size_t end = std::min<std::size_t>(starts[person + 1], entries.size());
    std::size_t at = std::min<std::size_t>(starts[person], end);
    for (Choice& choice : result.lists.emplace_back((end - at) / 2)) {
      choice = {entries[at], entries[at + 1]};
      at += 2;
    }
  }
  return result;
}

Pair acceptablePair(const Instance& instance, std::size_t man, std::size_t woman) {
  const People men = instance.people(Side::Men);
  const People women = instance.people(Side::Women);
  if (man >= men.count || woman >= women.count ||
      instance.find({men[man], women[woman]}) == nullptr) {
    throw InputError("The marriage has a couple who do not both list each other.");
  }
  return {men[man], women[woman]};
}

}  // namespace

Preferences preferencesFrom(const val& instance) {
  return {sideFrom(instance["sides"][0]), sideFrom(instance["sides"][1])};
}

GeneratorOptions generatorOptionsFrom(const val& options) {
  return {options["n"].as<std::uint32_t>(),
          options["p1"].as<double>(),
          options["p2"].as<double>(),
          options["seed"].as<std::uint32_t>(),
          options["keepEmpty"].isTrue(),
          options["capacity"].as<std::uint32_t>(),
          options["listLength"].as<std::uint32_t>()};
}

RunOptions runOptionsFrom(const val& options) {
  RunOptions result{{options["seed"].as<std::uint32_t>(), options["walk"].as<double>(),
                     options["proposers"].as<int>() == 0 ? Side::Men : Side::Women,
                     static_cast<Objective>(options["objective"].as<int>())}};
  if (options["maxSteps"].isNumber()) result.maxSteps = countFrom(options["maxSteps"]);
  if (options["timeLimit"].isNumber()) result.seconds = options["timeLimit"].as<double>();
  return result;
}

Terms termsFrom(const Preferences& preferences, const val& options) {
  const auto pairsIn = [&](const char* key) {
    const auto flat = copyOf<std::vector<std::uint32_t>>(options[key]);
    std::vector<Pair> pairs;
    for (std::size_t at = 0; at + 1 < flat.size(); at += 2) {
      pairs.push_back({flat[at], static_cast<Person>(preferences.men.lists.size() + flat[at + 1])});
    }
    return pairs;
  };
  return {pairsIn("pins"), pairsIn("keep")};
}

Pair pairFrom(const Instance& instance, const val& pair) {
  return acceptablePair(instance, pair[0].as<std::size_t>(), pair[1].as<std::size_t>());
}

Marriage marriageFrom(const Instance& instance, const val& partners) {
  Marriage marriage(instance);
  const auto wives = copyOf<std::vector<int>>(partners);
  for (std::size_t man = 0; man < wives.size(); ++man) {
    if (wives[man] < 0) continue;
    const Pair couple = acceptablePair(instance, man, static_cast<std::size_t>(wives[man]));
    if (!hasRoom(instance, marriage, couple.woman)) {
      throw InputError(instance.hasCapacities() ? "Someone has more partners than places."
                                                : "Someone is in two couples.");
    }
    marriage.add(couple);
  }
  return marriage;
}

Lesson lessonFrom(const Instance& instance, const val& lesson) {
  Lesson result{.start = {}, .picks = {}, .step = countFrom(lesson["step"])};
  result.onToStable = lesson["onToStable"].isTrue();
  if (!lesson["start"].isUndefined()) result.start = marriageFrom(instance, lesson["start"]);
  const val picks = lesson["picks"];
  for (std::size_t index = 0; index < lengthOf(picks); ++index) {
    result.picks.push_back(
        {countFrom(picks[index]["step"]), pairFrom(instance, picks[index]["pair"])});
  }
  return result;
}

}  // namespace smti::wasm
