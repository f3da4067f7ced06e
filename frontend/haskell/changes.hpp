// The small edits that might mend a program. They are made as it is translated, so that GHC need
// not read it again.
#pragma once

#include "frontend/haskell/program.hpp"
#include "semantics/legend.hpp"

namespace artesian::haskell {

struct Changes {
  const std::optional<Legend::Change>& wanted;
  std::vector<Legend::Change>& possible;

  /// Lists the change, and tells whether it is to be made.
  bool offer(const Legend::Change& change) const;
};

/// `case scrutinee of value@(~pattern) -> body`
Expression lazy_match(Program& program, const Expression& scrutinee, const Expression& value,
                      const Expression& pattern, const Expression& body);
/// Offers to put any element in front of a call that gives a list or a stream.
Expression with_seed(const Program& program, const Expression& call, const Changes& changes);

}  // namespace artesian::haskell
