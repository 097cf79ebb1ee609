#include <emscripten/bind.h>

#include "smti/rule/parse.hpp"
#include "smti/search/terms.hpp"
#include "smti/solvers/exact.hpp"
#include "smti/solvers/integer_program.hpp"
#include "smti/solvers/variant.hpp"
#include "smti/trace/convergence.hpp"
#include "wasm/convert.hpp"

namespace smti::wasm {
namespace {

/// A marriage with everything that a drawing of it needs.
val describe(const Remainder& remainder, const Marriage& marriage, Side leaders) {
  const Instance& instance = remainder.instance();
  const auto pairs = blockingPairs(instance, marriage);
  const auto kept = undominated(instance, undominated(instance, pairs, leaders), opposite(leaders));
  const auto asGiven = [&](std::vector<Pair> some) {
    for (Pair& pair : some) pair = remainder.asGiven(pair);
    return toJs(instance, some);
  };
  return object("partners", toJs(remainder, marriage), "score",
                toJs(scoreOf(instance, marriage, pairs)), "blocking", asGiven(pairs), "undominated",
                asGiven(kept));
}

/// Gives each of an explanation's candidates its score under the rule, and the value of every term.
void addScores(const val& candidates, RuleJudge& judge, const Instance& instance,
               const Explanation& explanation) {
  const SearchState state(instance, explanation.marriage);
  unsigned index = 0;
  for (const Candidate& candidate : explanation.candidates) {
    const Move move = Move::of(candidate.pair.man, *instance.find(candidate.pair));
    val terms = val::object();
    for (std::size_t term = 0; term < termNames.size(); ++term) {
      double value = 0;
      tabulateTerm(static_cast<Term>(term), state, {&move, 1}, &value);
      terms.set(termNames[term].data(), value);
    }
    // Adding 0 turns a negative zero, which would be shown with its sign, into zero.
    candidates[index++].set("byRule",
                            object("score", judge.scoreOf(state, move) + 0.0, "terms", terms));
  }
}

class RunHandle {
 public:
  RunHandle(std::shared_ptr<const Remainder> remainder, const Algorithm& algorithm,
            const RunOptions& options, bool traced)
      : remainder_(std::move(remainder)),
        instance_(&remainder_->instance()),
        run_(*instance_, algorithm, options),
        trace_(traced ? traceOf(run_) : nullptr) {}

  bool advance(double milliseconds) {
    run_.advance(milliseconds, Run::anyStep, trace_.get());
    return run_.stop() == Stop::Running;
  }
  void cancel() { run_.cancel(); }

  val ask() {
    return guarded([&] {
      const auto question = run_.ask();
      if (!question) return val::undefined();
      return object("program", question->program, "start", toJs(*instance_, question->start),
                    "seconds", run_.secondsLeft());
    });
  }
  val answer(const val& partners, double bound) {
    return guarded([&] {
      run_.answer(marriageFrom(*instance_, partners), bound);
      return true;
    });
  }

  [[nodiscard]] double steps() const { return static_cast<double>(run_.solver().counters().steps); }
  [[nodiscard]] val result() const { return toJs(*remainder_, run_.result()); }
  val curve() { return toJs(trace_->curve()); }

  val convergence(unsigned spacing, unsigned count) {
    return array(sampleConvergence(run_, spacing, count), [](Score score) { return toJs(score); });
  }

  val frame(double step) {
    const Moment moment = trace_->at(static_cast<std::uint64_t>(step));
    const LocalSearch* search = run_.solver().localSearch();
    const SearchRules rules = search != nullptr ? search->rules() : ltiuRules;
    val frame = describe(*remainder_, moment.marriage, rules.leadersAfter(moment.step));
    frame.set("step", static_cast<double>(moment.step));
    return frame;
  }

  [[nodiscard]] double stepAfter(double step) const {
    return static_cast<double>(trace_->stepAfter(static_cast<std::uint64_t>(step)));
  }

  val row(double step) {
    const Moment moment = trace_->at(static_cast<std::uint64_t>(step));
    const Score score = moment.score ? *moment.score : scoreOf(*instance_, moment.marriage);
    Step move = moment.lastStep;
    move.married = remainder_->asGiven(move.married);
    return object("step", static_cast<double>(moment.step), "score", toJs(score), "move",
                  toJs(*instance_, move));
  }

 private:
  std::shared_ptr<const Remainder> remainder_;
  const Instance* instance_;
  Run run_;
  std::unique_ptr<Trace> trace_;
};

/// Lists to solve. Runs share what they work on, so that handles can be freed in any order.
class ProblemHandle {
 public:
  explicit ProblemHandle(Preferences preferences) : preferences_(std::move(preferences)) {}

