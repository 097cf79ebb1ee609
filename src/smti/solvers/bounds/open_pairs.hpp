#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "smti/model/marriage.hpp"

namespace smti {

/// The pairs that can be couples, given what is known of the women's cut-offs, and a matching among
/// them that is repaired as that changes. Sets of men are rows of bits, so it suits few women.
/// The instance must outlive it.
class OpenPairs {
 public:
  /// A set of women, by their index within the side.
  using Women = std::vector<bool>;

  explicit OpenPairs(const Instance& instance);

  /// The woman would take any of the first `wanted` in her list, so they must do at least as well.
  /// She takes only the first `accepted`.
  void limit(Person woman, Rank wanted, Rank accepted);

  /// Nothing if a matching of this size exists. Otherwise, sets of women who cannot all be filled
  /// well enough, because too few men are open to them.
  std::vector<Women> shortages(int size);

  [[nodiscard]] Marriage marriage() const;

  /// Visits the men who list one of the women but are open to none, and counts those who are open.
  template <typename Visit>
  int visitClosedMen(const Women& women, Visit visit) const;

 private:
  using Word = std::uint64_t;
  using Row = std::vector<Word>;

  struct Owner {
    Row listed, accepted, willing, held;
    Rank wantedCount = 0;
    Rank acceptedCount = 0;
    std::uint32_t room = 0;
  };

  static void put(Row& row, Person man, bool isIn) {
    row[man / 64] = (row[man / 64] & ~(Word{1} << man % 64)) | Word{isIn} << man % 64;
  }
  Owner& ownerOf(Person woman) { return owners_[instance_->indexInSide(woman)]; }
  void reviewWillingness(Person man);
  void release(Person man);
  void seat(Person man, std::size_t owner);
  bool fill(std::size_t owner);
  [[nodiscard]] Women beyondReachOfSingles(int count) const;

  const Instance* instance_;
  std::vector<Owner> owners_;
  std::vector<std::uint32_t> ownerOfMan_;
  Row singles_;
  int size_ = 0;
  std::vector<std::size_t> reached_;  ///< By the latest `fill`.
};

template <typename Visit>
int OpenPairs::visitClosedMen(const Women& women, Visit visit) const {
  int openCount = 0;
  for (std::size_t word = 0; word < singles_.size(); ++word) {
    Word listed = 0;
    Word open = 0;
    for (std::size_t index = 0; index < owners_.size(); ++index) {
      if (!women[index]) continue;
      listed |= owners_[index].listed[word];
      open |= owners_[index].accepted[word] & owners_[index].willing[word];
    }
    openCount += std::popcount(open);
    for (Word closed = listed & ~open; closed != 0; closed &= closed - 1) {
      visit(static_cast<Person>(64 * word + std::countr_zero(closed)));
    }
  }
  return openCount;
}

}  // namespace smti
