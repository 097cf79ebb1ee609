#include "smti/io/read.hpp"

#include "smti/io/lists_reader.hpp"
#include "smti/io/numeric_reader.hpp"
#include "smti/io/text.hpp"

namespace smti {
namespace {

/// The readers count columns in bytes, and people count them in characters.
Place inCharacters(Place place, const std::vector<Line>& lines) {
  for (const Line& line : lines) {
    if (line.number == place.line && place.column > 0) {
      place.column = characterCount(line.text.substr(0, place.column - 1)) + 1;
    }
  }
  return place;
}

}  // namespace

std::string foldAscii(std::string_view name) {
  std::string folded(name);
  for (char& letter : folded) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return folded;
}

Reading readText(std::string_view text, TextFormat format, NameFolder fold) {
  if (text.size() > maxInputBytes) refuseBeyond("64 MB of input.");
  const std::string plain = withPlainSpaces(text);
  const std::vector<Line> lines = contentLines(plain);
  if (lines.empty()) throw InputError("There are no preferences here: the input is empty.");

  try {
    const bool numeric =
        format == TextFormat::Detect ? looksNumeric(lines) : format != TextFormat::Lists;
    return numeric ? readNumeric(lines, format) : readLists(lines, fold);
  } catch (const InputError& error) {
    throw InputError(error.what(), inCharacters(error.place(), lines), error.code());
  }
}

}  // namespace smti
