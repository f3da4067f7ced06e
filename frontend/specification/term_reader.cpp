// A ground term over the signature of a specification.
#include <fmt/core.h>

#include "frontend/specification/integers.hpp"
#include "frontend/specification/parser.hpp"
#include "frontend/specification/specification.hpp"
#include "frontend/specification/spelling.hpp"

namespace artesian {
namespace {

Term resolve_ground(const Source& source, const Signature& signature, const Syntax& syntax,
                    std::optional<Sort> sort) {
  // The file's own symbols come last, and hide the built-in ones.
  const auto found = std::find_if(
      signature.symbols.rbegin(), signature.symbols.rend(), [&](const SymbolInfo& info) {
        return info.name == syntax.name && !(signature.integers && info.sort == condition_sort);
      });
  const bool is_unknown = found == signature.symbols.rend();
  if (signature.integers && is_numeral(syntax.name) && syntax.arguments.empty() &&
      (sort ? sort == integer_sort : is_unknown)) {
    return read_literal(source, syntax);
  }
  if (is_unknown) {
    const auto near = std::ranges::find_if(signature.symbols, [&](const SymbolInfo& info) {
      return is_typo_of(syntax.name, info.name);
    });
    source.fail(
        syntax.offset,
        quote(syntax.name) + " is unknown, and the term may have no variables" +
            (near == signature.symbols.end() ? "" : "; did you mean " + quote(near->name) + "?"));
  }
  if (found->arity() != syntax.arguments.size()) {
    source.fail(syntax.offset,
                fmt::format("{} takes {}, but has {} here", quote(syntax.name),
                            count_of(found->arity(), "argument"), syntax.arguments.size()));
  }
  if (sort && sort != found->sort) {
    source.fail(syntax.offset, fmt::format("sort clash: {} has sort {}, but {} is expected here",
                                           quote(syntax.name), signature.sorts[found->sort].name,
                                           signature.sorts[*sort].name));
  }
  std::vector<Term> arguments;
  for (std::size_t i = 0; i < found->arity(); ++i) {
    arguments.push_back(
        resolve_ground(source, signature, syntax.arguments[i], found->argument_sorts[i]));
  }
  return Term::apply(static_cast<Symbol>(signature.symbols.rend() - found - 1), arguments);
}

}  // namespace

Term read_ground_term(const Source& source, const Signature& signature) {
  return resolve_ground(source, signature, parse_term(source), std::nullopt);
}

}  // namespace artesian
