// Interpretations, path orders and finite models. One kind of witness stands for several of CPF's,
// and its content tells which.
#include "report/cpf/writer.hpp"

namespace artesian::cpf {
namespace {

/// None stands for -∞.
using Cell = std::optional<Rational>;

class OrderWriter {
 public:
  OrderWriter(const Writer& writer, const Interpretation& order) : writer_(writer), order_(order) {}

  Xml interpretation(const std::vector<Rule>& strict) const {
    Xml out = element("type", type(strict));
    for (const SymbolMeaning& meaning : order_.meanings) {
      const Xml function = order_.arctic || order_.dimension > 1
                               ? linear_map(meaning)
                               : polynomial(meaning.components[0].at(0));
      out += '\n' + element("interpret", writer_.symbol_with_arity(meaning.symbol) + function);
    }
    return element("interpretation", out);
  }

  /// Over the naturals, where CeTA compares maxima exactly.
  Xml max_polynomials() const {
    Xml out;
    for (const SymbolMeaning& meaning : order_.meanings) {
      Xml sums = element("constant", "0");
      for (const Polynomial& polynomial : meaning.components[0]) {
        Xml products;
        for (const auto& [coefficient, factors] : polynomial) {
          Xml product = element("constant", coefficient.get_str());
          for (std::size_t i : factors) product += element("variable", i + 1);
          products += element("product", product);
        }
        sums += element("sum", products);
      }
      out += '\n' +
             element("interpret", writer_.symbol_with_arity(meaning.symbol) + element("max", sums));
    }
    return element("maxPoly", out);
  }

 private:
  static Xml number(const Cell& value) {
    if (!value) return element("minusInfinity");
    if (value->get_den() == 1) return element("integer", value->get_str());
    return element("rational", element("numerator", value->get_num().get_str()) +
                                   element("denominator", value->get_den().get_str()));
  }
  Xml node(std::string_view tag, const Xml& content) const {
    return writer_.in_old("polynomial", element(tag, content));
  }
  Xml leaf(const Xml& value) const {
    return writer_.in_old("polynomial", writer_.in_old("coefficient", value));
  }
  Xml variable(std::size_t i) const { return node("variable", std::to_string(i + 1)); }

  Xml type(const std::vector<Rule>& strict) const {
    Xml domain = element("naturals");
    if (order_.arctic) domain = element("arctic", element("domain", domain));
    if (any_monomial(order_, [](const Monomial& m) { return m.coefficient.get_den() != 1; })) {
      Rational delta = 1;
      for (const Rule& rule : strict)
        delta = std::min(delta, linear_decrease(order_, rule).value_or(1));
      domain = element("rationals", element("delta", number(delta)));
    }
    domain = element("domain", domain);
    if (order_.dimension > 1) {
      return element("matrixInterpretation", domain + element("dimension", order_.dimension) +
                                                 element("strictDimension", "1"));
    }
    const bool has_product =
        any_monomial(order_, [](const Monomial& m) { return m.factors.size() > 1; });
    return element("polynomial", domain + element("degree", has_product ? "2" : "1"));
  }

  Xml polynomial(const Polynomial& monomials) const {
    Xml sum;
    for (const auto& [coefficient, factors] : monomials) {
      Xml product = leaf(number(coefficient));
      for (std::size_t i : factors) product += variable(i);
      sum += factors.empty() ? product : node("product", product);
    }
    return sum.empty() ? leaf(number(0)) : node("sum", sum);
  }

  /// The entry of each factor, and last the constant. The checker knows that a first component is
  /// at least 0, and CeTA does not; so an arctic constant is raised to what that implies.
  std::vector<Cell> row_of(const Maximum& maximum, std::size_t factors) const {
    std::vector<Cell> row(factors + 1, order_.arctic ? Cell() : Cell(0));
    for (const Polynomial& monomials : maximum) {
      Rational offset = 0;
      std::size_t place = factors;
      for (const Monomial& monomial : monomials) {
        if (!monomial.factors.empty()) place = monomial.factors[0];
        if (monomial.factors.empty()) offset += monomial.coefficient;
        if (!order_.arctic) row[monomial.factors.empty() ? factors : place] = monomial.coefficient;
      }
      if (!order_.arctic) continue;
      row[place] = std::max(row[place], Cell(offset));
      if (place % order_.dimension == 0) row.back() = std::max(row.back(), Cell(offset));
    }
    return row;
  }

