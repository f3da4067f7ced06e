#include "frontend/circuits/verilog.hpp"

namespace artesian {
namespace {

/// Whether `where` ends the header that starts here, as it does in Haskell: module M (f) where.
bool is_haskell_header(const Source& source, std::size_t at) {
  const std::string_view text = source.text();
  while (at < text.size() && source.space_at(at) == 0 && text[at] != '(' && text[at] != ';') ++at;
  at = source.skip_space(at);
  for (std::size_t open = 0; at < text.size() && (open > 0 || text[at] == '('); ++at) {
    if (text[at] == '(') ++open;
    if (text[at] == ')') --open;
  }
  return source.text_from(at).starts_with("where");
}

/// The end of the string that opens here; a line end closes it at the latest.
std::size_t skip_string(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && text[at] != '"' && text[at] != '\n'; ++at) {
    if (text[at] == '\\') ++at;
  }
  return at + 1;
}

}  // namespace

bool looks_like_verilog(const Source& source) {
  const std::string_view text = source.text_from(0);
  // A specification that opens with another language's comment is better told so by its own reader.
  for (const char* opening : {"//", "/*", "(*", "`"}) {
    if (text.starts_with(opening)) {
      return holds(text, "module") || holds(text, "endprimitive") || holds(text, "`include");
    }
  }
  // A specification may define a function called "module", but no name follows that.
  for (const std::string_view keyword : {"module", "macromodule", "primitive"}) {
    const std::size_t end = source.skip_space(0) + keyword.size();
    if (!text.starts_with(keyword) || source.space_at(end) == 0) continue;
    const std::string_view rest = source.text_from(end);
    return holds(rest, ";") && !holds("(-:\xE2", rest.substr(0, 1)) &&
           !is_haskell_header(source, source.skip_space(end));
  }
  return false;
}

void note_verilog_comments(const Source& source) {
  const std::string_view text = source.text();
  for (std::size_t at = 0; source.has_strays() && at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("//")) {
      at = source.skip_line_comment(at);
    } else if (rest.starts_with("/*")) {
      const std::size_t end = std::min(text.find("*/", at + 2), text.size());
      source.note_comment(at, end);
      at = end + 2;
    } else if (rest[0] == '"') {
      at = skip_string(text, at);
    } else if (rest[0] == '\\') {  // An escaped name may hold anything up to a space.
      at = text.find_first_of(" \t\n", at);
    } else {
      ++at;
    }
  }
}

}  // namespace artesian
