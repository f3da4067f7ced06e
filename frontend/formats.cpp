#include "frontend/formats.hpp"

#include <cctype>

namespace artesian {

InputFormat recognise_format(const Source& source) {
  const std::size_t first = source.skip_space(0);
  const std::string_view text = source.text().substr(first);
  if (text.empty()) source.fail(0, "the input is empty");
  if (text[0] == '<') return InputFormat::xtc;
  // A specification that opens with another language's comment is better told so by its own reader.
  const auto holds = [&](const char* word) { return text.find(word) != std::string_view::npos; };
  if (text[0] == '{' && !text.starts_with("{-")) return InputFormat::yosys_json;
  if (text[0] == ';' && (holds("format") || holds("(rule"))) return InputFormat::ari;
  for (const char* opening : {"//", "/*", "(*", "`"}) {
    if (text.starts_with(opening) && (holds("module") || holds("`include")))
      return InputFormat::verilog;
  }
  // A specification may define a function called "module", but no name follows that.
  if (text.starts_with("module") && source.space_at(first + 6) > 0 && holds(";")) {
    const std::string_view rest = source.text().substr(source.skip_space(first + 6));
    if (!rest.empty() && std::string_view("(-:\xE2").find(rest[0]) == std::string_view::npos) {
      return InputFormat::verilog;
    }
  }
  if (text[0] == '(') {
    const std::string_view rest = source.text().substr(source.skip_space(first + 1));
    const auto is_upper = [](char c) { return std::isupper(static_cast<unsigned char>(c)) != 0; };
    if (rest.size() >= 3 && std::ranges::all_of(rest.substr(0, 3), is_upper))
      return InputFormat::wst;
    for (const char* keyword : {"format", "fun ", "rule ", "sort ", "meta-info", ";"}) {
      if (rest.starts_with(keyword)) return InputFormat::ari;
    }
  }
  return InputFormat::spec;
}

}  // namespace artesian
