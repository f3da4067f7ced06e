// A finite algebra that recognises the redexes of left-linear rules: the least bottom-up automaton
// whose state tells how a term bears on the redexes above it. Element 0 is that of a variable, so
// all terms are covered and not only the ground ones.
#pragma once

#include <map>

#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

class RedexAlgebra {
 public:
  struct Entry {
    std::size_t value;
    bool is_redex;
  };

  RedexAlgebra(const System& system, const Stop& stop);
  std::size_t size() const { return size_; }
  Entry operator()(Symbol symbol, const Indices& arguments) const {
    return tables_[symbol].at(arguments);
  }

 private:
  void minimise(const Stop& stop);

  std::size_t size_ = 0;
  std::vector<std::map<Indices, Entry>> tables_;
};

}  // namespace artesian