  [[nodiscard]] val start(const val& options, bool traced) const {
    return guarded([&] {
      const Algorithm algorithm = findAlgorithm(options["algorithm"].as<std::string>());
      const RunOptions settings = runOptionsFrom(options);
      Terms terms = termsFrom(preferences_, options);
      // The runs of the other algorithms are promised for good, and follow the order of the rows.
      if (usesChain(algorithm.family)) terms.lot = settings.solver.seed;
      return std::make_shared<RunHandle>(
          terms.changeNothing() ? asGiven()
                                : std::make_shared<const Remainder>(preferences_, terms),
          algorithm, settings, traced);
    });
  }

  [[nodiscard]] val inspect(const val& partners) const {
    return guarded(
        [&] { return describe(*asGiven(), marriageFrom(instance(), partners), Side::Men); });
  }

  [[nodiscard]] val explainStep(const val& options, const val& lesson) const {
    return guarded([&] {
      const Algorithm& algorithm = findAlgorithm(options["algorithm"].as<std::string>());
      const Run run(instance(), algorithm, runOptionsFrom(options));
      LocalSearch* search = run.solver().localSearch();
      if (instance().hasCapacities()) throw InputError("Capacities cannot be stepped through.");
      if (search == nullptr) throw InputError("Only the local searches can be stepped through.");
      const Explanation explanation = explain(*search, lessonFrom(instance(), lesson));
      val result = toJs(instance(), explanation);
      if (RuleJudge* judge = search->judge()) {
        addScores(result["candidates"], *judge, instance(), explanation);
      }
      return result;
    });
  }

  [[nodiscard]] val integerProgram(int objective) const {
    return guarded(
        [&] { return writeIntegerProgram(instance(), static_cast<Objective>(objective)); });
  }

 private:
  [[nodiscard]] const std::shared_ptr<const Remainder>& asGiven() const {
    if (!asGiven_) asGiven_ = std::make_shared<const Remainder>(preferences_, Terms{});
    return asGiven_;
  }
  [[nodiscard]] const Instance& instance() const { return asGiven()->instance(); }

  Preferences preferences_;
  mutable std::shared_ptr<const Remainder> asGiven_;  ///< Built when it is first needed.
};

val listAlgorithms() {
  return array(algorithms(), [](const Algorithm& algorithm) { return toJs(algorithm); });
}

val readId(const std::string& id) {
  return guarded([&] {
    val changes = val::object();
    const Algorithm algorithm = findAlgorithm(id);
    for (const auto [key, value] : changesIn(id)) changes.set(std::string(key), std::string(value));
    return object("base", toJs(algorithm), "changes", changes);
  });
}

val readRule(const std::string& text) {
  try {
    val terms = val::array();
    for (const Rule::Node& node : parseRule(text).nodes) {
      if (node.operation != Operation::Term) continue;
      terms.call<void>("push", val(termNames[static_cast<std::size_t>(node.term)].data()));
    }
    return object("terms", terms);
  } catch (const RuleError& error) {
    const auto& [start, found, cause, likely] = error.fault();
    const auto name = [](std::string_view each) { return val(each.data()); };
    return object("fault", object("start", start, "found", found, "cause", cause,  //
                                  "likely", array(likely, name)));
  }
}

val generateInstance(const val& options) {
  return guarded([&] { return toJs(generate(generatorOptionsFrom(options))); });
}

val generateProblem(const val& options) {
  return guarded(
      [&] { return std::make_shared<ProblemHandle>(generate(generatorOptionsFrom(options))); });
}

val loadProblem(const val& instance) {
  return guarded([&] { return std::make_shared<ProblemHandle>(preferencesFrom(instance)); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(solvers) {
  emscripten::function("algorithms", &listAlgorithms);
  emscripten::function("readId", &readId);
  emscripten::function("readRule", &readRule);
  emscripten::function("generate", &generateInstance);
  emscripten::function("generateProblem", &generateProblem);
  emscripten::function("loadProblem", &loadProblem);

  emscripten::class_<ProblemHandle>("Problem")
      .smart_ptr<std::shared_ptr<ProblemHandle>>("ProblemPointer")
      .function("start", &ProblemHandle::start)
      .function("inspect", &ProblemHandle::inspect)
      .function("explain", &ProblemHandle::explainStep)
      .function("integerProgram", &ProblemHandle::integerProgram);

  emscripten::class_<RunHandle>("Run")
      .smart_ptr<std::shared_ptr<RunHandle>>("RunPointer")
      .function("advance", &RunHandle::advance)
      .function("cancel", &RunHandle::cancel)
      .function("ask", &RunHandle::ask)
      .function("answer", &RunHandle::answer)
      .function("steps", &RunHandle::steps)
      .function("result", &RunHandle::result)
      .function("curve", &RunHandle::curve)
      .function("convergence", &RunHandle::convergence)
      .function("frame", &RunHandle::frame)
      .function("stepAfter", &RunHandle::stepAfter)
      .function("row", &RunHandle::row);
}

}  // namespace smti::wasm
