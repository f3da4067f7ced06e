// Each path through the tree of a function becomes a rule: its matches are the patterns, and its
// tests the guard. So the rules of a function do not overlap, leave no gap, and evaluate just what
// the tree does. A match on anything but a variable becomes a call of a new function.
//
// A failure becomes a rule that loops, because a missing case of a data function would be a value.
#include <deque>

#include "frontend/haskell/numbers.hpp"
#include "frontend/haskell/passes.hpp"
#include "frontend/haskell/symbols.hpp"

namespace artesian::haskell {
namespace {

Builtin opposite(Builtin relation) {
  return relation == Builtin::equal ? Builtin::unequal : Builtin::at_least;
}

/// With a number on the right, as people write it.
Term comparison(Builtin relation, const Term& left, const Term& right) {
  if (!left.is_integer()) return make(relation, left, right);
  const Builtin mirrored = relation == Builtin::less
                               ? Builtin::greater
                               : (relation == Builtin::at_least ? Builtin::at_most : relation);
  return make(mirrored, right, left);
}

class RuleMaker {
 public:
  RuleMaker(Program program, Legend& legend, const Poll& poll)
      : program_(std::move(program)), legend_(legend), poll_(poll), symbols_(program_, legend) {}

  Specification run() {
    std::vector<Term> starts;
    for (const Subject& subject : program_.subjects) {
      const Expression body = program_.functions[subject.function].body;
      const bool is_alias = subject.arguments.empty() && body.is(Form::call) && body->parts.empty();
      const Expression call = is_alias ? body : program_.call(subject.function, subject.arguments);
      const Term start = term_of(call, {}, nullptr);
      const bool is_codata = symbols_.signature().is_codata(start.symbol());
      starts.push_back(is_codata ? start : Term::apply(symbols_.wrapper(call->type), {start}));
    }
    for (; !pending_.empty(); pending_.pop_front()) define(pending_.front());
    return {share(symbols_.signature()), RuleSet(std::move(rules_)), std::move(starts),
            Productivity::strong, true};
  }

 private:
  /// A rule so far. Its variables are numbered as they come.
  struct Row {
    Term lhs{};
    Term guard{};
    std::map<std::size_t, Term> values{};
    std::vector<std::string> names{};
    /// The numbers that have been evaluated.
    std::vector<Term> forced{};
  };

  Symbol symbol_of(std::size_t index) {
    const auto [entry, added] = functions_.emplace(index, 0);
    if (!added) return entry->second;
    const Function& function = program_.functions[index];
    entry->second = symbols_.add_function(function.name, function.parameters, function.result);
    const std::string& name = symbols_.signature()[entry->second].name;
    for (Legend::Gap& gap : legend_.gaps) {
      if (gap.function == function.name && !function.is_named) gap.function = name;
    }
    const bool is_constant =
        function.is_named && function.place.line != 0 && function.parameters.empty();
    legend_.functions[name] = {is_constant ? function.name : "", function.place};
    pending_.push_back(index);
    return entry->second;
  }

  /// Binds the variables of the pattern.
  Term bind(const Expression& pattern, Row& row) {
    if (pattern.is(Form::variable)) {
      const auto known = program_.names.find(pattern->id);
      row.names.push_back(
          Symbols::legal_name(known == program_.names.end() ? pattern->text : known->second, ""));
      return row.values[pattern->id] = Term::variable(static_cast<Variable>(row.names.size() - 1));
    }
    std::vector<Term> fields;
    for (const Expression& field : pattern->parts) fields.push_back(bind(field, row));
    return Term::apply(symbols_.constructor(pattern->type, pattern->id), fields);
  }

  void define(std::size_t index) {
    const Function function = program_.functions[index];
    owner_ = function.name;
    Row row;
    std::vector<Term> parameters;
    for (const Expression& parameter : function.parameters)
      parameters.push_back(bind(parameter, row));
    row.lhs = Term::apply(symbol_of(index), parameters);
    add_rules(function.body, std::move(row));
  }

  void add_rules(const Expression& tree, Row row) {
    poll_();
    if (tree.is(Form::choice)) {
      for (const Expression& choice : tree->parts) add_rules(choice, row);
    } else if (tree.is(Form::test)) {
      const auto relation = static_cast<Builtin>(tree->id);
      const Term left = term_of(tree[0], row, nullptr);
      const Term right = term_of(tree[1], row, nullptr);
      for (const bool holds : {true, false}) {
        Row branch = row;
        branch.guard =
            conjunction(row.guard, comparison(holds ? relation : opposite(relation), left, right));
        add_rules(tree[holds ? 2 : 3], std::move(branch));
      }
    } else if (!tree.is(Form::match)) {
      add_rule(tree, std::move(row));
    } else if (tree[0].is(Form::variable)) {
      add_cases(tree, std::move(row));
    } else {
      add_rule(call_for(tree), std::move(row));
    }
  }

