#pragma once

#include <span>
#include <vector>

#include "smti/search/neighbourhood.hpp"

namespace smti {

/// A move for every blocking pair. They are too many to gather, and the state already holds them.
class AllPairs : public Neighbourhood {
 public:
  explicit AllPairs(const Instance& instance);

  std::size_t gather(const SearchState& state, Side leaders, const RecentMoves& recent) override;
  [[nodiscard]] Move at(const SearchState& state, std::size_t index) const override;
  void findBest(const SearchState& state, BestMoves& best) override;
  std::span<const Move> list(const SearchState& state, std::size_t mostPassed) override;

 private:
  struct Candidate {
    Person leader;
    const Entry* entry;
  };

  Person cheapLeader(const SearchState& state);
  [[nodiscard]] Move promisingMoveOf(const SearchState& state, Person leader) const;
  std::span<const Candidate> shortlist(const SearchState& state, int bound, int leastFollowerCost);

  Side leaders_ = Side::Men;
  std::vector<Count> costs_;           ///< Each person's cost of moving.
  std::vector<Candidate> candidates_;  ///< Room for the shortlist.
  std::vector<Move> listed_;           ///< Room for a list, which only a rule asks for.
};

}  // namespace smti
