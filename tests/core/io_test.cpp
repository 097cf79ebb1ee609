#include <array>

#include "smti/io/open_lists.hpp"
#include "smti/io/packed_reader.hpp"
#include "smti/io/write.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"
#include "support/samples.hpp"

using namespace smti;
using namespace samples;

namespace {

/// No text stands for an instance in which just one side lists nobody.
Preferences asRead(Preferences preferences) {
  Reading reading;
  reading.preferences = std::move(preferences);
  fillOpenLists(reading);
  return reading.preferences;
}

void checkRefused(std::string_view text, const std::string& start) {
  CHECK(understood(text).substr(0, start.size()) == start);
}

}  // namespace

TEST_CASE("the list notation is read however it is typed") {
  const std::string clean =
      "Students\nAna: Robotics (Compilers \"Deep Vision\")\nBo:\n\n"
      "Projects\nRobotics: (Ana Bo)\nCompilers: Ana\n\"Deep Vision\": Ana\n";
  const char* text = GENERATE(
      "Students\nAna: Robotics, (Compilers, Deep Vision)\nBo:\nProjects\nRobotics: [Ana Bo]\n"
      "Compilers: Ana\nDeep Vision: Ana",
      "\uFEFFSpring term\r\n\r\nStudents # first\r\n  Ana :\u00A0robotics(COMPILERS “Deep  "
      "Vision”)\r\n"
      "\r\nBo: # undecided\r\n\r\nProjects\r\nRobotics:(Ana;Bo)\r\nCompilers:Ana\r\nDeep "
      "Vision:Ana\r\n",
      "Students:\rAna: Robotics (Compilers, Deep Vision)\rBo:\r\rProjects:\rRobotics: (Ana Bo)\r"
      "Compilers: Ana\rDeep Vision: Ana",
      "Projects: spring\nStudents\nAna: Robotics (Compilers, Deep Vision)\nBo:\nProjects\n"
      "Robotics: (Ana Bo)\nCompilers: Ana\nDeep Vision: Ana");
  CHECK(understood(text) == clean);
}

TEST_CASE("Table 1 is read side by side, and with stray blank lines") {
  const char* text = GENERATE(
      "Table 1. An example of size 4.\nmen's preference lists women's preference lists\n"
      "1: 2 1 1: 3 1 (2 4)\n2: 2 (3 4) 2: 1 4 2\n3: (1 2 3 4) 3: (1 2) (4 3)\n4: (3 2) 1 4 4: (3 2 "
      "4)",
      "1: 2 1\n\n2: 2 (3 4)\n3: (1 2 3 4)\n4: (3 2) 1 4\n\n1: 3 1 (2 4)\n2: 1 4 2\n\n"
      "3: (1 2) (4 3)\n4: (3 2 4)\n\n");
  CHECK(understood(text) == understood(table1));
}

TEST_CASE("each group's numeric files give the same instance") {
  const char* text = GENERATE("0\n2\n3\n1 (2) (1 3)\n2 (1)\n1 (2 1)\n2 (1)\n3 (1)\n",
                              "0\n2\n3\n1: 2 (1 3)\n2: 1\n1: 1: (2 1)\n2: 1: 1\n3: 1: 1\n",
                              "0\n2\n3\n1 2 (1 3)\n2 1\n1 1 (2 1)\n2 1 1\n3 1 1\n",
                              "2\n3\n2: 1\n1: 2 [1 3]\n3: 1\n1: [2 1]\n2: 1\n",
                              "A title\n2 3\n1 2 (1 3)\n2 1\n1 (2 1)\n2 1\n3 1\n");
  CHECK(understood(text) == "Men\n1: 2 (1 3)\n2: 1\n\nWomen\n1: (2 1)\n2: 1\n3: 1\n");
}

TEST_CASE("capacities are never misread") {
  CHECK(understood("0\n2\n1\n1 1\n2 1\n1 2 (1 2)").ends_with("Women\n1: 2: (1 2)\n"));
  CHECK(understood("0\n2\n1\n1: 1\n2: 1\n1: 2: 1").ends_with("Women\n1: 2: 1\n"));

  const char* undecided = "0\n3\n1\n1\n2 1\n3 1\n1 1 2";
  checkRefused(undecided, "7:1 Some entries are one-sided");
  CHECK(understood(undecided, TextFormat::Numeric).ends_with("Women\n1: 1 2\n"));
  CHECK(understood(undecided, TextFormat::Glasgow).ends_with("Women\n1: 2\n"));
}

TEST_CASE("a capacity in lists stands between two colons, on either side") {
  const std::string clean = "Apprentices\nInes: Kiln\n\nWorkshops\nKiln: 2: Ines\nLoom: 0:\n";
  CHECK(understood(clean) == clean);
  CHECK(understood("Workshops:\nKiln: 2.0: Ines\nLoom:0:\n\nApprentices:\nInes: 1: Kiln") == clean);
  CHECK(readText("Kiln: 2: Ines\n\nInes: Kiln").preferences.women.capacities ==
        std::vector<std::uint32_t>{2});
  CHECK(understood("a: x\n\nx: 1: a") == understood("a: x\n\nx: a"));
  CHECK(readText("a: x\n\nR (3): \nx: a").preferences.women.names[0] == "R (3)");
}

