#pragma once

#include "checker/productivity/lazy.hpp"
#include "semantics/choices.hpp"

namespace artesian {

struct Narrower {
  const Specification& specification;
  const Watched& watched;
  Choices choices;

  /// The rules for `call`, which stands for `body`: one for each rule that may fire at the focus.
  /// None if the focus is not needed, or waits for a call, or for a variable whose copies may
  /// differ.
  std::optional<std::vector<Rule>> at_focus(const Term& call, const Term& body,
                                            const Position& focus) const;

 private:
  bool is_needed(const Term& call, Path position) const;
};

}  // namespace artesian
