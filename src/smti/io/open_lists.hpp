#pragma once

#include <limits>

#include "smti/io/read.hpp"

namespace smti {

/// Stands in a list for `*`, until `fillOpenLists` replaces it.
inline constexpr std::uint32_t everyoneElse = std::numeric_limits<std::uint32_t>::max();

bool listsNobody(const SidePreferences& side);

/// Replaces each `*` with everyone else who names that person, tied. A whole side that lists nobody
/// is read as if each of its lists were `*`. What was assumed is noted.
void fillOpenLists(Reading& reading);

/// Removes the entries that the other person does not return.
void dropOneSided(Preferences& preferences);

}  // namespace smti
