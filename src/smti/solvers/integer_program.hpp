#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "smti/model/objective.hpp"

namespace smti {

/// An integer program, in CPLEX LP format, whose optima are the largest stable marriages and,
/// among those, the best by the objective. `x_3_7` is 1 if the third man marries the seventh woman.
/// Hopeless pairs are left out, and the size of the text is linear in the pairs that stay.
std::string writeIntegerProgram(const Instance& instance, Objective objective = Objective::Size);

/// What a program asks for.
struct Goal {
  Objective objective = Objective::Size;
  /// With the size settled, the program maximises minus the cost and nothing else.
  std::optional<int> size{};
  /// With the size settled and couples to keep, it maximises minus the changes until they are too.
  std::optional<int> changes{};
  /// For each man's entry, whether the pair may block but not marry. Empty if all may marry.
  std::span<const std::uint8_t> excluded{};
};

/// The same for an instance as it stands.
std::string writeIntegerProgram(const Instance& instance, const Goal& goal);

}  // namespace smti
