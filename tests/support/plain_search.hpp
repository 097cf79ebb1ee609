#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "smti/model/preferences.hpp"
#include "smti/model/random.hpp"

// The searches written straight from their definitions, with a full recount for every neighbour.
// It shares only the raw lists and the random numbers with the core, so it can judge the core.
namespace plain {

inline constexpr int single = -1;
inline constexpr int unlisted = 1 << 20;

struct Couple {
  int man;
  int woman;
  bool operator==(const Couple&) const = default;
};

struct Matching {
  std::vector<int> wife;
  std::vector<int> husband;

  void marry(Couple couple) {
    if (wife[couple.man] != single) husband[wife[couple.man]] = single;
    if (husband[couple.woman] != single) wife[husband[couple.woman]] = single;
    wife[couple.man] = couple.woman;
    husband[couple.woman] = couple.man;
  }

  [[nodiscard]] int size() const {
    return static_cast<int>(wife.size() - std::count(wife.begin(), wife.end(), single));
  }
};

using Terms = std::map<std::string, double>;
using Formula = std::function<double(const Terms&)>;

class Problem {
 public:
  explicit Problem(const smti::Preferences& preferences)
      : men(static_cast<int>(preferences.men.lists.size())),
        women(static_cast<int>(preferences.women.lists.size())),
        his_(rankTable(preferences.men, women)),
        hers_(rankTable(preferences.women, men)) {
    for (int man = 0; man < men; ++man) {
      for (const auto choice : preferences.men.lists[man])
        addIfAcceptable(byMen, man, choice.index);
    }
    for (int woman = 0; woman < women; ++woman) {
      for (const auto choice : preferences.women.lists[woman]) {
        addIfAcceptable(byWomen, choice.index, woman);
      }
    }
  }

  [[nodiscard]] int hisRank(int man, int woman) const {
    return woman == single ? unlisted : his_[man][woman];
  }
  [[nodiscard]] int herRank(int woman, int man) const {
    return man == single ? unlisted : hers_[woman][man];
  }
  [[nodiscard]] bool acceptable(int man, int woman) const {
    return hisRank(man, woman) != unlisted && herRank(woman, man) != unlisted;
  }
  [[nodiscard]] Matching allSingle() const {
    return {std::vector<int>(men, single), std::vector<int>(women, single)};
  }

  [[nodiscard]] bool blocks(const Matching& matching, Couple pair) const {
    return hisRank(pair.man, pair.woman) < hisRank(pair.man, matching.wife[pair.man]) &&
           herRank(pair.woman, pair.man) < herRank(pair.woman, matching.husband[pair.woman]);
  }

  [[nodiscard]] std::vector<Couple> blocking(const Matching& matching, bool menLead = true) const {
    std::vector<Couple> pairs;
    for (const Couple pair : menLead ? byMen : byWomen) {
      if (blocks(matching, pair)) pairs.push_back(pair);
    }
    return pairs;
  }

  [[nodiscard]] int f(const Matching& matching) const {
    const auto pairs = blocking(matching);
    Matching busy = matching;
    for (const Couple pair : pairs) busy.wife[pair.man] = busy.husband[pair.woman] = 0;
    return static_cast<int>(pairs.size() + std::count(busy.wife.begin(), busy.wife.end(), single) +
                            std::count(busy.husband.begin(), busy.husband.end(), single));
  }

  [[nodiscard]] std::vector<Couple> favourites(std::vector<Couple> pairs, bool ofMen) const {
    const auto judge = [&](Couple pair) { return ofMen ? pair.man : pair.woman; };
    const auto rank = [&](Couple pair) {
      return ofMen ? hisRank(pair.man, pair.woman) : herRank(pair.woman, pair.man);
    };
    std::vector<int> best(ofMen ? men : women, unlisted);
    for (const Couple pair : pairs) best[judge(pair)] = std::min(best[judge(pair)], rank(pair));
    std::erase_if(pairs, [&](Couple pair) { return rank(pair) > best[judge(pair)]; });
    return pairs;
  }

  /// What a rule may ask about one of the matching's blocking pairs.
  [[nodiscard]] Terms terms(const Matching& matching, Couple pair) const {
    Matching after = matching;
    after.marry(pair);
    Terms terms;
    terms["f"] = f(after);
    terms["rank1"] = hisRank(pair.man, pair.woman) + 1;
    terms["rank2"] = herRank(pair.woman, pair.man) + 1;
    terms["breaks"] = matching.size() + 1 - after.size();
    const auto count = [](const std::vector<Couple>& pairs, auto holds) {
      return static_cast<double>(std::count_if(pairs.begin(), pairs.end(), holds));
    };
    const auto isHis = [&](Couple other) { return other.man == pair.man; };
    const auto isHers = [&](Couple other) { return other.woman == pair.woman; };
    const auto pairs = blocking(matching);
    terms["length1"] = count(byMen, isHis);
    terms["length2"] = count(byMen, isHers);
    terms["offers1"] = count(pairs, isHis);
    terms["offers2"] = count(pairs, isHers);
    terms["passed1"] = count(pairs, [&](Couple other) {
      return isHis(other) && hisRank(pair.man, other.woman) < hisRank(pair.man, pair.woman);
    });
    terms["passed2"] = count(pairs, [&](Couple other) {
      return isHers(other) && herRank(pair.woman, other.man) < herRank(pair.woman, pair.man);
    });
    return terms;
  }