  void add_cases(const Expression& tree, Row row) {
    const Term variable = row.values.at(tree[0]->id);
    ARTESIAN_ASSERT(variable.is_variable());
    const Type type = tree[0]->type;
    if (program_.types[type].is_number()) {
      row.values[tree[1]->id] = row.forced.emplace_back(variable);
      return add_rules(tree[2], std::move(row));
    }
    const bool is_whole = tree[1].is(Form::variable);
    const std::size_t count = program_.types[type].constructors.size();
    for (std::size_t i = 0; i < std::max<std::size_t>(count, 1); ++i) {
      Row branch = row;
      const Term value =
          bind(!is_whole ? tree[2 * i + 1]
                         : (count > 0 ? program_.pattern(type, i) : construct(type, 0)),
               branch);
      Substitution refinement;
      refinement.bind(variable.var(), value);
      branch.lhs = refinement(branch.lhs);
      for (auto& [id, term] : branch.values) term = refinement(term);
      if (is_whole) branch.values[tree[1]->id] = value;
      add_rules(tree[is_whole ? 2 : 2 * i + 2], std::move(branch));
    }
  }

  /// Matches that differ only in the names of their variables share a function.
  Expression call_for(const Expression& tree) {
    Expressions parts = tree->parts;
    parts[0] = program_.new_variable(tree[0]->type);
    const Expression body = tree.with(std::move(parts));
    Expressions arguments = free_variables(body);
    std::map<std::size_t, std::size_t> numbers;
    const auto renumbered = [&](const auto& self, const Expression& part) -> Expression {
      if (part.is(Form::variable))
        return Expression(
            {Form::variable, part->type, numbers.emplace(part->id, numbers.size()).first->second});
      return map_parts(part, [&](const Expression& inner) { return self(self, inner); });
    };
    const auto [entry, added] =
        helpers_.emplace(renumbered(renumbered, body), program_.functions.size());
    if (added) program_.add({owner_, tree->type, arguments, body});
    arguments[0] = tree[0];
    return program_.call(entry->second, std::move(arguments)).at(tree[0]->place);
  }

  void add_rule(const Expression& leaf, Row row) {
    for (const Term& variable : row.forced) {
      if (!row.guard || !occurs(variable.var(), row.guard))
        row.guard = conjunction(row.guard, make(Builtin::equal, variable, variable));
    }
    Legend::Case shown;
    if (leaf.is(Form::failure)) shown = {{leaf->place}, leaf->text};
    const Term rhs = leaf.is(Form::failure) ? row.lhs : term_of(leaf, row, &shown.places);
    const Rule named{row.lhs, rhs, leaf->place,
                     std::make_shared<const std::vector<std::string>>(std::move(row.names))};
    rules_.push_back(named.derive(row.lhs, rhs, row.guard));
    legend_.functions[symbols_.signature()[row.lhs.symbol()].name].rules.push_back(
        std::move(shown));
  }

  Term term_of(const Expression& expression, const Row& row, std::vector<Span>* places) {
    if (expression.is(Form::wrap)) return term_of(spelt_out(expression), row, places);
    if (expression.is(Form::variable)) {
      const Term& value = row.values.at(expression->id);
      if (places != nullptr) for_each_subterm(value, [&](const Term&) { places->emplace_back(); });
      return value;
    }
    if (places != nullptr) places->push_back(expression->place);
    if (expression.is(Form::number)) return Term::integer(Integer(expression->text));
    if (expression.is(Form::failure))
      return Term::apply(symbol_of(program_.add({"failure", expression->type, {}, expression})));
    const Symbol symbol = expression.is(Form::call) ? symbol_of(expression->id)
                          : expression.is(Form::construction)
                              ? symbols_.constructor(expression->type, expression->id)
                              : static_cast<Symbol>(expression->id);
    std::vector<Term> arguments;
    for (const Expression& part : expression->parts)
      arguments.push_back(term_of(part, row, places));
    return Term::apply(symbol, arguments);
  }

  Program program_;
  Legend& legend_;
  const Poll& poll_;
  Symbols symbols_;
  std::map<std::size_t, Symbol> functions_;
  std::unordered_map<Expression, std::size_t, ExpressionHash> helpers_;
  std::deque<std::size_t> pending_;
  std::string owner_;
  std::vector<Rule> rules_;
};

}  // namespace

Specification make_rules(Program program, Legend& legend, const Poll& poll) {
  return RuleMaker(std::move(program), legend, poll).run();
}

}  // namespace artesian::haskell
