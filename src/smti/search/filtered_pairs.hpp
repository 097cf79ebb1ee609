#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "smti/search/neighbourhood.hpp"

namespace smti {

/// A move for every blocking pair that survives the filters and the tabu list.
class FilteredPairs : public Neighbourhood {
 public:
  FilteredPairs(const Instance& instance, Filters filters, bool tabu);

  std::size_t gather(const SearchState& state, Side leaders, const RecentMoves& recent) override;
  [[nodiscard]] Move at(const SearchState& state, std::size_t index) const override;
  void findBest(const SearchState& state, BestMoves& best) override;
  std::span<const Move> list(const SearchState& /*state*/, std::size_t /*mostPassed*/) override {
    return gathered();
  }

 private:
  void listAll(const SearchState& state, Side leaders);
  void listFavourites(const SearchState& state, Side leaders);
  void keepBestOffers();
  void dropRecent(const RecentMoves& recent);

  /// Keeps, in order, the gathered moves that satisfy `wanted`.
  template <typename Predicate>
  void keep(Predicate wanted) {
    Move* next = moves_.data();
    for (const Move move : gathered()) {
      *next = move;
      next += wanted(move) ? 1 : 0;
    }
    count_ = static_cast<std::size_t>(next - moves_.data());
  }

  [[nodiscard]] std::span<const Move> gathered() const { return {moves_.data(), count_}; }

  Filters filters_;
  bool tabu_;
  std::vector<Move> moves_;  ///< Starts with the `count_` gathered moves.
  std::size_t count_ = 0;
  std::vector<int> floors_;  ///< For each move, the least that it adds to `floorOfF`.
  /// For each follower, `round_` less the best rank among the leaders' choices. The round rises by
  /// more than any rank, so that an offer beats all older ones, which need not be cleared.
  std::vector<std::uint64_t> bestOffer_;
  std::uint64_t round_ = 0;
};

}  // namespace smti
