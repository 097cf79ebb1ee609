#include "smti/solvers/algorithms.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "smti/model/input_error.hpp"
#include "smti/solvers/chain/chain.hpp"
#include "smti/solvers/exact.hpp"
#include "smti/solvers/gale_shapley.hpp"
#include "smti/solvers/kiraly.hpp"
#include "smti/solvers/search_solver.hpp"

namespace smti {
namespace {

Algorithm localSearch(std::string_view id, std::string_view name, std::string_view summary,
                      SearchRules rules) {
  return {id, name, summary, Family::LocalSearch, searchBy({rules}), rules};
}

/// Ends an error message.
std::string choices(bool onlySearches) {
  std::string known;
  for (const Algorithm& algorithm : algorithms()) {
    if (onlySearches && !algorithm.rules) continue;
    known.append(known.empty() ? "" : ", ").append(algorithm.id);
  }
  return " Choose from " + known + ".";
}

}  // namespace

std::span<const Algorithm> algorithms() {
  static const std::array table{
      localSearch("lti", "LTI", "Takes the best-scoring pair, even if someone has a better offer.",
                  ltiRules),
      localSearch("ltiu", "LTIU", "Avoids dominated pairs, where someone has a better offer.",
                  ltiuRules),
      localSearch("ltiu-tabu", "LTIU tabu",
                  "LTIU that avoids repeating any of its last eight moves.", tabuRules),
      Algorithm{"gale-shapley", "Gale–Shapley",
                "One side proposes, ties fall at random: stable, at least half the optimum.",
                Family::Direct, startGaleShapley},
      Algorithm{"kiraly", "Király",
                "Proposals with second chances: stable, at least two thirds of the optimum.",
                Family::Direct, startKiraly},
      Algorithm{"chain", "Chain",
                "Grows a marriage that is always stable, until it meets a bound or time runs out.",
                Family::Anytime, startChain},
      Algorithm{"exact", "Exact", "Finds a largest stable marriage and proves it, with HiGHS.",
                Family::Exact, startExact},
  };
  return table;
}

Algorithm findAlgorithm(std::string_view id) {
  const std::string base(id.substr(0, id.find(':')));
  const auto table = algorithms();
  const auto row = std::find_if(table.begin(), table.end(),
                                [&](const Algorithm& each) { return each.id == base; });
  if (row == table.end())
    throw InputError("There is no algorithm “" + base + "”." + choices(false));
  if (id == base) return *row;
  if (!row->rules) throw InputError("“" + base + "” has no variants." + choices(true));

  const Variant variant = changed(*row->rules, changesIn(id));
  return {row->id, row->name, row->summary, row->family, searchBy(variant), variant.rules};
}

}  // namespace smti
