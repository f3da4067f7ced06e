// The demand of a function on an argument says how many units of it are enough for k units of the
// result. It is found in three stages, callees first.
//
// 1. Start from what the patterns look at. For k = 1, 2, ... up to a horizon, push a request for k
//    units down each right side to the variables, and raise the table wherever more is asked.
// 2. When nothing rises any more, read the table as a function that repeats. One that grows too
//    fast or shows no period is taken to be infinite.
// 3. "f for k units needs g for j units" is a graph. The height of a node in it is its rank, and
//    the calls on its cycles are left for counting.cpp to deal with.
#include "prover/productivity/demands.hpp"

#include <map>

#include "checker/productivity/periodic.hpp"
#include "semantics/choices.hpp"

namespace artesian {
namespace {

constexpr std::size_t unbounded = ~std::size_t{0};
/// A demand that grows faster than this multiple of k is taken to be infinite.
constexpr std::size_t steepest_demand = 24;

class Tabulation {
 public:
  explicit Tabulation(const DemandSearch& search)
      : search_(search),
        specification_(search.specification),
        signature_(*specification_.signature),
        units_(search.units),
        horizon_(search.horizon),
        entries_(signature_.size()) {}

  std::optional<DemandSearch::Result> run() {
    for (const Indices& group : strong_components(call_graph(specification_))) settle(group);
    Graph needs(signature_.size());
    Indices roots;
    for (Symbol f = 0; f < signature_.size(); ++f) {
      if (!is_counted(f)) continue;
      if (specification_.starts.empty()) roots.push_back(f);
      for_each_call(f, unbounded, [&](const Rule&, const Term& call, std::size_t) {
        needs[f].push_back(call.symbol());
      });
      for (std::size_t i : specification_.rules.of(f)) {
        for (const Term& pattern : specification_.rules[i].lhs.args()) {
          if (!pattern.is_variable() && is_counted(pattern.symbol()))
            needs[f].push_back(pattern.symbol());
        }
      }
    }
    for (const Term& start : specification_.starts) {
      ask(start, unbounded, [&](const Term& t, std::size_t) { roots.push_back(t.symbol()); });
    }
    const Indices needed = reachable_from(needs, roots);
    std::size_t stratum = 0;
    for (const Indices& group : strong_components(needs)) {
      if (!std::ranges::binary_search(needed, group[0])) continue;
      if (std::ranges::any_of(group, [&](std::size_t f) { return !entries_[f].covered; }))
        return std::nullopt;
      rank(group, stratum++);
    }
    return std::move(result_);
  }

 private:
  /// The demand on one argument: a table while it is being computed, then a function.
  struct Column {
    Indices table;
    std::optional<Periodic> settled{};
  };
  struct Entry {
    std::vector<Column> columns;
    bool covered = false;
  };

  bool is_counted(std::size_t f) const {
    return is_defined(signature_, static_cast<Symbol>(f)) &&
           units_.tracks(signature_.symbols[f].sort);
  }

  static std::size_t look_up(const Column& column, std::size_t k) {
    ARTESIAN_ASSERT(k > 0);
    if (!column.settled)
      return k == unbounded ? k : column.table[std::min(k, column.table.size()) - 1];
    const Periodic& f = *column.settled;
    if (k == unbounded && !periodic::is_infinite(f) && f.increment == 0) return f.values.back();
    if (k > (1U << 24) || periodic::is_infinite(f)) return unbounded;
    return periodic::value(f, k);
  }

  /// Calls `visit(t, units)` for each variable and call of which k units of the term need some.
  template <class Visit>
  void ask(const Term& term, std::size_t k, const Visit& visit) const {
    if (k == 0) return;
    const bool is_call = !term.is_variable() && is_defined(signature_, term.symbol());
    if (is_call || term.is_variable()) visit(term, k);
    for (std::size_t i = 0; i < term.arity(); ++i) {
      if (!units_.tracks_argument(term.symbol(), i)) continue;
      std::size_t below = k;
      if (is_call) {
        below = look_up(entries_[term.symbol()].columns[i], k);
      } else if (k != unbounded) {
        below -= units_.least_above(term, i);
      }
      const bool codata = signature_.sorts[signature_[term.symbol()].argument_sorts[i]].codata;
      ask(term[i], codata ? below : std::min<std::size_t>(below, 1), visit);
    }
  }

