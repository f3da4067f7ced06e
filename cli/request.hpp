// The requests of `artesian serve` (docs/schema/request.json).
#pragma once

#include <artesian/artesian.hpp>

namespace artesian::cli {

struct Request {
  /// As JSON text; "null" if the request has none or could not be read.
  std::string id = "null";
  /// What is wrong with the request, if anything.
  std::optional<std::string> error{};
  /// It asks to cancel the requests with this id.
  bool cancels = false;
  std::string input{};
  OptionSet options{};
  bool wants_proof = false;
  bool wants_certificate = false;
};

Request parse_request(std::string_view line, const OptionSet& defaults);
/// The line that answers the request, whatever happens.
std::string answer_request(const Prover& prover, const Request& request);

}  // namespace artesian::cli
