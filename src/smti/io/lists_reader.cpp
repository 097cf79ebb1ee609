#include "smti/io/lists_reader.hpp"

#include <algorithm>
#include <tuple>

#include "smti/io/list_line.hpp"

namespace smti {
namespace {

constexpr const char* howToSetApart =
    "Put a heading above each side, or one blank line between them.";

/// The people under one heading.
struct Section {
  const ListLine* heading = nullptr;
  std::vector<Row> rows;
  std::vector<std::size_t> gaps;  ///< The rows, other than the first, that follow a blank line.
};

Reading build(const BySide<std::span<const Row>>& rows, const BySide<std::string>& labels,
              NameFolder fold) {
  PreferencesBuilder builder(fold);
  for (const Side side : bothSides) builder.setLabel(side, labels[side]);
  addRows(builder, rows);
  return std::move(builder).finish(TextFormat::Lists);
}

[[noreturn]] void refuseHeading(const ListLine& line) {
  if (line.source.text.find(':', line.source.text.find('#')) != std::string_view::npos) {
    throw InputError("The # here starts a comment, which hides the colon. Quote the name.",
                     line.place());
  }
  throw InputError(quote(line.heading) +
                       " has no colon, so it is a heading, but it does not start one of two sides. "
                       "A person's line looks like “Ana: Robotics Vision”.",
                   line.place());
}

/// Both sides on each line, as in the paper's Table 1. An indented line has only the second side.
Reading readSideBySide(const std::vector<ListLine>& lines, NameFolder fold) {
  BySide<std::vector<Row>> rows;
  BySide<std::string> labels;
  for (const ListLine& line : lines) {
    if (line.isHeading()) {
      if (!rows.men.empty()) refuseHeading(line);
      const std::string_view text = line.source.text;
      const std::size_t gap = std::min(text.find('\t'), text.find("  "));
      if (gap != std::string_view::npos && text.find("preference") == std::string_view::npos) {
        labels = {tidy(text.substr(0, gap)), tidy(text.substr(gap))};
      }
    } else if (line.rightRow) {
      rows.men.push_back(*line.leftRow);
      rows.women.push_back(*line.rightRow);
    } else {
      const bool indented = !rows.men.empty() && line.row->place.column > rows.men[0].place.column;
      (indented ? rows.women : rows.men).push_back(*line.row);
    }
  }
  return build({rows.men, rows.women}, labels, fold);
}

/// "Students:" is a heading rather than someone with an empty list if it opens the text, one other
/// such line stands out to open the second side, and no other line mentions either.
void findHeadingsWithColons(std::vector<ListLine>& lines) {
  const auto isBare = [](const ListLine& line) {
    return line.row && !line.rightRow && !isNumber(line.row->name) &&
           line.row->list.peek().kind == TokenKind::End;
  };
  const auto isMentioned = [&](const ListLine& bare) {
    const std::string name = foldAscii(bare.row->name);
    return std::any_of(lines.begin(), lines.end(), [&](const ListLine& line) {
      if (!line.row) return false;
      Tokenizer tokens = line.row->list;
      for (Token token = tokens.next(); token.kind != TokenKind::End; token = tokens.next()) {
        if (foldAscii(token.name()) == name) return true;
      }
      return false;
    });
  };

  const auto first = std::find_if(lines.begin(), lines.end(), [](auto& line) { return line.row; });
  if (first == lines.end() || !isBare(*first)) return;
  if (std::any_of(first, lines.end(), [](auto& line) { return line.isHeading(); })) return;

  std::vector<ListLine*> seconds;
  for (auto line = first + 1; line != lines.end(); ++line) {
    if (line > first + 1 && line + 1 != lines.end() && isBare(*line)) seconds.push_back(&*line);
  }
  if (seconds.size() > 1) {
    std::erase_if(seconds, [](const ListLine* line) { return !line->source.afterBlankLine; });
  }
  if (seconds.size() != 1 || isMentioned(*first) || isMentioned(*seconds[0])) return;
  for (ListLine* line : {&*first, seconds[0]}) {
    line->heading = line->row->name;
    line->row.reset();
  }
}

/// Of the headings that open the text the last one counts, so a title may stand above it.
std::vector<Section> sectionsOf(const std::vector<ListLine>& lines) {
  std::vector<Section> sections(1);
  for (const ListLine& line : lines) {
    if (line.isHeading()) {
      if (!sections.back().rows.empty()) {
        sections.emplace_back();
      } else if (sections.size() > 1) {
        refuseHeading(*sections.back().heading);
      }
      sections.back().heading = &line;
      continue;
    }
    Section& section = sections.back();
    if (line.source.afterBlankLine && !section.rows.empty()) {
      section.gaps.push_back(section.rows.size());
    }
    section.rows.push_back(*line.row);
  }
  if (sections.back().rows.empty()) refuseHeading(*sections.back().heading);
  return sections;
}

/// With no second side, it is whoever the first names.
Reading readOneSide(const Section& section, NameFolder fold) {
  PreferencesBuilder builder(fold, {.infersSecondSide = true});
  if (section.heading != nullptr) builder.setLabel(Side::Men, section.heading->heading);
  const bool areMen = section.heading == nullptr || fold(section.heading->heading) == "men";
  if (!areMen) builder.setLabel(Side::Women, "Choices");
  addRows(builder, {section.rows, {}});
  return std::move(builder).finish(TextFormat::Lists);
}

/// Of the faults that different partings meet, the real one. A wrong parting trips early, over
/// someone on the wrong side: as an unknown name or, among numbered people, as a second number 1.
const InputError& realFault(const std::vector<InputError>& faults, bool areNumbered) {
  const auto reach = [&](const InputError& fault) {
    const bool isTwice = fault.code() == ErrorCode::DefinedTwice;
    return std::tuple(isTwice != areNumbered, fault.place().line, fault.place().column);
  };
  return *std::max_element(faults.begin(), faults.end(),
                           [&](auto& one, auto& other) { return reach(one) < reach(other); });
}

/// Without headings, the sides part at the one blank line at which every name is known.
Reading readSplitAtBlankLine(Section section, std::size_t bytes, NameFolder fold) {
  const std::span<const Row> rows = section.rows;
  if (section.gaps.empty()) return readOneSide(section, fold);
  const auto splitAt = [&](std::size_t gap) {
    return build({rows.first(gap), rows.subspan(gap)}, {}, fold);
  };
  if (section.gaps.size() == 1) return splitAt(section.gaps[0]);

  const InputError unclear(
      std::string("It is not clear which blank line parts the sides. ") + howToSetApart,
      {rows[section.gaps[1]].place.line, 1});
  constexpr std::size_t mostBytesReread = 20'000'000;
  if (section.gaps.size() > std::min<std::size_t>(1000, mostBytesReread / bytes)) {
    throw InputError(unclear);
  }

  std::vector<Reading> readings;
  std::vector<InputError> faults;
  for (const std::size_t gap : section.gaps) {
    try {
      readings.push_back(splitAt(gap));
    } catch (const InputError& fault) {
      faults.push_back(fault);
    }
    if (readings.size() > 1) break;
  }
  if (readings.empty()) throw InputError(realFault(faults, isNumber(rows[0].name)));
  if (readings.size() > 1) throw InputError(unclear);
  return std::move(readings[0]);
}

/// Of three or more sections, the heading most likely to be a person's line that lost its colon.
const ListLine& strayHeading(const std::vector<Section>& sections) {
  const auto stray = std::find_if(sections.begin() + 1, sections.end(), [](const Section& section) {
    return !section.heading->source.afterBlankLine;
  });
  return *(stray == sections.end() ? sections.back() : *stray).heading;
}

}  // namespace

Reading readLists(std::span<const Line> lines, NameFolder fold) {
  std::vector<ListLine> parsed(lines.begin(), lines.end());
  const auto firstRow = std::find_if(parsed.begin(), parsed.end(), [](auto& l) { return l.row; });
  if (firstRow != parsed.end() && firstRow->rightRow &&
      std::none_of(firstRow, parsed.end(), [](auto& line) { return line.isHeading(); })) {
    try {
      return readSideBySide(parsed, fold);
    } catch (const InputError&) {
      // "Kiln: 2: Ines" is either Kiln with an empty list beside person 2, or Kiln with two places.
      if (!firstRow->row->capacity) throw;
    }
  }

  findHeadingsWithColons(parsed);
  std::vector<Section> sections = sectionsOf(parsed);
  if (sections.size() == 1) {
    std::size_t bytes = 0;
    for (const Line& line : lines) bytes += line.text.size();
    return readSplitAtBlankLine(std::move(sections[0]), bytes, fold);
  }

  // One line with a colon above two headings is a title, such as "Projects: spring term".
  const bool hasTitle =
      sections.size() == 3 && sections[0].heading == nullptr && sections[0].rows.size() == 1;
  if (hasTitle) sections.erase(sections.begin());
  if (sections.size() > 2) refuseHeading(strayHeading(sections));
  if (sections[0].heading == nullptr && !sections[1].heading->source.afterBlankLine) {
    refuseHeading(*sections[1].heading);
  }

  const auto label = [](const Section& side) { return side.heading ? side.heading->heading : ""; };
  Reading reading =
      build({sections[0].rows, sections[1].rows}, {label(sections[0]), label(sections[1])}, fold);
  if (hasTitle) reading.note(NoteCode::Title, "Read " + quote(lines[0].text) + " as a title.");
  return reading;
}

}  // namespace smti
