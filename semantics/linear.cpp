// The Omega test (Pugh, 1991) without its dark shadow. Equations are solved exactly, by changes of
// variables that map the integer points one to one. Variables are then projected away after Fourier
// and Motzkin, rounding each inequality; that may add points, but never loses one. Where it would
// add points and some sum has only a few values, each of these is tried in turn.
#include "semantics/linear.hpp"

#include <algorithm>

#include "core/integers.hpp"

namespace artesian {

Linear Linear::plus(const Integer& factor, const Linear& other) const {
  Linear sum{coefficients, constant + factor * other.constant};
  for (const auto& [x, coefficient] : other.coefficients) {
    if ((sum.coefficients[x] += factor * coefficient) == 0) sum.coefficients.erase(x);
  }
  return sum;
}

namespace {

constexpr int widest_strip = 32;

/// What a row costs beyond one whose numbers each fit a word. Multiplying them is more than linear.
std::size_t extra_cost(const Linear& row) {
  const auto cost = [](const Integer& number) {
    const std::size_t words = std::max<std::size_t>(mpz_size(number.get_mpz_t()), 1) - 1;
    return words + words * words / 256;
  };
  std::size_t sum = cost(row.constant);
  for (const auto& [x, coefficient] : row.coefficients) sum += cost(coefficient);
  return sum;
}

class Elimination {
 public:
  Elimination(Polyhedron polyhedron, Linear objective, Fuel& fuel)
      : rows_(std::move(polyhedron)), objective_(std::move(objective)), fuel_(fuel) {}

  IntegerSet run() {
    for (;;) {
      if (!solve_equations() || !tighten()) return std::nullopt;
      if (!rows_.zero.empty()) continue;
      if (objective_.coefficients.size() > 1) {
        isolate(objective_);
        continue;
      }
      const std::optional<Column> column = cheapest_column();
      if (!column) return read_bounds();
      if (!column->is_exact() && strip_) return split(*strip_);
      project(column->variable);
    }
  }

 private:
  /// A sum that lies between 0 and a small width.
  struct Strip {
    Linear sum;
    long width;
  };
  /// How a variable is bounded from below (0) and from above (1).
  struct Column {
    Variable variable = 0;
    std::array<std::size_t, 2> rows{};
    std::array<bool, 2> has_factor{};

    bool is_exact() const { return !has_factor[0] || !has_factor[1]; }
    auto cost() const { return std::pair(!is_exact(), rows[0] * rows[1]); }
  };

  /// Puts x + change for x.
  void substitute(Variable x, const Linear& change) {
    const auto apply = [&](Linear& row) {
      const auto entry = row.coefficients.find(x);
      if (entry == row.coefficients.end()) return;
      fuel_.burn(1 + extra_cost(row) + extra_cost(change));
      row = row.plus(entry->second, change);
    };
    std::ranges::for_each(rows_.zero, apply);
    std::ranges::for_each(rows_.nonnegative, apply);
    apply(objective_);
  }

  /// Euclid's algorithm on the coefficients of a row of the system, until it has one variable.
  void isolate(const Linear& row) {
    while (row.coefficients.size() > 1) {
      const auto [pivot, least] = *std::ranges::min_element(
          row.coefficients, {}, [](const auto& entry) { return Integer(abs(entry.second)); });
      Linear change;
      for (const auto& [x, coefficient] : row.coefficients) {
        if (x != pivot) change.coefficients[x] = -coefficient / least;
      }
      substitute(pivot, change);
    }
  }

  bool solve_equations() {
    for (; !rows_.zero.empty(); rows_.zero.pop_back()) {
      const Linear& row = rows_.zero.back();
      isolate(row);
      if (!row.coefficients.empty()) {
        const auto [x, coefficient] = *row.coefficients.begin();
        substitute(x, {{{x, -1}}, -row.constant / coefficient});
      }
      if (row.constant != 0) return false;
    }
    return true;
  }