  int men;
  int women;
  std::vector<Couple> byMen;  // The acceptable pairs, in the order of the men's lists.
  std::vector<Couple> byWomen;

 private:
  using Table = std::vector<std::vector<int>>;

  static Table rankTable(const smti::SidePreferences& side, int others) {
    Table table;
    for (const auto& list : side.lists) {
      table.emplace_back(others, unlisted);
      for (const auto choice : list) table.back()[choice.index] = choice.tie;
    }
    return table;
  }

  void addIfAcceptable(std::vector<Couple>& pairs, int man, int woman) const {
    if (acceptable(man, woman)) pairs.push_back({man, woman});
  }

  Table his_;
  Table hers_;
};

struct Rules {
  int greedyFilters;
  int walkFilters;
  std::string leader = "alternate";
  bool tabu = false;
  Formula rule{};  // In place of f.
};

class Search {
 public:
  Search(const Problem& problem, Rules rules, std::uint32_t seed, double walk)
      : problem_(problem),
        rules_(std::move(rules)),
        walk_(walk),
        random_(seed, smti::Random::Stream::Solver) {
    restart();
    best = current;
  }

  [[nodiscard]] bool finished() const {
    const auto anyLeft = [&](auto isSingle) {
      return std::any_of(problem_.byMen.begin(), problem_.byMen.end(), isSingle);
    };
    return problem_.blocking(current).empty() && (!anyLeft([&](Couple pair) {
             return current.wife[pair.man] == single;
           }) || !anyLeft([&](Couple pair) { return current.husband[pair.woman] == single; }));
  }

  void step() {
    if (problem_.blocking(current).empty()) {
      restart();
    } else {
      const auto moves = random_.chance(walk_) ? neighbours(rules_.walkFilters)
                                               : least(neighbours(rules_.greedyFilters));
      married_.push_back(moves[random_.below(moves.size())]);
      current.marry(married_.back());
    }
    ++steps;
    if (quality(current) < quality(best)) best = current;
  }

  Matching current;
  Matching best;
  std::uint64_t steps = 0;
  std::uint64_t evaluated = 0;

 private:
  static constexpr std::size_t tenure = 8;

  [[nodiscard]] std::pair<bool, int> quality(const Matching& matching) const {
    const bool stable = problem_.blocking(matching).empty();
    return {!stable, stable ? -matching.size() : problem_.f(matching)};
  }

  [[nodiscard]] std::vector<Couple> neighbours(int filters) const {
    const bool menLead = filters == 0 || rules_.leader == "first" ||
                         (rules_.leader == "alternate" && steps % 2 == 0);
    auto moves = problem_.blocking(current, menLead);
    if (filters >= 1) moves = problem_.favourites(moves, menLead);
    if (filters == 2) moves = problem_.favourites(moves, !menLead);
    if (!rules_.tabu) return moves;

    const auto recent = married_.end() - static_cast<int>(std::min(tenure, married_.size()));
    auto allowed = moves;
    std::erase_if(allowed, [&](Couple pair) { return std::count(recent, married_.end(), pair); });
    return allowed.empty() ? moves : allowed;
  }

  std::vector<Couple> least(const std::vector<Couple>& moves) {
    std::vector<Couple> equals;
    double lowest = 0;
    for (const Couple move : moves) {
      Matching neighbour = current;
      neighbour.marry(move);
      const double score =
          rules_.rule ? rules_.rule(problem_.terms(current, move)) : problem_.f(neighbour);
      if (score < lowest) equals.clear();
      if (equals.empty()) lowest = score;
      if (score == lowest) equals.push_back(move);
    }
    evaluated += moves.size();
    return equals;
  }

  void restart() {
    std::vector<int> order(std::max(problem_.men, problem_.women));
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    current = problem_.allSingle();
    married_.clear();
    for (int man = 0; man < problem_.men; ++man) {
      if (order[man] < problem_.women && problem_.acceptable(man, order[man])) {
        current.marry({man, order[man]});
      }
    }
  }

  const Problem& problem_;
  Rules rules_;
  double walk_;
  smti::Random random_;
  std::vector<Couple> married_;  // Since the last restart.
};

}  // namespace plain
