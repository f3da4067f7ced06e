#include "report/values.hpp"

#include <fmt/core.h>

#include "core/notation.hpp"
#include "text/unicode.hpp"

namespace artesian {
namespace {

constexpr std::size_t room_beside_a_gap = 6;
constexpr std::size_t longest_prefix = 16;
constexpr std::size_t deepest_value = 200;

bool is_operator(const std::string& name) { return name.starts_with(':'); }

std::string character_text(const Integer& number, char quote) {
  const auto code = static_cast<char32_t>(number.get_ui());
  if (code == '\n') return "\\n";
  if (code == '\\' || code == static_cast<char32_t>(quote)) return "\\" + encode_utf8(code);
  if (code >= ' ' && (code < 127 || is_alphanumeric(code))) return encode_utf8(code);
  return fmt::format("\\{}{}", number.get_str(), quote == '"' ? "\\&" : "");
}

}  // namespace

std::string ValueWriter::text(Heap::Node node, std::size_t room, bool is_argument) {
  const Text written = write({node, room});
  return is_argument ? written.as_argument() : written.text;
}

std::string ValueWriter::prefix(Heap::Node node, Path place) {
  return write({node, room_beside_a_gap, place}).text;
}

const Legend::Constructor& ValueWriter::constructor_of(Heap::Node value) const {
  return legend_.constructors.at(signature_[heap_.symbol(value)].name);
}

bool ValueWriter::is_cell(Heap::Node value) const {
  const SymbolInfo& info = signature_[heap_.symbol(value)];
  return info.constructor && info.arity() == 2 && info.argument_sorts[0] != info.sort &&
         info.argument_sorts[1] == info.sort;
}

std::optional<std::size_t> ValueWriter::cells_before(Heap::Node node, Path place) {
  const Sort sort = signature_[heap_.symbol(node)].sort;
  const auto is_cell_of_sort = [&](const SymbolInfo& info) {
    return info.constructor && info.sort == sort && info.arity() == 2 &&
           info.argument_sorts[0] != sort && info.argument_sorts[1] == sort;
  };
  if (std::ranges::none_of(signature_.symbols, is_cell_of_sort)) return std::nullopt;
  std::size_t count = 0;
  for (; count < place.size() && is_cell(heap_.current(node)) && place[count] == 1; ++count)
    node = heap_.arguments(heap_.current(node))[1];
  return count;
}

std::optional<ValueWriter::Text> ValueWriter::gap_in(const Part& part) {
  if (part.place && part.place->empty()) return Text{"?"};
  if (open_.size() > deepest_value) return Text{"..."};
  const bool is_codata = signature_.is_codata(heap_.symbol(part.node));
  if (part.room == 0 && is_codata && !part.place) return Text{"..."};
  const Heap::Outcome outcome = heap_.evaluate(part.node, steps_);
  if (outcome == Heap::Outcome::value) return std::nullopt;
  if (!missing) missing.emplace(part.node, outcome);
  return Text{"?"};
}

ValueWriter::Part ValueWriter::field(const Part& whole, std::size_t index, std::size_t room) const {
  const Heap::Node value = heap_.current(whole.node);
  const bool leads_on = whole.place && whole.place->front() == index;
  const bool is_past = whole.place && whole.place->front() < index;
  return {heap_.arguments(value)[index], is_past ? 0 : room,
          leads_on ? std::optional(whole.place->subspan(1)) : std::nullopt,
          constructor_of(value).characters[index]};
}

ValueWriter::Text ValueWriter::write(Part part) {
  // A value that holds others of its sort may branch, so these get less room.
  const Sort sort = signature_[heap_.symbol(part.node)].sort;
  if (std::ranges::count(open_, sort) > 0 && open_.back() != sort) part.room /= 4;
  if (const std::optional<Text> gap = gap_in(part)) return *gap;
  const Heap::Node value = heap_.current(part.node);
  if (const Term& literal = heap_.literal(value)) {
    if (part.is_character) return {"'" + character_text(literal.integer(), '\'') + "'"};
    return {literal.integer().get_str(), literal.integer() >= 0 ? Text::atom : Text::prefix};
  }
  const std::string& name = constructor_of(value).name;
  const SymbolInfo& info = signature_[heap_.symbol(value)];
  open_.push_back(sort);
  if (is_cell(value)) {
    Text cells = write_cells(part);
    return open_.pop_back(), cells;
  }
  const auto branches =
      static_cast<std::size_t>(std::ranges::count(info.argument_sorts, info.sort));
  std::vector<Text> fields;
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < info.arity(); ++i) {
    const bool is_endless = branches > 0 && part.room > 0;
    const std::size_t room =
        !is_endless ? part.room : (branches == 1 ? part.room - 1 : part.room / 2);
    fields.push_back(write(field(part, i, room)));
    texts.push_back(name.starts_with('(') ? fields.back().text : fields.back().as_argument());
  }
  open_.pop_back();
  if (name.empty()) return fields[0];
  if (name == "<ignoring>") return {"const " + texts[0], Text::prefix};
  if (name == "<reading>") return {"\\x -> deepseq x " + texts[1], Text::infix};
  if (name.starts_with('(')) return {"(" + join(texts, ",") + ")"};
  if (texts.size() == 2 && is_operator(name))
    return {join(texts, name == ":%" ? " % " : " " + name + " "), Text::infix};
  return {texts.empty() ? name : name + " " + join(texts, " "),
          texts.empty() ? Text::atom : Text::prefix};
}

ValueWriter::Text ValueWriter::write_cells(Part part) {
  const Heap::Node first = heap_.current(part.node);
  const std::string& name = constructor_of(first).name;
  const bool is_string = name == ":" && constructor_of(first).characters[0];
  const std::size_t room = part.room;
  std::vector<Text> elements;
  std::optional<Text> end;
  bool is_spelt = is_string;
  std::string spelling;
  for (; !end && heap_.symbol(heap_.current(part.node)) == heap_.symbol(first);
       end = gap_in(part)) {
    const bool is_left_out = part.place && elements.size() >= longest_prefix - 4 &&
                             part.place->size() > 4 &&
                             std::ranges::count(part.place->first(4), 1) == 4;
    const Part element = field(part, 0, room);
    if (!is_left_out) elements.push_back(write(element));
    if (is_left_out && elements.back().text != "...") elements.push_back({"..."});
    is_spelt = is_spelt && elements.back().text.starts_with('\'');
    if (is_spelt)
      spelling += character_text(heap_.literal(heap_.current(element.node)).integer(), '"');
    part = field(part, 1, part.place ? room : part.room - 1);
  }
  const Text rest = end ? *end : write(part);
  if (is_spelt)
    return rest.text == "[]" ? Text{'"' + spelling + '"'}
                             : Text{'"' + spelling + "\" ++ " + rest.text, Text::infix};
  std::vector<std::string> texts;
  for (const Text& element : elements)
    texts.push_back(rest.text == "[]" || (is_operator(name) && element.shape != Text::infix)
                        ? element.text
                        : element.as_argument());
  if (rest.text == "[]") return {"[" + join(texts, ",") + "]"};
  texts.push_back(rest.as_argument());
  if (is_operator(name)) return {join(texts, " " + name + " "), Text::infix};
  std::string nested;
  for (std::size_t i = 0; i < elements.size(); ++i)
    nested += (i > 0 ? "(" : "") + name + " " + texts[i] + " ";
  return {nested + texts.back() + std::string(elements.size() - 1, ')'), Text::prefix};
}

}  // namespace artesian
