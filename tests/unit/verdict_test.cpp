// The labelled problems of the repository, and certificates: fresh, stored and tampered with.
#include <artesian/artesian.hpp>
#include <nlohmann/json.hpp>
#include <set>

#include "core/words.hpp"
#include "tests/support/support.hpp"

namespace artesian::test {
namespace {

std::string label_of(const std::string& text, const std::string& key = "expect: ") {
  const std::size_t at = text.find(key);
  return at == std::string::npos
             ? ""
             : text.substr(at + key.size(), text.find('\n', at) - at - key.size());
}

void check_verdict(const std::string& text, const ReadOptions& options, const std::string& label) {
  static const Prover prover;
  const Problem problem = Problem::parse(text, options);
  const Result result = prover.prove(problem, {.timeout = 600});
  REQUIRE(to_string(result.verdict()) == label);
  CHECK(result.faults().empty());
  CHECK(problem.check(result.certificate().value_or("")).verdict == result.verdict());
  CHECK(nlohmann::json::parse(result.render(Format::json))["verdict"] == label);
  CHECK(result.render().starts_with(label + "\n"));
  CHECK(result.witness().has_value() == (label == "NO"));
}

/// A stored certificate, and the problem beside it.
struct Stored {
  explicit Stored(const std::filesystem::path& path)
      : text(contents(path)), problem(read(path, text)) {}
  /// What a certificate says about Haskell has no place in ReadOptions.
  static Problem read(std::filesystem::path path, const std::string& certificate) {
    if (!exists(path.replace_extension(".problem")) && !exists(path.replace_extension(".v")))
      path.replace_extension(".hs");
    OptionSet options(options_for_certificate(certificate, "stored", {}), {});
    options.adopt(certificate, "stored");
    return Problem::read(contents(path), options);
  }
  std::string text;
  Problem problem;
};

std::vector<Stored> stored_certificates() {
  std::vector<Stored> all;
  for (const std::filesystem::path& path : files_in("tests/data/certificates")) {
    if (path.extension() == ".json") all.emplace_back(path);
  }
  return all;
}

/// The forms that a witness can take: each word of an enumeration, each flag set, each optional
/// part and each list present.
template <class T>
void add_possible_forms(const std::string& path, const T& value, std::set<std::string>& forms) {
  if constexpr (std::is_enum_v<T>) {
    for (const T other : values_of<T>()) forms.insert(path + "=" + std::string(word_for(other)));
  } else if constexpr (requires { typename T::value_type; }) {
    forms.insert(path);
    add_possible_forms(path, typename T::value_type{}, forms);
  } else if constexpr (requires { T::field_names; }) {
    for_each_field(value, [&](std::string_view key, const auto& field) {
      add_possible_forms(path + "." + std::string(key), field, forms);
    });
  } else if constexpr (std::is_same_v<T, bool> || std::is_empty_v<T>) {
    forms.insert(path);
  }
}

void add_forms(const std::string& path, const nlohmann::json& json, std::set<std::string>& forms) {
  if (json.is_null() || json == false || json == nlohmann::json::array()) return;
  forms.insert(path);
  if (json.is_string()) forms.insert(path + "=" + json.get<std::string>());
  if (!json.is_structured()) return;
  for (const auto& [key, part] : json.items())
    add_forms(json.is_object() ? path + "." + key : path, part, forms);
}

template <class... Witnesses>
std::set<std::string> possible_forms(const std::variant<Witnesses...>& /*step*/) {
  std::set<std::string> forms;
  (add_possible_forms(std::string(Witnesses::theorem.name), Witnesses{}, forms), ...);
  return forms;
}

template <class... Witnesses>
Strings step_names(const std::variant<Witnesses...>& /*step*/) {
  return {std::string(Witnesses::theorem.name)...};
}

}  // namespace

TEST_CASE("every labelled problem gets its label") {
  const std::set<std::string> beyond_reach{"sieve_primes.spec", "morse_filter.spec"};
  for (const char* folder :
       {"examples", "examples/circuits", "examples/systems", "tests/data/traps",
        "tests/data/corpus", "tests/data/families", "tests/data/programs", "tests/data/wording"}) {
    for (const std::filesystem::path& path : files_in(folder)) {
      if (beyond_reach.contains(path.filename()) || path.extension() == ".txt") continue;
      const std::string text = contents(path);
      INFO(path.string());
      check_verdict(text, {.name = path.filename()}, label_of(text));
      if (const std::string weak = label_of(text, "expect weak: "); !weak.empty())
        check_verdict(text, {.property = Property::weak}, weak);
    }
  }
}

TEST_CASE("every labelled module gets its label, and a NO names its element") {
  const Prover prover;
  for (const std::filesystem::path& path : files_in("tests/data/haskell")) {
    INFO(path.string());
    const std::string text = contents(path);
    OptionSet options({.name = path.filename()}, {.timeout = 600});
    options.set("start", "subject");
    const Problem problem = Problem::read(text, options);
    const Result result = prover.decide(problem, options);
    REQUIRE(to_string(result.verdict()) == label_of(text));
    CHECK(result.faults().empty());
    CHECK(problem.check(result.certificate().value_or("")).verdict == result.verdict());
    if (const std::string count = label_of(text, "stalls at: "); !count.empty())
      CHECK(nlohmann::json::parse(result.render(Format::json))["witness"]["produced"] ==
            std::stoi(count));
    // The translation is a specification as it is printed.
    const std::string printed = problem.translate(Language::spec).text;
    CHECK(Problem::parse(printed).kind() == Kind::productivity);
  }
}

TEST_CASE("every invalid specification is refused on its line") {
  for (const std::filesystem::path& path : files_in("tests/data/invalid")) {
    const std::string text = contents(path);
    std::size_t line = 0;
    try {
      Problem::parse(text);
    } catch (const InputError& error) {
      line = error.diagnostic().line;
    }
    CHECK(line == std::stoul(label_of(text, "why: line ")));
  }
}

TEST_CASE("stored certificates are accepted, and cover every form of every step") {
  std::set<std::string> seen;
  for (const Stored& stored : stored_certificates()) {
    CHECK_MESSAGE(stored.problem.check(stored.text).accepted, stored.text);
    const nlohmann::json json = nlohmann::json::parse(stored.text);
    for (const nlohmann::json& step : json["steps"])
      add_forms(step["technique"], step["witness"], seen);
  }
  // Strictly monotone orders are not arctic, unfolding does not cover `any`, and the states that
  // a circuit reaches are followed without a cut.
  seen.insert({"rule-removal.order.arctic", "monotone-reduction-pair.order.arctic",
               "semantic-labelling.order.arctic", "unfolding.steps.extras",
               "all-states.reached.cut"});
  for (const std::string& form : possible_forms(Step())) CHECK_MESSAGE(seen.contains(form), form);
}

TEST_CASE("every step is in the strategy and in the manual, under its name") {
  const std::string manual = contents(source_path("docs/techniques.md"));
  for (const std::string& name : step_names(Step()))
    CHECK(std::ranges::count(Prover::techniques(), name) == 1);
  for (const std::string& name : Prover::techniques())
    CHECK_MESSAGE(manual.find("`" + name + "`") != std::string::npos, name);
}

TEST_CASE("attack: a certificate for another problem, verdict or version, or without a subproof") {
  const std::vector<Stored> all = stored_certificates();
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Stored& stored = all[i];
    CHECK_CONTAINS(all[(i + 1) % all.size()].problem.check(stored.text).message,
                   "different problem");
    const nlohmann::json good = nlohmann::json::parse(stored.text);
    const auto message_after = [&](const std::function<void(nlohmann::json&)>& change) {
      nlohmann::json json = good;
      change(json);
      const CheckResult result = stored.problem.check(json.dump());
      CHECK_FALSE(result.accepted);
      return result.message;
    };
    CHECK_CONTAINS(message_after([](auto& json) {
                     json["verdict"] = json["verdict"] == "YES" ? "NO" : "YES";
                   }),
                   "opposite");
    CHECK_CONTAINS(message_after([](auto& json) { json["steps"].push_back(json["steps"][0]); }),
                   "belongs to no subproblem");
    CHECK_CONTAINS(message_after([](auto& json) { json["steps"][0]["witness"]["more"] = 1; }),
                   "unknown key");
    CHECK_THROWS_AS(message_after([](auto& json) { json["version"] = 3; }), InputError);
    for (std::size_t k = 0; k < good["steps"].size(); ++k) {
      if (good["steps"][k]["subproofs"] > 0) continue;
      CHECK_CONTAINS(message_after([&](auto& json) { json["steps"].erase(k); }), "step ");
    }
  }
}

}  // namespace artesian::test
