#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "smti/model/objective.hpp"

namespace smti {

/// What a coordinator lays down besides the lists. People are numbered as in an `Instance` of them.
struct Terms {
  /// Couples by decree, even where one of the two does not list the other.
  std::vector<Pair> pins{};
  /// An earlier marriage. Keeping its couples counts after size and before the objective.
  std::vector<Pair> keep{};
  /// A seed. It and the names then order everyone, so that the order of the rows decides nothing.
  std::optional<std::uint32_t> lot{};

  [[nodiscard]] bool changeNothing() const { return pins.empty() && keep.empty() && !lot; }
};

/// What is left to solve under some terms, and the way back from its marriages to the people as
/// they were given. Each pin takes the person and one of the owner's places out of the problem.
class Remainder {
 public:
  /// Throws InputError for malformed lists, and for terms that cannot be met.
  Remainder(const Preferences& preferences, const Terms& terms);

  [[nodiscard]] const Instance& instance() const { return instance_; }

  [[nodiscard]] int pinCount() const { return static_cast<int>(pins_.size()); }
  /// The places of both sides as given.
  [[nodiscard]] int places() const { return whole_ ? whole_->places() : instance_.places(); }

  /// A pair of `instance()`, numbered as given.
  [[nodiscard]] Pair asGiven(Pair pair) const;
  /// The couples of a marriage of `instance()` and the pins, numbered as given.
  [[nodiscard]] std::vector<Pair> couples(const Marriage& marriage) const;

  /// The pairs that block those couples, and would not if the pins were no part of the problem.
  /// To be pinned to someone unlisted is worse than any listed partner.
  [[nodiscard]] std::vector<Pair> blockedByPins(const Marriage& marriage) const;
  /// The ranks of those couples. Someone who does not list their partner gives none.
  [[nodiscard]] RankCounts ranks(const Marriage& marriage) const;

 private:
  std::vector<Pair> pins_;
  std::vector<Person> given_;  ///< For each person of `instance_`.
  Instance instance_;
  std::optional<Instance> whole_;  ///< If there are pins: as given, with each pin acceptable.
  RankCounts pinnedRanks_;
};

}  // namespace smti
