#include "smti/rule/parse.hpp"
#include "smti/search/local_search.hpp"
#include "support/catch.hpp"
#include "support/samples.hpp"

using namespace smti;

namespace {

double scoreBy(std::string_view rule) {
  const Instance instance = samples::instanceOf(samples::table1);
  const SearchState state(instance, Marriage(instance));
  return RuleJudge(instance, parseRule(rule)).scoreOf(state, Move::of(0, instance.list(0)[0]));
}

/// The text with the fault in square brackets, and then the likely names.
std::string faultIn(const std::string& rule) {
  try {
    parseRule(rule);
    return "none";
  } catch (const RuleError& error) {
    const RuleError::Fault& fault = error.fault();
    std::string marked = rule.substr(0, fault.start) + "[" + fault.found + "]" +
                         rule.substr(fault.start + fault.found.size());
    for (const auto name : fault.likely) marked.append(" ").append(name);
    return marked;
  }
}

std::string repeated(const std::string& text, int times) {
  return times == 0 ? "" : text + repeated(text, times - 1);
}

}  // namespace

TEST_CASE("a rule's arithmetic is the usual one") {
  CHECK(scoreBy("1+2*3") == 7);
  CHECK(scoreBy(" ( 1 + 2 ) * 3 ") == 9);
  CHECK(scoreBy("8-2-1") == 5);
  CHECK(scoreBy("8/4/4") == 0.5);
  CHECK(scoreBy("2*-3--1") == -5);
  CHECK(scoreBy("max(1,min(5,3,4),2)+abs(1-11)") == 13);
  CHECK(scoreBy("0.1+.2") == 0.1 + 0.2);
  CHECK(scoreBy("12345678.9012345") == 12345678.9012345);
}

TEST_CASE("a score is always finite") {
  CHECK(scoreBy("1/0") == 0);
  CHECK(scoreBy("0/passed1") == 0);
  CHECK(scoreBy("1/-0") == 0);
  Rule squares = parseRule("999999999999999");
  for (std::size_t node = 0; node < 6; ++node) {
    squares.nodes.push_back({Operation::Multiply, node, node});
  }
  squares.root = 6;
  CHECK(rangeOf(squares, {}).high == largestProduct);
}

TEST_CASE("a bad rule is refused at its fault, with the likely names") {
  const auto [rule, marked] = GENERATE(table<std::string, std::string>({
      {"", "[]"},
      {"f+", "f+[]"},
      {"f+*2", "f+[*]2"},
      {"f**2", "f*[*]2"},
      {"()", "([)]"},
      {"2*(f+(1)", "2*[(]f+(1)"},
      {"f)", "f[)]"},
      {"2f", "2[f]"},
      {"1e3", "1[e3]"},
      {"f (2)", "f [(]2)"},
      {"passed1 passed2", "passed1 [passed2]"},
      {"0,5", "0[,]5"},
      {"(1,2)", "(1[,]2)"},
      {"1.2.3", "[1.2.3]"},
      {"1234567890123456", "[1234567890123456]"},
      {"f^2", "f[^]2"},
      {"f−1", "f[−]1"},
      {"f%2", "f[%]2"},
      {"max(f)", "[max](f)"},
      {"max(f,)", "max(f,[)]"},
      {"abs(f,1)", "[abs](f,1)"},
      {"1+min", "1+[min]"},
      {"rank+1", "[rank]+1 rank1 rank2"},
      {"f+pased2", "f+[pased2] passed2"},
      {"pass", "[pass] passed1 passed2"},
      {"lenght1", "[lenght1] length1"},
      {"F", "[F] f"},
      {"x", "[x]"},
      {"maximum(f,1)", "[maximum](f,1) max"},
      {"alert(1)", "[alert](1)"},
  }));
  CHECK(faultIn(rule) == marked);
}

TEST_CASE("a rule may have 200 characters and 20 levels of brackets") {
  const std::string longest = repeated("1+", 99) + "10";
  CHECK(scoreBy(longest) == 109);
  CHECK(faultIn(longest + "+1") == longest + "[+1]");
  const std::string deepest = repeated("(", 20) + "1" + repeated(")", 20);
  CHECK(scoreBy(deepest) == 1);
  CHECK(faultIn("abs(" + deepest + ")").find('[') == 23);
  CHECK_THROWS_AS(parseRule(std::string(1'000'000, '-')), RuleError);
}

TEST_CASE("a rule holds only the terms that it uses, once each") {
  const auto nodes = parseRule("rank1*rank1+abs(rank1)").nodes;
  CHECK(std::count_if(nodes.begin(), nodes.end(), [](const Rule::Node& node) {
          return node.operation == Operation::Term;
        }) == 1);
}
