#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "smti/model/input_error.hpp"
#include "smti/rule/rule.hpp"

namespace smti {

inline constexpr std::size_t longestRule = 200;
inline constexpr int deepestBrackets = 20;

/// A text that is no rule. All before the fault is ASCII, so `start` counts characters too.
class RuleError : public InputError {
 public:
  struct Fault {
    std::size_t start;  ///< Counted from 0.
    std::string found;  ///< What stands there. Empty at the end of the rule.
    std::string cause;
    std::vector<std::string_view> likely{};  ///< Names that may have been meant in its place.
  };

  explicit RuleError(Fault fault)
      : InputError("At character " + std::to_string(fault.start + 1) +
                   " of the rule: " + fault.cause),
        fault_(std::move(fault)) {}

  [[nodiscard]] const Fault& fault() const { return fault_; }

 private:
  Fault fault_;
};

/// Reads a formula such as "passed1 + max(rank1, rank2) / 10". Throws RuleError.
Rule parseRule(std::string_view text);

}  // namespace smti
