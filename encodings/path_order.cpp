#include "encodings/path_order.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_slots = 4;
constexpr unsigned precedence_bits = 4;

}  // namespace

const std::vector<Bool>& UnknownFilter::kept_by(Symbol symbol) {
  std::vector<Bool>& kept = kept_[symbol];
  while (kept.size() < signature_[symbol].arity()) kept.push_back(formula_.new_boolean());
  return kept;
}

const std::map<Variable, Bool>& UnknownFilter::variables_in(const Term& term) {
  if (const auto found = variables_.find(term); found != variables_.end()) return found->second;
  std::map<Variable, Bool> present;
  if (term.is_variable()) {
    present[term.var()] = always;
  } else {
    const std::vector<Bool>& kept = kept_by(term.symbol());
    for (std::size_t i = 0; i < term.arity(); ++i) {
      for (const auto& [x, there] : variables_in(term[i])) {
        present[x] = formula_.either(present[x], formula_.both(kept[i], there));
      }
    }
  }
  return variables_.emplace(term, std::move(present)).first->second;
}

Relation UnknownFilter::compare(const Term& left, const Term& right) {
  const std::map<Variable, Bool>& above = variables_in(left);
  std::vector<Bool> covered;
  for (const auto& [x, there] : variables_in(right)) {
    covered.push_back(formula_.implies(there, above.contains(x) ? above.at(x) : never));
  }
  return {formula_.all(covered), never};
}

Interpretation UnknownFilter::decode(const Model& model) const {
  Interpretation result;
  for (const auto& [symbol, kept] : kept_) {
    Maximum maximum;
    for (std::size_t i = 0; i < kept.size(); ++i) {
      if (model[kept[i]]) maximum.push_back({{1, {i}}});
    }
    result.meanings.push_back({symbol, {maximum}});
  }
  return result;
}

UnknownPathOrder::UnknownPathOrder(Formula& formula, const Signature& signature,
                                   UnknownInterpretation& weights)
    : formula_(formula),
      numbers_(formula, precedence_bits),
      signature_(signature),
      weights_(weights) {}

const UnknownPathOrder::Entry& UnknownPathOrder::entry_of(Symbol symbol) {
  if (const auto found = entries_.find(symbol); found != entries_.end()) return found->second;
  const std::size_t arity = signature_[symbol].arity();
  Entry entry{
      numbers_.new_bits(precedence_bits), {}, {}, arity > 0 ? formula_.new_boolean() : never};
  Bool filled = always;
  for (std::size_t k = 0; k < std::min(arity, most_slots); ++k) {
    const std::vector<Bool>& slot =
        entry.slots.emplace_back(numbers_.new_bits(static_cast<unsigned>(arity)).bits);
    formula_.require_at_most_one(slot);
    const Bool used = formula_.any(slot);
    formula_.require(formula_.implies(used, std::exchange(filled, used)));
    formula_.require(formula_.implies(entry.collapses, k == 0 ? used : !used));
  }
  const Term call = Term::generic(symbol, arity);
  weights_.compare(call, call);
  for (std::size_t i = 0; i < arity; ++i) {
    std::vector<Bool> places;
    for (const std::vector<Bool>& slot : entry.slots) places.push_back(slot[i]);
    formula_.require_at_most_one(places);
    const Bool in_status = entry.in_status.emplace_back(formula_.any(places));
    formula_.require(formula_.implies(in_status, weights_.compare(call, call[i]).weak));
    formula_.require(formula_.implies(formula_.both(in_status, entry.collapses),
                                      weights_.compare(call[i], call).weak));
  }
  return entries_.emplace(symbol, std::move(entry)).first->second;
}

