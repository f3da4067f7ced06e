// Copies each function for the functions that it is given, and for the constants that its recursion
// leaves alone; and unfolds what is not recursive. Afterwards each call has just the arguments
// that its function takes. Where a function is only known when the program runs, a *closure*
// remains: a call that lacks its last argument.
//
// A function that is passed is put in as it is written, evaluated or not. That may repeat work, but
// it changes no value.
#include <deque>

#include "frontend/haskell/unfolding.hpp"

namespace artesian::haskell {
namespace {

constexpr std::size_t largest_shape = 300;
constexpr std::size_t most_functions = 5'000;
/// A function that has this many copies gets no more for constants, and at twice that none at all.
constexpr std::size_t many_copies = 24;

class Specialiser {
 public:
  Specialiser(Program program, const Poll& poll)
      : program_(std::move(program)),
        unfolder_(program_, poll),
        copy_counts_(program_.functions.size()) {}

  Program run() {
    for (Subject& subject : program_.subjects) {
      Expressions holes;
      Expression call = program_.call(subject.function, {});
      for (Type type = call->type; program_.is_function(type) && holes.size() < limits::arity;
           type = program_.after(type, 1))
        holes.push_back(hole(holes.size(), program_.types[type].parts[0]));
      subject.function = copy_for(program_.apply(call, holes));
    }
    for (; current_ < copies_.size(); ++current_) define();
    program_.functions.clear();
    for (Copy& copy : copies_) program_.add(std::move(copy.function));
    return std::move(program_);
  }

 private:
  struct Copy {
    /// A call of the lifted program, with a hole for each parameter.
    Expression shape;
    Function function;
    /// The copy whose body first called it.
    std::size_t caller;
  };
  enum class Keeps { constants, functions, nothing };

  /// Holes are variables of their own kind, numbered within a shape.
  static Expression hole(std::size_t index, Type type) {
    return Expression({Form::variable, type, index});
  }

  static bool is_constant(const Expression& term) {
    if (term.is(Form::call)) return term->parts.empty();
    return term.is(Form::number) ||
           (term.is(Form::construction) && std::ranges::all_of(term->parts, is_constant));
  }

  static Expression without_places(const Expression& term) {
    return map_parts(term, without_places).at({});
  }

  /// Cuts the arguments that the shape leaves open out of a call.
  Expression shape_of(const Expression& call, Keeps keeps, bool is_inner, Expressions& open) const {
    const Function& function = program_.functions[call->id];
    Expressions parts;
    for (const Expression& argument : call->parts) {
      const std::size_t i = parts.size();
      const std::size_t arity = function.parameters.size();
      const bool is_fixed =
          is_inner || (i < arity && unfolder_.is_static(call->id, i) && !argument.is(Form::call));
      if (keeps != Keeps::nothing && program_.is_function(argument->type) &&
          argument.is(Form::call)) {
        parts.push_back(shape_of(argument, keeps, true, open));
      } else if (keeps == Keeps::constants && is_fixed && is_constant(argument)) {
        parts.push_back(without_places(argument));
      } else {
        const Type type = i < arity
                              ? function.parameters[i]->type
                              : program_.types[program_.after(function.result, i - arity)].parts[0];
        parts.push_back(hole(open.size(), type));
        open.push_back(argument);
      }
    }
    return call.with(std::move(parts)).at({});
  }

  /// Whether the calls that lead here have made ever larger shapes for the function.
  bool is_growing(const Expression& shape) const {
    std::size_t size = shape->size;
    std::size_t rises = 0;
    for (std::size_t i = current_; i < copies_.size(); i = copies_[i].caller) {
      const Expression& earlier = copies_[i].shape;
      if (earlier->id == shape->id && earlier->size < size) size = earlier->size, ++rises;
    }
    return rises >= 3 || shape->size > largest_shape;
  }

  std::size_t copy_for(const Expression& shape) {
    const auto [entry, added] = numbers_.emplace(shape, copies_.size());
    if (!added) return entry->second;
    const Function& original = program_.functions[shape->id];
    Function function{original.name, shape->type, {}, {}, original.place, original.is_named};
    name_holes(shape, function.parameters);
    const bool has_caller = !copies_.empty() && copies_[current_].function.body;
    copies_.push_back({shape, std::move(function), has_caller ? current_ : most_functions * 2});
    ++copy_counts_[shape->id];
    return entry->second;
  }

  void name_holes(const Expression& shape, Expressions& parameters) {
    for (std::size_t i = 0; i < shape->parts.size(); ++i) {
      if (!shape[i].is(Form::variable)) {
        name_holes(shape[i], parameters);
        continue;
      }
      const Expressions& originals = program_.functions[shape->id].parameters;
      parameters.push_back(
          program_.new_variable(shape[i]->type, i < originals.size() ? originals[i]->text : ""));
    }
  }

  /// With `is_closure`, the call is of a function type, and is to take one more argument.
  Expression call_of_copy(Expression call, bool is_closure) {
    const Type type = call->type;
    if (is_closure) call = program_.apply(call, {hole(0, program_.types[type].parts[0])});
    for (const Keeps keeps : {Keeps::constants, Keeps::functions, Keeps::nothing}) {
      Expressions open;
      const Expression shape = shape_of(call, keeps, false, open);
      const std::size_t most = keeps == Keeps::constants ? many_copies : 2 * many_copies;
      if (keeps != Keeps::nothing && !numbers_.contains(shape) &&
          (is_growing(shape) || copy_counts_[call->id] >= most))
        continue;
      if (is_closure) open.pop_back();
      for (Expression& argument : open) argument = residual(argument);
      return Expression({Form::call, type, copy_for(shape), std::move(open), "", call->place});
    }
    ARTESIAN_UNREACHABLE();
  }

  bool is_partial(const Expression& call) const {
    return call->parts.size() < program_.functions[call->id].parameters.size();
  }

  Expression residual(const Expression& expression) {
    if (expression.is(Form::call)) return call_of_copy(expression, is_partial(expression));
    return map_parts(expression, [&](const Expression& part) { return residual(part); });
  }

  void define() {
    const Expressions parameters = copies_[current_].function.parameters;
    const auto filled = [&](const auto& self, const Expression& shape) -> Expression {
      if (shape.is(Form::variable)) return parameters[shape->id];
      return map_parts(shape, [&](const Expression& part) { return self(self, part); });
    };
    const Expression call = filled(filled, copies_[current_].shape);
    Expression& body = copies_[current_].function.body;
    body = Expression({Form::unknown,
                       call->type,
                       0,
                       {},
                       "a definition of this size",
                       copies_[current_].function.place});
    if (copies_.size() > most_functions) return;
    try {
      body = residual(is_partial(call) ? call : unfolder_.unfold(call));
    } catch (const LimitExceeded&) {
      return;
    }
  }

  Program program_;
  Unfolder unfolder_;
  std::deque<Copy> copies_;
  std::unordered_map<Expression, std::size_t, ExpressionHash> numbers_;
  Indices copy_counts_;
  std::size_t current_ = 0;
};

}  // namespace

Program specialise(Program program, const Poll& poll) {
  return Specialiser(std::move(program), poll).run();
}

}  // namespace artesian::haskell
