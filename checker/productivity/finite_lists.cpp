// Finite codata as data (docs/proofs.md, "Finite lists"). Copy codata sorts, some of them as data
// sorts, and copy functions over the new sorts. A coercion passes each constructor of one copy on
// as that of another. Let the rules be plain, and let erasing the coercions and the marks of the
// copies give the old rules and start terms. Then a new term gives whatever its erasure gives, and
// stalls if that does. If no new data is ever stuck, each such stall is a fault. So if the new
// specification is strongly productive, the old one is. That the data is finite is part of what
// remains to be shown, and is not assumed.
#include "checker/productivity/finite_lists.hpp"

#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

SortCopies::SortCopies(const Signature& old, const std::vector<steps::SortCopy>& sorts,
                       const std::vector<steps::Coercion>& coercions)
    : signature(old), names(old), originals_(all_indices(old.sorts.size())) {
  for (Symbol f = 0; f < old.size(); ++f) erasure.emplace_back(f);
  for (const steps::SortCopy& copy : sorts) {
    require(copy.original < old.sorts.size() && old.sorts[copy.original].codata,
            "a copy is not of a codata sort");
    const std::string& name = old.sorts[originals_.emplace_back(copy.original)].name;
    signature.sorts.push_back(
        {copy.finite ? "finite " + name : name + " with finite parts", !copy.finite});
  }
  for (std::size_t i = 0; i < sorts.size(); ++i)
    add_constructors(old, sorts[i], old.sorts.size() + i);
  for (const auto& [from, to] : coercions) {
    require(std::max(from, to) < originals_.size() && original(from) == original(to) &&
                signature.sorts[original(to)].codata &&
                coercions_.emplace(std::pair(from, to), signature.size()).second,
            "a coercion is not between copies of one sort, or is listed twice");
    signature.add({names.fresh("as_codata"), {true}, {from}, to});
    erasure.emplace_back();
  }
  for (const steps::Coercion& coercion : coercions) {
    const Sort from = coercion.from;
    const Sort to = coercion.to;
    for (Symbol c = 0; c < old.size(); ++c) {
      if (!old[c].constructor || old[c].sort != original(from)) continue;
      const Term given = Term::generic(constructor(c, from), old[c].arity());
      const Term passed = map_arguments(
          Term::generic(constructor(c, to), old[c].arity()), [&](std::size_t i, const Term& x) {
            return coerced(x, signature[given.symbol()].argument_sorts[i],
                           signature[constructor(c, to)].argument_sorts[i]);
          });
      rules.push_back({Term::apply(coercions_.at({from, to}), {given}), passed});
    }
  }
}

void SortCopies::add_constructors(const Signature& old, const steps::SortCopy& copy, Sort sort) {
  require_indices(copy.parts, originals_.size(), "sort");
  for (Symbol c = 0; c < old.size(); ++c) {
    if (!old[c].constructor || old[c].sort != copy.original) continue;
    SymbolInfo info = old[c];
    info.sort = sort;
    for (Sort& field : info.argument_sorts) {
      const auto part = std::ranges::find(copy.parts, field, [&](Sort s) { return original(s); });
      if (part != copy.parts.end()) field = *part;
      require(!copy.finite || !signature.sorts[field].codata,
              "a finite sort has a field of codata");
    }
    constructors_[{c, sort}] = signature.add(std::move(info));
    erasure.emplace_back(c);
  }
}

Term SortCopies::coerced(const Term& term, Sort from, Sort to) const {
  if (from == to) return term;
  require(coercions_.contains({from, to}), "a coercion is missing");
  return Term::apply(coercions_.at({from, to}), {term});
}

Term SortCopies::pattern(const Term& old, Sort sort) const {
  if (old.is_variable()) return old;
  const Symbol c = constructor(old.symbol(), sort);
  return map_arguments(Term::generic(c, old.arity()), [&](std::size_t i, const Term&) {
    return pattern(old[i], signature[c].argument_sorts[i]);
  });
}

namespace {

Term erased(const SortCopies& copies, const Term& term) {
  if (term.is_variable() || term.is_integer()) return term;
  const std::optional<Symbol> old = copies.erasure[term.symbol()];
  if (!old) return erased(copies, term[0]);
  return map_arguments(Term::generic(*old, term.arity()),
                       [&](std::size_t i, const Term&) { return erased(copies, term[i]); });
}

void declare(SortCopies& copies, const Signature& old, const steps::FunctionCopy& copy) {
  require(copy.original < old.size() && is_defined(old, copy.original),
          "a copy is not of a function");
  SymbolInfo info = old[copy.original];
  const auto is_copy_of = [&](Sort sort, Sort original) {
    return sort < copies.signature.sorts.size() && copies.original(sort) == original;
  };
  require(is_copy_of(copy.sort, info.sort) &&
              std::ranges::equal(copy.argument_sorts, info.argument_sorts, is_copy_of),
          "the sorts of a copy are not copies of the old ones");
  copies.signature.add(
      {copies.names.fresh(info.name), info.active, copy.argument_sorts, copy.sort});
  copies.erasure.emplace_back(copy.original);
}

}  // namespace

Subproblems steps::check(const Specification& specification, const FiniteLists& step,
                         const Stop& stop) {
  require_no(find_non_constructor_rule(specification));
  SortCopies copies(*specification.signature, step.sorts, step.coercions);
  const Signature& signature = copies.signature;
  Symbol f = signature.size();
  for (const FunctionCopy& copy : step.functions) declare(copies, *specification.signature, copy);
  const auto require_erasure = [&](const Term& term, const Term& old) {
    require(signature.declares(term) && erased(copies, term) == old,
            "a new term does not erase to the old one");
  };
  std::vector<Rule> rules = specification.rules.all();
  rules.insert(rules.end(), copies.rules.begin(), copies.rules.end());
  for (const FunctionCopy& copy : step.functions) {
    stop.poll();
    const auto originals = specification.rules.of(copy.original);
    require(copy.right_sides.size() == originals.size(), "a rule of a copy is missing");
    for (std::size_t i = 0; i < originals.size(); ++i) {
      const Rule& old = specification.rules[originals[i]];
      const Term lhs =
          map_arguments(Term::generic(f, old.lhs.arity()), [&](std::size_t j, const Term&) {
            return copies.pattern(old.lhs[j], copy.argument_sorts[j]);
          });
      require_erasure(copy.right_sides[i], old.rhs);
      VariableSorts sorts;
      require(has_sort(signature, lhs, copy.sort, sorts) &&
                  has_sort(signature, copy.right_sides[i], copy.sort, sorts),
              "a new rule is not well-sorted");
      rules.push_back(old.derive(lhs, copy.right_sides[i]));
    }
    ++f;
  }
  require(step.starts.size() == specification.starts.size(), "a start term is missing");
  for (std::size_t i = 0; i < step.starts.size(); ++i) {
    require_erasure(step.starts[i], specification.starts[i]);
    require(
        is_well_sorted(signature, step.starts[i]) && signature.is_codata(step.starts[i].symbol()),
        "a new start term is not well-sorted codata");
  }
  Specification result =
      specification.with(share(signature), RuleSet(std::move(rules)), step.starts);
  require_no(find_stuck_data(result, stop));
  return {std::move(result)};
}

}  // namespace artesian
