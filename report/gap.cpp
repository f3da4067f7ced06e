#include "report/gap.hpp"

#include "checker/termination/critical_pairs.hpp"
#include "report/narrator.hpp"
#include "semantics/reduction.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_steps = 5'000;
constexpr std::size_t longest_way = 60;

/// Outermost first, since an integer may be read from a stream.
Term with_integers_evaluated(const Specification& specification, Term term) {
  for (Fuel fuel(20 * most_steps, "");;) {
    fuel.burn(term.size());
    Term next;
    for_each_position(term, [&](const Term& t, const Position& position) {
      for (std::size_t i : specification.rules.of(t.symbol())) {
        if (!next) next = reduce(specification, term, {position, i});
      }
    });
    if (!next) return term;
    term = std::move(next);
  }
}

/// The constructors on the way, with their data evaluated as far as that is quick.
std::string way_text(const Specification& specification, std::span<const Turn> way,
                     const std::string& end) {
  const Signature& signature = *specification.signature;
  Signature shown = signature;
  Term whole = Term::apply(shown.add({end}));
  Term other = Term::apply(shown.add({"..."}));
  const auto outline = [&](const auto& self, const Term& term) -> Term {
    if (signature.is_constructed(term))
      return map_arguments(term, [&](std::size_t, const Term& t) { return self(self, t); });
    if (signature.is_codata(term.symbol())) return other;
    try {
      Fuel fuel(most_steps, "");
      return signature.integers ? with_integers_evaluated(specification, term)
                                : normalise(specification.rules, term, fuel);
    } catch (const LimitExceeded&) {
      return term;
    }
  };
  for (std::size_t k = way.size(); k-- > 0;) {
    whole = map_arguments(way[k].term, [&](std::size_t i, const Term& t) {
      return i == way[k].argument ? whole : outline(outline, t);
    });
  }
  return Writer(shown).text(whole);
}

std::string prefix_text(const Specification& specification, std::span<const Turn> way) {
  if (way.size() <= longest_way) return way_text(specification, way, "?");
  return way_text(specification, way.first(8), "... " + way_text(specification, way.last(3), "?"));
}

std::optional<std::size_t> element_at(const Signature& signature, const std::vector<Turn>& way,
                                      const Term& stalled) {
  const Sort sort = signature[(way.empty() ? stalled : way[0].term).symbol()].sort;
  const auto is_cons = [&](const SymbolInfo& info) {
    return info.name == ":" && info.sort == sort;
  };
  if (std::ranges::none_of(signature.symbols, is_cons)) return std::nullopt;
  std::size_t element = 1;
  for (const auto& [term, argument] : way) {
    if (!signature.is_codata(term[argument].symbol())) break;
    if (!is_cons(signature[term.symbol()]) || argument != 1) return std::nullopt;
    ++element;
  }
  return element;
}

}  // namespace

Gap gap_at(const Specification& specification, const std::vector<Turn>& way, const Term& stalled) {
  const Signature& signature = *specification.signature;
  const bool is_codata = signature.is_codata(stalled.symbol());
  const std::optional<std::size_t> element = element_at(signature, way, stalled);
  Position place;
  for (const Turn& turn : way) place.push_back(turn.argument);
  const std::string where =
      place.size() > longest_way ? fmt::format("depth {}", place.size()) : position_text(place);
  return {element ? fmt::format("Element {}", *element)
                  : fmt::format("The {} at {}", is_codata ? "constructor" : "data", where),
          is_codata ? "never comes" : "never gets a value", prefix_text(specification, way),
          element};
}

Gap gap_at(const Specification& specification, const Term& reduct, const Position& place) {
  std::vector<Turn> way;
  Term term = reduct;
  for (std::size_t i : place) term = way.emplace_back(Turn{term, i}).term[i];
  return gap_at(specification, way, term);
}

}  // namespace artesian