Relation UnknownPathOrder::compare(const Term& left, const Term& right) {
  if (left == right) {
    for_each_subterm(left, [&](const Term& t) {
      if (!t.is_variable()) entry_of(t.symbol());
    });
    return {always, never};
  }
  if (const auto found = known_.find({left, right}); found != known_.end()) return found->second;
  Relation result = compare_uncollapsed(left, right);
  const auto if_collapsed = [&](const Term& term, auto compare_argument) {
    if (term.is_variable()) return;
    const Entry& entry = entry_of(term.symbol());
    std::vector<Bool> weak;
    std::vector<Bool> strict;
    for (std::size_t i = 0; i < term.arity(); ++i) {
      const Relation inner = compare_argument(term[i]);
      weak.push_back(formula_.both(entry.slots[0][i], inner.weak));
      strict.push_back(formula_.both(entry.slots[0][i], inner.strict));
    }
    result = {formula_.choose(entry.collapses, formula_.any(weak), result.weak),
              formula_.choose(entry.collapses, formula_.any(strict), result.strict)};
  };
  if_collapsed(right, [&](const Term& t) { return compare(left, t); });
  if_collapsed(left, [&](const Term& s) { return compare(s, right); });
  known_.emplace(Rule{left, right}, result);
  return result;
}

Relation UnknownPathOrder::compare_uncollapsed(const Term& s, const Term& t) {
  const Relation weight = weights_.compare(s, t);
  std::vector<Bool> strict;
  Bool weak = never;
  if (!s.is_variable()) {
    const Entry& f = entry_of(s.symbol());
    for (std::size_t i = 0; i < s.arity(); ++i) {
      strict.push_back(formula_.both(f.in_status[i], compare(s[i], t).weak));
    }
  }
  if (!t.is_variable() && s.is_variable()) {
    const Entry& g = entry_of(t.symbol());
    weak = !formula_.either(numbers_.is_positive(g.precedence), formula_.any(g.in_status));
  } else if (!t.is_variable()) {
    const Entry& f = entry_of(s.symbol());
    const Entry& g = entry_of(t.symbol());
    std::vector<Bool> conditions{numbers_.at_least(f.precedence, g.precedence)};
    for (std::size_t j = 0; j < t.arity(); ++j) {
      conditions.push_back(formula_.implies(g.in_status[j], compare(s, t[j]).strict));
    }
    const Bool possible = formula_.all(conditions);
    const Relation arguments = compare_arguments(s, t);
    weak = formula_.both(possible, arguments.weak);
    strict.push_back(formula_.both(
        possible, formula_.either(numbers_.greater(f.precedence, g.precedence), arguments.strict)));
  }
  const Bool greater =
      formula_.either(weight.strict, formula_.both(weight.weak, formula_.any(strict)));
  return {formula_.either(greater, formula_.both(weight.weak, weak)), greater};
}

Relation UnknownPathOrder::compare_arguments(const Term& s, const Term& t) {
  const Entry& f = entry_of(s.symbol());
  const Entry& g = entry_of(t.symbol());
  const auto used = [&](const Entry& entry, std::size_t k) {
    return k < entry.slots.size() ? formula_.any(entry.slots[k]) : never;
  };
  std::size_t k = std::min(f.slots.size(), g.slots.size());
  Relation rest{!used(g, k), formula_.both(used(f, k), !used(g, k))};
  while (k-- > 0) {
    std::vector<Bool> weak;
    std::vector<Bool> strict;
    for (std::size_t i = 0; i < s.arity(); ++i) {
      for (std::size_t j = 0; j < t.arity(); ++j) {
        if (s.symbol() == t.symbol() && i != j) continue;
        const Bool here = formula_.both(f.slots[k][i], g.slots[k][j]);
        const Relation inner = compare(s[i], t[j]);
        weak.push_back(formula_.both(here, inner.weak));
        strict.push_back(formula_.both(here, inner.strict));
      }
    }
    const Bool level = formula_.any(weak);
    const Bool down = formula_.any(strict);
    rest = {formula_.any({!used(g, k), down, formula_.both(level, rest.weak)}),
            formula_.any(
                {formula_.both(used(f, k), !used(g, k)), down, formula_.both(level, rest.strict)})};
  }
  return rest;
}

PathOrder UnknownPathOrder::decode(const Model& model) const {
  PathOrder order{weights_.decode(model)};
  for (const auto& [symbol, entry] : entries_) {
    PathSymbol result{symbol, Numbers::value(entry.precedence, model).get_num().get_ui()};
    for (const std::vector<Bool>& slot : entry.slots) {
      for (std::size_t i = 0; i < slot.size(); ++i) {
        if (model[slot[i]]) result.status.push_back(i);
      }
    }
    if (model[entry.collapses]) result = {symbol, 0, {}, result.status[0]};
    order.symbols.push_back(std::move(result));
  }
  return order;
}

}  // namespace artesian
