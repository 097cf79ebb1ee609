#include "smti/solvers/bounds/cutoff_search.hpp"

#include "smti/generate/generator.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/chain/stable_walk.hpp"
#include "smti/solvers/run.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

using namespace smti;
using namespace samples;

namespace {

bool refutes(const Instance& instance, int size) {
  Random random(1, Random::Stream::Solver);
  CutoffSearch search(instance, size, random);
  auto state = BudgetedSat::State::Searching;
  while (state == BudgetedSat::State::Searching) state = search.advance();
  if (state == BudgetedSat::State::Impossible) return true;
  const Marriage found = StableWalk::settled(instance, search.found(), random);
  REQUIRE((found.size() >= size && scoreOf(instance, found).stable()));
  return false;
}

}  // namespace

TEST_CASE("the search over cut-offs never refutes brute force's optimum") {
  int refuted = 0;
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const auto preferences =
        seed % 3 == 0 ? smallPreferences(seed, 6) : smallWithCapacities(seed, 7);
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    const int optimum = problem.bestOf(problem.stableAllocations(), Objective::Size).size;
    REQUIRE_FALSE(refutes(instance, optimum));
    if (optimum < maximumMatchingSize(instance)) refuted += refutes(instance, optimum + 1) ? 1 : 0;
  }
  CHECK(refuted > 20);
}

TEST_CASE("nor does it refute a size that chain reaches, with men in several words of bits") {
  int refuted = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Instance instance(
        generate({.n = 150, .p2 = seed % 4 / 10.0, .seed = seed, .capacity = 15, .listLength = 2}));
    const int found = solve(instance, "chain", {.maxSteps = 2000}).marriage.size();
    REQUIRE_FALSE(refutes(instance, found));
    if (found < maximumMatchingSize(instance)) refuted += refutes(instance, found + 1) ? 1 : 0;
  }
  CHECK(refuted > 10);
}
