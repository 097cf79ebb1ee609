#include "smti/solvers/chain/seating.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "smti/model/stability.hpp"

namespace smti {
namespace {

constexpr Rank anyTie = 0xFFFF'FFFF;

constexpr std::uint64_t bitOf(std::uint32_t node) {
  return std::uint64_t{1} << node % 64;
}

}  // namespace

Seating::Seating(const Instance& instance, const Marriage& start)
    : instance_(&instance),
      out_(static_cast<Node>(instance.people(Side::Women).count)),
      words_(out_ / 64 + 1),
      room_(out_ + 1),
      firstRing_(static_cast<std::uint32_t>(instance.pairCount())),
      moves_(ringOf(out_ + 1, 0)),
      leads_(room_.size() * words_),
      seen_(words_),
      queue_(room_.size()),
      cameFrom_(room_.size()) {
  for (std::uint32_t ring = firstRing_; ring < moves_.size(); ++ring) {
    moves_[ring].previous = moves_[ring].next = ring;
  }
  const std::vector<Rank> held = cutoffs(instance, start);
  for (Node owner = 0; owner < out_; ++owner) {
    cutoffs_.push_back(held[personOf(owner)]);
    room_[owner] = static_cast<int>(instance.capacity(personOf(owner)));
  }
  for (const Person man : instance.people(Side::Men)) {
    const Node at = start.isSingle(man) ? out_ : start.partner(man) - personOf(0);
    guests_.push_back({at, anyTie, static_cast<std::uint32_t>(instance.listStart(man))});
    --room_[at];
    review(man);
  }
}

void Seating::setCutoff(std::size_t owner, Rank cutoff) {
  const auto list = instance_->list(personOf(owner));
  const Rank before = std::exchange(cutoffs_[owner], cutoff);
  for (const Entry& entry : list.subspan(std::min(before, cutoff))) {
    if (entry.rank > std::max(before, cutoff)) break;
    if (entry.mirrorRank <= guests_[entry.other].lastTie) review(entry.other);
  }
}

/// Works out where the person may be, and takes away a place that is not among those.
void Seating::review(Person person) {
  Guest& guest = guests_[person];
  leave(guest);
  const Person firstOwner = personOf(0);
  Move* const first = &moves_[guest.firstMove];
  Move* next = first;
  Rank lastTie = anyTie;
  bool mayStay = false;
  for (const Entry& entry : instance_->list(person)) {
    if (entry.rank > lastTie) break;
    const Node owner = entry.other - firstOwner;
    if (entry.mirrorRank > cutoffs_[owner]) continue;
    if (entry.mirrorRank < cutoffs_[owner]) lastTie = entry.rank;
    mayStay = mayStay || owner == guest.at;
    *next++ = {0, 0, person, owner};
  }
  guest.lastTie = lastTie;
  guest.moveCount = static_cast<std::uint32_t>(next - first);
  enter(guest, mayStay ? guest.at : out_);
}

void Seating::leave(const Guest& guest) {
  ++room_[guest.at];
  for (const Move& move : std::span(moves_).subspan(guest.firstMove, guest.moveCount)) {
    if (move.to == guest.at) continue;
    moves_[move.previous].next = move.next;
    moves_[move.next].previous = move.previous;
    if (move.previous == move.next) leads_[guest.at * words_ + move.to / 64] &= ~bitOf(move.to);
  }
}

void Seating::enter(Guest& guest, Node node) {
  guest.at = node;
  --room_[node];
  for (std::uint32_t index = guest.firstMove; index < guest.firstMove + guest.moveCount; ++index) {
    Move& move = moves_[index];
    if (move.to == node) continue;
    move.previous = ringOf(node, move.to);
    move.next = std::exchange(moves_[move.previous].next, index);
    moves_[move.next].previous = index;
    leads_[node * words_ + move.to / 64] |= bitOf(move.to);
  }
}

int Seating::repair() {
  for (Node last = findPath(); last != nobody; last = findPath()) {
    // A whole tie comes or goes at once, so many people take the same path.
    for (bool isOpen = true; isOpen && room_[last] > 0;) {
      for (Node to = last; to != out_; to = cameFrom_[to]) {
        const std::uint32_t ring = ringOf(cameFrom_[to], to);
        Guest& guest = guests_[moves_[moves_[ring].next].person];
        leave(guest);
        enter(guest, to);
        isOpen = isOpen && moves_[ring].next != ring;
      }
    }
  }
  return static_cast<int>(guests_.size()) + room_[out_];
}

/// A breadth-first search from those without a place. Returns an owner with room, or `nobody`.
Seating::Node Seating::findPath() {
  std::fill(seen_.begin(), seen_.end(), 0);
  queue_[0] = out_;
  for (std::size_t next = 0, end = 1; next < end; ++next) {
    const Node from = queue_[next];
    for (std::size_t word = 0; word < words_; ++word) {
      Word fresh = leads_[from * words_ + word] & ~seen_[word];
      for (seen_[word] |= fresh; fresh != 0; fresh &= fresh - 1) {
        const auto owner = static_cast<Node>(64 * word + std::countr_zero(fresh));
        cameFrom_[owner] = from;
        if (room_[owner] > 0) return owner;
        queue_[end++] = owner;
      }
    }
  }
  return nobody;
}

Marriage Seating::marriage() const {
  Marriage marriage(*instance_);
  for (const Person man : instance_->people(Side::Men)) {
    if (guests_[man].at < out_) marriage.add({man, personOf(guests_[man].at)});
  }
  return marriage;
}

}  // namespace smti
