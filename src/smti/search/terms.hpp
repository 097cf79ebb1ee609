#pragma once

#include <span>

#include "smti/rule/rule.hpp"
#include "smti/search/state.hpp"

namespace smti {

/// Writes a term's value for each of the moves.
void tabulateTerm(Term term, const SearchState& state, std::span<const Move> moves, double* values);

/// For each term, a range that it never leaves on this instance.
std::array<Range, termNames.size()> termRanges(const Instance& instance);

}  // namespace smti
