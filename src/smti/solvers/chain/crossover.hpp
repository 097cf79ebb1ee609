#pragma once

#include "smti/model/objective.hpp"

namespace smti {

/// A stable marriage at least as large as either of two stable ones. It splits the people into
/// regions that cannot form a blocking pair across a border, and takes the better parent in each:
/// the larger, then the less changed, then the cheaper.
Marriage crossover(const Instance& instance, const Marriage& one, const Marriage& other,
                   Objective objective = Objective::Size);

}  // namespace smti
