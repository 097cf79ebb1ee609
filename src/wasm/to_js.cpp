#include <array>
#include <string>

#include "wasm/convert.hpp"

namespace smti::wasm {
namespace {

constexpr std::array stepKinds{"start", "greedy", "walk", "restart", "picked"};
constexpr std::array stops{"running", "finished", "step-limit", "time-limit", "cancelled"};
constexpr std::array families{"local-search", "direct", "anytime", "exact"};
constexpr std::array formats{"detect", "lists", "numeric", "glasgow"};

template <typename Names, typename Enum>
val nameOf(const Names& names, Enum value) {
  return val(names[static_cast<std::size_t>(value)]);
}

val text(std::string_view utf8) {
  return val(std::string(utf8));
}

double number(std::uint64_t count) {
  return static_cast<double>(count);
}

template <typename Number>
val plainArray(const std::vector<Number>& numbers) {
  return val::global("Array").call<val>(
      "from", emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

val sideToJs(const SidePreferences& side) {
  std::vector<std::uint32_t> starts{0};
  for (const PreferenceList& list : side.lists) starts.push_back(starts.back() + 2 * list.size());
  std::vector<std::uint32_t> entries(starts.back());
  std::uint32_t* next = entries.data();
  for (const PreferenceList& list : side.lists) {
    for (const Choice choice : list) {
      *next++ = choice.index;
      *next++ = choice.tie;
    }
  }
  val result = object("label", side.label, "names", array(side.names, text), "lists",
                      object("starts", typedArray(starts), "entries", typedArray(entries)));
  if (!side.capacities.empty()) result.set("capacities", plainArray(side.capacities));
  return result;
}

val candidateToJs(const Instance& instance, const Candidate& candidate) {
  const auto index = [&](Person person) { return indexOf(instance, person); };
  return object("pair", toJs(instance, candidate.pair),                      //
                "f", candidate.f, "blockingPairs", candidate.blockingPairs,  //
                "isNeighbour", candidate.isNeighbour,                        //
                "dominator",
                array(std::array{candidate.dominator.men, candidate.dominator.women}, index),
                "secondStageDominator", index(candidate.secondStageDominator));
}

}  // namespace

val failure(const char* message, Place place) {
  return object("error",
                object("message", text(message), "line", place.line, "column", place.column));
}

template <typename Number>
val numberOrNull(const std::optional<Number>& value) {
  return value ? val(static_cast<double>(*value)) : val::null();
}

int indexOf(const Instance& instance, Person person) {
  return person == nobody ? -1 : static_cast<int>(instance.indexInSide(person));
}

val toJs(const Preferences& preferences) {
  return object("sides", array(bothSides, [&](Side side) { return sideToJs(preferences[side]); }));
}

val toJs(const Reading& reading) {
  return object("instance", toJs(reading.preferences), "format", nameOf(formats, reading.format),
                "notes", array(reading.notes, text));
}

val toJs(const Algorithm& algorithm) {
  return object("id", text(algorithm.id), "name", text(algorithm.name), "summary",
                text(algorithm.summary), "family", nameOf(families, algorithm.family));
}

val toJs(const Score& score) {
  return object("blockingPairs", score.blockingPairs, "singles", score.singles, "f", score.f());
}

val toJs(const Curve& curve) {
  const auto column = [&](auto pick) {
    std::vector<double> values;
    for (const Curve::Span& span : curve.spans()) values.push_back(static_cast<double>(pick(span)));
    return typedArray(values);
  };
  const auto measure = [&](std::size_t index) {
    return object("low", column([&](auto& span) { return span.low[index]; }),    //
                  "high", column([&](auto& span) { return span.high[index]; }),  //
                  "best", column([&](auto& span) { return span.best[index]; }));
  };
  const auto tally = [](const auto& entry) {
    return object("size", entry.first, "count", number(entry.second));
  };
  return object("lastStep", column([](auto& span) { return span.lastStep; }),  //
                "restarts", column([](auto& span) { return span.restarts; }),  //
                "stableSizes", array(curve.stableSizes(), tally),              //
                "blockingPairs", measure(0), "singles", measure(1), "f", measure(2));
}

val toJs(const Instance& instance, Pair pair) {
  return array(bothSides, [&](Side side) { return indexOf(instance, pair.on(side)); });
}

val toJs(const Instance& instance, const Marriage& marriage) {
  std::vector<int> partners;
  for (const Person man : instance.people(Side::Men)) {
    partners.push_back(indexOf(instance, marriage.partner(man)));
  }
  return typedArray(partners);
}

val toJs(const Instance& instance, std::span<const Pair> pairs) {
  std::vector<std::uint32_t> flat(2 * pairs.size());
  std::uint32_t* next = flat.data();
  for (const Pair pair : pairs) {
    *next++ = pair.man;
    *next++ = static_cast<std::uint32_t>(instance.indexInSide(pair.woman));
  }
  return typedArray(flat);
}

val toJs(const Instance& instance, const Step& step) {
  return object("kind", nameOf(stepKinds, step.kind), "pair", toJs(instance, step.married));
}

val toJs(const Remainder& remainder, const Marriage& marriage) {
  const Instance& instance = remainder.instance();
  std::vector<int> partners(instance.people(Side::Men).count, -1);
  for (const Pair couple : remainder.couples(marriage)) {
    partners[couple.man] = indexOf(instance, couple.woman);
  }
  return typedArray(partners);
}

val toJs(const Remainder& remainder, const Result& result) {
  const Counters& counters = result.counters;
  const int size = result.marriage.size() + remainder.pinCount();
  const std::vector<Pair> blockedByPins = remainder.blockedByPins(result.marriage);
  const int blocking = result.score.blockingPairs + static_cast<int>(blockedByPins.size());
  const RankCounts ranks = remainder.ranks(result.marriage);
  return object("partners", toJs(remainder, result.marriage), "size", size,  //
                "stable", blocking == 0, "blockingPairs", blocking,          //
                "blockedByPins", toJs(remainder.instance(), blockedByPins), "keepOptimal",
                result.keepOptimal(),                                                       //
                "singles", remainder.places() - 2 * size, "steps", number(counters.steps),  //
                "restarts", number(counters.restarts), "neighbours", number(counters.neighbours),
                "greedySteps", number(counters.greedySteps),  //
                "firstStableStep", numberOrNull(counters.firstStableStep), "bestStep",
                numberOrNull(counters.bestStep),                                               //
                "walk", numberOrNull(result.walk), "maxSteps", numberOrNull(result.maxSteps),  //
                "stop", nameOf(stops, result.stop), "milliseconds", result.milliseconds,       //
                "upperBound", result.upperBound + remainder.pinCount(), "optimal",
                result.optimal(),  //
                "ranks", array(bothSides, [&](Side side) { return plainArray(ranks[side]); }),
                "cost", static_cast<double>(result.cost), "costOptimal", result.costOptimal());
}

val toJs(const Instance& instance, const Explanation& explanation) {
  const auto candidate = [&](const Candidate& each) { return candidateToJs(instance, each); };
  return object("step", number(explanation.step), "partners", toJs(instance, explanation.marriage),
                "score", toJs(explanation.score),                        //
                "leaders", static_cast<int>(explanation.leaders),        //
                "candidates", array(explanation.candidates, candidate),  //
                "next", explanation.next ? toJs(instance, *explanation.next) : val::null());
}

}  // namespace smti::wasm
