#pragma once

#include <string_view>
#include <vector>

#include "smti/io/name_index.hpp"
#include "smti/io/read.hpp"

namespace smti {

/// Counts cases, and keeps the first few in words.
struct Examples {
  void add(auto describe) {
    if (++count <= most) text += (count > 1 ? "; " : "") + describe();
  }
  [[nodiscard]] std::string all() const {
    return text + (count > most ? "; and " + std::to_string(count - most) + " more." : ".");
  }

  std::size_t most = 20;
  std::size_t count = 0;
  std::string text;
};

/// What a format's reader lets pass.
struct Leniency {
  bool keepsFirstOfRepeats = false;  ///< As a form lets people choose the same thing twice.
  bool dropsOneSided = false;        ///< As where everyone is scored, wanted or not.
  bool infersSecondSide = false;     ///< It is whoever the first side names.
};

/// The validation that every format goes through. A reader adds all the people, and then the
/// lists one by one. Each call throws InputError with the place that it was given.
class PreferencesBuilder {
 public:
  explicit PreferencesBuilder(NameFolder fold = foldAscii, Leniency leniency = {});

  /// An empty label leaves the side's default, Men or Women.
  void setLabel(Side side, std::string_view label);
  void addPerson(Side side, std::string_view name, Place place);
  /// For the person who was added last. Either side may have capacities, but not both.
  void setCapacity(Side side, std::string_view text, Place place);

  /// The following choices belong to this person.
  void startList(Side side, std::size_t person);
  /// Whether the current list could hold this name.
  bool knows(std::string_view name);
  /// `*` is everyone else who names this person. Returns false for a repeat that was let pass.
  bool addChoice(std::string_view name, bool tiedWithPrevious, Place place);

  /// Checks the whole, notes the entries that are not returned, and puts the capacities second.
  Reading finish(TextFormat format) &&;

 private:
  std::uint32_t infer(std::string_view name, Place place);
  [[noreturn]] void refuseUnknown(std::string_view name, Place place);

  NameFolder fold_;
  Leniency leniency_;
  Preferences preferences_;
  BySide<NameIndex> names_;
  Side side_ = Side::Men;
  std::size_t person_ = 0;
  std::uint32_t lists_ = 0;              ///< How many have been started.
  std::vector<std::uint32_t> listedIn_;  ///< For each person, the latest list that named them.
  Examples repeats_;
};

}  // namespace smti
