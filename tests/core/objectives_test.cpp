#include "smti/generate/generator.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/bounds/certificate.hpp"
#include "smti/solvers/bounds/cheapest_flow.hpp"
#include "smti/solvers/exact.hpp"
#include "smti/solvers/run.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

using namespace smti;
using namespace samples;

namespace {

Preferences smallOfEitherKind(std::uint32_t seed) {
  return seed % 2 == 0 ? smallPreferences(seed, 6) : smallWithCapacities(seed, 7);
}

bool operator==(const Merit& one, const Merit& other) {
  return one.size == other.size && one.cost == other.cost;
}

void tieEverything(SidePreferences& side) {
  for (auto& list : side.lists) {
    for (Choice& choice : list) choice.tie = 0;
  }
}

}  // namespace

TEST_CASE("chain's costs, ranks and claims hold against brute force, for each objective") {
  int reached = 0;
  int proved = 0;
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    const auto preferences = smallOfEitherKind(seed);
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    const auto stable = problem.stableAllocations();
    for (int index = 1; index <= 5; ++index) {
      CAPTURE(seed, index);
      const auto objective = static_cast<Objective>(index);
      const Result result = solve(
          instance, "chain", {.solver = {.seed = seed, .objective = objective}, .maxSteps = 1500});
      const auto wives = toPlain(instance, result.marriage).wife;
      const Merit merit{result.marriage.size(), result.cost};
      const Merit best = problem.bestOf(stable, objective);
      REQUIRE((problem.blockingPairs(wives) == 0 && merit == problem.merit(wives, objective)));
      REQUIRE_FALSE(best.beats({result.upperBound, result.costBound}));
      REQUIRE((!result.costOptimal() || merit == best));

      Cost sum = 0;
      for (std::size_t at = 0; at < result.ranks.women.size(); ++at) {
        sum += static_cast<Cost>(at + 1) * result.ranks.women[at];
      }
      REQUIRE(sum == problem.merit(wives, Objective::Second).cost);
      reached += merit == best ? 1 : 0;
      proved += result.costOptimal() ? 1 : 0;
    }
  }
  CHECK(reached > 2970);
  CHECK(proved > 1500);
}

TEST_CASE("where one side accepts anyone, the flow alone gives the proved answer") {
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    auto preferences = smallOfEitherKind(seed);
    tieEverything(preferences[bothSides.at(seed / 2 % 2)]);
    const auto objective =
        std::array{Objective::First, Objective::Second, Objective::Egalitarian, Objective::SexEqual}
            .at(seed / 4 % 4);
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    const Result result =
        solve(instance, "chain", {.solver = {.objective = objective}, .maxSteps = 10});
    REQUIRE(result.costOptimal());
    REQUIRE((Merit{result.marriage.size(), result.cost} ==
             problem.bestOf(problem.stableAllocations(), objective)));
  }
}

TEST_CASE("the seed, and not the order of the rows, decides who wins an equal claim") {
  const Instance instance = instanceOf("a: x y\nb: x y\nc: x y\n\nx: (a b c)\ny: (a b c)");
  std::array<int, 3> wins{};
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    const Result result =
        solve(instance, "chain", {.solver = {.seed = seed, .objective = Objective::First}});
    ++wins.at(result.marriage.partner(instance.people(Side::Women)[0]));
  }
  for (const int count : wins) CHECK(std::abs(count - 200) < 45);
}

TEST_CASE("the cheapest flow is a largest matching, and costs what it says") {
  const Instance instance(
      generate({.n = 400, .p2 = 0.3, .capacity = GENERATE(1U, 7U), .listLength = 3}));
  Random random(1, Random::Stream::Solver);
  CheapestFlow flow(instance, Objective::Egalitarian, random);
  const int largest = maximumMatchingSize(instance);
  std::vector<Cost> promised;
  while (flow.grow()) promised.push_back(flow.bound(largest).cost);
  CHECK(flow.marriage().size() == largest);
  CHECK(promised.back() == costOf(instance, flow.marriage(), Objective::Egalitarian));
  CHECK(std::is_sorted(promised.begin(), promised.end()));
}

TEST_CASE("at any stage of the relaxation, its certificate holds for every stable marriage") {
  int tight = 0;
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    const auto preferences = smallOfEitherKind(seed);
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    Relaxation relaxation(instance, Marriage(instance));
    for (std::uint32_t iteration = 0; iteration < seed % 300; ++iteration) relaxation.iterate();
    const Certificate certificate(instance, relaxation);

    const auto stable = problem.stableAllocations();
    for (const plain::Wives& wives : stable) {
      const int size = problem.merit(wives, Objective::Size).size;
      REQUIRE(size <= certificate.bound());
      const auto excluded = certificate.excludedAt(size);
      for (const Person man : instance.people(Side::Men)) {
        if (wives[man] == plain::single) continue;
        const Entry* couple = instance.find({man, instance.people(Side::Women)[wives[man]]});
        REQUIRE(excluded[instance.indexOf(*couple)] == 0);
      }
    }
    tight += certificate.bound() == problem.bestOf(stable, Objective::Size).size ? 1 : 0;
  }
  CHECK(tight > 950);
}

TEST_CASE("exact believes no unstable marriage and no bound that it has beaten") {
  const Instance instance(generate({.n = 30, .p1 = 0.2, .p2 = 0.3}));
  Run run(instance, findAlgorithm("exact"), {.solver = {.objective = Objective::Egalitarian}});
  run.advance();
  const Result before = run.result();
  REQUIRE((before.optimal() && !before.costOptimal() && run.ask()));
  CHECK(run.stop() == Stop::Running);

  Random random(1, Random::Stream::Solver);
  CheapestFlow cheapButUnstable(instance, Objective::Egalitarian, random);
  while (cheapButUnstable.grow()) {
  }
  run.answer(cheapButUnstable.marriage(), static_cast<double>(-before.cost - 1));
  CHECK(run.result().marriage == before.marriage);
  CHECK_FALSE(run.result().costOptimal());

  run.answer(before.marriage, static_cast<double>(-before.cost));
  CHECK(run.result().costOptimal());
  CHECK(run.stop() == Stop::Finished);
}

TEST_CASE("an objective is refused by the algorithms that cannot use it") {
  CHECK_THROWS_WITH(solve(instanceOf(table1), "ltiu", {.solver = {.objective = Objective::Regret}}),
                    "ltiu cannot use the objective regret. Only chain and exact can.");
}
