#include <emscripten/bind.h>

#include <algorithm>

#include "smti/io/packed_reader.hpp"
#include "smti/io/write.hpp"
#include "wasm/convert.hpp"

namespace smti::wasm {
namespace {

/// JavaScript has Unicode's tables, so names beyond ASCII are folded there.
std::string foldUnicode(std::string_view name) {
  const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  if (std::all_of(name.begin(), name.end(), isAscii)) return foldAscii(name);
  return val::module_property("foldName")(std::string(name)).as<std::string>();
}

val withNoteCodes(const Reading& reading) {
  val result = toJs(reading);
  result.set("noteCodes",
             array(reading.noteCodes, [](NoteCode code) { return static_cast<int>(code); }));
  return result;
}

val readTextAs(const val& text, int format) {
  return guarded([&] {
    return withNoteCodes(
        readText(copyOf<std::string>(text), static_cast<TextFormat>(format), foldUnicode));
  });
}

val readPackedRows(const val& labels, const val& men, const val& women, const val& lets) {
  return guarded([&] {
    const Leniency leniency{.keepsFirstOfRepeats = lets["keepsFirstOfRepeats"].isTrue(),
                            .dropsOneSided = lets["dropsOneSided"].isTrue()};
    return withNoteCodes(readPacked({labels[0].as<std::string>(), labels[1].as<std::string>()},
                                    {copyOf<std::string>(men), copyOf<std::string>(women)},
                                    foldUnicode, leniency));
  });
}

template <std::string (*write)(const Preferences&)>
val writeWith(const val& instance) {
  return guarded([&] { return write(preferencesFrom(instance)); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(formats) {
  emscripten::function("readText", &readTextAs);
  emscripten::function("readPacked", &readPackedRows);
  emscripten::function("writeLists", &writeWith<writeLists>);
  emscripten::function("writeNumeric", &writeWith<writeNumeric>);
  emscripten::function("writeGlasgow", &writeWith<writeGlasgow>);
}

}  // namespace smti::wasm
