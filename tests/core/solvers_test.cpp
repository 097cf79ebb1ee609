#include "smti/generate/generator.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/bounds/reduction.hpp"
#include "smti/solvers/chain/beliefs.hpp"
#include "smti/solvers/chain/stable_walk.hpp"
#include "smti/solvers/gale_shapley.hpp"
#include "smti/solvers/run.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

using namespace smti;
using namespace samples;

namespace {

Instance sparseInstance(std::uint32_t n, std::uint32_t seed) {
  return Instance(
      generate({.n = n, .p1 = 1 - 4.0 / n, .p2 = 0.6, .seed = seed, .keepEmpty = true}));
}

int sizeBy(const Instance& instance, const char* algorithm, std::uint32_t seed) {
  return solve(instance, algorithm, {.solver = {.seed = seed}}).marriage.size();
}

}  // namespace

TEST_CASE("every algorithm's claims hold against brute force") {
  for (std::uint32_t seed = 0; seed < 4000; ++seed) {
    const auto preferences = smallPreferences(seed, 6);
    const Instance instance(preferences);
    const plain::Problem problem(preferences);
    const int optimum = plain::optimum(problem);

    for (const Algorithm& algorithm : algorithms()) {
      CAPTURE(seed, std::string(algorithm.id));
      const bool isLocal = algorithm.family == Family::LocalSearch;
      const Result result = solve(
          instance, algorithm.id,
          {.solver = {seed, 0.2, bothSides.at(seed % 2)}, .maxSteps = isLocal ? seed % 20 : 1000});
      const int size = result.marriage.size();
      const auto matching = toPlain(instance, result.marriage);
      const bool stable = problem.blocking(matching).empty();
      const auto isCouple = [&](plain::Couple pair) {
        return matching.wife[pair.man] == pair.woman;
      };

      REQUIRE(std::count_if(problem.byMen.begin(), problem.byMen.end(), isCouple) == size);
      REQUIRE((result.score.stable() == stable && result.upperBound >= optimum));
      REQUIRE((!result.optimal() || (stable && size == optimum)));
      if (!isLocal) REQUIRE((stable && 2 * size >= optimum));
      if (algorithm.id == "kiraly") REQUIRE(3 * size >= 2 * optimum);
      if (algorithm.id == "chain") REQUIRE(size == optimum);
    }
  }
}

TEST_CASE("the reduction keeps exactly the stable marriages") {
  const bool hasCapacities = GENERATE(false, true);
  std::size_t deleted = 0;
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    CAPTURE(hasCapacities, seed);
    const auto preferences =
        hasCapacities ? smallWithCapacities(seed, 7) : smallPreferences(seed, 6);
    const Instance instance(preferences);
    const Instance reduced = withoutHopelessPairs(instance);
    deleted += instance.pairCount() - reduced.pairCount();

    Preferences kept = preferences;
    for (const Person man : instance.people(Side::Men)) {
      std::erase_if(kept.men.lists[man], [&](Choice choice) {
        return reduced.find({man, instance.people(Side::Women)[choice.index]}) == nullptr;
      });
    }
    REQUIRE(plain::Places(preferences).stableAllocations() ==
            plain::Places(kept).stableAllocations());
  }
  CHECK(deleted > 3000);
}

TEST_CASE("the maximum matching is the largest stable marriage when everything is tied") {
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    Random random(seed, Random::Stream::Generator);
    const auto preferences = randomPreferences(random, 7, 6, 0.55, 1);
    REQUIRE(maximumMatchingSize(Instance(preferences)) ==
            plain::optimum(plain::Problem(preferences)));
  }
}

TEST_CASE("kiraly keeps its guarantee on instances built to be tight") {
  // Random tie-breaking can lose half here, whichever side has the tie.
  const char* half = GENERATE("1: (1 2)\n2: 1\n\n1: 1 2\n2: 1", "1: 1 2\n2: 1\n\n1: (1 2)\n2: 1",
                              "1: (1 2)\n2: 1\n\n1: (1 2)\n2: 1");
  // Only a path through all five pairs leads from two couples to three.
  const Instance twoThirds = instanceOf("1: 1\n2: (1 2)\n3: 2 3\n\n1: 2 1\n2: (2 3)\n3: 3");
  int worstGaleShapley = 2;
  int worstKiraly = 3;
  for (std::uint32_t seed = 0; seed < 50; ++seed) {
    CHECK(sizeBy(instanceOf(half), "kiraly", seed) == 2);
    worstGaleShapley = std::min(worstGaleShapley, sizeBy(instanceOf(half), "gale-shapley", seed));
    worstKiraly = std::min(worstKiraly, sizeBy(twoThirds, "kiraly", seed));
  }
  CHECK(worstGaleShapley == 1);
  CHECK(worstKiraly == 2);
  CHECK(sizeBy(twoThirds, "chain", 1) == 3);
}

