#include "smti/solvers/integer_program.hpp"

#include <cstdlib>

#include "smti/solvers/bounds/reduction.hpp"

namespace smti {
namespace {

class ProgramWriter {
 public:
  ProgramWriter(const Instance& instance, const Goal& goal) : instance_(instance), goal_(goal) {}

  std::string write() && {
    writeLegend();
    writeObjective();

    out_ += "Subject To\n";
    // Some solvers refuse a program without a row.
    if (instance_.pairCount() == 0) out_ += " cost = 0\n";
    for (const Person person : instance_.everyone()) defineSatisfaction(person);
    forEachPair(instance_, [&](Person man, const Entry& entry) { forbidBlocking(man, entry); });
    if (goal_.size) {
      forEachCouple([&](Person man, const Entry& entry) { addTerm(1, couple(man, entry)); });
      out_ += " = " + std::to_string(*goal_.size) + '\n';
    }
    if (goal_.changes) {
      addChanges(1);
      out_ += " <= " + std::to_string(*goal_.changes) + '\n';
    }
    if (!isAdditive(goal_.objective)) defineCost();

    out_ += "Bounds\n";
    for (const Person person : instance_.everyone()) {
      const auto list = instance_.list(person);
      if (list.empty()) continue;
      out_ += ' ' + satisfied(person, list.back().rank) +
              " <= " + std::to_string(instance_.capacity(person)) + '\n';
    }

    out_ += "Binary\n";
    forEachCouple([&](Person man, const Entry& entry) { out_ += ' ' + couple(man, entry) + '\n'; });
    out_ += fullFlags_;
    if (!isAdditive(goal_.objective)) out_ += "General\n cost\n";
    return std::move(out_ += "End\n");
  }

 private:
  template <typename Visit>
  void forEachCouple(Visit visit) const {
    forEachPair(instance_, [&](Person man, const Entry& entry) {
      if (mayMarry(entry)) visit(man, entry);
    });
  }

  [[nodiscard]] bool mayMarry(const Entry& entry) const {
    const std::size_t his =
        std::min(instance_.indexOf(entry), instance_.indexOf(instance_.mirrorOf(entry)));
    return goal_.excluded.empty() || goal_.excluded[his] == 0;
  }

  [[nodiscard]] Cost costOfPair(const Entry& his) const {
    return costOfCouple(instance_, his, goal_.objective);
  }

  void writeLegend() {
    out_ =
        "\\ Largest stable marriage.\n"
        "\\ x_i_j: person i of the first side marries person j of the second.\n"
        "\\ m_i_r, w_j_r: the person's partners in the tie at position r or in a better one.\n";
    if (instance_.hasCapacities()) out_ += "\\ f_j_r: those partners fill all the places.\n";
    if (goal_.objective != Objective::Size && !goal_.size) {
      out_ += "\\ Each couple is worth more than any cost, so size comes first.\n";
    }
  }

  void writeObjective() {
    const Cost worth = goal_.size ? 0 : highestCost() + 1;
    const bool isSum = isAdditive(goal_.objective);
    out_ += "Maximize\n couples:";
    if (goal_.size && !goal_.changes && instance_.hasCouplesToKeep()) {
      addChanges(-1);
      out_ += '\n';
      return;
    }
    forEachCouple([&](Person man, const Entry& entry) {
      addTerm(worth - (isSum ? costOfPair(entry) : 0), couple(man, entry));
    });
    if (!isSum || instance_.pairCount() == 0) addTerm(-1, "cost");
    out_ += '\n';
  }

  void addChanges(Cost factor) {
    forEachCouple([&](Person man, const Entry& entry) {
      addTerm(instance_.isChange({man, entry.other}) ? factor : 0, couple(man, entry));
    });
  }

  [[nodiscard]] Cost highestCost() const {
    Cost highest = 0;
    for (const Person man : instance_.people(Side::Men)) {
      Cost his = 0;
      for (const Entry& entry : instance_.list(man))
        his = std::max(his, std::abs(costOfPair(entry)));
      highest = goal_.objective == Objective::Regret ? std::max(highest, his) : highest + his;
    }
    return highest;
  }

