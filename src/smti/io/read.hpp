#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "smti/model/input_error.hpp"
#include "smti/model/preferences.hpp"

namespace smti {

enum class TextFormat : std::uint8_t {
  Detect,
  Lists,    ///< The paper's notation, with names or numbers.
  Numeric,  ///< A header of counts, then lines of ids.
  Glasgow,  ///< Numeric, with a capacity after each id of the second side.
};

inline constexpr std::size_t maxInputBytes = std::size_t{64} << 20U;

/// Maps names that should count as one, such as "Ana" and "ANA", to the same key.
using NameFolder = std::string (*)(std::string_view);

/// Ignores the case of ASCII letters. The standard library knows no more of Unicode than that.
std::string foldAscii(std::string_view name);

enum class NoteCode : std::uint8_t {
  Title,          ///< A line was taken for one.
  OneSide,        ///< The second side is whoever the first names.
  NoPreferences,  ///< A side accepts whoever lists it.
  BothOpen,       ///< Both sides use `*`.
  Repeat,         ///< A choice came twice in a list.
  NotReturned,    ///< Some entries are one-sided.
  NoPair,         ///< No pair is acceptable.
  SidesSwapped,   ///< The side with the capacities was written first.
};

/// What was understood.
struct Reading {
  void note(NoteCode code, std::string text) {
    noteCodes.push_back(code);
    notes.push_back(std::move(text));
  }

  Preferences preferences;
  TextFormat format = TextFormat::Detect;
  std::vector<std::string> notes;   ///< What was ignored or assumed, in words.
  std::vector<NoteCode> noteCodes;  ///< For each note, what it is about.
};

/// Reads UTF-8 text. Throws InputError, with the line and column where there is one.
Reading readText(std::string_view text, TextFormat format = TextFormat::Detect,
                 NameFolder fold = foldAscii);

}  // namespace smti