  template <class Visit>
  void for_each_call(Symbol f, std::size_t k, const Visit& visit) const {
    for (std::size_t i : specification_.rules.of(f)) {
      const Rule& rule = specification_.rules[i];
      ask(rule.rhs, signature_.is_codata(f) ? k : 1, [&](const Term& t, std::size_t units) {
        if (!t.is_variable()) visit(rule, t, units);
      });
    }
  }

  /// Starts each column at the least lookahead with which the rules still cover all cases.
  void begin(Symbol f) {
    const RuleSet& rules = specification_.rules;
    Indices sure(rules.of(f).begin(), rules.of(f).end());
    Entry& entry = entries_[f];
    const bool is_whole = !search_.coverage.missing_case(f, sure);
    entry.covered = (is_whole || search_.allows_gaps) &&
                    std::ranges::all_of(
                        sure, [&](std::size_t rule) { return units_.is_countable(rules[rule]); });
    for (std::size_t i = 0; i < signature_[f].arity(); ++i) {
      const auto lookahead = [&](std::size_t rule) {
        return units_.lookahead(rules[rule], rules[rule].lhs[i]);
      };
      std::size_t depth = 0;
      for (std::size_t rule : sure) depth = std::max(depth, lookahead(rule));
      const auto wants_call = [&](std::size_t rule) {
        return signature_.is_call(rules[rule].lhs[i]) && lookahead(rule) > 0;
      };
      const std::size_t least = std::ranges::any_of(rules.of(f), wants_call) ? 1 : 0;
      for (; is_whole && depth > least; --depth) {
        Indices fewer = sure;
        std::erase_if(fewer, [&](std::size_t rule) { return lookahead(rule) >= depth; });
        if (fewer.empty() || search_.coverage.missing_case(f, fewer)) break;
        sure = std::move(fewer);
      }
      entry.columns.push_back({Indices(horizon_, std::max(depth, least))});
    }
  }

  /// One round of the fixed point for k; tells whether anything rose.
  bool raise(Symbol f, std::size_t k) {
    bool changed = false;
    for (std::size_t i : specification_.rules.of(f)) {
      const Rule& rule = specification_.rules[i];
      ask(rule.rhs, signature_.is_codata(f) ? k : 1, [&](const Term& t, std::size_t units) {
        if (!t.is_variable() || rule.is_guarded(t.var())) return;
        // What a function in a pattern passes on is left to the checker.
        const Units::Origin origin = origins_[i][t.var()];
        if (origin.through) return;
        Column& column = entries_[f].columns[origin.argument];
        if (column.settled) return;
        if (units > steepest_demand * (k + 1)) {
          column.settled = periodic::infinite();
          changed = true;
        }
        for (std::size_t j = k - 1;
             !column.settled && j < horizon_ && column.table[j] < units + origin.depth; ++j) {
          column.table[j] = units + origin.depth;
          changed = true;
        }
      });
    }
    return changed;
  }

  void settle(Indices group) {
    std::erase_if(group, [&](std::size_t f) { return !is_counted(f); });
    for (std::size_t f : group) {
      begin(static_cast<Symbol>(f));
      for (std::size_t i : specification_.rules.of(static_cast<Symbol>(f)))
        origins_[i] = units_.origins(specification_.rules[i].lhs);
    }
    std::erase_if(group, [&](std::size_t f) { return entries_[f].columns.empty(); });
    for (bool changed = true; std::exchange(changed, false);) {
      for (std::size_t k = 1; k <= horizon_; ++k) {
        for (bool again = true; std::exchange(again, false);) {
          search_.stop.poll();
          for (std::size_t f : group) again |= raise(static_cast<Symbol>(f), k);
          changed |= again;
        }
      }
      // A demand that shows no period is taken to be infinite, which may raise others.
      for (std::size_t f : changed ? Indices() : group) {
        for (Column& column : entries_[f].columns) {
          if (column.settled || guess(column.table)) continue;
          column.settled = periodic::infinite();
          changed = true;
        }
      }
    }
    for (std::size_t f : group) {
      for (Column& column : entries_[f].columns) {
        if (!column.settled) column.settled = guess(column.table);
      }
    }
  }

