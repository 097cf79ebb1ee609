#include "smti/search/terms.hpp"

namespace smti {
namespace {

/// One of a move's two people, and where that one ranks the other.
struct Party {
  Person person;
  Rank rank;
};

Party partyOf(const Move& move, Side side) {
  const bool leads = (move.leader < move.follower) == (side == Side::Men);
  return leads ? Party{move.leader, move.leaderRank} : Party{move.follower, move.followerRank};
}

}  // namespace

void tabulateTerm(Term term, const SearchState& state, std::span<const Move> moves,
                  double* values) {
  const Instance& instance = state.instance();
  const auto ofMoves = [&](auto valueOf) {
    for (const Move& move : moves) *values++ = valueOf(move);
  };
  const auto ofParties = [&](Term firstSide, auto valueOf) {
    const Side side = term == firstSide ? Side::Men : Side::Women;
    ofMoves([&](const Move& move) { return valueOf(partyOf(move, side)); });
  };
  switch (term) {
    case Term::F:
      return ofMoves([&](const Move& move) { return state.fAfter(move); });
    case Term::Rank1:
    case Term::Rank2:
      return ofParties(Term::Rank1, [&](Party party) {
        return instance.choiceNumber(instance.list(party.person)[party.rank]);
      });
    case Term::Passed1:
    case Term::Passed2:
      return ofParties(Term::Passed1, [&](Party party) {
        return state.blockingPairsAt(party.person, party.rank);
      });
    case Term::Offers1:
    case Term::Offers2:
      return ofParties(Term::Offers1,
                       [&](Party party) { return state.blockingPairsOf(party.person); });
    case Term::Length1:
    case Term::Length2:
      return ofParties(Term::Length1,
                       [&](Party party) { return instance.singleRank(party.person); });
    case Term::Breaks:
      return ofMoves([&marriage = state.marriage()](const Move& move) {
        return (marriage.isSingle(move.leader) ? 0 : 1) +
               (marriage.isSingle(move.follower) ? 0 : 1);
      });
  }
}

std::array<Range, termNames.size()> termRanges(const Instance& instance) {
  const auto longest = static_cast<double>(instance.longestList());
  const Range f{0, static_cast<double>(instance.pairCount() + instance.everyone().count)};
  // A rank also counts the ties of people who do not list back.
  const Range rank{1, static_cast<double>(instance.everyone().count)};
  const Range passed{0, longest};
  const Range count{1, longest};
  return {f, rank, rank, passed, passed, count, count, count, count, Range{0, 2}};
}

}  // namespace smti
