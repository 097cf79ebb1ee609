#pragma once

#include <cmath>
#include <string>

#include "smti/model/random.hpp"
#include "support/plain_search.hpp"

// Random rules, each as text for the core and as a function for the plain search.
namespace samples {

struct RandomRule {
  std::string text;
  plain::Formula formula;
  int binding = 2;  // 0 for a sum, 1 for a product, 2 for what needs no brackets.

  [[nodiscard]] std::string within(int needed) const {
    return binding < needed ? "(" + text + ")" : text;
  }
};

inline RandomRule termRule(const std::string& name) {
  return {name, [name](const plain::Terms& terms) { return terms.at(name); }};
}

inline RandomRule randomLeaf(smti::Random& random) {
  const std::vector<std::string> terms{"f",       "rank1",   "rank2",   "passed1", "passed2",
                                       "offers1", "offers2", "length1", "length2", "breaks"};
  const std::vector<std::string> numbers{"0", "1", "2.", ".5", "0.1", "1000"};
  // The core passes over moves by passed1, so that term comes up most.
  if (random.chance(0.25)) return termRule("passed1");
  if (random.chance(0.75)) return termRule(terms[random.below(terms.size())]);
  const std::string& number = numbers[random.below(numbers.size())];
  return {number, [value = std::stod(number)](const plain::Terms&) { return value; }};
}

inline RandomRule randomRule(smti::Random& random, int depth = 3) {
  if (depth == 0 || random.chance(0.15)) return randomLeaf(random);
  const RandomRule a = randomRule(random, depth - 1);
  const RandomRule b = randomRule(random, depth - 1);
  const auto of = [&](double (*apply)(double, double)) {
    return [apply, a = a.formula, b = b.formula](const plain::Terms& terms) {
      return apply(a(terms), b(terms));
    };
  };
  const std::string both = "(" + a.text + ", " + b.text + ")";
  switch (random.below(10)) {
    case 0:
      return {a.text + "-" + b.within(1), of([](double x, double y) { return x - y; }), 0};
    case 1:
      return {a.within(1) + "*" + b.within(2), of([](double x, double y) { return x * y; }), 1};
    case 2:
      return {a.within(1) + "/" + b.within(2),
              of([](double x, double y) { return y == 0 ? 0 : x / y; }), 1};
    case 3:
      return {"min" + both, of([](double x, double y) { return std::fmin(x, y); })};
    case 4:
      return {"max" + both, of([](double x, double y) { return std::fmax(x, y); })};
    case 5:
      return {"abs(" + a.text + ")", of([](double x, double) { return std::fabs(x); })};
    case 6:
      return {"-" + a.within(2), of([](double x, double) { return -x; })};
    default:
      return {a.text + " + " + b.within(1), of([](double x, double y) { return x + y; }), 0};
  }
}

}  // namespace samples
