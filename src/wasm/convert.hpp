#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <exception>
#include <new>
#include <span>
#include <vector>

#include "smti/generate/generator.hpp"
#include "smti/io/read.hpp"
#include "smti/solvers/remainder.hpp"
#include "smti/solvers/run.hpp"
#include "smti/trace/lesson.hpp"
#include "smti/trace/trace.hpp"

// The core's values as plain JavaScript data, and back. web/engine/core.ts has the same shapes.
// In JavaScript each side counts its people from 0, and -1 is nobody.
namespace smti::wasm {

using emscripten::val;

/// An object from keys and values in turn.
template <typename Value, typename... More>
val object(const char* key, const Value& value, const More&... more) {
  val result = val::undefined();
  if constexpr (sizeof...(more) == 0) {
    result = val::object();
  } else {
    result = object(more...);
  }
  result.set(key, value);
  return result;
}

template <typename Items, typename Convert>
val array(const Items& items, Convert convert) {
  val result = val::array();
  unsigned index = 0;
  for (const auto& item : items) result.set(index++, convert(item));
  return result;
}

/// A typed array that owns a copy, and so outlives the module's memory.
template <typename Number>
val typedArray(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}

/// Copies an array into a vector or a string at once; embind's own conversions loop in JavaScript.
template <typename Container>
Container copyOf(const val& items) {
  Container copy;
  copy.resize(items["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(copy.size(), copy.data())).call<void>("set", items);
  return copy;
}

val failure(const char* message, Place place = {});

/// An exception would reach JavaScript without its message, so it crosses as `{error}`.
template <typename Work>
val guarded(Work work) {
  try {
    return object("value", work());
  } catch (const InputError& error) {
    val refusal = failure(error.what(), error.place());
    refusal["error"].set("code", static_cast<int>(error.code()));
    return refusal;
  } catch (const std::bad_alloc&) {
    return failure("There is not enough memory for this instance.");
  }
}

int indexOf(const Instance& instance, Person person);
val toJs(const Preferences& preferences);
val toJs(const Reading& reading);
val toJs(const Algorithm& algorithm);
val toJs(const Score& score);
val toJs(const Curve& curve);
val toJs(const Instance& instance, Pair pair);
val toJs(const Instance& instance, const Marriage& marriage);
val toJs(const Instance& instance, std::span<const Pair> pairs);
val toJs(const Instance& instance, const Step& step);
/// These two number the people as they were given, and count the pins in.
val toJs(const Remainder& remainder, const Marriage& marriage);
val toJs(const Remainder& remainder, const Result& result);
val toJs(const Instance& instance, const Explanation& explanation);

Preferences preferencesFrom(const val& instance);
GeneratorOptions generatorOptionsFrom(const val& options);
RunOptions runOptionsFrom(const val& options);
Terms termsFrom(const Preferences& preferences, const val& options);
/// Throws InputError unless the pair is acceptable.
Pair pairFrom(const Instance& instance, const val& pair);
/// Throws InputError unless the partners are a marriage of acceptable pairs.
Marriage marriageFrom(const Instance& instance, const val& partners);
Lesson lessonFrom(const Instance& instance, const val& lesson);

}  // namespace smti::wasm
