#pragma once

#include <optional>
#include <string_view>

namespace smti {

/// A plain decimal, to 15 places. Unlike `strtod`, this reads the same in every locale.
inline std::optional<double> decimalFrom(std::string_view text) {
  constexpr double finestScale = 1e15;
  if (text.empty() || text == ".") return std::nullopt;
  const std::size_t point = text.find('.');
  double digits = 0;
  double scale = 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at != point && (text[at] < '0' || text[at] > '9')) return std::nullopt;
    if (at == point || scale == finestScale) continue;
    digits = 10 * digits + (text[at] - '0');
    if (at > point) scale *= 10;
  }
  return digits / scale;
}

}  // namespace smti
