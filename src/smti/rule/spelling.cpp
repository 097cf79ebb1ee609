#include "smti/rule/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace smti {
namespace {

/// The letters to add, drop or change, with `typed` in any case.
std::size_t editsBetween(std::string_view typed, std::string_view name) {
  std::vector<std::size_t> row(name.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : typed) {
    const int lower = letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      const std::size_t changed = diagonal + (name[at - 1] == lower ? 0 : 1);
      diagonal = std::exchange(row[at], std::min({changed, row[at] + 1, row[at - 1] + 1}));
    }
  }
  // "pass" is near "passed1", and "maximum" is near "max", however much lies between.
  const std::size_t shared = std::min(typed.size(), name.size());
  return shared > 2 && typed.starts_with(name.substr(0, shared)) ? 1 : row.back();
}

}  // namespace

std::vector<std::string_view> likelyNames(std::string_view word, Names known) {
  std::vector<std::string_view> likely;
  std::size_t fewest = std::min<std::size_t>(word.size() / 2, 3);
  for (const std::string_view name : known) {
    const std::size_t edits = editsBetween(word, name);
    if (edits < fewest) likely.clear();
    if (edits <= fewest) likely.push_back(name);
    fewest = std::min(fewest, edits);
  }
  return likely;
}

std::string joined(Names names, std::string_view between) {
  std::string text;
  for (const auto name : names) text.append(text.empty() ? "" : between).append(name);
  return text;
}

}  // namespace smti
