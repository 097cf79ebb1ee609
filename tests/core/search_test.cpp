#include "smti/generate/generator.hpp"
#include "smti/search/local_search.hpp"
#include "smti/solvers/algorithms.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_rules.hpp"
#include "support/samples.hpp"

using namespace smti;
using namespace samples;

namespace {

/// An id, and what the plain search is to make of it.
struct Described {
  std::string id;
  plain::Rules rules;
};

void requireSamePath(const Preferences& preferences, const Described& variant, std::uint32_t seed,
                     std::uint64_t steps, double walk = 0.2) {
  const Instance instance(preferences);
  const plain::Problem problem(preferences);
  const auto solver = findAlgorithm(variant.id).start(instance, {.seed = seed, .walk = walk});
  LocalSearch& tuned = *solver->localSearch();
  plain::Search reference(problem, variant.rules, seed, walk);
  for (;;) {
    CAPTURE(variant.id, seed, reference.steps);
    REQUIRE((toPlain(instance, tuned.state().marriage()).wife == reference.current.wife &&
             toPlain(instance, tuned.best()).wife == reference.best.wife &&
             tuned.state().score().f() == problem.f(reference.current) &&
             tuned.counters().neighbours == reference.evaluated &&
             tuned.finished() == reference.finished()));
    if (reference.finished() || reference.steps == steps) return;
    tuned.step();
    reference.step();
  }
}

}  // namespace

TEST_CASE("the tuned search walks the plain search's path") {
  const Described variant = GENERATE(Described{"lti", {0, 0}}, Described{"ltiu", {2, 2}},
                                     Described{"ltiu-tabu", {2, 2, "alternate", true}});
  const std::uint64_t patience = variant.id == "lti" ? 1 : 10;

  SECTION("with unequal sides, empty lists and one-sided entries") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
      requireSamePath(smallPreferences(seed, 14), variant, seed, 120, (seed % 5) / 4.0);
    }
  }
  SECTION("with lists that end at and past each word of bits") {
    for (const std::size_t length : {63, 64, 65, 127, 128, 129, 200}) {
      Random random(static_cast<std::uint32_t>(length), Random::Stream::Generator);
      requireSamePath(randomPreferences(random, 8, length, 1, 0.3), variant, 1, 15 * patience);
      requireSamePath(randomPreferences(random, length, 8, 1, 0.8), variant, 2, 15 * patience);
    }
  }
  SECTION("with long lists on both sides") {
    requireSamePath(generate({.n = 140, .p1 = 0.02, .p2 = 0.5}), variant, 3,
                    2 * patience * patience);
  }
  SECTION("with short lists and many singles") {
    for (const double p2 : {0.0, 0.6, 1.0}) {
      requireSamePath(generate({.n = 120, .p1 = 0.985, .p2 = p2, .keepEmpty = true}), variant, 4,
                      400);
      requireSamePath(generate({.n = 40, .p1 = 0.85, .p2 = p2}), variant, 5, 400);
    }
  }
}

TEST_CASE("every variant walks the plain search's path") {
  const std::string base = GENERATE("lti", "ltiu-tabu");
  const int greedy = GENERATE(0, 1, 2);
  const int walk = GENERATE(0, 1, 2);
  const std::string leader = GENERATE("alternate", "first", "second");
  const Described variant{base + ":leader=" + leader + ":greedy-filters=" + std::to_string(greedy) +
                              ":walk-filters=" + std::to_string(walk),
                          {greedy, walk, leader, base == "ltiu-tabu"}};
  for (std::uint32_t seed = 0; seed < 25; ++seed) {
    requireSamePath(smallPreferences(seed, 12), variant, seed, 60, (seed % 5) / 4.0);
  }
  requireSamePath(generate({.n = 70, .p1 = 0.96, .p2 = 0.4, .keepEmpty = true}), variant, 1, 120,
                  0.5);
}

TEST_CASE("random rules walk the plain search's path") {
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    Random random(seed, Random::Stream::Generator);
    const RandomRule rule = randomRule(random);
    const bool tabu = seed % 7 == 0;
    const int filters = seed % 2 == 0 ? 0 : static_cast<int>(random.below(3));
    const Described variant{std::string(tabu ? "ltiu-tabu" : "ltiu") + ":rule=" + rule.text +
                                ":greedy-filters=" + std::to_string(filters),
                            {filters, 2, "alternate", tabu, rule.formula}};
    requireSamePath(smallPreferences(seed, 11), variant, seed, 25, (seed % 3) / 4.0);
    if (seed % 60 != 0) continue;
    requireSamePath(randomPreferences(random, 4, 140, 1, 0.3), variant, seed, 6);
    requireSamePath(randomPreferences(random, 140, 4, 1, 0.3), variant, seed, 6);
  }
}

TEST_CASE("the rule f repeats LTI and LTIU step for step") {
  const std::string id = GENERATE("lti", "ltiu", "ltiu-tabu");
  const double p2 = GENERATE(0.0, 0.2, 1.0);
  const Instance instance(generate({.n = 100, .p1 = GENERATE(0.3, 0.9), .p2 = p2}));
  const auto plain = findAlgorithm(id).start(instance, {});
  const auto ruled = findAlgorithm(id + ":rule=f").start(instance, {});
  for (int step = 0; step < 600 && !plain->finished(); ++step) {
    plain->step();
    ruled->step();
    REQUIRE(ruled->localSearch()->lastStep().married == plain->localSearch()->lastStep().married);
  }
  CHECK(ruled->best() == plain->best());
  CHECK(ruled->counters().neighbours == plain->counters().neighbours);
}

TEST_CASE("every neighbour's f equals a recount, and is not below its floor") {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const auto preferences = smallPreferences(seed, 12);
    const Instance instance(preferences);
    const plain::Problem problem(preferences);
    LocalSearch search(instance, {ltiRules, seed, 0.6});
    for (int step = 0; step < 25; ++step, search.step()) {
      const SearchState& state = search.state();
      REQUIRE(state.score() == scoreOf(instance, state.marriage()));
      for (const Move& move : search.neighbours()) {
        CAPTURE(seed, step);
        Marriage after = state.marriage();
        after.marry(move.leader, move.follower);
        const int floor = state.floorOfF() + state.costOfMoving(move.leader) +
                          state.costOfMoving(move.follower) +
                          state.blockingPairsAt(move.leader, move.leaderRank) +
                          state.blockingPairsAt(move.follower, move.followerRank);
        REQUIRE(state.fAfter(move) == problem.f(toPlain(instance, after)));
        REQUIRE(floor <= state.fAfter(move));
      }
    }
  }
}

TEST_CASE("on small instances both searches reach what brute force finds") {
  const SearchRules rules = GENERATE(ltiRules, ltiuRules);
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const auto preferences = smallPreferences(seed, 5);
    const Instance instance(preferences);
    LocalSearch search(instance, {rules, seed, 0.2});
    while (!search.finished() && search.counters().steps < 3000) search.step();
    REQUIRE(search.bestScore().stable());
    REQUIRE(search.best().size() == plain::optimum(plain::Problem(preferences)));
  }
}

TEST_CASE("LTI and LTIU start from the same marriage") {
  const Instance instance(generate({}));
  CHECK(LocalSearch(instance, {ltiRules, 9}).best() ==
        LocalSearch(instance, {ltiuRules, 9}).best());
}
