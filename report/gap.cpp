#include "report/gap.hpp"

#include "checker/termination/critical_pairs.hpp"
#include "report/narrator.hpp"

namespace artesian {
namespace {

/// The constructors above the place, with their data evaluated as far as that is quick.
std::string prefix_text(const Specification& specification, const Term& reduct,
                        const Position& place) {
  const Signature& signature = *specification.signature;
  Signature shown = signature;
  const Term missing = Term::apply(shown.add({"?"}));
  Term other = Term::apply(shown.add({"..."}));
  const auto outline = [&](const auto& self, const Term& term) -> Term {
    if (term.symbol() >= signature.size()) return term;
    if (signature.is_constructed(term))
      return map_arguments(term, [&](std::size_t, const Term& t) { return self(self, t); });
    if (signature.is_codata(term.symbol())) return other;
    try {
      Fuel fuel(5'000, "");
      return normalise(specification.rules, term, fuel);
    } catch (const LimitExceeded&) {
      return term;
    }
  };
  return Writer(shown).text(outline(outline, replace_at(reduct, place, missing)));
}

std::optional<std::size_t> element_at(const Signature& signature, const Term& reduct,
                                      const Position& place) {
  const Sort sort = signature[reduct.symbol()].sort;
  const auto is_cons = [&](const SymbolInfo& info) {
    return info.name == ":" && info.sort == sort;
  };
  if (std::ranges::none_of(signature.symbols, is_cons)) return std::nullopt;
  std::size_t element = 1;
  const Term* above = &reduct;
  for (std::size_t i : place) {
    const bool is_tail = is_cons(signature[above->symbol()]) && i == 1;
    above = &(*above)[i];
    if (!signature.is_codata(above->symbol())) break;
    if (!is_tail) return std::nullopt;
    ++element;
  }
  return element;
}

}  // namespace

Gap gap_at(const Specification& specification, const Term& reduct, const Position& place) {
  const Signature& signature = *specification.signature;
  const bool is_codata = signature.is_codata(subterm_at(reduct, place).symbol());
  const std::optional<std::size_t> element = element_at(signature, reduct, place);
  return {element ? fmt::format("Element {}", *element)
                  : fmt::format("The {} at {}", is_codata ? "constructor" : "data",
                                position_text(place)),
          is_codata ? "never comes" : "never gets a value",
          prefix_text(specification, reduct, place), element};
}

}  // namespace artesian
