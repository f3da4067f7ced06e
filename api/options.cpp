// The one description of the options. A new option is a line of the table here, with a member in
// OptionSet::State.
#include <fmt/core.h>

#include <charconv>

#include "api/state.hpp"
#include "core/words.hpp"

namespace artesian {
namespace {

using Type = OptionSet::Description::Type;
using Use = OptionSet::Description::Use;
using State = Access::OptionState;

/// What the option takes, when it was given something else.
struct BadValue {
  std::string wanted;
};

template <class Number>
Number number_from(std::string_view text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end() || text.starts_with('-') || !(value >= 0)) {
    throw BadValue{std::is_integral_v<Number> ? "a positive whole number" : "a positive number"};
  }
  return value;
}

template <class Enumeration>
std::string words_of() {
  std::vector<std::string> words;
  for (const Enumeration value : values_of<Enumeration>()) words.emplace_back(word_for(value));
  return join(words, "|");
}

template <class Enumeration>
Enumeration word_from(std::string_view text) {
  const std::optional<Enumeration> value = from_word<Enumeration>(text);
  if (!value) throw BadValue{words_of<Enumeration>()};
  return *value;
}

std::string languages() {
  std::vector<std::string> names;
  for (const InputFormat& format : input_formats()) names.emplace_back(format.name);
  return join(names, "|");
}

std::string language_from(std::string_view text) {
  if (std::ranges::count(input_formats(), text, &InputFormat::name) == 0)
    throw BadValue{languages()};
  return std::string(text);
}

bool flag_from(std::string_view text) {
  if (text != "true" && text != "false") throw BadValue{"true|false"};
  return text == "true";
}

struct OptionEntry {
  const char* name;
  Type type;
  std::string values;
  std::vector<Use> uses;
  const char* help;
  void (*set)(State&, std::string_view);
};

const std::vector<OptionEntry>& option_table() {
  using enum OptionSet::Description::Use;
  using Text = std::string_view;
  // clang-format off
  static const std::vector<OptionEntry> table{
      {"timeout", Type::seconds, "S", {prove, serve, request},
       "Seconds of wall clock for each problem (default 60)",
       [](State& o, Text v) { o.reading.timeout = o.proving.timeout = number_from<double>(v); }},
      {"jobs", Type::count, "N", {prove, serve, request},
       "The cores to use (default: those available, up to 8 for one problem)",
       [](State& o, Text v) { o.proving.jobs = number_from<std::size_t>(v); }},
      {"memory", Type::count, "MB", {prove, serve},
       "Answer MAYBE while the process holds this much",
       [](State& o, Text v) { o.reading.memory_mb = o.proving.memory_mb = number_from<std::size_t>(v); }},
      {"language", Type::word, languages(), {read, prove, request},
       "The format (default: Haskell for .hs and .lhs, or else what the text looks like)",
       [](State& o, Text v) { o.language = language_from(v); }},
      {"start", Type::texts, "EXPR", {read, prove, request},
       "A Haskell expression or function to ask about (default: each constant); repeatable",
       [](State& o, Text v) { o.starts.emplace_back(v); }},
      {"include", Type::texts, "DIR", {read, prove, request},
       "A further folder for Haskell's imports and Verilog's includes; repeatable",
       [](State& o, Text v) { o.includes.emplace_back(v); }},
      {"property", Type::word, words_of<Productivity>(), {read, prove, request},
       "For specifications (default strong)",
       [](State& o, Text v) { o.reading.property = to_public(word_from<Productivity>(v)); }},
      {"strategy", Type::word, words_of<Rewriting>(), {read, prove, request},
       "For rewrite systems (default: the file's, or else full)",
       [](State& o, Text v) { o.reading.strategy = to_public(word_from<Rewriting>(v)); }},
      {"termination", Type::word, words_of<Termination>(), {read, prove, request},
       "For rules with conditions: whether their evaluation must end too (default operational)",
       [](State& o, Text v) { o.notion = word_from<Termination>(v); }},
      {"top", Type::text, "MODULE", {read, prove, request},
       "The top module of a circuit",
       [](State& o, Text v) { o.reading.top = v; }},
      {"feedback", Type::list, "WIRE", {read, prove, request},
       "The wires at which a circuit's loops are cut",
       [](State& o, Text v) { o.reading.feedback.emplace_back(v); }},
      {"delays", Type::word, words_of<Delays>(), {read, prove, request},
       "Where a circuit has delays (default feedback)",
       [](State& o, Text v) { o.circuit.delays = word_from<Delays>(v), o.has_delays_given = true; }},
      {"assume", Type::texts, "WIRE=0|1", {read, prove, request},
       "A value that a wire of the circuit is assumed to have; repeatable",
       [](State& o, Text v) { o.circuit.assumptions.emplace_back(v); }},
      {"with", Type::texts, "FILE", {read, prove, request},
       "A further Verilog file of the design, or a cell library; repeatable",
       [](State& o, Text v) { o.further_files.emplace_back(v); }},
      {"define", Type::texts, "NAME[=TEXT]", {read, prove, request},
       "A Verilog macro; repeatable",
       [](State& o, Text v) { o.circuit.defines.emplace_back(v); }},
      {"parameter", Type::texts, "NAME=VALUE", {read, prove, request},
       "A parameter of the top module; repeatable",
       [](State& o, Text v) { o.circuit.parameters.emplace_back(v); }},
      {"simulation", Type::flag, "true|false", {read, prove, request},
       "Read the Verilog that synthesis skips",
       [](State& o, Text v) { o.circuit.simulation = flag_from(v); }},
      {"without", Type::list, "NAME", {prove, request},
       "Leave these techniques out of the search",
       [](State& o, Text v) { o.proving.without.emplace_back(v); }},
      {"cpf", Type::word, words_of<cpf::Version>(), {request},
       "Keep to the steps that this version of CPF has, and give the proof in it",
       [](State& o, Text v) { o.cpf = word_from<cpf::Version>(v); }},
      {"name", Type::text, "NAME", {request},
       "What messages and reports call the input",
       [](State& o, Text v) { o.reading.name = v; }},
      {"evaluated", Type::text, "EXPR", {},
       "What will be evaluated; a Haskell module is then read for that alone",
       [](State& o, Text v) { o.evaluated = v; }},
      {"repeatable", Type::flag, "true|false", {},
       "Give the same proof each time, with one thread and a new solver context",
       [](State& o, Text v) { o.proving.repeatable = flag_from(v); }},
  };
  // clang-format on
  return table;
}

}  // namespace

