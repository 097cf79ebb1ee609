#pragma once

#include "smti/model/random.hpp"
#include "smti/solvers/bounds/open_pairs.hpp"
#include "smti/solvers/budgeted_sat.hpp"

namespace smti {

/// Tries to prove that no stable marriage has a given size, where few women have many places each.
///
/// In a stable marriage each woman has a cut-off: she takes nobody below it, and everyone above it
/// does at least as well as her. The search chooses cut-offs, and whenever the pairs that they
/// leave open hold no matching of the size, it learns a clause from the few that are to blame.
class CutoffSearch {
 public:
  /// The size must be at most that of a maximum matching. The instance must outlive the search.
  CutoffSearch(const Instance& instance, int size, Random& random);

  /// `Impossible` is the proof. `Satisfied` says that there is such a marriage.
  BudgetedSat::State advance();

  [[nodiscard]] int size() const { return size_; }
  /// Once satisfied: a matching of the size, which only singles and empty places can block.
  [[nodiscard]] Marriage found() const { return open_.marriage(); }

 private:
  using Literal = BudgetedSat::Literal;

  /// A fact about one woman's cut-off that keeps a pair closed: that it is at or above a position
  /// of her list if `isCeiling`, and otherwise that it is below.
  struct Fact {
    Person woman;
    Rank position;
    bool isCeiling;
  };
  class Blame;

  [[nodiscard]] Literal atOrAbove(Person woman, Rank position) const {
    return literals_[instance_->listStart(woman) - instance_->pairCount() + position];
  }
  [[nodiscard]] Literal literalOf(const Fact& fact) const {
    return atOrAbove(fact.woman, fact.position) ^ (fact.isCeiling ? 0U : 1U);
  }
  std::optional<std::vector<Literal>> criticise();
  [[nodiscard]] std::vector<Literal> explain(const OpenPairs::Women& women) const;
  [[nodiscard]] std::optional<Fact> newFactClosing(Person man, const Entry& entry,
                                                   const Blame& blame) const;

  const Instance* instance_;
  int size_;
  BudgetedSat sat_;
  std::vector<Literal> literals_;  ///< For each woman's entry.
  OpenPairs open_;
  std::uint64_t restarts_ = 0;
  std::uint64_t untilRestart_ = 1;
};

}  // namespace smti
