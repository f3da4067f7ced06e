// Evaluates a term of a lifted program as far as it is known, by unfolding the functions that are
// not recursive. Where it needs what is not known, it goes on in each case. So classes, operators
// and the small functions of base give way to matches and tests on what the user's code looks at.
#pragma once

#include "core/limits.hpp"
#include "frontend/haskell/numbers.hpp"
#include "frontend/haskell/passes.hpp"

namespace artesian::haskell {

class Unfolder {
 public:
  Unfolder(Program& program, const Poll& poll);

  /// A tree with the same value as the call, whose function has been unfolded at least once. Each
  /// match has a case for each constructor, or else one variable for a number or a function. A test
  /// compares arithmetic on such variables. Throws LimitExceeded if the tree is too large.
  Expression unfold(const Expression& call);
  /// The parameter is the same in all recursive calls.
  bool is_static(std::size_t function, std::size_t parameter) const {
    return is_static_[function][parameter];
  }

 private:
  /// What may be unfolded at the price of further cases.
  enum class Reach { everything, library, nothing, no_cases };
  /// What is known in one branch.
  struct Path {
    Reach reach;
    Type result;
    /// Terms that have been evaluated, and what they came to.
    std::vector<std::pair<Expression, Expression>> values{};
    NumberFacts numbers{};
    std::size_t depth = 0;
    std::size_t hoists = 0;
  };
  using Environment = std::map<std::size_t, Expression>;
  struct Frame {
    Environment environment;
    /// For the value of the body.
    Expressions arguments;
    /// Of the call, which the code of the model goes by.
    Span place;
  };
  /// What needs the value; empty at the top of a body. Each function here gives the null
  /// expression if it would need a case where there may be none.
  using Next = std::function<Expression(const Expression&, const Path&)>;

  void find_recursion();
  Expression closed(const Expression& term, const Frame& frame) const;
  Expression enter(const Expression& call, Path path, const Next& next);
  Expression run(const Expression& body, const Frame& frame, const Path& path, const Next& next);
  Expression evaluate(const Expression& term, const Path& path, const Next& next);
  Expression force(const Expression& term, const Path& path, const Next& next);
  Expression force_parts(const Expression& term, std::size_t index, const Path& path,
                         const Next& next);
  Expression split(const Expression& term, const Path& path, const Next& next);
  Expression select(const Expression& body, const Expression& value, Frame frame, const Path& path,
                    const Next& next);
  Expression compare(const Expression& body, const Expression& operands, const Frame& frame,
                     const Path& path, const Next& next);
  static bool is_calculated(const Expression& term, const Path& path);
  Expression with_tests_hoisted(const Expression& leaf, const Path& path);
  bool may_unfold(const Expression& term, const Path& path) const;
  Expression reduced(const Expression& term, const Path& path);
  Expression simplified(const Expression& term, const Path& path);

  Program& program_;
  const Poll& poll_;
  std::vector<bool> is_recursive_;
  std::vector<std::vector<bool>> is_static_;
  /// Its body is much larger than a call.
  std::vector<bool> is_large_;
  Fuel steps_{0, ""};
  Fuel cases_{0, ""};
};

}  // namespace artesian::haskell
