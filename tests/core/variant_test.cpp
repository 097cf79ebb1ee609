#include "smti/generate/generator.hpp"
#include "smti/model/input_error.hpp"
#include "smti/solvers/run.hpp"
#include "support/catch.hpp"

using namespace smti;

namespace {

auto courseOf(std::string_view id, double walk = 0.2) {
  const Instance instance(generate({.n = 30}));
  const Result result = solve(instance, id, {.solver = {.walk = walk}, .maxSteps = 500});
  return std::tuple(result.marriage, result.counters.steps, result.counters.neighbours);
}

}  // namespace

TEST_CASE("LTI and LTIU are variants of each other") {
  CHECK((courseOf("lti") != courseOf("ltiu")));
  CHECK((courseOf("lti:greedy-filters=2:walk-filters=2") == courseOf("ltiu")));
  CHECK((courseOf("ltiu:greedy-filters=0:walk-filters=0:leader=second") == courseOf("lti")));
}

TEST_CASE("a variant's walk overrides the run's") {
  CHECK((courseOf("ltiu:walk=0.55", 0.9) == courseOf("ltiu", 0.55)));
  CHECK((courseOf("ltiu:walk=.55") != courseOf("ltiu")));
  CHECK((courseOf("ltiu:walk=1") == courseOf("ltiu", 1)));
  CHECK((courseOf("ltiu:walk=0.30000000000000004") == courseOf("ltiu", 0.3)));
}

TEST_CASE("a bad variant is refused with the choices") {
  CHECK_THROWS_WITH(findAlgorithm("lti:filters=2"),
                    "A variant has no key “filters”. "
                    "Choose from walk, greedy-filters, walk-filters, leader, rule.");
  CHECK_THROWS_WITH(findAlgorithm("lti:leader=men"),
                    "A variant’s leader cannot be “men”. Choose from alternate, first, second.");
  CHECK_THROWS_WITH(findAlgorithm("chain:walk=1"),
                    "“chain” has no variants. Choose from lti, ltiu, ltiu-tabu.");
  for (const char* id :
       {"lti:", ":walk=1", "lti:walk", "lti:walk=.", "lti:walk=1.01", "lti:walk=-0",
        "lti:walk=0.1.2", "lti:walk=1:", "lti:walk=1:walk=1", "lti:walk-filters=3", "lti:rule",
        "lti:rule=", "lti:rule=f:rule=f", "lti:rule=g"}) {
    CAPTURE(id);
    CHECK_THROWS_AS(findAlgorithm(id), InputError);
  }
}

TEST_CASE("a list too long for the search's counts is refused, and one just short of it is not") {
  const auto star = [](std::size_t suitors) {
    Preferences preferences = numberedPeople(suitors, 1);
    for (std::size_t man = 0; man < suitors; ++man) {
      append(preferences.men.lists[man], 0, false);
      append(preferences.women.lists[0], man, false);
    }
    return Instance(preferences);
  };
  CHECK_THROWS_WITH(solve(star(32'001), "ltiu"),
                    "The local searches take lists of up to 32,000 people. Use chain instead.");
  for (const char* id : {"lti", "ltiu"})
    CHECK(solve(star(32'000), id).marriage.partner(32'000) == 0);
}
