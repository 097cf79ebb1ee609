#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "smti/model/random.hpp"
#include "smti/search/neighbourhood.hpp"
#include "smti/search/random_marriages.hpp"
#include "smti/search/rule_judge.hpp"

namespace smti {

enum class StepKind : std::uint8_t { Start, Greedy, Walk, Restart, Forced };

/// What a step did.
struct Step {
  StepKind kind = StepKind::Start;
  Pair married;  ///< Nobody, at the start and in a restart.
};

struct Counters {
  std::uint64_t steps = 0;
  std::uint64_t restarts = 0;
  std::uint64_t greedySteps = 0;
  std::uint64_t neighbours = 0;  ///< Those that the greedy steps chose among, added up.
  std::optional<std::uint64_t> firstStableStep;
  std::optional<std::uint64_t> bestStep;  ///< At which the best marriage so far was found.
};

struct SearchOptions {
  SearchRules rules = ltiuRules;
  std::uint32_t seed = 1;
  double walk = 0.2;           ///< The chance of a random move.
  std::optional<Rule> rule{};  ///< Takes the place of f in a greedy step.
};

/// The paper's Algorithm 1, one step at a time. The instance must outlive the search.
class LocalSearch {
 public:
  /// All that decides how a search goes on.
  struct Checkpoint {
    Marriage marriage;
    Random random;
    RecentMoves recent;
    Counters counters;
    Step lastStep;
  };

  /// Starts from a random marriage that depends on the instance and the seed alone.
  LocalSearch(const Instance& instance, const SearchOptions& options);

  /// Whether the marriage is stable and cannot be larger: on one side, all who could marry have.
  [[nodiscard]] bool finished() const {
    return state_.score().stable() && state_.marriage().size() == state_.instance().fullSize();
  }

  void step();

  /// Spends a step on marrying a blocking pair of the caller's choice.
  void force(Pair blockingPair);

  [[nodiscard]] Checkpoint checkpoint() const;
  /// Goes on from a checkpoint. The best marriage so far starts anew from there.
  void resume(const Checkpoint& checkpoint);

  /// The moves that a greedy step would now choose among.
  std::vector<Move> neighbours();
  [[nodiscard]] Side leaders() const { return rules_.leadersAfter(counters_.steps); }

  /// Null unless the search has a rule.
  [[nodiscard]] RuleJudge* judge() const { return judge_.get(); }
  [[nodiscard]] const SearchRules& rules() const { return rules_; }
  [[nodiscard]] const SearchState& state() const { return state_; }
  [[nodiscard]] const Marriage& best() const { return best_; }
  [[nodiscard]] Score bestScore() const { return bestScore_; }
  [[nodiscard]] const Counters& counters() const { return counters_; }
  [[nodiscard]] double walkChance() const { return walkChance_; }
  [[nodiscard]] Step lastStep() const { return lastStep_; }

 private:
  void restart();
  void walk();
  void descend();
  std::span<const Move> leastF();
  std::size_t gather(Neighbourhood& moves, Filters filters);
  void make(const Move& move, StepKind kind);
  void finishStep();
  void keepAsBest();

  SearchRules rules_;
  Random random_;
  RandomMarriages randomMarriages_;
  SearchState state_;
  std::shared_ptr<Neighbourhood> greedyMoves_;
  std::shared_ptr<Neighbourhood> walkMoves_;  ///< The same object, if the filters are the same.
  BestMoves bestMoves_;
  std::unique_ptr<RuleJudge> judge_;
  double walkChance_;
  RecentMoves recent_;
  Counters counters_;
  Step lastStep_;
  Marriage best_;
  Score bestScore_;
};

}  // namespace smti
