#include "checker/productivity/measures.hpp"

namespace artesian {

Measures::Measures(const Signature& signature)
    : signature(signature),
      constructors_(signature.sorts.size()),
      is_recursive_(signature.sorts.size()) {
  for (Symbol f = 0; f < signature.size(); ++f) {
    const SymbolInfo& info = signature[f];
    if (!info.constructor) continue;
    constructors_[info.sort].push_back(f);
    if (std::ranges::count(info.argument_sorts, info.sort) > 0) is_recursive_[info.sort] = true;
  }
}

std::size_t Measures::count(Sort sort) const {
  if (is_integer_sort(signature, sort)) return 1;
  if (!is_record(sort)) return (has_tag(sort) ? 1 : 0) + (has_size(sort) ? 1 : 0);
  std::size_t sum = 0;
  for (Sort field : signature[constructors_[sort][0]].argument_sorts)
    sum += is_record(field) ? 0 : count(field);
  return sum;
}

RuleMeasurer::RuleMeasurer(const Measures& measures, const Rule& rule, Knowledge knowledge)
    : measures_(measures),
      signature_(measures.signature),
      rule_(rule),
      knowledge_(std::move(knowledge)) {
  if (!rule.guard) return;
  const Term guard = value_of(when_true(rule.guard));
  facts = conjunction(guard, facts);
}

Term RuleMeasurer::new_variable(std::string name) {
  names.push_back(std::move(name));
  return Term::variable(static_cast<Variable>(names.size() - 1));
}

Term RuleMeasurer::value_of(const Term& integer) {
  std::vector<Term> value;
  append(integer, integer_sort, value);
  return value[0];
}

void RuleMeasurer::append(const Term& term, Sort sort, std::vector<Term>& out) {
  if (term.is_variable()) return append_variable(term, sort, out);
  if (is_builtin(signature_, term) && !is_a(Builtin::any, term)) {
    return out.push_back(
        map_arguments(term, [&](std::size_t, const Term& t) { return value_of(t); }));
  }
  if (signature_.is_constructed(term)) return append_constructed(term, sort, out);
  append_call(term, sort, out);
}

void RuleMeasurer::append_unknown(Sort sort, const std::string& name, std::vector<Term>& out) {
  if (is_integer_sort(signature_, sort)) return out.push_back(new_variable(name));
  const std::vector<Symbol>& constructors = measures_.constructors(sort);
  if (measures_.is_record(sort)) {
    for (Sort field : signature_[constructors[0]].argument_sorts) {
      if (!measures_.is_record(field)) append_unknown(field, name, out);
    }
  }
  if (measures_.has_tag(sort)) {
    const Term& tag = out.emplace_back(new_variable(name.empty() ? "" : name + ".root"));
    facts = conjunction(facts, within(tag, {0, constructors.size() - 1}));
  }
  if (measures_.has_size(sort)) {
    const Term& size = out.emplace_back(new_variable(name.empty() ? "" : "|" + name + "|"));
    facts = conjunction(facts, within(size, {0}));
  }
}

void RuleMeasurer::append_variable(const Term& variable, Sort sort, std::vector<Term>& out) {
  const Variable x = variable.var();
  if (!known_.contains(x) || !knowledge_.is_fixed(variable)) {
    std::vector<Term> fresh;
    append_unknown(sort, rule_.names && x < rule_.names->size() ? (*rule_.names)[x] : "", fresh);
    if (const IntegerSet numbers =
            x < knowledge_.numbers.size() ? knowledge_.numbers[x] : IntegerSet()) {
      facts = conjunction(facts, within(fresh[0], *numbers));
    }
    known_[x] = std::move(fresh);
  }
  out.insert(out.end(), known_[x].begin(), known_[x].end());
}

void RuleMeasurer::append_constructed(const Term& term, Sort sort, std::vector<Term>& out) {
  const std::vector<Symbol>& constructors = measures_.constructors(sort);
  const std::vector<Sort>& fields = signature_[term.symbol()].argument_sorts;
  Term size;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (measures_.is_record(sort) && !measures_.is_record(fields[i]))
      append(term[i], fields[i], out);
    if (fields[i] != sort) continue;
    std::vector<Term> below;
    append(term[i], sort, below);
    size = make(Builtin::add, below.back(), size ? size : Term::integer(1));
  }
  if (measures_.has_tag(sort)) {
    out.push_back(
        Term::integer(std::ranges::find(constructors, term.symbol()) - constructors.begin()));
  }
  if (measures_.has_size(sort)) out.push_back(size ? fold_arithmetic(size) : Term::integer(0));
}

void RuleMeasurer::append_call(const Term& call, Sort sort, std::vector<Term>& out) {
  std::vector<Term> value;
  append_unknown(sort, "", value);
  out.insert(out.end(), value.begin(), value.end());
  if (const IntegerSet numbers =
          knowledge_.flow != nullptr ? knowledge_.flow->results_of(call.symbol()) : IntegerSet()) {
    facts = conjunction(facts, within(value[0], *numbers));
  }
  if (!knowledge_.is_summarised(call.symbol()) ||
      !std::ranges::all_of(call.args(), knowledge_.is_fixed))
    return;
  Application application{call.symbol(), {}};
  for (std::size_t i = 0; i < call.arity(); ++i) {
    append(call[i], signature_[call.symbol()].argument_sorts[i], application.measures);
  }
  application.measures.insert(application.measures.end(), value.begin(), value.end());
  applications.push_back(std::move(application));
}

}  // namespace artesian
