// Interpretations and path orders as formulas.
#include <map>

#include "report/narrator.hpp"

namespace artesian {
namespace {

std::string polynomial_text(const Polynomial& polynomial, std::size_t dimension) {
  std::vector<std::string> terms;
  Rational constant = 0;
  for (const Monomial& monomial : polynomial) {
    std::vector<std::string> factors;
    if (monomial.coefficient != 1) factors.push_back(monomial.coefficient.get_str());
    for (std::size_t factor : monomial.factors) {
      factors.push_back(
          dimension == 1 ? fmt::format("x{}", factor + 1)
                         : fmt::format("x{}.{}", factor / dimension + 1, factor % dimension + 1));
    }
    if (monomial.factors.empty()) {
      constant += monomial.coefficient;
    } else {
      terms.push_back(join(factors, "*"));
    }
  }
  if (terms.empty()) return constant.get_str();
  const Rational size = abs(constant);
  return join(terms, " + ") +
         (constant == 0 ? "" : (constant > 0 ? " + " : " - ") + size.get_str());
}

bool has_negative_constant(const Polynomial& polynomial) {
  return std::ranges::any_of(polynomial, [](const Monomial& m) { return m.coefficient < 0; });
}

std::string maximum_text(const Maximum& maximum, const Interpretation& interpretation) {
  std::vector<std::string> parts;
  const auto add = [&](const std::string& part) {
    if (std::ranges::count(parts, part) == 0) parts.push_back(part);
  };
  if (!interpretation.arctic && std::ranges::all_of(maximum, has_negative_constant)) add("0");
  for (const Polynomial& polynomial : maximum)
    add(polynomial_text(polynomial, interpretation.dimension));
  if (parts.empty()) return "-∞";
  return parts.size() == 1 ? parts[0] : "max(" + join(parts, ", ") + ")";
}

std::string argument_list(const Indices& arguments, std::string_view suffix,
                          std::string_view separator) {
  std::vector<std::string> parts;
  for (std::size_t i : arguments) parts.push_back(fmt::format("x{}{}", i + 1, suffix));
  return join(parts, separator);
}

}  // namespace

std::string kind_of(const Interpretation& interpretation) {
  if (interpretation.dimension > 1) {
    return fmt::format("{} interpretation of dimension {}",
                       interpretation.arctic ? "an arctic" : "a matrix", interpretation.dimension);
  }
  bool fractions = false;
  bool maxima = interpretation.arctic;
  for (const SymbolMeaning& meaning : interpretation.meanings) {
    maxima = maxima || meaning.components[0].size() > 1;
    for (const Polynomial& polynomial : meaning.components[0]) {
      for (const Monomial& monomial : polynomial)
        fractions = fractions || monomial.coefficient.get_den() != 1;
    }
  }
  if (maxima) return "a max-plus interpretation";
  return fractions ? "a polynomial interpretation over the rationals"
                   : "a polynomial interpretation over the naturals";
}

std::vector<Entry> Writer::entries(const Interpretation& interpretation) const {
  std::vector<Entry> result;
  for (const SymbolMeaning& meaning : interpretation.meanings) {
    std::vector<std::string> components;
    for (const Maximum& maximum : meaning.components)
      components.push_back(maximum_text(maximum, interpretation));
    const std::string value =
        components.size() == 1 ? components[0] : "(" + join(components, ", ") + ")";
    result.push_back(plain(fmt::format("[{}] = {}", call(meaning.symbol), value)));
  }
  return result;
}

std::vector<Entry> Writer::entries(const PathOrder& order) const {
  std::map<std::size_t, std::vector<std::string>, std::greater<>> levels;
  std::vector<Entry> result(1);
  for (const PathSymbol& entry : order.symbols) {
    if (entry.collapse) {
      result.push_back(
          plain(fmt::format("{} stands for x{}", call(entry.symbol), *entry.collapse + 1)));
      continue;
    }
    levels[entry.precedence].push_back(name(entry.symbol));
    if (signature_[entry.symbol].arity() == 0) continue;
    result.push_back(plain(fmt::format("{} compares [{}]", call(entry.symbol),
                                       argument_list(entry.status, "", ", "))));
  }
  std::vector<std::string> chain;
  chain.reserve(levels.size());
  for (const auto& [level, names] : levels) chain.push_back(join(names, " = "));
  result[0] = plain("precedence: " + join(chain, " > "));
  for (Entry& weight : entries(order.weights)) result.push_back(std::move(weight));
  return result;
}

std::vector<Entry> Writer::entries(const GuardedInterpretation& order) const {
  std::vector<Entry> result;
  for (const GuardedMeaning& meaning : order.meanings) {
    std::string value = argument_list(meaning.summands, "", " + ");
    if (!meaning.constant) {
      value = "∞";
    } else if (value.empty() || *meaning.constant > 0) {
      value += (value.empty() ? "" : " + ") + std::to_string(*meaning.constant);
    }
    std::vector<std::string> guards{argument_list(meaning.if_infinite, " = ∞", " and "),
                                    argument_list(meaning.if_finite, " < ∞", " and ")};
    std::erase(guards, "");
    if (!guards.empty() && value != "0") value += " if " + join(guards, " and ") + ", else 0";
    result.push_back(plain(fmt::format("[{}] = {}", call(meaning.symbol), value)));
  }
  return result;
}

}  // namespace artesian