  Xml linear_map(const SymbolMeaning& meaning) const {
    const std::size_t dimension = order_.dimension;
    const std::size_t arity = writer_.signature()[meaning.symbol].arity();
    std::vector<std::vector<Cell>> rows;
    for (const Maximum& maximum : meaning.components)
      rows.push_back(row_of(maximum, arity * dimension));
    const auto vector = [&](const auto& cell) {
      if (dimension == 1) return number(cell(0));
      Xml cells;
      for (std::size_t k = 0; k < dimension; ++k)
        cells += writer_.in_old("coefficient", number(cell(k)));
      return element("vector", cells);
    };
    Xml sum = leaf(vector([&](std::size_t k) { return rows[k].back(); }));
    for (std::size_t i = 0; i < arity; ++i) {
      // Version 2 lists the columns of a matrix, and version 3 its rows.
      Xml lines;
      for (std::size_t line = 0; line < dimension; ++line) {
        lines += vector([&](std::size_t k) {
          return writer_.is_old() ? rows[k][i * dimension + line] : rows[line][i * dimension + k];
        });
      }
      sum += node("product", leaf(dimension == 1 ? lines : element("matrix", lines)) + variable(i));
    }
    return node("sum", sum);
  }

  const Writer& writer_;
  const Interpretation& order_;
};

Xml as_reduction_pair(const Writer& writer, const Xml& order) {
  return writer.in_old("orderingConstraintProof", writer.in_old("redPair", order));
}

/// A table as a cascade of tests, with that of the last argument outermost.
Xml function_of(std::span<const std::size_t> values, std::size_t size, std::size_t arity) {
  const auto function = [](std::string_view tag, const auto& content) {
    return element("arithFunction", element(tag, content));
  };
  if (std::ranges::count(values, values[0]) == std::ssize(values))
    return function("natural", values[0]);
  const std::size_t rows = values.size() / size;
  Xml cascade = function_of(values.first(rows), size, arity - 1);
  for (std::size_t value = 1; value < size; ++value) {
    cascade = function(
        "ifEqual", function("variable", arity) + function("natural", value) +
                       function_of(values.subspan(value * rows, rows), size, arity - 1) + cascade);
  }
  return cascade;
}

}  // namespace

Xml quasi_model(const Writer& writer, const steps::SemanticLabelling& step) {
  Xml out = element("carrierSize", step.size) + element("tupleOrder", element("pointWise"));
  for (const auto& [symbol, values] : step.tables) {
    out += '\n' + element("interpret",
                          writer.symbol_with_arity(symbol) +
                              function_of(values, step.size, writer.signature()[symbol].arity()));
  }
  return element("model", element("finiteModel", out));
}

Xml reduction_pair(const Writer& writer, const Interpretation& order,
                   const std::vector<Rule>& strict) {
  return as_reduction_pair(writer, OrderWriter(writer, order).interpretation(strict));
}

Xml reduction_pair(const Writer& writer, const PathOrder& order) {
  Xml filter;
  Xml entries;
  for (const auto& [symbol, precedence, status, collapse] : order.symbols) {
    const Xml head = writer.symbol_with_arity(symbol);
    if (collapse)
      filter += element("argumentFilterEntry", head + element("collapsing", *collapse + 1));
    // A symbol that is not listed would have all its arguments in its status.
    entries += '\n' + element("precedenceStatusEntry",
                              head + element("precedence", precedence) +
                                  element("status", positions(collapse ? Indices() : status)));
  }
  const auto is_sum = [](const SymbolMeaning& meaning) {
    return meaning.components[0].size() == 1;
  };
  const OrderWriter weights(writer, order.weights);
  const bool is_linear =
      !order.weights.arctic && std::ranges::all_of(order.weights.meanings, is_sum);
  const Xml path_order = element("weightedPathOrder", element("precedenceStatus", entries) +
                                                          (is_linear ? weights.interpretation({})
                                                                     : weights.max_polynomials()));
  return as_reduction_pair(
      writer, filter.empty()
                  ? path_order
                  : element("filteredRedPair", element("argumentFilter", filter) + path_order));
}

}  // namespace artesian::cpf
