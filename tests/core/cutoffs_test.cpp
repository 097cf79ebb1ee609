#include "smti/generate/generator.hpp"
#include "smti/solvers/bound.hpp"
#include "smti/solvers/chain/chain.hpp"
#include "smti/solvers/gale_shapley.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

using namespace smti;
using namespace samples;

namespace {

Marriage anyStableMarriage(const Instance& instance, Random& random) {
  return deferredAcceptance(instance, TieBreaking(instance, random));
}

/// The pairs that the cut-offs leave open, from the definition.
Instance openUnder(const Instance& instance, const Seating& seating) {
  const auto cutoffOf = [&](const Entry& his) {
    return seating.cutoff(instance.indexInSide(his.other));
  };
  std::vector<Rank> lengths(instance.everyone().count);
  forEachPair(instance, [&](Person man, const Entry& entry) {
    const auto better = instance.list(man).first(entry.rank);
    const auto wantsHim = [&](const Entry& each) { return each.mirrorRank < cutoffOf(each); };
    if (std::none_of(better.begin(), better.end(), wantsHim)) ++lengths[man];
    if (entry.mirrorRank <= cutoffOf(entry)) ++lengths[entry.other];
  });
  return {instance, lengths};
}

}  // namespace

TEST_CASE("under any cut-offs, a seating is a largest matching, and settles at no loss") {
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    // The generated ones have owners in more than one word of bits.
    const auto preferences =
        seed % 10 != 0
            ? smallWithCapacities(seed, 12)
            : generate({.n = 210, .p2 = 0.6, .seed = seed, .capacity = 3, .listLength = 3});
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    const People owners = instance.people(Side::Women);
    Random random(seed, Random::Stream::Solver);
    Seating seating(instance, anyStableMarriage(instance, random));
    for (int round = 0; round < 10; ++round) {
      for (std::size_t move = 0; move <= owners.count / 3; ++move) {
        const std::size_t owner = random.below(owners.count);
        const auto list = instance.list(owners[owner]);
        if (!list.empty()) seating.setCutoff(owner, list[random.below(list.size())].rank);
      }
      const int size = seating.repair();
      REQUIRE(size == maximumMatchingSize(openUnder(instance, seating)));
      const Marriage settled = StableWalk::settled(instance, seating.marriage(), random);
      const auto wives = toPlain(instance, settled).wife;
      REQUIRE((problem.isValid(wives) && problem.blockingPairs(wives) == 0));
      REQUIRE(settled.size() >= size);
    }
  }
}

TEST_CASE("annealing the cut-offs reaches brute force's optimum on its own") {
  int gains = 0;
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const auto preferences = smallWithCapacities(seed, 7);
    const Instance instance(preferences);
    const plain::Places problem(preferences);
    Random random(seed, Random::Stream::Solver);
    const Marriage start = anyStableMarriage(instance, random);
    CutoffAnnealing annealing(instance, start, 0);
    int largest = annealing.size();
    for (bool goesOn = true; goesOn; largest = std::max(largest, annealing.size())) {
      goesOn = annealing.advance(random);
    }
    REQUIRE(largest == problem.bestOf(problem.stableAllocations(), Objective::Size).size);
    gains += largest > start.size() ? 1 : 0;
  }
  CHECK(gains > 50);
}

TEST_CASE("a polished marriage settles stable, and is no worse") {
  int gains = 0;
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const Instance instance(smallWithCapacities(seed, 10));
    Random random(seed, Random::Stream::Solver);
    const Marriage start = anyStableMarriage(instance, random);
    Polish polish(instance, start, Objective::Egalitarian, random);
    while (polish.advance()) {
    }
    const Marriage settled = StableWalk::settled(instance, polish.marriage(), random);
    REQUIRE(scoreOf(instance, settled).stable());
    const Merit before = meritOf(instance, start, Objective::Egalitarian);
    const Merit after = meritOf(instance, settled, Objective::Egalitarian);
    REQUIRE_FALSE(before.beats(after));
    gains += after.beats(before) ? 1 : 0;
  }
  CHECK(gains > 100);
}

TEST_CASE("with couples to keep, no stable marriage beats chain's bound") {
  int reached = 0;
  for (std::uint32_t seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    const auto preferences =
        seed % 5 < 2 ? smallPreferences(seed, 6) : smallWithCapacities(seed, 7);
    const auto objective = static_cast<Objective>(seed % 6);
    Instance instance(preferences);
    const People women = instance.people(Side::Women);
    Random random(seed, Random::Stream::Solver);
    plain::Wives former;
    for (const Person man : instance.people(Side::Men)) {
      former.push_back(static_cast<int>(random.below(women.count)));
      instance.keep({man, women[former.back()]});
    }
    if (!instance.hasCouplesToKeep()) continue;

    const plain::Places problem(preferences);
    Merit best{-1};
    for (const plain::Wives& wives : problem.stableAllocations()) {
      Merit merit = problem.merit(wives, objective);
      for (std::size_t man = 0; man < wives.size(); ++man) {
        merit.changes += wives[man] != plain::single && wives[man] != former[man] ? 1 : 0;
      }
      if (merit.beats(best)) best = merit;
    }
    Chain chain(instance, {.seed = seed, .objective = objective});
    while (!chain.finished() && chain.counters().steps < 1500) chain.step();
    REQUIRE(scoreOf(instance, chain.best()).stable());
    REQUIRE_FALSE((best.beats(chain.bound()) || chain.merit().beats(best)));
    reached += best.beats(chain.merit()) ? 0 : 1;
  }
  CHECK(reached > 1000);
}
