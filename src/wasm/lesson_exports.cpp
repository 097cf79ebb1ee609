#include <emscripten/bind.h>

#include <array>

#include "smti/lessons/exercise.hpp"
#include "smti/lessons/moves.hpp"
#include "smti/lessons/proposals.hpp"
#include "smti/solvers/algorithms.hpp"
#include "wasm/convert.hpp"

// What the Learn view asks of the core. web/engine/lesson-views.ts has the same shapes.
namespace smti::wasm {
namespace {

constexpr std::array verdicts{"right",     "not-blocking", "dominated", "missed",
                              "not-least", "unstable",     "too-small"};

val moveToJs(const Instance& instance, const FollowedMove& move) {
  const auto index = [&](Person person) { return indexOf(instance, person); };
  const auto mover = [&](Side side) {
    const Mover& each = move.movers[side];
    return object("former", index(each.former), "offers", array(each.offers, index),  //
                  "passedOver", each.passedOver);
  };
  val result = toJs(instance, move.step);
  result.set("movers", array(bothSides, mover));
  result.set("removed", move.removed);
  result.set("made", move.made);
  result.set("blockingPairs", move.blockingPairs);
  result.set("lasted", move.lasted ? val(static_cast<int>(*move.lasted)) : val::null());
  return result;
}

/// The moves of a local search from where LTI is after `from` steps.
val movesAfterLti(const val& preferences, const val& options, unsigned from, unsigned count) {
  return guarded([&] {
    const Instance instance(preferencesFrom(preferences));
    const SolverOptions solverOptions = runOptionsFrom(options).solver;
    LocalSearch lti(instance, {ltiRules, solverOptions.seed, solverOptions.walk});
    while (lti.counters().steps < from && !lti.finished()) lti.step();
    const auto solver =
        findAlgorithm(options["algorithm"].as<std::string>()).start(instance, solverOptions);
    LocalSearch* search = solver->localSearch();
    if (search == nullptr) throw InputError("Only the local searches can be stepped through.");
    search->resume(lti.checkpoint());
    return array(followMoves(*search, count),
                 [&](const FollowedMove& move) { return moveToJs(instance, move); });
  });
}

val proposals(const val& preferences, const val& options) {
  return guarded([&] {
    const Instance instance(preferencesFrom(preferences));
    const auto convert = [&](const FollowedProposal& each) {
      const Pair pair = Pair::of(each.proposal.proposer, each.proposal.receiver);
      return object("pair", toJs(instance, pair), "accepted", each.proposal.accepted,  //
                    "partners", toJs(instance, each.marriage));
    };
    return array(followProposals(instance, runOptionsFrom(options).solver), convert);
  });
}

val exercise(int task, std::uint32_t seed) {
  const Exercise made = makeExercise(static_cast<Task>(task), seed);
  const Instance instance(made.preferences);
  return object("instance", toJs(made.preferences), "partners", toJs(instance, made.marriage),
                "solution", array(made.solution, [&](Pair pair) { return toJs(instance, pair); }));
}

val mark(int task, std::uint32_t seed, const val& answer) {
  return guarded([&] {
    const Exercise made = makeExercise(static_cast<Task>(task), seed);
    const Instance instance(made.preferences);
    std::vector<Pair> pairs(answer["length"].as<std::size_t>());
    for (std::size_t at = 0; at < pairs.size(); ++at) pairs[at] = pairFrom(instance, answer[at]);
    const auto [verdict, pair] = markAnswer(made, pairs);
    return object("verdict", val(verdicts[static_cast<std::size_t>(verdict)]),  //
                  "pair", toJs(instance, pair));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(lessons) {
  emscripten::function("movesAfterLti", &movesAfterLti);
  emscripten::function("proposals", &proposals);
  emscripten::function("exercise", &exercise);
  emscripten::function("mark", &mark);
}

}  // namespace smti::wasm
