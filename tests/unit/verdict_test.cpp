// The labelled problems of the repository, and certificates: fresh, stored and tampered with.
#include <artesian/artesian.hpp>
#include <nlohmann/json.hpp>
#include <set>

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
      : text(contents(path)),
        problem(Problem::parse(contents(std::filesystem::path(path).replace_extension(".problem")),
                               options_for_certificate(text, path, {}))) {}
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

template <std::size_t... Index>
std::set<std::string> all_step_names(std::index_sequence<Index...> /*indices*/) {
  return {std::string(std::variant_alternative_t<Index, Step>::name)...};
}

}  // namespace

TEST_CASE("every labelled problem gets its label") {
  const std::set<std::string> beyond_reach{"sieve_primes.spec", "morse_filter.spec"};
  for (const char* folder : {"examples", "examples/circuits", "examples/systems",
                             "tests/data/traps", "tests/data/corpus", "tests/data/families"}) {
    for (const std::filesystem::path& path : files_in(folder)) {
      if (beyond_reach.contains(path.filename()) || path.extension() == ".txt") continue;
      const std::string text = contents(path);
      INFO(path.string());
      check_verdict(text, {}, label_of(text));
      if (const std::string weak = label_of(text, "expect weak: "); !weak.empty())
        check_verdict(text, {.property = Property::weak}, weak);
    }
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

TEST_CASE("certificates of version 1 are accepted, and cover every kind of step") {
  std::set<std::string> seen;
  for (const Stored& stored : stored_certificates()) {
    CHECK_MESSAGE(stored.problem.check(stored.text).accepted, stored.text);
    const nlohmann::json json = nlohmann::json::parse(stored.text);
    for (const nlohmann::json& step : json["steps"])
      seen.insert(step["technique"].get<std::string>());
  }
  CHECK(seen == all_step_names(std::make_index_sequence<std::variant_size_v<Step>>()));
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
    CHECK_THROWS_AS(message_after([](auto& json) { json["version"] = 2; }), InputError);
    for (std::size_t k = 0; k < good["steps"].size(); ++k) {
      if (good["steps"][k]["subproofs"] > 0) continue;
      CHECK_CONTAINS(message_after([&](auto& json) { json["steps"].erase(k); }), "step ");
    }
  }
}

}  // namespace artesian::test
