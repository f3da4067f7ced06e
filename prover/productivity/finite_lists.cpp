// Guesses which codata is finite, and copies each function for the kinds of argument that it gets.
// A result is taken to be as finite as its right sides allow, unless the function may recurse
// without using anything up. A wrong guess costs the proof and nothing else: the data that it
// makes is then not shown to have a value.
#include "checker/productivity/finite_lists.hpp"

#include <set>

#include "prover/attempt.hpp"
#include "semantics/choices.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_copies = 2000;

/// Data is always finite. In `finite_parts`, the sorts that cannot hold this one are.
enum class Extent { finite, finite_parts, any };

class FinitenessInference {
 public:
  FinitenessInference(const Specification& specification, const Stop& stop)
      : specification_(specification),
        old_(*specification.signature),
        stop_(stop),
        call_groups_(component_numbers(call_graph(specification))) {
    declare_sorts();
    copies_.emplace(old_, step_.sorts, step_.coercions);
  }

  Found<steps::FiniteLists> run() {
    for (changed_ = true; std::exchange(changed_, false);) {
      step_.starts.clear();
      step_.functions.clear();
      numbers_.clear();
      open_.clear();
      for (const Term& start : specification_.starts)
        step_.starts.push_back(as(Extent::any, sort_of(start), copy(start, {})));
      while (step_.functions.size() < open_.size())
        add_function(Instance(open_[step_.functions.size()]));
    }
    const auto takes_finite_codata = [&](const steps::FunctionCopy& f) {
      return std::ranges::any_of(f.argument_sorts,
                                 [&](Sort sort) { return sort >= old_.sorts.size(); });
    };
    if (std::ranges::none_of(step_.functions, takes_finite_codata)) return {};
    return {std::move(step_)};
  }

 private:
  using Instance = std::pair<Symbol, std::vector<Extent>>;
  struct Typed {
    Term term;
    Extent extent;
  };

  Sort sort_of(const Term& term) const { return old_[term.symbol()].sort; }
  Sort version(Sort sort, Extent extent) const {
    return versions_[sort][static_cast<std::size_t>(extent)];
  }
  Extent extent_of_field(Sort sort, Extent extent, Sort field) const {
    if (!old_.sorts[field].codata) return Extent::finite;
    return extent == Extent::finite_parts && sort_groups_[field] != sort_groups_[sort]
               ? Extent::finite
               : plainest(field, extent);
  }
  /// A sort without codata parts has no version in between.
  Extent plainest(Sort sort, Extent extent) const {
    return version(sort, extent) == sort && old_.sorts[sort].codata ? Extent::any : extent;
  }

  void declare_sorts() {
    Graph fields(old_.sorts.size());
    for (const SymbolInfo& info : old_.symbols) {
      for (Sort field : info.argument_sorts) {
        if (info.constructor && old_.sorts[field].codata) fields[info.sort].push_back(field);
      }
    }
    sort_groups_ = component_numbers(fields);
    std::vector<std::pair<Sort, Extent>> declared;
    for (Sort sort = 0; sort < old_.sorts.size(); ++sort) {
      std::array<Sort, 3>& versions = versions_.emplace_back(std::array{sort, sort, sort});
      if (!old_.sorts[sort].codata) continue;
      const auto is_part = [&](Sort below) { return sort_groups_[below] != sort_groups_[sort]; };
      const bool has_parts = std::ranges::any_of(reachable_from(fields, {sort}), is_part);
      for (std::size_t i = 0; i < (has_parts ? 2U : 1U); ++i) {
        versions[i] = old_.sorts.size() + declared.size();
        declared.emplace_back(sort, static_cast<Extent>(i));
        step_.coercions.push_back({versions[i], sort});
      }
      if (has_parts) step_.coercions.push_back({versions[0], versions[1]});
    }
    for (const auto& [sort, extent] : declared) {
      std::set<Sort> parts;
      for (Sort field : fields[sort])
        parts.insert(version(field, extent_of_field(sort, extent, field)));
      step_.sorts.push_back({sort, extent == Extent::finite, {parts.begin(), parts.end()}});
    }
  }

  Term as(Extent extent, Sort sort, const Typed& typed) const {
    return copies_->coerced(typed.term, version(sort, typed.extent), version(sort, extent));
  }

  Typed copy(const Term& term, const std::vector<Extent>& variables) {
    stop_.poll();
    if (term.is_variable()) return {term, variables[term.var()]};
    std::vector<Typed> parts;
    for (const Term& argument : term.args()) parts.push_back(copy(argument, variables));
    if (is_builtin(old_, term))
      return {map_arguments(term, [&](std::size_t i, const Term&) { return parts[i].term; }),
              Extent::finite};
    if (old_.is_constructed(term)) return construct(term.symbol(), parts);
    Instance instance{term.symbol(), {}};
    std::vector<Term> arguments;
    for (const Typed& part : parts) {
      instance.second.push_back(part.extent);
      arguments.push_back(part.term);
    }
    const auto [entry, added] =
        numbers_.emplace(instance, copies_->signature.size() + static_cast<Symbol>(open_.size()));
    if (added) open_.push_back(instance);
    if (open_.size() > most_copies) throw LimitExceeded("the functions are used in too many ways");
    return {Term::apply(entry->second, arguments), result_of(instance)};
  }