const char* OptionSet::Description::name() const { return option_table()[index_].name; }
Type OptionSet::Description::type() const { return option_table()[index_].type; }
std::string OptionSet::Description::values() const { return option_table()[index_].values; }
const char* OptionSet::Description::help() const { return option_table()[index_].help; }
bool OptionSet::Description::has_use(Use use) const {
  return std::ranges::count(option_table()[index_].uses, use) > 0;
}

std::vector<OptionSet::Description> OptionSet::descriptions() {
  std::vector<Description> all;
  while (all.size() < option_table().size()) all.push_back(Description(all.size()));
  return all;
}

OptionSet::OptionSet() : state_(std::make_unique<State>()) {
  state_->proving.cancellation = state_->reading.cancellation;
}
OptionSet::OptionSet(ReadOptions reading, Options proving)
    : state_(std::make_unique<State>(State{std::move(reading), std::move(proving)})) {}
OptionSet::OptionSet(const OptionSet& other) : state_(std::make_unique<State>(*other.state_)) {}
OptionSet& OptionSet::operator=(const OptionSet& other) {
  if (this != &other) *state_ = *other.state_;
  return *this;
}
OptionSet::~OptionSet() = default;

ReadOptions& OptionSet::reading() { return state_->reading; }
const ReadOptions& OptionSet::reading() const { return state_->reading; }
Options& OptionSet::proving() { return state_->proving; }
const Options& OptionSet::proving() const { return state_->proving; }

void OptionSet::set(std::string_view name, std::string_view value) {
  const auto option = std::ranges::find(option_table(), name, &OptionEntry::name);
  if (option == option_table().end()) refuse("<call>", "there is no option " + quote(name));
  try {
    option->set(*state_, value);
  } catch (const BadValue& bad) {
    refuse("<call>", fmt::format("{} takes {}, not {}", name, bad.wanted, quote(value)));
  }
}

std::vector<std::pair<std::string, std::string>> OptionSet::adopt(
    std::string_view certificate, const std::string& certificate_name) {
  const auto [strategy, property, top, feedback, language, starts, circuit, notion] =
      certificate_from(certificate, certificate_name, false).reading;
  ReadOptions& given = state_->reading;
  std::vector<std::pair<std::string, std::string>> adopted;
  if (!given.strategy && strategy != Rewriting::full) {
    state_->adopted_strategy = strategy;
    adopted.emplace_back("strategy", word_for(strategy));
  }
  if (!given.property && property != Productivity::strong) {
    given.property = to_public(property);
    adopted.emplace_back("property", word_for(property));
  }
  if (!state_->notion && notion != Termination::operational) {
    state_->notion = notion;
    adopted.emplace_back("termination", word_for(notion));
  }
  if (given.top.empty() && !top.empty()) adopted.emplace_back("top", given.top = top);
  if (given.feedback.empty() && !feedback.empty()) {
    adopted.emplace_back("feedback", join(given.feedback = feedback, ","));
  }
  if (state_->language.empty() && !language.empty()) state_->language = language;
  const auto adopt_all = [&](const char* option, auto& own, const auto& certified) {
    if (!own.empty()) return;
    for (const std::string& value : own = certified) adopted.emplace_back(option, value);
  };
  adopt_all("start", state_->starts, starts);
  CircuitSetting& setting = state_->circuit;
  if (!state_->has_delays_given && circuit.delays != Delays::feedback)
    adopted.emplace_back("delays", word_for(setting.delays = circuit.delays));
  if (circuit.simulation && !std::exchange(setting.simulation, true))
    adopted.emplace_back("simulation", "true");
  adopt_all("define", setting.defines, circuit.defines);
  adopt_all("parameter", setting.parameters, circuit.parameters);
  adopt_all("assume", setting.assumptions, circuit.assumptions);
  return adopted;
}

ReadOptions options_for_certificate(std::string_view certificate,
                                    const std::string& certificate_name, ReadOptions options) {
  OptionSet all(std::move(options), {});
  all.adopt(certificate, certificate_name);
  const Rewriting strategy = Access::of(all).adopted_strategy;
  if (strategy != Rewriting::full) all.reading().strategy = to_public(strategy);
  return all.reading();
}

}  // namespace artesian
