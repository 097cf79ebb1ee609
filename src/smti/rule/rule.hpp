#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace smti {

/// What a rule may ask about a blocking pair. 1 and 2 are its people of the first and second side.
enum class Term : std::uint8_t {
  F,  ///< f after the move.
  Rank1,
  Rank2,  ///< The rank that each gives the other: the number of the tie, from 1.
  Passed1,
  Passed2,  ///< The blocking pairs that each strictly prefers to this one.
  Offers1,
  Offers2,  ///< The blocking pairs that each is in.
  Length1,
  Length2,  ///< The acceptable partners that each has.
  Breaks,   ///< The couples that the move parts.
};

/// In the order of the enumeration.
inline constexpr std::array<std::string_view, 10> termNames{
    "f",       "rank1",   "rank2",   "passed1", "passed2",
    "offers1", "offers2", "length1", "length2", "breaks"};

enum class Operation : std::uint8_t { Number, Term, Add, Subtract, Multiply, Divide, Min, Max };

/// A formula that scores a blocking pair in place of f.
struct Rule {
  struct Node {
    Operation operation;
    std::size_t left = 0;  ///< The operands, as indices of earlier nodes.
    std::size_t right = 0;
    Term term{};
    double number = 0;

    bool operator==(const Node&) const = default;
  };

  /// No two are equal, so nothing is worked out twice.
  std::vector<Node> nodes;
  std::size_t root = 0;
};

/// Products and quotients are held within this. A rule is too short for its sums to overflow from
/// there, so a score is never infinite or NaN.
inline constexpr double largestProduct = 1e300;

/// Calls `use` with the function of two numbers that an operation stands for.
template <typename Use>
void withArithmeticOf(Operation operation, Use use) {
  constexpr auto held = [](double value) {
    return std::min(std::max(value, -double{largestProduct}), double{largestProduct});
  };
  switch (operation) {
    case Operation::Add:
      return use([](double a, double b) { return a + b; });
    case Operation::Subtract:
      return use([](double a, double b) { return a - b; });
    case Operation::Multiply:
      return use([=](double a, double b) { return held(a * b); });
    case Operation::Divide:
      return use([=](double a, double b) { return b == 0 ? 0 : held(a / b); });
    case Operation::Min:
      return use([](double a, double b) { return std::min(a, b); });
    case Operation::Max:
      return use([](double a, double b) { return std::max(a, b); });
    case Operation::Number:
    case Operation::Term:
      return;
  }
}

struct Range {
  double low;
  double high;
};

/// A range that holds the rule's score, as it is rounded, while each term keeps to its own.
Range rangeOf(const Rule& rule, const std::array<Range, termNames.size()>& terms);

}  // namespace smti
