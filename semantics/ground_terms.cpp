#include "semantics/ground_terms.hpp"

namespace artesian {

std::vector<Symbol> first_inhabitants(const Signature& signature) {
  std::vector<Symbol> found;
  std::vector<bool> inhabited(signature.sorts.size());
  Indices missing(signature.size());
  std::vector<std::vector<Symbol>> users(signature.sorts.size());
  const auto offer = [&](Symbol f) {
    if (missing[f] > 0 || inhabited[signature[f].sort]) return;
    inhabited[signature[f].sort] = true;
    found.push_back(f);
  };
  for (Symbol f = 0; f < signature.size(); ++f) {
    missing[f] = signature[f].arity();
    for (Sort sort : signature[f].argument_sorts) users[sort].push_back(f);
    offer(f);
  }
  for (std::size_t done = 0; done < found.size();) {
    for (Symbol f : users[signature[found[done++]].sort]) {
      --missing[f];
      offer(f);
    }
  }
  return found;
}

std::vector<bool> inhabited_sorts(const Signature& signature) {
  std::vector<bool> inhabited(signature.sorts.size());
  for (Symbol f : first_inhabitants(signature)) inhabited[signature[f].sort] = true;
  return inhabited;
}

}  // namespace artesian
