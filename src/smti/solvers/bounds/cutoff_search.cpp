#include "smti/solvers/bounds/cutoff_search.hpp"

#include <algorithm>
#include <bit>

namespace smti {
namespace {

constexpr std::uint64_t conflictsPerRestart = 100;
/// Most runs between restarts are short, and every other one is longer.
constexpr int mostDoublings = 4;
constexpr auto negated = BudgetedSat::negated;

}  // namespace

/// The facts that an explanation rests on. For each woman and direction the strongest is enough.
class CutoffSearch::Blame {
 public:
  explicit Blame(People women) : first_(women.first), facts_(2 * women.count) {}

  [[nodiscard]] bool mentions(const Fact& fact) const { return facts_[slotOf(fact)].has_value(); }
  [[nodiscard]] bool implies(const Fact& fact) const {
    const auto& known = facts_[slotOf(fact)];
    return known &&
           (fact.isCeiling ? known->position <= fact.position : known->position >= fact.position);
  }
  void add(const Fact& fact) { facts_[slotOf(fact)] = fact; }
  [[nodiscard]] const std::vector<std::optional<Fact>>& facts() const { return facts_; }

 private:
  [[nodiscard]] std::size_t slotOf(const Fact& fact) const {
    return 2 * (fact.woman - first_) + (fact.isCeiling ? 1 : 0);
  }

  std::size_t first_;
  std::vector<std::optional<Fact>> facts_;
};

CutoffSearch::CutoffSearch(const Instance& instance, int size, Random& random)
    : instance_(&instance), size_(size), open_(instance) {
  for (const Person woman : instance.people(Side::Women)) {
    const auto list = instance.list(woman);
    for (Rank position = 0; position < list.size(); ++position) {
      const bool startsTie = list[position].rank == position;
      literals_.push_back(position == 0 ? sat_.addVariable(false)
                          : startsTie   ? sat_.addRung(random.real() / 1e6)
                                        : literals_.back());
    }
    // A cut-off that leaves a woman short, or one past her last tie, only closes pairs for nothing.
    if (list.empty()) continue;
    const Rank first = list[std::min<std::size_t>(instance.capacity(woman), list.size()) - 1].rank;
    if (first > 0) sat_.addClause({negated(atOrAbove(woman, first - 1))});
    sat_.addClause({atOrAbove(woman, list.back().rank)});
  }
}

BudgetedSat::State CutoffSearch::advance() {
  if (--untilRestart_ == 0) {
    sat_.restart();
    untilRestart_ = conflictsPerRestart << std::min(std::countr_zero(++restarts_), mostDoublings);
  }
  return sat_.advance([this] { return criticise(); });
}

std::optional<std::vector<CutoffSearch::Literal>> CutoffSearch::criticise() {
  for (const Person woman : instance_->people(Side::Women)) {
    const auto list = instance_->list(woman);
    const auto countWhile = [&](auto test) {
      return static_cast<Rank>(std::partition_point(list.begin(), list.end(), test) - list.begin());
    };
    open_.limit(woman, countWhile([&](const Entry& entry) {
                  return sat_.holds(negated(atOrAbove(woman, entry.rank)));
                }),
                countWhile([&](const Entry& entry) {
                  return entry.rank == 0 || !sat_.holds(atOrAbove(woman, entry.rank - 1));
                }));
  }
  std::optional<std::vector<Literal>> shortest;
  for (const OpenPairs::Women& women : open_.shortages(size_)) {
    auto clause = explain(women);
    if (!shortest || clause.size() < shortest->size()) shortest = std::move(clause);
  }
  return shortest;
}

/// No matching is larger than the men who are open to these women, plus the other women's places.
/// The clause says that one of the facts that keep enough men closed to them must fail.
std::vector<CutoffSearch::Literal> CutoffSearch::explain(const OpenPairs::Women& women) const {
  std::vector<Person> closed;
  int spare = size_ - 1 - open_.visitClosedMen(women, [&](Person man) { closed.push_back(man); });
  for (const Person woman : instance_->people(Side::Women)) {
    if (!women[instance_->indexInSide(woman)])
      spare -= static_cast<int>(instance_->capacity(woman));
  }

  Blame blame(instance_->people(Side::Women));
  for (const Person man : closed) {
    for (const Entry& entry : instance_->list(man)) {
      if (!women[instance_->indexInSide(entry.other)]) continue;
      const std::optional<Fact> fact = newFactClosing(man, entry, blame);
      if (fact && spare > 0 && !blame.mentions(*fact)) {
        --spare;
        break;
      }
      if (fact) blame.add(*fact);
    }
  }
  std::vector<Literal> clause;
  for (const auto& fact : blame.facts()) {
    if (fact) clause.push_back(negated(literalOf(*fact)));
  }
  return clause;
}

/// Nothing if the pair is closed by what is blamed already, or by what always holds. Otherwise the
/// fact should concern a woman who is blamed already, and be as old as can be.
std::optional<CutoffSearch::Fact> CutoffSearch::newFactClosing(Person man, const Entry& entry,
                                                               const Blame& blame) const {
  std::optional<Fact> best;
  std::pair<bool, std::uint32_t> bestPrice;
  const auto isFree = [&](const Fact& fact) {
    const Literal literal = literalOf(fact);
    if (!sat_.holds(literal)) return false;
    const std::pair price(!blame.mentions(fact), sat_.timeOf(literal));
    if (!best || price < bestPrice) {
      best = fact;
      bestPrice = price;
    }
    return price.second == 0 || blame.implies(fact);
  };
  if (entry.mirrorRank > 0 && isFree({entry.other, entry.mirrorRank - 1, true}))
    return std::nullopt;
  for (const Entry& better : instance_->list(man).first(entry.rank)) {
    if (isFree({better.other, better.mirrorRank, false})) return std::nullopt;
  }
  return best;
}

}  // namespace smti