TEST_CASE("kiraly makes at most three proposals for each pair") {
  const Instance instance(generate({.n = 200, .p1 = 0.95, .p2 = 0.7, .keepEmpty = true}));
  CHECK(solve(instance, "kiraly").counters.steps <= 3 * instance.pairCount());
}

TEST_CASE("gale-shapley gives the proposing side its best stable marriage") {
  const Instance instance = instanceOf("1: 1 2\n2: 2 1\n\n1: 2 1\n2: 1 2");
  CHECK(solve(instance, "gale-shapley").marriage == marriageOf(instance, {1, 2}));
  CHECK(solve(instance, "gale-shapley", {.solver = {.proposers = Side::Women}}).marriage ==
        marriageOf(instance, {2, 1}));
}

TEST_CASE("each part of chain keeps a marriage stable and makes it larger") {
  const Instance instance = sparseInstance(300, GENERATE(1U, 2U, 3U));
  Random random(1, Random::Stream::Solver);
  const auto randomStable = [&] { return deferredAcceptance(instance, {instance, random}); };
  const Marriage start = randomStable();
  const auto requireBetter = [&](const Marriage& marriage) {
    REQUIRE(scoreOf(instance, marriage).stable());
    REQUIRE(marriage.size() > start.size());
  };

  SECTION("the walk") {
    StableWalk walk(instance, start);
    for (int move = 0; move < 1000; ++move) {
      const int before = walk.marriage().size();
      walk.move(random);
      REQUIRE((walk.marriage().size() >= before && scoreOf(instance, walk.marriage()).stable()));
    }
    requireBetter(walk.marriage());
  }
  SECTION("the beliefs") {
    Beliefs beliefs(instance, 100, random);
    while (!beliefs.settled()) beliefs.advance();
    requireBetter(deferredAcceptance(instance, beliefs.tieBreaking(random)));
  }
}

TEST_CASE("a run says why it stopped") {
  const Instance hard(generate({.n = 100, .p1 = 0.1, .p2 = 0}));
  CHECK(solve(hard, "ltiu").stop == Stop::Finished);

  const Result limited = solve(hard, "lti", {.maxSteps = 77});
  CHECK(limited.stop == Stop::StepLimit);
  CHECK(limited.counters.steps == 77);
  CHECK(solve(hard, "lti", {.maxSteps = Run::anyStep, .seconds = 0.001}).stop == Stop::TimeLimit);

  Run run(hard, findAlgorithm("lti"));
  run.advance(Run::anyTime, 10);
  run.cancel();
  run.advance();
  CHECK(run.result().stop == Stop::Cancelled);
  CHECK(run.result().counters.steps == 10);

  CHECK_THROWS_AS(solve(hard, "magic"), InputError);
  CHECK_THROWS_AS(solve(hard, "lti", {.solver = {.walk = 1.5}}), InputError);
}

TEST_CASE("chain stops at its bound, or else at its time limit with a stable marriage") {
  CHECK(solve(sparseInstance(30, 1), "chain", {.seconds = 60}).optimal());

  const Result open = solve(sparseInstance(20000, 1), "chain", {.seconds = 0.05});
  CHECK(open.stop == Stop::TimeLimit);
  CHECK(open.score.stable());
}

TEST_CASE("however early a run stops, its bound is as tight as the reduction's") {
  const Instance instance = sparseInstance(300, 1);
  const int reduced = upperBound(instance);
  REQUIRE(reduced < instance.fullSize());
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(std::string(algorithm.id));
    Run run(instance, algorithm);
    run.advance(Run::anyTime, 1);
    run.cancel();
    CHECK(run.result().upperBound == reduced);
  }
}
