#include "smti/solvers/bounds/open_pairs.hpp"

#include <limits>
#include <utility>

namespace smti {

OpenPairs::OpenPairs(const Instance& instance)
    : instance_(&instance),
      ownerOfMan_(instance.people(Side::Men).count, nobody),
      singles_(ownerOfMan_.size() / 64 + 1) {
  const Row none = singles_;
  for (const Person woman : instance.people(Side::Women)) {
    Row listed = none;
    for (const Entry& entry : instance.list(woman)) put(listed, entry.other, true);
    owners_.push_back(
        {listed, listed, listed, none, 0, instance.singleRank(woman), instance.capacity(woman)});
  }
  for (const Person man : instance.people(Side::Men)) put(singles_, man, true);
}

void OpenPairs::limit(Person woman, Rank wanted, Rank accepted) {
  Owner& owner = ownerOf(woman);
  const auto between = [&](Rank& count, Rank next) {
    const Rank before = std::exchange(count, next);
    return instance_->list(woman).first(std::max(before, next)).subspan(std::min(before, next));
  };
  const bool acceptsMore = accepted > owner.acceptedCount;
  for (const Entry& entry : between(owner.acceptedCount, accepted)) {
    put(owner.accepted, entry.other, acceptsMore);
    if (ownerOfMan_[entry.other] == instance_->indexInSide(woman)) release(entry.other);
  }
  for (const Entry& entry : between(owner.wantedCount, wanted)) {
    const bool hasWorse = instance_->list(entry.other).back().rank > entry.mirrorRank;
    if (hasWorse) reviewWillingness(entry.other);
  }
}

/// A man goes no lower than the first tie in which someone wants him.
void OpenPairs::reviewWillingness(Person man) {
  Rank lastTie = std::numeric_limits<Rank>::max();
  for (const Entry& entry : instance_->list(man)) {
    Owner& owner = ownerOf(entry.other);
    const bool isWilling = entry.rank <= lastTie;
    put(owner.willing, man, isWilling);
    if (isWilling && entry.mirror < owner.wantedCount) lastTie = entry.rank;
    if (!isWilling && ownerOfMan_[man] == instance_->indexInSide(entry.other)) release(man);
  }
}

void OpenPairs::release(Person man) {
  Owner& owner = owners_[std::exchange(ownerOfMan_[man], nobody)];
  put(owner.held, man, false);
  put(singles_, man, true);
  ++owner.room;
  --size_;
}

void OpenPairs::seat(Person man, std::size_t owner) {
  if (ownerOfMan_[man] != nobody) release(man);
  ownerOfMan_[man] = static_cast<std::uint32_t>(owner);
  put(owners_[owner].held, man, true);
  put(singles_, man, false);
  --owners_[owner].room;
  ++size_;
}

/// Fills one of the owner's places along an augmenting path, by a search from owner to owner.
bool OpenPairs::fill(std::size_t owner) {
  struct Link {
    std::size_t takerAt;  ///< In `reached_`.
    Person man;
  };
  std::vector<Link> links{{0, nobody}};
  Row seen = owners_[owner].held;
  reached_.assign(1, owner);
  for (std::size_t at = 0; at < reached_.size(); ++at) {
    const Owner& taker = owners_[reached_[at]];
    for (std::size_t word = 0; word < seen.size(); ++word) {
      const Word open = taker.accepted[word] & taker.willing[word];
      const auto firstOf = [&](Word men) {
        return static_cast<Person>(64 * word + std::countr_zero(men));
      };
      if (const Word single = open & singles_[word]; single != 0) {
        for (Link link{at, firstOf(single)}; link.man != nobody; link = links[link.takerAt]) {
          seat(link.man, reached_[link.takerAt]);
        }
        return true;
      }
      while ((open & ~seen[word]) != 0) {
        links.push_back({at, firstOf(open & ~seen[word])});
        const Row& held = owners_[reached_.emplace_back(ownerOfMan_[links.back().man])].held;
        for (std::size_t each = 0; each < seen.size(); ++each) seen[each] |= held[each];
      }
    }
  }
  return false;
}

std::vector<OpenPairs::Women> OpenPairs::shortages(int size) {
  Women unfilled(owners_.size());
  int mayStayEmpty = instance_->places() - static_cast<int>(ownerOfMan_.size()) - size;
  for (std::size_t owner = 0; owner < owners_.size() && size_ < size; ++owner) {
    while (owners_[owner].room > 0 && size_ < size && fill(owner)) {
    }
    if (owners_[owner].room == 0 || mayStayEmpty < 0) continue;
    mayStayEmpty -= static_cast<int>(owners_[owner].room);
    for (const std::size_t reached : reached_) unfilled[reached] = true;
  }
  if (size_ >= size) return {};
  return {unfilled, beyondReachOfSingles(static_cast<int>(ownerOfMan_.size()) - size + 1)};
}

Marriage OpenPairs::marriage() const {
  Marriage marriage(*instance_);
  for (const Person man : instance_->people(Side::Men)) {
    if (ownerOfMan_[man] == nobody) continue;
    marriage.add({man, instance_->people(Side::Women)[ownerOfMan_[man]]});
  }
  return marriage;
}

/// The women whom no alternating path reaches from the first `count` single men.
OpenPairs::Women OpenPairs::beyondReachOfSingles(int count) const {
  Row men(singles_.size());
  for (Person man = 0; count > 0; ++man) {
    if (ownerOfMan_[man] != nobody) continue;
    put(men, man, true);
    --count;
  }
  Women beyond(owners_.size(), true);
  for (bool grew = true; std::exchange(grew, false);) {
    for (std::size_t index = 0; index < owners_.size(); ++index) {
      const Owner& owner = owners_[index];
      Word open = 0;
      for (std::size_t word = 0; beyond[index] && word < men.size(); ++word) {
        open |= men[word] & owner.accepted[word] & owner.willing[word];
      }
      if (open == 0) continue;
      beyond[index] = false;
      grew = true;
      for (std::size_t word = 0; word < men.size(); ++word) men[word] |= owner.held[word];
    }
  }
  return beyond;
}

}  // namespace smti