TEST_CASE("a bad capacity is refused by place") {
  checkRefused("a: x\n\nx: -1: a", "3:4 The capacity of “x” is “-1”. It must be a whole number");
  checkRefused("a: x\n\nx: 1.5: a", "3:4 The capacity of “x” is “1.5”.");
  checkRefused("a: x\n\nx: 1.000: a", "3:4 The capacity of “x” is “1.000”.");
  checkRefused("a: x\n\nx: 200001: a", "3:4 The capacity of “x” is too large.");
  checkRefused("A\na: 2: x\nB\nx: 3: a", "4:4 The capacity of “x” is not 1, but the A have");
  checkRefused("0\n2\n2\n1 1 2\n2 1\n1 2 1 2\n2 -3 1", "7:3 The capacity of “2” is “-3”.");
  checkRefused("0\n2\n2\n1 1 2\n2 1\n1 2 1 2\n2 2 7", "7:5 “7” is unknown");
}

TEST_CASE("capacities survive lists and Glasgow files, and a numeric file refuses them") {
  for (std::uint32_t seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    const Preferences preferences = asRead(smallWithCapacities(seed, 9));
    REQUIRE(readText(writeLists(preferences)).preferences == preferences);
    const Preferences back = readText(writeGlasgow(preferences)).preferences;
    REQUIRE(back.women.capacities == preferences.women.capacities);
    REQUIRE(plain::Problem(back).byWomen == plain::Problem(preferences).byWomen);
    REQUIRE_THROWS_AS(writeNumeric(preferences), InputError);
  }
}

TEST_CASE("an error names its place and cause") {
  checkRefused("Zoë: Robtics\n\nRobotics: Zoë",
               "1:6 “Robtics” is unknown among the Women. Did you mean “Robotics”?");
  checkRefused("a: x (y x)\n\nx: a\ny: a", "1:9 “x” is repeated in the list of “a”.");
  checkRefused("a: x\nA: x\n\nx: a", "2:1 “A” is defined twice");
  checkRefused("a: (x y\n\nx: a\ny: a", "1:4 This bracket is never closed.");
  checkRefused("a: x)\n\nx: a", "1:5 This bracket closes a tie that was never opened.");
  checkRefused("a: (x]\n\nx: a", "1:6 This bracket does not match");
  checkRefused("a: \"x\n\nx: a", "1:4 This quotation mark is never closed.");
  checkRefused("A\na: x\nb x\nc: x\n\nB\nx: a", "3:1 “b x” has no colon");
  checkRefused("a: x\nb x\nc: x\n\nx: a", "2:1 “b x” has no colon");
  checkRefused("a: x\nx: a", "1:4 There is only one side here");
  checkRefused("0\n2\n2\n1 (1)\n1 (1)\n2",
               "2:1 The header counts 2 + 2 people, but 3 lists follow.");
  checkRefused("Team\na: x\nteam\nx: a", "0:0 Both sides are called “Team”.");
  checkRefused("a: x\n\nx\xE9: a", "3:0 The text is not UTF-8.");
  checkRefused("200001 1\n1 1", "0:0 The limit is 200,000 people a side.");
  checkRefused(" \n# nothing\n", "0:0 There are no preferences here");
}

TEST_CASE("one-sided entries are kept in the lists and named in a note") {
  const Reading reading = readText("a: x y\n\nx: a\ny:");
  CHECK(reading.preferences.men.lists[0].size() == 2);
  CHECK(reading.notes == std::vector<std::string>{"Ignored 1 entry that the other person does not "
                                                  "return: “a” (Men) lists “y”."});
}

TEST_CASE("packed rows go through the same validation") {
  CHECK(writeLists(readPacked({"", "Jobs"}, {"a\x1Fy\x1D x", "x\x1F\x1F A\x1Ey"}).preferences) ==
        "Men\na: (y x)\n\nJobs\nx: a\ny:\n");
  CHECK_THROWS_AS(readPacked({}, {"a\x1Fz", "x"}), InputError);
}

TEST_CASE("writing and then reading gives any instance back") {
  const std::array awkward{"007",     "7",   "__proto__", "Mary Ann", "Mary", "Ann",
                           "a:b",     "(x)", "#1",        "C#",       "\"",   "say \"hi\"",
                           "“curly”", "Zoë", "1, 2",      "{",        "0",    "<b>x</b>"};
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Preferences preferences = asRead(smallPreferences(seed, 9));
    REQUIRE(readText(writeNumeric(preferences)).preferences == preferences);

    Random random(seed, Random::Stream::Solver);
    for (const Side side : bothSides) {
      auto names = awkward;
      random.shuffle(names);
      std::copy_n(names.begin(), preferences[side].names.size(), preferences[side].names.begin());
      preferences[side].label = names.back();
    }
    if (preferences.men.label == preferences.women.label) preferences.women.label = "Other side";
    CAPTURE(writeLists(preferences));
    REQUIRE(readText(writeLists(preferences)).preferences == preferences);
  }
}
