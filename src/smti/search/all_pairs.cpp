#include "smti/search/all_pairs.hpp"

#include <algorithm>
#include <limits>

namespace smti {
namespace {

auto costsAtMost(const Count* costs, int cost) {
  const auto limit = static_cast<Count>(std::min(cost, SearchState::cannotMove - 1));
  return [=](auto of) { return of(costs) <= limit; };
}

}  // namespace

AllPairs::AllPairs(const Instance& instance)
    : costs_(instance.everyone().count + countsOverread), candidates_(instance.pairCount()) {}

std::size_t AllPairs::gather(const SearchState& state, Side leaders,
                             const RecentMoves& /*recent*/) {
  leaders_ = leaders;
  return static_cast<std::size_t>(state.score().blockingPairs);
}

Move AllPairs::at(const SearchState& state, std::size_t index) const {
  auto skip = static_cast<int>(index);
  Person leader = state.instance().people(leaders_)[0];
  for (; skip >= state.blockingPairsOf(leader); ++leader) skip -= state.blockingPairsOf(leader);
  Move found{};
  state.visitMovesOf(leader, [&](const Move& move) {
    found = move;
    return skip-- > 0;
  });
  return found;
}

/// A leader whose cost is the least, or near it where the floor comes from the other side.
Person AllPairs::cheapLeader(const SearchState& state) {
  const int floor = state.tabulateCosts(leaders_, costs_.data());
  Person cheap = nobody;
  for (int slack = 0; cheap == nobody; slack = 2 * slack + 2) {
    cheap = anyWhere(state.instance().people(leaders_), costsAtMost(costs_.data(), floor + slack));
  }
  return cheap;
}

Move AllPairs::promisingMoveOf(const SearchState& state, Person leader) const {
  const Entry* promising = nullptr;
  int least = std::numeric_limits<int>::max();
  int better = 0;
  state.visitEntriesOf(leader, [&](const Entry& entry) {
    const int guess = costs_[entry.other] +
                      state.pairsOf(entry.other).countInHeadBefore(entry.mirrorRank) +
                      (entry.rank > 0 ? better : 0);
    promising = guess < least ? &entry : promising;
    least = std::min(least, guess);
    ++better;
    return true;
  });
  return Move::of(leader, *promising);
}

/// The moves whose floor is within the bound, before the follower's remaining pairs are added.
std::span<const AllPairs::Candidate> AllPairs::shortlist(const SearchState& state, int bound,
                                                         int leastFollowerCost) {
  const Count* const costs = costs_.data();
  Candidate* next = candidates_.data();
  const People leaders = state.instance().people(leaders_);
  visitWhere(leaders, costsAtMost(costs, bound - leastFollowerCost), [&](Person leader) {
    int passed = 0;
    int remaining = 0;
    Rank tie = 0;
    const int spare = bound - costs[leader];
    state.visitEntriesOf(leader, [&](const Entry& entry) {
      // The leader remains in the pairs of better ties, which only grow along the list.
      remaining = entry.rank == tie ? remaining : passed;
      tie = entry.rank;
      ++passed;
      *next = {leader, &entry};
      next += remaining + costs[entry.other] <= spare ? 1 : 0;
      return remaining <= spare - leastFollowerCost;
    });
  });
  return {candidates_.data(), next};
}

void AllPairs::findBest(const SearchState& state, BestMoves& best) {
  const int leastFollowerCost = state.tabulateCosts(opposite(leaders_), costs_.data());
  best.start(state, promisingMoveOf(state, cheapLeader(state)));
  const int bound = best.least() - state.floorOfF();
  for (const auto [leader, entry] : shortlist(state, bound, leastFollowerCost)) {
    best.offer(state, Move::of(leader, *entry));
  }
}

/// The women lead only where nobody has a strict preference, and there nothing is passed over.
std::span<const Move> AllPairs::list(const SearchState& state, std::size_t mostPassed) {
  const auto count = static_cast<std::size_t>(state.score().blockingPairs);
  if (listed_.size() < count) listed_.resize(count);
  Move* next = listed_.data();
  state.visitBlockers(leaders_, [&](Person leader) {
    if (mostPassed == 0) {
      return state.visitFavouriteMovesOf(leader, [&](const Move& move) { *next++ = move; });
    }
    const Move* const first = next;
    state.visitMovesOf(leader, [&](const Move& move) {
      const bool isDeep = static_cast<std::size_t>(next - first) > mostPassed;
      if (isDeep && move.leaderRank != next[-1].leaderRank) return false;
      *next++ = move;
      return true;
    });
  });
  return {listed_.data(), next};
}

}  // namespace smti
