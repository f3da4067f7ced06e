#pragma once

#include "checker/productivity/lazy.hpp"
#include "semantics/choices.hpp"

namespace artesian {

class Narrower {
 public:
  Narrower(const Specification& specification, const Watched& watched, const Stop& stop)
      : specification_(specification), watched_(watched), stop_(stop) {}

  /// The rules for `call`, which stands for `body`: one for each rule that may fire at the focus.
  /// None if the focus is not needed, or waits for a call, or for a variable whose copies may
  /// differ.
  std::optional<std::vector<Rule>> at_focus(const Term& call, const Term& body,
                                            const Position& focus);

 private:
  bool is_needed(const Term& call, Path position) const;
  bool may_repeat(Sort sort);

  const Specification& specification_;
  const Watched& watched_;
  const Stop& stop_;
  /// Found when first asked for, which most specifications never do.
  std::optional<Choices> choices_;
};

}  // namespace artesian
