#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace smti {

/// SplitMix64, with its own mappings because the standard library's differ between platforms.
/// Saved seeds depend on every detail here: nothing in this file may change what is drawn.
class Random {
 public:
  /// Separate streams let one seed make an instance and an unrelated search on it.
  enum class Stream : std::uint8_t { Solver, Generator };

  Random(std::uint32_t seed, Stream stream)
      : state_(mix(static_cast<std::uint64_t>(stream) << 32U | seed)) {}

  std::uint64_t next() { return mix(state_ += 0x9E3779B97F4A7C15U); }

  /// Uniform in [0, bound), by Lemire's multiply-and-reject method on the high 32 bits.
  std::uint32_t below(std::size_t bound) {
    const auto range = static_cast<std::uint32_t>(bound);
    for (;;) {
      const std::uint64_t product = (next() >> 32U) * range;
      const auto low = static_cast<std::uint32_t>(product);
      if (low >= range || low >= (0U - range) % range) {
        return static_cast<std::uint32_t>(product >> 32U);
      }
    }
  }

  /// Uniform in [0, 1), from the high 53 bits.
  double real() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53; }

  bool chance(double probability) { return real() < probability; }

  /// Fisher–Yates, from the last item down.
  template <typename Items>
  void shuffle(Items&& items) {
    for (std::size_t count = items.size(); count > 1; --count) {
      std::swap(items[count - 1], items[below(count)]);
    }
  }

  /// Scrambles the bits, one to one.
  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

 private:
  std::uint64_t state_;
};

}  // namespace smti
