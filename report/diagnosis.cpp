#include "report/diagnosis.hpp"

#include <set>

#include "checker/productivity/breakdown.hpp"
#include "report/narrator.hpp"
#include "report/values.hpp"
#include "text/source.hpp"
#include "text/unicode.hpp"

namespace artesian {
namespace {

constexpr std::size_t steps_for_a_part = 100'000;
constexpr std::size_t longest_source = 60;
constexpr std::size_t longest_line = 200;

/// Null for a call on which no rule of the program has fired.
const Legend::Case* fired_case(const Specification& program, const Legend& legend, const Heap& heap,
                               Heap::Node call) {
  if (call == Heap::none) return nullptr;
  const auto function = legend.functions.find((*program.signature)[heap.symbol(call)].name);
  const std::optional<std::size_t> rule = heap.fired_rule(call);
  if (!rule || function == legend.functions.end()) return nullptr;
  const auto rules = program.rules.of(heap.symbol(call));
  const auto index = static_cast<std::size_t>(std::ranges::find(rules, *rule) - rules.begin());
  return index < function->second.rules.size() ? &function->second.rules[index] : nullptr;
}

// A constant is one node wherever it is named, so it goes by its definition.
Span place_of(const Specification& program, const Legend& legend, const Heap& heap,
              Heap::Node call) {
  const auto function = legend.functions.find((*program.signature)[heap.symbol(call)].name);
  if (function != legend.functions.end() && !function->second.constant.empty())
    return function->second.place;
  const auto [caller, subterm] = heap.origin(call);
  const Legend::Case* fired = fired_case(program, legend, heap, caller);
  return fired != nullptr && subterm < fired->places.size() ? fired->places[subterm] : Span();
}

/// A call inside the model goes by the user's call that has led to it.
Span inherited_place(const Specification& program, const Legend& legend, const Heap& heap,
                     Heap::Node call) {
  for (; call != Heap::none; call = heap.origin(call).call) {
    if (Span place = place_of(program, legend, heap, call); place.line != 0) return place;
  }
  return {};
}

/// The waiting calls up to the last whose function has come before. The rest is there by chance.
std::size_t recurring_part(const Heap& heap) {
  std::set<Symbol> functions;
  std::size_t count = 0;
  for (std::size_t i = 0; i < heap.waiting().size(); ++i) {
    if (!functions.insert(heap.symbol(heap.waiting()[i])).second) count = i + 1;
  }
  return count;
}

std::string_view line_of(const Legend& legend, const Span& place) {
  const auto file = legend.files.find(place.file ? *place.file : "");
  if (file == legend.files.end() || place.line < 1 || place.line > file->second.size()) return {};
  return file->second[place.line - 1];
}

std::string_view without_characters(std::string_view text, std::size_t count) {
  for (; count > 0 && !text.empty(); --count) text.remove_prefix(first_character(text).length);
  return text;
}

std::string printable(std::string_view text) {
  std::string result;
  for (; !text.empty(); text = without_characters(text, 1)) {
    const char32_t code = first_character(text).code;
    result += is_control(code) || is_space(code) ? " " : encode_utf8(code);
  }
  return result;
}

/// The part of the place that is on its first line.
std::string_view first_line_at(const Legend& legend, const Span& place) {
  const std::string_view rest = without_characters(line_of(legend, place), place.column - 1);
  if (place.end_line > place.line) return rest;
  return rest.substr(
      0, rest.size() - without_characters(rest, place.end_column - place.column).size());
}

/// Those of a tuple stay.
std::string_view without_parentheses(std::string_view text) {
  std::size_t open = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    open += text[i] == '(' || text[i] == '[' ? 1 : 0;
    open -= text[i] == ')' || text[i] == ']' ? 1 : 0;
    if ((open == 0 && i + 1 < text.size()) || (open == 1 && text[i] == ',')) return text;
  }
  return text.starts_with('(') && open == 0 ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

Chain chain_in(const Specification& program, const Legend& legend, const Heap& heap,
               std::size_t count) {
  Chain chain;
  const std::vector<Heap::Node>& waiting = heap.waiting();
  bool is_awaited = false;
  const auto add = [&](const Span& place) {
    if (place.line == 0) return;
    const auto is_here = [&](const Chain::Link& link) { return is_same_place(link.place, place); };
    if (!chain.links.empty() && is_here(chain.links.back())) return;
    const bool is_again = std::ranges::any_of(chain.links, is_here);
    // A recursion goes through the same places again and again, and one round tells it.
    if (!chain.links.empty() && chain.links.back().is_again) chain.links.pop_back();
    chain.links.push_back({place, std::exchange(is_awaited, false), is_again});
  };
  for (std::size_t i = 0; i < count; ++i) {
    is_awaited = is_awaited || (i > 0 && !heap.has_become(waiting[i - 1], waiting[i]));
    add((i == 0 ? inherited_place : place_of)(program, legend, heap, waiting[i]));
  }
  const Legend::Case* last = fired_case(program, legend, heap, waiting[count - 1]);
  if (last == nullptr || last->failure.empty()) return chain;
  chain.failure = last->failure;
  add(last->places[0]);
  return chain;
}

Diagnosis diagnose(const Specification& specification, const steps::Breakdown& step,
                   const Legend& legend, const Legend::Subject& subject) {
  const Specification program = with_inputs(specification, step);
  const Stop stop;
  Heap heap(program, stop, 4 * budgets::heap_steps);
  const Heap::Node start = heap.add(program.starts[0]);
  const Heap::Node place = descend(program, heap, step.place);
  heap.evaluate(place, step.dry ? step.dry->steps : budgets::heap_steps);
  Diagnosis diagnosis{"dry", subject.name, ""};
  const std::vector<Heap::Node>& waiting = heap.waiting();
  diagnosis.chain =
      chain_in(program, legend, heap,
               step.dry ? std::max(step.dry->waiting + 1, recurring_part(heap)) : waiting.size());
  if (!step.dry) {
    const auto is_wait = [&](Heap::Node call, Heap::Node next) {
      return !heap.has_become(call, next);
    };
    const bool waits = std::adjacent_find(std::ranges::find(waiting, waiting.back()), waiting.end(),
                                          is_wait) != waiting.end();
    diagnosis.kind =
        !diagnosis.chain.failure.empty() ? "failure" : (waits ? "starvation" : "cycle");
  }
  ValueWriter writer(program, legend, heap, steps_for_a_part);
  diagnosis.produced = writer.cells_before(start, step.place);
  diagnosis.has_begun = diagnosis.produced && *diagnosis.produced + 1 < step.place.size();
  const Term& call = subject_of(*program.signature, program.starts[0]);
  if (call.arity() > 0 && holds(subject.name, " ")) diagnosis.term = "(" + subject.name + ")";
  try {
    for (const Term& input : call.args())
      diagnosis.term += " " + writer.text(heap.add(input), 4, true);
    diagnosis.prefix = writer.prefix(start, step.place);
  } catch (const LimitExceeded&) {
    diagnosis.prefix = "...";
  }
  return diagnosis;
}

std::string source_at(const Legend& legend, const Span& place) {
  const std::string_view text = without_parentheses(first_line_at(legend, place));
  const std::string_view rest = without_characters(text, longest_source);
  return printable(text.substr(0, text.size() - rest.size())) +
         (rest.empty() && place.end_line == place.line ? "" : " ...");
}

std::string place_text(const Span& place, const std::string& input) {
  const std::string& file = place.file ? *place.file : input;
  return place.line == 0 ? file : fmt::format("{}:{}:{}", file, place.line, place.column);
}

std::vector<Entry> excerpt_of(const Legend& legend, const Span& place) {
  const std::string_view line = line_of(legend, place);
  if (line.empty() || line.size() > longest_line) return {};
  const std::string number = std::to_string(place.line);
  const std::size_t width =
      std::max<std::size_t>(count_characters(first_line_at(legend, place)), 1);
  return {plain(number + " | " + printable(line)),
          plain(std::string(number.size(), ' ') + " | " + std::string(place.column - 1, ' ') +
                std::string(width, '^'))};
}

}  // namespace artesian
