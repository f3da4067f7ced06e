#include "semantics/range.hpp"

#include "core/integers.hpp"

namespace artesian {

IntegerSet join(const IntegerSet& a, const IntegerSet& b) {
  if (!a || !b) return a ? a : b;
  Range both;
  if (a->low && b->low) both.low = std::min(*a->low, *b->low);
  if (a->high && b->high) both.high = std::max(*a->high, *b->high);
  both.modulus = gcd(gcd(a->modulus, b->modulus), a->residue - b->residue);
  both.residue = calculate(Builtin::modulo, a->residue, both.modulus).value_or(a->residue);
  return both;
}

Term within(const Term& term, const Range& range) {
  if (range.modulus == 0) return make(Builtin::equal, term, Term::integer(range.residue));
  Term condition;
  if (range.low) condition = make(Builtin::at_least, term, Term::integer(*range.low));
  if (range.high) {
    condition = conjunction(condition, make(Builtin::at_most, term, Term::integer(*range.high)));
  }
  if (range.modulus == 1) return condition;
  const Term remainder = make(Builtin::modulo, term, Term::integer(range.modulus));
  return conjunction(condition, make(Builtin::equal, remainder, Term::integer(range.residue)));
}

bool GrowingRange::include(const IntegerSet& more, const std::set<Integer>& landmarks) {
  constexpr int exact_moves = 3;
  constexpr int most_moves = 30;
  IntegerSet next = join(numbers_, more);
  if (!next || next == numbers_) return false;
  if (numbers_ && ++moves_ > exact_moves) {
    if (next->low && next->low != numbers_->low) {
      const auto above = landmarks.upper_bound(*next->low);
      next->low.reset();
      if (above != landmarks.begin() && moves_ < most_moves) next->low = *std::prev(above);
    }
    if (next->high && next->high != numbers_->high) {
      const auto landmark = landmarks.lower_bound(*next->high);
      next->high.reset();
      if (landmark != landmarks.end() && moves_ < most_moves) next->high = *landmark;
    }
  }
  numbers_ = std::move(next);
  return true;
}

void add_landmarks(const Term& term, std::set<Integer>& landmarks) {
  if (!term) return;
  for_each_subterm(term, [&](const Term& t) {
    if (t.is_integer()) landmarks.insert({t.integer() - 1, t.integer(), t.integer() + 1});
  });
}

}  // namespace artesian
