#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace smti {

/// A line and a column, both counted from 1. Zero means unknown.
struct Place {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
};

/// The causes that a program treats apart. The message is for people, and may be reworded.
enum class ErrorCode : std::uint8_t { Invalid, Limit, UnknownName, DefinedTwice };

/// Input that cannot be used. The message gives the cause, in words meant for the user.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause, Place place = {},
                      ErrorCode code = ErrorCode::Invalid)
      : std::runtime_error(cause), place_(place), code_(code) {}

  [[nodiscard]] Place place() const { return place_; }
  [[nodiscard]] ErrorCode code() const { return code_; }

 private:
  Place place_;
  ErrorCode code_;
};

[[noreturn]] inline void refuseBeyond(const std::string& limit, Place place = {}) {
  throw InputError("The limit is " + limit, place, ErrorCode::Limit);
}

}  // namespace smti