  /// Rounds the inequalities, keeps the strongest of parallel ones, and compares opposite ones.
  bool tighten() {
    std::map<std::map<Variable, Integer>, Integer> strongest;
    for (Linear& row : std::exchange(rows_.nonnegative, {})) {
      fuel_.burn(1 + extra_cost(row));
      Integer divisor = 0;
      for (const auto& [x, coefficient] : row.coefficients) divisor = gcd(divisor, coefficient);
      const std::optional<Integer> constant = calculate(Builtin::divide, row.constant, divisor);
      if (!constant && row.constant < 0) return false;
      if (!constant) continue;
      for (auto& [x, coefficient] : row.coefficients) coefficient /= divisor;
      Integer& known = strongest.try_emplace(std::move(row.coefficients), *constant).first->second;
      known = std::min(known, *constant);
    }
    strip_.reset();
    for (const auto& [coefficients, constant] : strongest) {
      const Linear& row = rows_.nonnegative.emplace_back(Linear{coefficients, constant});
      if (coefficients.begin()->second < 0) continue;
      const auto opposite = strongest.find(row.times(-1).coefficients);
      if (opposite == strongest.end()) continue;
      const Integer width = constant + opposite->second;
      if (width < 0) return false;
      if (width == 0) rows_.zero.push_back(row);
      if (width < (strip_ ? strip_->width : widest_strip)) strip_ = {row, width.get_si()};
    }
    return true;
  }

  std::optional<Column> cheapest_column() const {
    std::map<Variable, Column> columns;
    for (const Linear& row : rows_.nonnegative) {
      for (const auto& [x, coefficient] : row.coefficients) {
        if (objective_.coefficients.contains(x)) continue;
        Column& column = columns.try_emplace(x, Column{x}).first->second;
        const std::size_t side = coefficient < 0 ? 1 : 0;
        ++column.rows[side];
        column.has_factor[side] |= abs(coefficient) > 1;
      }
    }
    std::optional<Column> best;
    for (const auto& [x, column] : columns) {
      if (!best || column.cost() < best->cost()) best = column;
    }
    return best;
  }

  void project(Variable x) {
    std::vector<Linear> lower;
    std::vector<Linear> upper;
    for (Linear& row : std::exchange(rows_.nonnegative, {})) {
      const auto entry = row.coefficients.find(x);
      (entry == row.coefficients.end() ? rows_.nonnegative : (entry->second > 0 ? lower : upper))
          .push_back(std::move(row));
    }
    fuel_.burn(lower.size() * upper.size());
    for (const Linear& below : lower) {
      for (const Linear& above : upper) {
        fuel_.burn(extra_cost(below) + extra_cost(above));

        rows_.nonnegative.push_back(
            below.times(-above.coefficients.at(x)).plus(below.coefficients.at(x), above));
      }
    }
  }

  IntegerSet split(const Strip& strip) const {
    IntegerSet all;
    for (long value = 0; value <= strip.width; ++value) {
      const Polyhedron slice{{strip.sum.plus(-value, Linear::number(1))}, rows_.nonnegative};
      all = join(all, range_in(slice, objective_, fuel_));
      if (all && objective_.coefficients.empty()) break;
    }
    return all;
  }

  /// Only the objective's variable is left, with coefficients of 1 and -1.
  Range read_bounds() const {
    if (objective_.coefficients.empty()) return Range::only(objective_.constant);
    const Integer& factor = objective_.coefficients.begin()->second;
    Range range{.modulus = abs(factor)};
    range.residue = calculate(Builtin::modulo, objective_.constant, range.modulus).value_or(0);
    for (const Linear& row : rows_.nonnegative) {
      const Integer slope = factor * row.coefficients.begin()->second;
      (slope > 0 ? range.low : range.high) = objective_.constant - slope * row.constant;
    }
    return range;
  }

  Polyhedron rows_;
  Linear objective_;
  Fuel& fuel_;
  std::optional<Strip> strip_;
};

}  // namespace

IntegerSet range_in(Polyhedron polyhedron, Linear objective, Fuel& fuel) {
  return Elimination(std::move(polyhedron), std::move(objective), fuel).run();
}

}  // namespace artesian
