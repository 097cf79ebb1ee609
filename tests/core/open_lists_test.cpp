#include "smti/io/packed_reader.hpp"
#include "smti/io/write.hpp"
#include "support/catch.hpp"
#include "support/samples.hpp"

using namespace smti;
using namespace samples;

TEST_CASE("a star is everyone else who lists that person, unless it is someone's name") {
  const std::string men = "Men\na: x\nb: x y\nc: x\nd: y\n\nWomen\n";
  CHECK(understood(men + "x: b *\ny: *") == men + "x: b (a c)\ny: (b d)\n");
  CHECK(understood(men + "x: * b\ny: (b *) *") == men + "x: (a c) b\ny: (b d)\n");
  CHECK(understood(men + "x: a b * c\ny: b d *") == men + "x: a b c\ny: b d\n");
  CHECK(understood("*: x\nb: x\n\nx: *") == "Men\n*: x\nb: x\n\nWomen\nx: *\n");
}

TEST_CASE("a side that lists nobody, or is missing, accepts whoever lists it") {
  const std::string whole = "Men\na: x y\nb: x\n\nWomen\nx: (a b)\ny: a\n";
  CHECK(understood("a: x y\nb: x\n\nx:\ny:") == whole);
  CHECK(understood("a: x y\nb: x") == whole);
  CHECK(readText("a: x\n\nx:").noteCodes == std::vector{NoteCode::NoPreferences});
  CHECK(understood("1: 2 1\n2: 1").starts_with("1:4 There is only one side here"));
}

TEST_CASE("an input with no acceptable pair says what is probably wrong") {
  CHECK(readText("a:\n\nx:").notes.at(0).find("Every list is empty") != std::string::npos);
  CHECK(readText("a: x\nb: y\n\nx: b\ny: a").notes.at(0).find("back") != std::string::npos);
}

TEST_CASE("each note and each refusal has a code") {
  const Reading reading = readText("a: x\nb: x");
  CHECK(reading.noteCodes == std::vector{NoteCode::OneSide, NoteCode::NoPreferences});
  CHECK(reading.notes.size() == 2);
  const auto codeOf = [](const char* text) {
    try {
      readText(text);
    } catch (const InputError& error) {
      return std::optional(error.code());
    }
    return std::optional<ErrorCode>();
  };
  CHECK(codeOf("a: y\n\nx: a") == ErrorCode::UnknownName);
  CHECK(codeOf("a: x\na: x\n\nx: a") == ErrorCode::DefinedTwice);
  CHECK(codeOf("a: x\n\nx: 200001: a") == ErrorCode::Limit);
  CHECK(codeOf("a: (x\n\nx: a") == ErrorCode::Invalid);
}

TEST_CASE("a slip is found among blank lines after every person") {
  CHECK(understood("a: x\n\nb: yy\n\nx: a\n\ny: b").starts_with("3:4 “yy” is unknown"));
  CHECK(understood("a: x\n\nb: y\n\nx: a\n\ny: bb").starts_with("7:4 “bb” is unknown"));
  CHECK(understood("1: 1\n\n2: 7\n\n1: 1\n\n2: 2").starts_with("3:4 “7” is unknown"));
  CHECK(understood("a: x\n\na: y\n\nx: a\n\ny: a").starts_with("3:1 “a” is defined twice"));
}

TEST_CASE("a table may keep the first of a repeat, and drop what is not returned") {
  const BySide<std::string> rows{"a\x1Fx\x1Fx\x1Dy\x1Fz", "x\x1F a\x1Ey\x1Ez\x1F a"};
  CHECK_THROWS_AS(readPacked({}, rows), InputError);
  const Reading kept = readPacked({}, rows, foldAscii, {.keepsFirstOfRepeats = true});
  CHECK(writeLists(kept.preferences).starts_with("Men\na: x y z\n"));
  CHECK(kept.notes.at(0).ends_with("“x” is repeated in the list of “a”."));
  const Reading mutual =
      readPacked({}, rows, foldAscii, {.keepsFirstOfRepeats = true, .dropsOneSided = true});
  CHECK(writeLists(mutual.preferences).starts_with("Men\na: x z\n"));
}

TEST_CASE("a side whose only * stands for nobody does not accept everyone once it is saved") {
  const char* text = GENERATE("a:\nb: *\n\nx: a", "a: x\n\nx:\ny: *");
  const Reading reading = readText(text);
  CHECK(reading.notes.back().starts_with("Ignored 1 entry"));
  for (const auto write : {writeLists, writeNumeric, writeGlasgow}) {
    CHECK(Instance(readText(write(reading.preferences)).preferences).pairCount() == 0);
  }
}
