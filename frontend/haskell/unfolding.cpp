#include "frontend/haskell/unfolding.hpp"

#include "core/graph.hpp"

namespace artesian::haskell {
namespace {

constexpr std::size_t deepest_unfolding = 300;
constexpr std::size_t most_hoists = 2;
constexpr std::size_t most_steps = 300'000;
/// By how much a term may grow when it is simplified.
constexpr std::size_t most_growth = 60;

const Expression& known_value(const Expression& term,
                              std::span<const std::pair<Expression, Expression>> values) {
  const auto found = std::ranges::find(values, term, &std::pair<Expression, Expression>::first);
  return found == values.end() ? term : found->second;
}

bool is_evaluated(const Expression& term,
                  std::span<const std::pair<Expression, Expression>> values) {
  return std::ranges::count(values, term, &std::pair<Expression, Expression>::second) > 0;
}

bool is_arithmetic(const Expression& term) {
  return term.is(Form::operation) || term.is(Form::wrap);
}

}  // namespace

Unfolder::Unfolder(Program& program, const Poll& poll)
    : program_(program), poll_(poll), is_large_(program.functions.size()) {
  find_recursion();
}

// The functions that count as recursive cut every cycle of calls. Those with a name come first, so
// a lambda that calls the function around it does not count.
void Unfolder::find_recursion() {
  const std::vector<Function>& functions = program_.functions;
  Graph calls(functions.size());
  for (std::size_t f = 0; f < functions.size(); ++f) {
    is_static_.emplace_back(functions[f].parameters.size(), true);
    for_each_part(functions[f].body, [&](const Expression& part) {
      if (part.is(Form::call)) calls[f].push_back(part->id);
    });
  }
  const Indices groups = component_numbers(calls);
  for (std::size_t f = 0; f < functions.size(); ++f) {
    for_each_part(functions[f].body, [&](const Expression& call) {
      if (!call.is(Form::call) || groups[call->id] != groups[f]) return;
      const Expressions& parameters = functions[call->id].parameters;
      for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i >= call->parts.size() || call[i] != parameters[i]) is_static_[call->id][i] = false;
      }
    });
  }
  is_recursive_.resize(functions.size());
  const auto rank = [&](std::size_t f) {
    return std::tuple(std::ranges::count(calls[f], f) == 0, !functions[f].is_named, f);
  };
  for (std::vector<Indices> cycles; !(cycles = cyclic_components(calls)).empty(); poll_()) {
    for (const Indices& cycle : cycles) {
      const std::size_t f = std::ranges::min(cycle, {}, rank);
      is_recursive_[f] = true;
      calls[f].clear();
    }
  }
}

