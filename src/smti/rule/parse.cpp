#include "smti/rule/parse.hpp"

#include "smti/io/text.hpp"
#include "smti/rule/decimal.hpp"
#include "smti/rule/spelling.hpp"

namespace smti {
namespace {

constexpr std::size_t mostDigits = 15;
constexpr std::array<std::string_view, 3> functionNames{"min", "max", "abs"};

bool inNumber(char letter) {
  return (letter >= '0' && letter <= '9') || letter == '.';
}

bool startsName(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
}

bool inName(char letter) {
  return startsName(letter) || inNumber(letter);
}

/// Recursive descent. Each part returns the index of its node.
///
///     sum     = product {("+" | "-") product}
///     product = signed {("*" | "/") signed}
///     signed  = {"-"} value
///     value   = number | term | "(" sum ")" | function "(" sum {"," sum} ")"
class RuleParser {
 public:
  explicit RuleParser(std::string_view text) : text_(text), token_(text.substr(0, 0)) {}

  Rule parse() {
    advance();
    if (token_.empty()) refuse(token_, "The rule is empty. Try passed1+passed2.");
    rule_.root = sum();
    if (token_ == ")") refuse(token_, "This bracket closes nothing.");
    if (!token_.empty()) refuseAfterValue();
    return std::move(rule_);
  }

 private:
  std::size_t sum() {
    std::size_t left = product();
    while (token_ == "+" || token_ == "-") {
      const auto operation = advance() == "+" ? Operation::Add : Operation::Subtract;
      left = add({operation, left, product()});
    }
    return left;
  }

  std::size_t product() {
    std::size_t left = signedValue();
    while (token_ == "*" || token_ == "/") {
      const auto operation = advance() == "*" ? Operation::Multiply : Operation::Divide;
      left = add({operation, left, signedValue()});
    }
    return left;
  }

  std::size_t signedValue() {
    bool isNegative = false;
    for (; token_ == "-"; advance()) isNegative = !isNegative;
    return isNegative ? negated(value()) : value();
  }

  std::size_t value() {
    if (token_.empty()) refuse(token_, "The rule ends where a term or a number should follow.");
    if (inNumber(token_[0])) return number(advance());
    if (startsName(token_[0])) return named(advance());
    if (token_ != "(") refuse(token_, "A term or a number is missing before %.");
    const std::string_view bracket = open();
    const std::size_t inside = sum();
    close(bracket);
    return inside;
  }

  std::size_t number(std::string_view digits) {
    const auto read = decimalFrom(digits);
    if (!read) refuse(digits, "% is not a number.");
    if (digits.size() > mostDigits + (digits.find('.') == std::string_view::npos ? 0 : 1)) {
      refuse(digits, "A number may have 15 digits at most.");
    }
    return add({.operation = Operation::Number, .number = *read});
  }

  std::size_t named(std::string_view name) {
    const auto* term = std::find(termNames.begin(), termNames.end(), name);
    if (term != termNames.end()) {
      return add({.operation = Operation::Term, .term = Term(term - termNames.begin())});
    }
    if (std::count(functionNames.begin(), functionNames.end(), name) == 0) refuseName(name);
    return call(name);
  }

  std::size_t call(std::string_view name) {
    const bool isAbs = name == "abs";
    const char* usage = isAbs ? "% takes one value in brackets, as in abs(rank1-rank2)."
                              : "% takes two or more values in brackets, with commas between.";
    if (token_ != "(") refuse(name, usage);
    const std::string_view bracket = open();
    std::size_t result = sum();
    const bool hasSeveral = token_ == ",";
    while (token_ == ",") {
      advance();
      result = add({name == "min" ? Operation::Min : Operation::Max, result, sum()});
    }
    close(bracket);
    if (hasSeveral == isAbs) refuse(name, usage);
    return isAbs ? add({Operation::Max, result, negated(result)}) : result;
  }

  std::string_view open() {
    if (++depth_ > deepestBrackets) refuse(token_, "Brackets may be nested 20 deep at most.");
    return advance();
  }

  void close(std::string_view bracket) {
    if (token_.empty()) refuse(bracket, "This bracket is never closed.");
    if (token_ != ")") refuseAfterValue();
    --depth_;
    advance();
  }

  std::size_t negated(std::size_t node) {
    return add({Operation::Subtract, add({Operation::Number}), node});
  }

  std::size_t add(const Rule::Node& node) {
    auto& nodes = rule_.nodes;
    const std::size_t index = std::find(nodes.begin(), nodes.end(), node) - nodes.begin();
    if (index == nodes.size()) nodes.push_back(node);
    return index;
  }

  /// Moves on to the next token, and returns the one that it leaves.
  std::string_view advance() {
    std::size_t start = startOf(token_) + token_.size();
    while (start < text_.size() && isSpace(text_[start])) ++start;
    std::size_t end = start;
    if (start < text_.size()) {
      const char first = text_[end++];
      const auto continues = inNumber(first) ? inNumber
                             : inName(first) ? inName
                                             : continuesCharacter;
      while (end < text_.size() && continues(text_[end])) ++end;
    }
    if (end > longestRule) {
      refuse(text_.substr(std::min(start, longestRule)), "A rule may have 200 characters at most.");
    }
    const std::string_view left = std::exchange(token_, text_.substr(start, end - start));
    if (end > start && !inName(token_[0]) &&
        std::string_view("+-*/(),").find(token_) == std::string_view::npos) {
      refuse(token_, "A rule cannot have %. Its signs are + - * / and ( ).");
    }
    return left;
  }

  [[noreturn]] void refuseAfterValue() const {
    refuse(token_, token_ == "," ? "A comma belongs in min or max. Write a decimal as 0.5."
                                 : "One of + - * / is missing before %.");
  }

  [[noreturn]] void refuseName(std::string_view name) const {
    const bool isCall = token_ == "(";
    const Names known = isCall ? Names(functionNames) : Names(termNames);
    const auto likely = likelyNames(name, known);
    std::string cause = isCall ? "There is no function %. " : "There is no term %. ";
    cause += likely.empty() ? "Choose from " : "Did you mean ";
    cause += likely.empty() ? joined(known, ", ") : joined(likely, " or ");
    cause += likely.empty() ? "." : "?";
    refuse(name, cause, likely);
  }

  /// In the cause, % stands for what was found.
  [[noreturn]] void refuse(std::string_view found, std::string_view cause,
                           Names likely = {}) const {
    std::string words(cause);
    if (const auto at = cause.find('%'); at != std::string_view::npos)
      words.replace(at, 1, quote(found));
    throw RuleError({startOf(found), std::string(found), words, {likely.begin(), likely.end()}});
  }

  [[nodiscard]] std::size_t startOf(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text_.data());
  }

  std::string_view text_;
  std::string_view token_;  ///< A part of the text. Empty at its end.
  int depth_ = 0;
  Rule rule_;
};

}  // namespace

Rule parseRule(std::string_view text) {
  return RuleParser(text).parse();
}

}  // namespace smti
