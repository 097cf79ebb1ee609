#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "smti/model/marriage.hpp"

namespace smti {

/// A largest matching under given cut-offs, repaired as they change. An owner takes nobody below
/// the tie that is the cut-off, and nobody above it takes a worse owner.
///
/// Only singles and empty places can block such a matching, and settling them loses no couple.
/// Every stable marriage is such a matching, so the best cut-offs give a largest one.
///
/// Paths are sought from owner to owner, so a search takes no longer for there being many people.
/// Memory grows with the square of the owners. The instance must outlive the seating.
class Seating {
 public:
  /// Starts from a stable marriage and its own cut-offs.
  Seating(const Instance& instance, const Marriage& start);

  /// Owners are counted within their side. A cut-off is a rank in the owner's list.
  void setCutoff(std::size_t owner, Rank cutoff);
  [[nodiscard]] Rank cutoff(std::size_t owner) const { return cutoffs_[owner]; }

  /// Makes the matching a largest one again, and returns its size.
  int repair();
  [[nodiscard]] Marriage marriage() const;

 private:
  /// Where a person can be: with an owner, or at `out_`.
  using Node = std::uint32_t;
  using Word = std::uint64_t;

  /// A move that is open to a person. All moves from one node to another form a ring.
  struct Move {
    std::uint32_t previous;
    std::uint32_t next;
    Person person;
    Node to;
  };

  struct Guest {
    Node at;
    Rank lastTie;             ///< The person may go no lower.
    std::uint32_t firstMove;  ///< In `moves_`.
    std::uint32_t moveCount = 0;
  };

  [[nodiscard]] Person personOf(Node owner) const { return instance_->people(Side::Women)[owner]; }
  [[nodiscard]] std::uint32_t ringOf(Node from, Node to) const {
    return firstRing_ + from * out_ + to;
  }
  void review(Person person);
  void leave(const Guest& guest);
  void enter(Guest& guest, Node node);
  Node findPath();

  const Instance* instance_;
  Node out_;  ///< Where those without a place are. It comes after the owners.
  std::size_t words_;
  std::vector<Rank> cutoffs_;
  std::vector<int> room_;  ///< For each node: its places, if any, less its people.
  std::vector<Guest> guests_;
  std::uint32_t firstRing_;
  std::vector<Move> moves_;  ///< Each person's, and then the head of each ring.
  std::vector<Word> leads_;  ///< For each node, the owners to whom its people can move.

  // For the current search.
  std::vector<Word> seen_;
  std::vector<Node> queue_;
  std::vector<Node> cameFrom_;
};

}  // namespace smti
