#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "smti/model/marriage.hpp"

namespace smti {

/// The linear relaxation of the largest stable marriage, solved a cheap iteration at a time by the
/// primal-dual hybrid gradient method, with reflection, Halpern's anchoring and restarts.
///
/// Each pair has a share of being a couple. Nobody's shares pass their capacity, and for each pair
/// the shares that the two like at least as well, the woman's divided by her capacity, reach 1.
class Relaxation {
 public:
  /// The instance must outlive the relaxation.
  Relaxation(const Instance& instance, const Marriage& start);

  void iterate();

  /// These two have a value for each man's entry.
  [[nodiscard]] std::span<const float> shares() const { return std::span(next_).first(pairs_); }
  [[nodiscard]] std::span<const float> pairPrices() const {
    return std::span(next_).subspan(pairs_, pairs_);
  }
  /// For each person, the price of all their places.
  [[nodiscard]] std::span<const float> personPrices() const {
    return std::span(next_).subspan(2 * pairs_);
  }

 private:
  /// Where a tie starts or ends in both lists of a pair, among all entries.
  struct Edge {
    std::uint32_t his;
    std::uint32_t hers;
  };

  void chooseStepSizes();
  void stepShares();
  void stepPrices();
  void review();
  void restart();

  const Instance* instance_;
  std::size_t pairs_;
  std::vector<float> perPlace_;  ///< For each pair, one over the woman's capacity.
  std::vector<Edge> tieFirsts_;
  std::vector<Edge> tieLasts_;
  std::vector<std::uint32_t> pairOfHers_;
  std::vector<float> continues_;  ///< For each entry: 0 if it starts a list, else 1.

  // A point is each pair's share, then each pair's price, then each person's.
  std::vector<float> point_;
  std::vector<float> next_;    ///< One plain step on from `point_`.
  std::vector<float> anchor_;  ///< The point of the latest restart.
  std::vector<float> stepSizes_;
  std::vector<float> sums_;  ///< Working space: for each entry, a running sum along its list.
  float primalWeight_ = 1;
  std::uint64_t iterations_ = 0;
  std::uint64_t sinceRestart_ = 0;
  double errorAtRestart_ = 0;
};

}  // namespace smti