Expression Unfolder::unfold(const Expression& call) {
  for (const Reach reach : {Reach::everything, Reach::library, Reach::nothing}) {
    steps_ = Fuel(most_steps, "a function takes too long to unfold");
    cases_ = Fuel(reach == Reach::everything ? 48 : (reach == Reach::library ? 200 : 5'000),
                  "a function has too many cases");
    try {
      return enter(call, {reach, call->type}, {});
    } catch (const LimitExceeded&) {
      if (reach == Reach::nothing) throw;
    }
  }
  ARTESIAN_UNREACHABLE();
}

Expression Unfolder::closed(const Expression& term, const Frame& frame) const {
  if (term.is(Form::variable)) return frame.environment.at(term->id);
  Expression result = map_parts(term, [&](const Expression& part) { return closed(part, frame); });
  if (term.is(Form::application))
    result =
        program_.apply(result[0], {result->parts.begin() + 1, result->parts.end()}).at(term->place);
  return result->place.line == 0 && frame.place.line != 0 ? result.at(frame.place) : result;
}

Expression Unfolder::enter(const Expression& call, Path path, const Next& next) {
  poll_();
  steps_.burn();
  ++path.depth;
  const Function& function = program_.functions[call->id];
  const auto arity = static_cast<std::ptrdiff_t>(function.parameters.size());
  Frame frame{{}, {call->parts.begin() + arity, call->parts.end()}, call->place};
  for (std::size_t i = 0; i < function.parameters.size(); ++i)
    frame.environment[function.parameters[i]->id] = call[i];
  return run(function.body, frame, path, next);
}

Expression Unfolder::run(const Expression& body, const Frame& frame, const Path& path,
                         const Next& next) {
  if (body.is(Form::match)) {
    return force(closed(body[0], frame), path, [&](const Expression& value, const Path& known) {
      return select(body, value, frame, known, next);
    });
  }
  if (body.is(Form::test)) {
    const Expression operands = body.with({closed(body[0], frame), closed(body[1], frame)});
    return force_parts(operands, 0, path, [&](const Expression& values, const Path& known) {
      return compare(body, values, frame, known, next);
    });
  }
  return evaluate(program_.apply(closed(body, frame), frame.arguments), path, next);
}

bool Unfolder::may_unfold(const Expression& term, const Path& path) const {
  return term.is(Form::call) && !is_recursive_[term->id] && path.depth < deepest_unfolding &&
         term->parts.size() >= program_.functions[term->id].parameters.size();
}

// It hands on the term itself if that cannot be unfolded.
Expression Unfolder::evaluate(const Expression& given, const Path& path, const Next& next) {
  const Expression& term = known_value(given, path.values);
  if (term.is(Form::failure))
    return Expression({Form::failure, path.result, 0, {}, term->text, term->place});
  if (may_unfold(term, path)) {
    const Function& function = program_.functions[term->id];
    const bool stays = !next && (term->parts.empty() || path.reach == Reach::no_cases);
    const bool is_library = next && function.place.line == 0 && function.body->place.line == 0;
    if (!stays && (path.reach == Reach::everything || path.reach == Reach::no_cases ||
                   (path.reach == Reach::library && is_library)))
      return enter(term, path, next);
    if (const Expression value = next ? reduced(term, path) : Expression(); value) {
      Path further = path;
      ++further.depth;
      return evaluate(value, further, next);
    }
  }
  if (next) return next(term, path);
  if (path.reach == Reach::no_cases) return term;
  return path.reach == Reach::everything ? with_tests_hoisted(simplified(term, path), path)
                                         : simplified(term, path);
}

/// It is made of tests and arithmetic on numbers that have been evaluated.
bool Unfolder::is_calculated(const Expression& term, const Path& path) {
  if (is_arithmetic(term) || term.is(Form::test))
    return std::ranges::all_of(term->parts,
                               [&](const Expression& part) { return is_calculated(part, path); });
  return term.is(Form::number) || (term.is(Form::variable) && is_evaluated(term, path.values));
}

// A quotient towards zero or a minimum of numbers that have been evaluated cannot fail, so its test
// may as well come first. The argument of the recursive call is then plain arithmetic.
Expression Unfolder::with_tests_hoisted(const Expression& leaf, const Path& path) {
  Expression hoisted;
  for_each_part(leaf, [&](const Expression& call) {
    if (!call.is(Form::call) || !is_recursive_[call->id]) return;
    for_each_part(call, [&](const Expression& part) {
      const auto is_known = [&](const Expression& argument) {
        return is_calculated(argument, path);
      };
      if (hoisted || path.hoists == most_hoists || !may_unfold(part, path) ||
          !program_.types[part->type].is_number() || part->parts.empty() ||
          !std::ranges::all_of(part->parts, is_known))
        return;
      Path trial = path;
      trial.hoists = most_hoists;
      const Expression tree = enter(part, trial, {});
      if (tree->size <= most_growth && is_calculated(tree, path)) hoisted = part;
    });
  });
  if (!hoisted) return leaf;
  return force(hoisted, path, [&](const Expression& value, Path known) {
    known.values.emplace_back(hoisted, value);
    ++known.hoists;
    return with_tests_hoisted(simplified(leaf, known), known);
  });
}

// It hands on a constructor, a function that lacks arguments, or a variable that has been
// evaluated; for a number, arithmetic on such variables.
Expression Unfolder::force(const Expression& term, const Path& path, const Next& next) {
  return evaluate(term, path, [&](const Expression& value, const Path& known) {
    if (is_arithmetic(value)) {
      return force_parts(value, 0, known, [&](const Expression& forced, const Path& all) {
        return next(all.numbers.simplified(forced), all);
      });
    }
    const bool is_partial = value.is(Form::call) &&
                            value->parts.size() < program_.functions[value->id].parameters.size();

    if (value.is(Form::number) || value.is(Form::construction) || is_partial ||
        is_evaluated(value, known.values))
      return next(value, known);
    return split(value, known, next);
  });
}

Expression Unfolder::force_parts(const Expression& term, std::size_t index, const Path& path,
                                 const Next& next) {
  if (index == term->parts.size()) return next(term, path);
  return force(term[index], path, [&](const Expression& value, const Path& known) {
    Expressions parts = term->parts;
    parts[index] = value;
    return force_parts(term.with(std::move(parts)), index + 1, known, next);
  });
}

Expression Unfolder::split(const Expression& term, const Path& path, const Next& next) {
  if (path.reach == Reach::no_cases) return {};
  Expressions patterns;
  for (std::size_t i = 0; i < program_.types[term->type].constructors.size(); ++i)
    patterns.push_back(program_.pattern(term->type, i));
  if (patterns.empty())
    patterns.push_back(
        program_.new_variable(term->type, term.is(Form::variable) ? term->text : ""));
  cases_.burn(patterns.size() - 1);
  Expressions cases;
  for (const Expression& pattern : patterns) {
    Path known = path;
    known.values.emplace_back(term, pattern);
    cases.insert(cases.end(), {pattern, next(pattern, known)});
  }
  return match(simplified(term, path), std::move(cases), path.result);
}

Expression Unfolder::select(const Expression& body, const Expression& value, Frame frame,
                            const Path& path, const Next& next) {
  std::size_t i = 1;
  while (!body[i].is(Form::variable) && body[i]->id != value->id) i += 2;
  if (body[i].is(Form::variable)) frame.environment[body[i]->id] = value;
  for (std::size_t j = 0; j < body[i]->parts.size(); ++j) {
    frame.environment[body[i][j]->id] = value[j];
    if (value[j].is(Form::variable) && !body[i][j]->text.empty())
      program_.names.emplace(value[j]->id, body[i][j]->text);
  }
  return run(body[i + 1], frame, path, next);
}

Expression Unfolder::compare(const Expression& body, const Expression& operands, const Frame& frame,
                             const Path& path, const Next& next) {
  const auto relation = static_cast<Builtin>(body->id);
  if (const auto holds = path.numbers.decide(relation, operands[0], operands[1]))
    return run(body[*holds ? 2 : 3], frame, path, next);
  if (path.reach == Reach::no_cases) return {};
  cases_.burn();
  Expressions parts = operands->parts;
  for (const bool holds : {true, false}) {
    Path known = path;
    known.numbers = path.numbers.assuming(relation, operands[0], operands[1], holds);
    parts.push_back(run(body[holds ? 2 : 3], frame, known, next));
  }
  return Expression({Form::test, path.result, body->id, std::move(parts)});
}

/// Unfolds the term until a call needs a case; null if the first one does.
Expression Unfolder::reduced(const Expression& term, const Path& path) {
  Path plain = path;
  plain.reach = Reach::no_cases;
  plain.result = term->type;
  Expression last;
  for (Expression current = term; may_unfold(current, plain); ++plain.depth) {
    const Expression next = enter(current, plain, {});
    if (!next) break;
    last = current = next;
  }
  return last;
}

Expression Unfolder::simplified(const Expression& given, const Path& path) {
  steps_.burn();
  const Expression& term = known_value(given, path.values);
  const auto by_parts = [&](const Expression& whole) {
    const Expression result =
        map_parts(whole, [&](const Expression& part) { return simplified(part, path); });
    return is_arithmetic(result) ? path.numbers.simplified(result) : result;
  };
  if (!may_unfold(term, path) || is_large_[term->id]) return by_parts(term);
  const Expression value = reduced(term, path);
  if (!value) return by_parts(term);
  Expression result = by_parts(known_value(value, path.values));
  const bool keeps_name = term->parts.empty() && program_.functions[term->id].place.line != 0 &&
                          !program_.is_function(term->type);
  if (result->size <= (keeps_name ? 1 : 2 * term->size + most_growth)) return result;
  is_large_[term->id] = true;
  return by_parts(term);
}

}  // namespace artesian::haskell
