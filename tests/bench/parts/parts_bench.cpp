// What each part of `chain` is worth: it solves the same files whole, and then without each part.
// Usage: parts_bench SECONDS OBJECTIVE PARTS FILE...
// PARTS is "all", or names with commas between. The limit is on the processor's time.
#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <sstream>
#include <string>

#include "smti/io/read.hpp"
#include "smti/solvers/chain/chain.hpp"

using namespace smti;

namespace {

/// In the order of Chain::Part.
constexpr std::array partNames{
    "flow",      "walk",         "hopeless-pairs", "cost-bound", "cutoff-annealing", "polish",
    "annealing", "cutoff-proof", "relaxation",     "rounding",   "beliefs"};
static_assert(partNames.size() == Chain::Parts().size());

double processorSeconds() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

void printRow(const char* name, const std::vector<Instance>& instances, Objective objective,
              double limit, Chain::Parts leftOut) {
  constexpr int stepsPerClockReading = 16;
  const double began = processorSeconds();
  long long size = 0;
  long long bound = 0;
  long long cost = 0;
  int proved = 0;
  for (const Instance& instance : instances) {
    const double end = processorSeconds() + limit;
    Chain chain(instance, {.objective = objective}, leftOut);
    while (!chain.finished() && processorSeconds() < end) {
      for (int step = 0; step < stepsPerClockReading && !chain.finished(); ++step) chain.step();
    }
    size += chain.merit().size;
    bound += chain.bound().size;
    cost += chain.merit().cost;
    proved += chain.finished() ? 1 : 0;
  }
  std::printf("| %s | %lld | %lld | %lld | %d | %.2f |\n", name, size, bound, cost, proved,
              processorSeconds() - began);
  std::fflush(stdout);
}

}  // namespace

int main(int count, char** arguments) try {
  const std::vector<std::string> words(arguments + 1, arguments + count);
  if (words.size() < 4) throw std::invalid_argument("Give SECONDS OBJECTIVE PARTS FILE...");
  const double limit = std::stod(words.at(0));
  const auto* const id = std::find(objectiveIds.begin(), objectiveIds.end(), words.at(1));
  if (id == objectiveIds.end()) throw std::invalid_argument("There is no objective " + words[1]);
  const auto objective = static_cast<Objective>(id - objectiveIds.begin());
  const std::string chosen = ',' + words.at(2) + ',';

  std::vector<Instance> instances;
  for (const std::string& file : std::span(words).subspan(3)) {
    const std::ifstream input(file);
    if (!input) throw std::invalid_argument("Cannot read " + file);
    std::ostringstream text;
    text << input.rdbuf();
    instances.emplace_back(readText(text.str()).preferences);
  }

  std::puts(
      "| Without | Sizes | Bounds | Costs | Proved | Seconds |\n| --- | --- | --- | --- | --- | "
      "--- |");
  printRow("nothing", instances, objective, limit, {});
  for (std::size_t part = 0; part < partNames.size(); ++part) {
    const char* name = partNames.at(part);
    if (chosen != ",all," && chosen.find(',' + std::string(name) + ',') == std::string::npos)
      continue;
    printRow(name, instances, objective, limit, Chain::Parts().set(part));
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