  void defineCost() {
    if (goal_.objective == Objective::SexEqual) {
      for (const Cost sign : {-1, 1}) {
        out_ += " cost";
        forEachCouple([&](Person man, const Entry& entry) {
          addTerm(sign * costOfPair(entry), couple(man, entry));
        });
        out_ += " >= 0\n";
      }
      return;
    }
    for (const Person man : instance_.people(Side::Men)) {
      out_ += " cost";
      for (const Entry& entry : instance_.list(man)) {
        if (mayMarry(entry)) addTerm(-costOfPair(entry), couple(man, entry));
      }
      out_ += " >= 0\n";
    }
  }

  /// Running sums over the ties let each stability constraint have three terms, not a list's worth.
  void defineSatisfaction(Person person) {
    const auto list = instance_.list(person);
    for (std::size_t position = 0; position < list.size(); ++position) {
      const Rank rank = list[position].rank;
      if (position == rank) {
        out_ += ' ' + satisfied(person, rank);
        if (position > 0) addTerm(-1, satisfied(person, list[position - 1].rank));
      }
      if (mayMarry(list[position])) addTerm(-1, couple(person, list[position]));
      if (position + 1 < list.size() && list[position + 1].rank == rank) continue;
      out_ += " = 0\n";
      if (instance_.capacity(person) > 1) defineFullness(person, rank);
    }
  }

  /// A binary for each cut-off is a far tighter model than dividing the sum by the capacity.
  void defineFullness(Person woman, Rank rank) {
    const std::string flag = full(woman, rank);
    fullFlags_ += ' ' + flag + '\n';
    out_ += ' ' + satisfied(woman, rank);
    addTerm(-Cost{instance_.capacity(woman)}, flag);
    out_ += " >= 0\n";
    if (rank > 0) out_ += ' ' + flag + " - " + fullBefore(woman, rank) + " >= 0\n";
  }

  void forbidBlocking(Person man, const Entry& entry) {
    const Person woman = entry.other;
    const bool isShared = instance_.capacity(woman) > 1;
    out_ += ' ' + satisfied(man, entry.rank) + " + " +
            (isShared ? full(woman, entry.mirrorRank) : satisfied(woman, entry.mirrorRank));
    if (!isShared && mayMarry(entry)) addTerm(-1, couple(man, entry));
    out_ += " >= 1\n";
    if (isShared && mayMarry(entry) && entry.mirrorRank > 0) {
      out_ += ' ' + couple(man, entry) + " + " + fullBefore(woman, entry.mirrorRank) + " <= 1\n";
    }
  }

  void addTerm(Cost factor, const std::string& variable) {
    // Some solvers limit the length of a line.
    if (out_.size() - out_.rfind('\n') > 80) out_ += "\n ";
    out_ += factor < 0 ? " - " : " + ";
    if (std::abs(factor) != 1) out_ += std::to_string(std::abs(factor)) + ' ';
    out_ += variable;
  }

  [[nodiscard]] std::string variable(const char* kind, Person person, std::size_t index) const {
    return kind + std::to_string(instance_.indexInSide(person) + 1) + '_' +
           std::to_string(index + 1);
  }
  [[nodiscard]] std::string couple(Person person, const Entry& entry) const {
    const Pair pair = Pair::of(person, entry.other);
    return variable("x_", pair.man, instance_.indexInSide(pair.woman));
  }
  [[nodiscard]] std::string satisfied(Person person, Rank rank) const {
    return variable(instance_.sideOf(person) == Side::Men ? "m_" : "w_", person, rank);
  }
  [[nodiscard]] std::string full(Person woman, Rank rank) const {
    return variable("f_", woman, rank);
  }
  [[nodiscard]] std::string fullBefore(Person woman, Rank rank) const {
    return full(woman, instance_.list(woman)[rank - 1].rank);
  }

  const Instance& instance_;
  const Goal& goal_;
  std::string out_;
  std::string fullFlags_;
};

}  // namespace

std::string writeIntegerProgram(const Instance& instance, Objective objective) {
  return writeIntegerProgram(withoutHopelessPairs(instance), Goal{objective});
}

std::string writeIntegerProgram(const Instance& instance, const Goal& goal) {
  return ProgramWriter(instance, goal).write();
}

}  // namespace smti
