#include "smti/generate/generator.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <span>
#include <string>

#include "smti/model/input_error.hpp"
#include "smti/model/random.hpp"

namespace smti {
namespace {

/// Up to this n each pair has a draw of its own, and seeds are pinned to that.
constexpr std::uint32_t mostDrawnPairByPair = 20'000;

std::uint32_t womenFor(const GeneratorOptions& options) {
  return (options.n - 1) / options.capacity + 1;
}

void checkOptions(const GeneratorOptions& options) {
  if (options.n == 0) throw InputError("n must be at least 1.");
  checkSideSize(options.n);
  if (!(options.p1 >= 0 && options.p1 <= 1)) throw InputError("p1 must be between 0 and 1.");
  if (!(options.p2 >= 0 && options.p2 <= 1)) throw InputError("p2 must be between 0 and 1.");
  if (options.capacity == 0) throw InputError("The capacity must be at least 1.");
  const std::uint32_t women = womenFor(options);
  if (options.listLength > 0) {
    if (std::uint64_t{options.n} * std::min(options.listLength, women) > maxAcceptablePairs) {
      refuseBeyond("4,000,000 acceptable pairs. Lower n, or the list length.");
    }
  } else if ((1 - options.p1) * options.n * women > maxAcceptablePairs) {
    refuseBeyond(
        "4,000,000 acceptable pairs. Lower n, raise the incompleteness p1, or give a "
        "list length.");
  }
}

/// Up to 1,000 attempts, but fewer for a large n, so that giving up never takes long.
std::uint32_t attemptLimit(std::uint32_t n) {
  return std::clamp(200'000'000U / n / n, 2U, 1000U);
}

/// How many pairs in a row are dropped, from one draw. It multiplies instead of taking a logarithm,
/// which rounds differently from one platform to the next.
class Gaps {
 public:
  explicit Gaps(double p1) {
    for (double& power : powers_) {
      power = p1;
      p1 *= p1;
    }
  }

  std::size_t draw(Random& random) const {
    const double drawn = random.real();
    std::size_t gap = 0;
    double chance = 1;
    for (std::size_t bit = powers_.size(); bit-- > 0;) {
      if (drawn >= chance * powers_[bit]) continue;
      chance *= powers_[bit];
      gap += std::size_t{1} << bit;
    }
    return gap;
  }

 private:
  std::array<double, std::bit_width(maxPeoplePerSide)> powers_{};  ///< p1, p1², p1⁴...
};

/// Draws the women whom a man accepts, into the start of `room`, which has a place for each.
std::span<const Choice> drawList(const GeneratorOptions& options, Random& random,
                                 std::span<Choice> room) {
  const double p1 = options.p1;
  std::size_t count = 0;
  if (options.n <= mostDrawnPairByPair) {
    // No processor can guess these draws, so nothing branches on them.
    for (std::uint32_t woman = 0; woman < room.size(); ++woman) {
      room[count].index = woman;
      count += random.chance(p1) ? 0 : 1;
    }
  } else {
    const Gaps gaps(p1);
    for (std::size_t woman = 0; (woman += gaps.draw(random)) < room.size(); ++woman) {
      room[count++].index = static_cast<std::uint32_t>(woman);
    }
  }
  return room.first(count);
}

/// Draws which pairs are acceptable. Returns false as soon as an empty list spoils the attempt.
bool drawPairs(Preferences& preferences, const GeneratorOptions& options, Random& random) {
  PreferenceList room(preferences.women.lists.size());
  std::vector<std::uint32_t> suitors(room.size());
  for (PreferenceList& list : preferences.men.lists) {
    const auto drawn = drawList(options, random, room);
    if (drawn.empty() && !options.keepEmpty) return false;
    list.assign(drawn.begin(), drawn.end());
    for (const Choice choice : drawn) ++suitors[choice.index];
  }
  return options.keepEmpty || std::find(suitors.begin(), suitors.end(), 0) == suitors.end();
}

void drawPairsByChance(Preferences& preferences, const GeneratorOptions& options, Random& random) {
  const std::uint32_t attempts = attemptLimit(options.n);
  for (std::uint32_t attempt = 1; !drawPairs(preferences, options, random); ++attempt) {
    if (attempt == attempts) {
      throw InputError("Each of " + std::to_string(attempts) +
                       " attempts left someone with an empty list. Lower the incompleteness p1, "
                       "or choose to keep empty lists.");
    }
  }
}

/// Each man takes the start of a partial shuffle, so the time is linear in the pairs.
void drawShortLists(Preferences& preferences, std::size_t length, Random& random) {
  std::vector<std::uint32_t> women(preferences.women.lists.size());
  std::iota(women.begin(), women.end(), 0U);
  for (PreferenceList& list : preferences.men.lists) {
    for (std::size_t taken = 0; taken < std::min(length, women.size()); ++taken) {
      std::swap(women[taken], women[taken + random.below(women.size() - taken)]);
      append(list, women[taken], false);
    }
  }
}

/// Each woman lists the men who list her.
void returnEveryEntry(Preferences& preferences) {
  auto& women = preferences.women.lists;
  std::vector<std::uint32_t> lengths(women.size());
  for (const PreferenceList& list : preferences.men.lists) {
    for (const Choice choice : list) ++lengths[choice.index];
  }
  checkPairCount(std::accumulate(lengths.begin(), lengths.end(), std::size_t{0}));
  for (std::size_t woman = 0; woman < women.size(); ++woman) women[woman].resize(lengths[woman]);
  for (auto man = static_cast<std::uint32_t>(preferences.men.lists.size()); man-- > 0;) {
    for (const Choice choice : preferences.men.lists[man])
      women[choice.index][--lengths[choice.index]].index = man;
  }
}

void drawOrderAndTies(PreferenceList& list, double tieChance, Random& random) {
  random.shuffle(list);
  std::uint32_t tie = 0;
  for (std::size_t position = 0; position < list.size(); ++position) {
    if (position > 0) tie += random.chance(tieChance) ? 0 : 1;
    list[position].tie = tie;
  }
}

}  // namespace

// The paper shuffles full lists and then deletes. Deleting first gives the same distribution
// and needs memory only for the pairs that stay.
Preferences generate(const GeneratorOptions& options) {
  checkOptions(options);
  Random random(options.seed, Random::Stream::Generator);
  Preferences preferences = numberedPeople(options.n, womenFor(options));
  if (options.capacity > 1) {
    preferences.men.label = "Residents";
    preferences.women.label = "Hospitals";
    preferences.women.capacities.assign(womenFor(options), options.capacity);
  }
  if (options.listLength > 0) {
    drawShortLists(preferences, options.listLength, random);
  } else {
    drawPairsByChance(preferences, options, random);
  }
  returnEveryEntry(preferences);

  for (const Side side : bothSides) {
    for (auto& list : preferences[side].lists) drawOrderAndTies(list, options.p2, random);
  }
  return preferences;
}

}  // namespace smti
