#include "smti/generate/generator.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/chain/stable_walk.hpp"
#include "smti/solvers/gale_shapley.hpp"
#include "smti/solvers/run.hpp"
#include "smti/trace/trace.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

using namespace smti;
using namespace samples;

namespace {

plain::Wives wivesIn(const Instance& instance, const Marriage& marriage) {
  return toPlain(instance, marriage).wife;
}

// Gives each man the next free copy of his wife.
Marriage onCopies(const Instance& instance, const Instance& copies, const Marriage& marriage) {
  Marriage copied(copies);
  Person place = copies.people(Side::Women)[0];
  for (const Person owner : instance.people(Side::Women)) {
    Person next = place;
    marriage.visitPartners(owner, [&](Person man) { copied.marry(man, next++); });
    place += instance.capacity(owner);
  }
  return copied;
}

}  // namespace

TEST_CASE("with capacities, every algorithm's claims hold against brute force and copied places") {
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    const auto preferences = smallWithCapacities(seed, 7);
    const Instance instance(preferences);
    const CopiedPlaces places(instance);
    const plain::Places problem(preferences);
    const int optimum = problem.bestOf(problem.stableAllocations(), Objective::Size).size;

    for (const Algorithm& algorithm : algorithms()) {
      CAPTURE(seed, std::string(algorithm.id));
      const bool isLocal = algorithm.family == Family::LocalSearch;
      const Result result = solve(
          instance, algorithm.id,
          {.solver = {seed, 0.2, bothSides.at(seed % 2)}, .maxSteps = isLocal ? seed % 20 : 2000});
      const int size = result.marriage.size();
      const auto wives = wivesIn(instance, result.marriage);
      const Score copied =
          scoreOf(places.instance(), onCopies(instance, places.instance(), result.marriage));
      const bool stable = result.score.stable();

      REQUIRE((problem.isValid(wives) && problem.merit(wives, Objective::Size).size == size));
      REQUIRE(result.score.blockingPairs == problem.blockingPairs(wives));
      REQUIRE((stable == copied.stable() && result.score.singles == copied.singles));
      REQUIRE(result.upperBound >= optimum);
      if (!isLocal) REQUIRE((stable && 2 * size >= optimum));
      if (algorithm.id == "kiraly") REQUIRE(3 * size >= 2 * optimum);
      if (algorithm.id == "chain") REQUIRE(size == optimum);
    }
  }
}

TEST_CASE("beyond brute force, capacities agree with copied places") {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Instance instance(generate(
        {.n = 60, .p2 = seed % 10 / 9.0, .seed = seed, .capacity = 2 + seed % 4, .listLength = 2}));
    const CopiedPlaces places(instance);
    REQUIRE(maximumMatchingSize(instance) == maximumMatchingSize(places.instance()));
    const int found = solve(places.instance(), "chain", {.maxSteps = 1000}).marriage.size();
    REQUIRE(upperBound(instance) >= found);
    for (const Side proposers : bothSides) {
      const Result result = solve(instance, "kiraly", {.solver = {seed, 0.2, proposers}});
      REQUIRE((result.score.stable() && 3 * result.marriage.size() >= 2 * found));
    }
  }
}

TEST_CASE("kiraly leaves no augmenting path of three pairs, whoever has the places and proposes") {
  const char* half = GENERATE("1: (1 2)\n2: (1 2)\n3: 1\n4: 1\n\n1: 2: 1 2 3 4\n2: 2: 1 2",
                              "1: 1 2\n2: 1 2\n3: 1\n4: 1\n\n1: 2: (1 2 3 4)\n2: 2: 1 2");
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    const RunOptions options{.solver = {seed, 0.2, bothSides.at(seed % 2)}};
    CHECK(solve(instanceOf(half), "kiraly", options).marriage.size() == 4);
  }
}

TEST_CASE("the walk stays stable with capacities") {
  const double ties = GENERATE(0.3, 0.9);
  const Instance instance(generate({.n = 300, .p2 = ties, .capacity = 40, .listLength = 2}));
  Random random(1, Random::Stream::Solver);
  const Marriage start = deferredAcceptance(instance, {instance, random});
  StableWalk walk(instance, start);
  for (int move = 0; move < 1000; ++move) {
    walk.move(random, 0.3);
    REQUIRE(scoreOf(instance, walk.marriage()).stable());
    REQUIRE(walk.best().size() >= walk.marriage().size());
  }
  CHECK(scoreOf(instance, walk.best()).stable());
}

TEST_CASE("a search on copied places is shown in terms of their owners, or names chain") {
  const Instance instance(generate({.n = 30, .capacity = 4, .listLength = 3}));
  Run run(instance, findAlgorithm("ltiu"), {.maxSteps = 200});
  const auto trace = traceOf(run);
  run.advance(Run::anyTime, Run::anyStep, trace.get());
  for (std::uint64_t step = 1; step <= 10; ++step) {
    const Moment moment = trace->at(step);
    CHECK(moment.marriage.has(moment.lastStep.married));
    CHECK(scoreOf(instance, moment.marriage).singles == moment.score.value_or(Score{}).singles);
  }

  const Instance large(generate({.n = 5000, .capacity = 500, .listLength = 2}));
  CHECK_THROWS_WITH(
      solve(large, "ltiu"),
      "The local searches treat each place as a person, and here that makes more than "
      "4,000,000 pairs. Use chain, which works on the capacities directly.");
}

TEST_CASE("the generator makes owners, short lists, and large sides by chance") {
  const Preferences preferences = generate({.n = 1001, .capacity = 10, .listLength = 5});
  CHECK(preferences.women.capacities == std::vector<std::uint32_t>(101, 10));
  CHECK(Instance(preferences).pairCount() == 5005);
  for (const auto& list : preferences.women.lists) CHECK((list.size() > 20 && list.size() < 80));

  const Instance sparse(generate({.n = 30'000, .p1 = 0.9999, .keepEmpty = true}));
  CHECK(static_cast<double>(sparse.pairCount()) == Approx(90'000).margin(1200));
  CHECK_THROWS_AS(generate({.n = 200'000, .listLength = 21}), InputError);
}