  /// The end of a table is too low wherever a call looks past the horizon, so it is not read.
  static std::optional<Periodic> guess(Indices table) {
    table.resize(table.size() / 2);
    return guess_periodic(table);
  }

  /// The rank of (f, k) is the longest path from there, with cycles counted as one node.
  std::vector<Periodic> ranks_of(const Indices& group) const {
    std::vector<Periodic> flat(group.size(), periodic::constant(1));
    Graph graph(group.size() * horizon_);
    bool bounded = true;
    bool recursive = false;
    for (std::size_t node = 0; node < graph.size(); ++node) {
      search_.stop.poll();
      if (node % horizon_ > 0) graph[node].push_back(node - 1);
      for_each_call(static_cast<Symbol>(group[node / horizon_]), node % horizon_ + 1,
                    [&](const Rule&, const Term& call, std::size_t k) {
                      const auto callee = std::ranges::lower_bound(group, call.symbol());
                      if (callee == group.end() || *callee != call.symbol()) return;
                      recursive = true;
                      bounded = bounded && k != unbounded;
                      if (k <= horizon_)
                        graph[node].push_back(
                            static_cast<std::size_t>(callee - group.begin()) * horizon_ + k - 1);
                    });
    }
    if (!bounded || !recursive) return flat;
    Indices height(graph.size(), 0);
    for (const Indices& component : strong_components(graph)) {
      std::size_t most = 0;
      for (std::size_t node : component) {
        for (std::size_t next : graph[node]) most = std::max(most, height[next]);
      }
      for (std::size_t node : component) height[node] = most + 1;
    }
    std::vector<Periodic> ranks;
    for (std::size_t i = 0; i < group.size(); ++i) {
      const auto row = std::span(height).subspan(i * horizon_, horizon_);
      const std::optional<Periodic> found = guess({row.begin(), row.end()});
      if (!found) return flat;
      ranks.push_back(*found);
    }
    return ranks;
  }

  void rank(const Indices& group, std::size_t stratum) {
    const std::vector<Periodic> ranks = ranks_of(group);
    for (std::size_t i = 0; i < group.size(); ++i) {
      const auto f = static_cast<Symbol>(group[i]);
      steps::Demand demand{f, {}, stratum, ranks[i]};
      for (const Column& column : entries_[f].columns) demand.arguments.push_back(*column.settled);
      result_.demands.push_back(std::move(demand));
      std::unordered_set<Rule, RuleHash> level;
      for (std::size_t k = 1; k <= horizon_; ++k) {
        for_each_call(f, k, [&](const Rule& rule, const Term& call, std::size_t units) {
          const auto callee = std::ranges::lower_bound(group, call.symbol());
          if (callee == group.end() || *callee != call.symbol()) return;
          const Column callee_rank{{}, ranks[static_cast<std::size_t>(callee - group.begin())]};
          if (look_up(callee_rank, units) >= periodic::value(ranks[i], k) &&
              level.insert({.lhs = rule.lhs, .rhs = call, .guard = rule.guard}).second) {
            result_.level_calls.push_back({.lhs = rule.lhs, .rhs = call, .guard = rule.guard});
          }
        });
      }
    }
  }

  const DemandSearch& search_;
  const Specification& specification_;
  const Signature& signature_;
  const Units& units_;
  std::size_t horizon_;
  std::vector<Entry> entries_;
  std::unordered_map<std::size_t, std::vector<Units::Origin>> origins_;
  DemandSearch::Result result_;
};

}  // namespace

std::optional<DemandSearch::Result> DemandSearch::run() const { return Tabulation(*this).run(); }

std::optional<Periodic> guess_periodic(const Indices& values) {
  ARTESIAN_ASSERT(std::ranges::is_sorted(values));
  for (std::size_t length = 1; length <= values.size() / 2; ++length) {
    for (std::size_t period = 1; period <= length; ++period) {
      const std::size_t increment = values[length] - values[length - period];
      bool fits = true;
      for (std::size_t k = length; fits && k < values.size(); ++k)
        fits = values[k] == values[k - period] + increment;
      if (fits)
        return Periodic{{values.begin(), values.begin() + static_cast<std::ptrdiff_t>(length)},
                        period,
                        increment};
    }
  }
  return std::nullopt;
}

}  // namespace artesian