  Typed construct(Symbol constructor, const std::vector<Typed>& parts) const {
    const Sort sort = old_[constructor].sort;
    const std::vector<Sort>& fields = old_[constructor].argument_sorts;
    Extent extent = Extent::finite;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (parts[i].extent > extent_of_field(sort, extent, fields[i]))
        extent = plainest(sort, Extent::finite_parts);
      if (parts[i].extent > extent_of_field(sort, extent, fields[i])) extent = Extent::any;
    }
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < parts.size(); ++i)
      arguments.push_back(as(extent_of_field(sort, extent, fields[i]), fields[i], parts[i]));
    return {Term::apply(copies_->constructor(constructor, version(sort, extent)), arguments),
            extent};
  }

  Extent& result_of(const Instance& instance) {
    const auto [entry, added] = results_.emplace(instance, Extent::finite);
    if (added && old_.is_codata(instance.first) && !may_end(instance)) {
      entry->second = plainest(old_[instance.first].sort, Extent::finite_parts);
    }
    return entry->second;
  }

  /// Some rule of its group ends the recursion, and each rule that calls itself, or reads endless
  /// codata, also uses up something finite.
  bool may_end(const Instance& instance) const {
    const auto& [f, extents] = instance;
    const auto recurses = [&](const Rule& rule) {
      return any_subterm(rule.rhs, [&](const Term& t) {
        return !t.is_variable() && call_groups_[t.symbol()] == call_groups_[rule.lhs.symbol()];
      });
    };
    for (std::size_t number : specification_.rules.of(f)) {
      const Rule& rule = specification_.rules[number];
      bool uses_up = false;
      bool goes_on =
          any_subterm(rule.rhs, [&](const Term& t) { return t.has_root(rule.lhs.symbol()); });
      for (std::size_t i = 0; i < extents.size(); ++i) {
        const Term& pattern = rule.lhs[i];
        const bool reads =
            pattern.is_variable() ? rule.is_guarded(pattern.var()) : pattern.arity() > 0;
        (extents[i] == Extent::finite ? uses_up : goes_on) |= reads;
      }
      if (goes_on && !uses_up && recurses(rule)) return false;
    }
    return std::ranges::any_of(specification_.rules, [&](const Rule& rule) {
      return call_groups_[rule.lhs.symbol()] == call_groups_[instance.first] && !recurses(rule);
    });
  }

  void bind(const Term& pattern, Extent extent, std::vector<Extent>& variables) const {
    if (pattern.is_variable()) variables[pattern.var()] = extent;
    for (std::size_t i = 0; i < pattern.arity(); ++i) {
      bind(pattern[i],
           extent_of_field(sort_of(pattern), extent, old_[pattern.symbol()].argument_sorts[i]),
           variables);
    }
  }

  void add_function(const Instance& instance) {
    const auto& [f, extents] = instance;
    const SymbolInfo& info = old_[f];
    std::vector<Typed> right_sides;
    Extent& result = result_of(instance);
    for (std::size_t number : specification_.rules.of(f)) {
      const Rule& rule = specification_.rules[number];
      std::vector<Extent> variables(rule.variable_bound());
      for (std::size_t i = 0; i < extents.size(); ++i) bind(rule.lhs[i], extents[i], variables);
      const Extent extent = right_sides.emplace_back(copy(rule.rhs, variables)).extent;
      changed_ |= extent > result;
      result = std::max(result, extent);
    }
    steps::FunctionCopy& function =
        step_.functions.emplace_back(steps::FunctionCopy{f, {}, version(info.sort, result)});
    for (std::size_t i = 0; i < extents.size(); ++i)
      function.argument_sorts.push_back(version(info.argument_sorts[i], extents[i]));
    for (const Typed& side : right_sides)
      function.right_sides.push_back(as(result, info.sort, side));
  }

  const Specification& specification_;
  const Signature& old_;
  const Stop& stop_;
  Indices call_groups_;
  Indices sort_groups_;
  /// For each old sort, the sort of each extent.
  std::vector<std::array<Sort, 3>> versions_;
  std::optional<SortCopies> copies_;
  std::map<Instance, Extent> results_;
  std::map<Instance, Symbol> numbers_;
  std::vector<Instance> open_;
  bool changed_ = false;
  steps::FiniteLists step_;
};

}  // namespace

Found<steps::FiniteLists> find_finite_lists(const Specification& specification, Attempt& attempt) {
  if (specification.starts.empty() || find_non_constructor_rule(specification)) return {};
  return FinitenessInference(specification, attempt.stop).run();
}

}  // namespace artesian
