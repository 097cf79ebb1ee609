#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace smti {

using Names = std::span<const std::string_view>;

/// The known names that a mistyped word is nearest to, if it is near any.
std::vector<std::string_view> likelyNames(std::string_view word, Names known);

std::string joined(Names names, std::string_view between);

}  // namespace smti
