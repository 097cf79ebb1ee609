#pragma once

#include <cstdint>
#include <vector>

#include "smti/model/objective.hpp"
#include "smti/model/random.hpp"
#include "smti/solvers/chain/market.hpp"

namespace smti {

/// What a walk seeks besides size: a sum of weights over the couples that is close to 0.
struct Taste {
  std::vector<std::int32_t> weights;  ///< For each entry, alike for a pair's two. Empty for none.
  double coupleWorth = 1;             ///< How much weight one more couple makes up for.
};

/// A random walk over stable marriages, which remembers the best that it has met.
class StableWalk {
 public:
  /// `start` must be stable. The instance must outlive the walk.
  StableWalk(const Instance& instance, const Marriage& start, Taste taste = {});

  /// A stable marriage at least as large as one that only singles and empty places block.
  static Marriage settled(const Instance& instance, const Marriage& start, Random& random);

  /// Keeps a move that loses by Metropolis's rule, so never at a temperature of 0.
  /// Needs an acceptable pair.
  void move(Random& random, double temperature = 0);

  [[nodiscard]] const Marriage& best() const { return best_; }
  /// The cost here is that of the taste.
  [[nodiscard]] Merit bestMerit() const { return bestMerit_; }
  /// Where the walk is now.
  [[nodiscard]] Marriage marriage() const;

 private:
  bool leaveAndReturn(Person person, Random& random);
  bool proposeInChain(Person proposer, std::size_t tiesToBreak, Random& random);
  const Entry* chooseReceiver(Person proposer, bool mayBreakTie, Random& random);
  void join(Person person, const Entry& entry);
  Person dropWorstPartner(Person person);
  void keepMove();
  [[nodiscard]] Person randomPerson(Random& random) const;
  [[nodiscard]] Merit merit() const { return {size_, sum_ < 0 ? -sum_ : sum_}; }

  const Instance* instance_;
  Taste taste_;
  Market market_;
  std::vector<Person> marriageable_;      ///< Those who have an acceptable partner.
  std::vector<std::uint32_t> displaced_;  ///< How often each person has been displaced.
  std::int64_t effortLeft_ = 0;           ///< In the current move.
  int size_;
  Cost sum_ = 0;

  Marriage best_;
  Merit bestMerit_;
  std::vector<Person> moved_;  ///< The men who may be elsewhere than in `best_`.
  std::vector<std::uint8_t> hasMoved_;
};

}  // namespace smti
