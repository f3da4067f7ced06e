#include "cli/request.hpp"

#include "cli/decide.hpp"
#include "cli/error_json.hpp"

namespace artesian::cli {
namespace {

using Json = nlohmann::json;

void expect_field(bool condition, const std::string& key, const char* what) {
  if (!condition) throw std::invalid_argument("\"" + key + "\" must be " + what);
}

std::vector<std::string> string_list(const std::string& key, const Json& value) {
  expect_field(value.is_array() && std::all_of(value.begin(), value.end(),
                                               [](const Json& v) { return v.is_string(); }),
               key, "a list of strings");
  return value.get<std::vector<std::string>>();
}

void read_field(Request& request, const std::string& key, const Json& value) {
  if (key == "input" || key == "name" || key == "top") {
    expect_field(value.is_string(), key, "a string");
    (key == "input" ? request.input
                    : (key == "name" ? request.reading.name : request.reading.top)) =
        value.get<std::string>();
  } else if (key == "timeout") {
    expect_field(value.is_number() && value > 0, key, "a positive number");
    request.options.timeout = value.get<double>();
  } else if (key == "jobs") {
    expect_field(value.is_number_unsigned() && value >= 1 && value <= 256, key,
                 "a whole number from 1 to 256");
    request.options.jobs = value.get<std::size_t>();
    request.options.repeatable = value == 1;
  } else if (key == "strategy") {
    expect_field(value == "full" || value == "outermost", key, "full or outermost");
    request.reading.strategy = value == "full" ? RewriteStrategy::full : RewriteStrategy::outermost;
  } else if (key == "property") {
    expect_field(value == "strong" || value == "weak", key, "strong or weak");
    request.reading.property = value == "strong" ? Property::strong : Property::weak;
  } else if (key == "feedback" || key == "without") {
    (key == "feedback" ? request.reading.feedback : request.options.without) =
        string_list(key, value);
  } else if (key == "proof" || key == "certificate") {
    expect_field(value.is_boolean(), key, "true or false");
    (key == "proof" ? request.wants_proof : request.wants_certificate) = value.get<bool>();
  } else if (key != "id") {
    throw std::invalid_argument("there is no field \"" + key.substr(0, 80) + "\"");
  }
}

Json answer_fields(const Prover& prover, const Request& request) {
  Json warnings = Json::array();
  const auto read = [&](const ReadOptions& options) {
    Problem problem = Problem::parse(request.input, options);
    for (const Diagnostic& warning : problem.warnings())
      warnings.push_back(diagnostic_json(warning));
    return problem;
  };
  const Result result = read_and_prove(prover, read, request.reading, request.options);
  Json fields = request.wants_proof || result.verdict() == Verdict::no
                    ? Json::parse(result.render(Format::json))
                    : Json::object();
  if (!request.wants_proof) {
    for (const char* key : {"file", "claim", "problem", "proof"}) fields.erase(key);
  }
  fields["verdict"] = to_string(result.verdict());
  fields["summary"] = result.summary();
  fields["seconds"] = std::round(result.seconds() * 1e4) / 1e4;
  if (!warnings.empty()) fields["warnings"] = warnings;
  if (const auto certificate = request.wants_certificate ? result.certificate() : std::nullopt)
    fields["certificate"] = *certificate;
  return fields;
}

}  // namespace

Request parse_request(std::string_view line, const Options& defaults) {
  Request request;
  request.options = defaults;
  request.options.cancellation = Cancellation();
  try {
    const Json json = Json::parse(line, nullptr, false);
    if (!json.is_object())
      throw std::invalid_argument("a request must be one JSON object on one line");
    request.cancels = json.contains("cancel");
    const char* key = request.cancels ? "cancel" : "id";
    if (json.contains(key)) {
      expect_field(json[key].is_primitive(), key, "a number or a string");
      request.id = json[key].dump();
    }
    expect_field(request.cancels ? json.size() == 1 : json.contains("input"),
                 request.cancels ? "cancel" : "input",
                 request.cancels ? "the only field" : "given");
    for (const auto& [name, value] : json.items()) {
      if (!request.cancels) read_field(request, name, value);
    }
  } catch (const std::invalid_argument& error) {
    request.error = error.what();
  }
  return request;
}

std::string answer_request(const Prover& prover, const Request& request) {
  Json fields;
  try {
    fields = request.error ? Json{{"error", error_json("request", *request.error)}}
                           : answer_fields(prover, request);
  } catch (const InputError& error) {
    fields = {{"error", error_json(error)}};
  } catch (const std::exception& error) {
    fields = {{"error", error_json("internal", error.what())}};
  }
  return "{\"id\":" + request.id + "," + json_line(fields).substr(1);
}

}  // namespace artesian::cli
