#include "frontend/system_builder.hpp"

#include <fmt/core.h>

#include <charconv>

#include "core/limits.hpp"

namespace artesian {

void SystemBuilder::check_name(const Syntax& name) const {
  if (name.name.empty()) source_.fail(name.offset, "a name is expected here");
  for (std::string_view rest = name.name; !rest.empty();) {
    const Character c = first_character(rest);
    if (is_invisible(c.code) && (!is_space(c.code) || is_control(c.code))) {
      source_.fail(name.offset,
                   "a name holds the invisible character " + describe_character(c.code));
    }
    rest.remove_prefix(c.length);
  }
}

void SystemBuilder::declare_sort(const Syntax& name) {
  check_name(name);
  if (!sorts_.emplace(name.name, signature_.sorts.size()).second) {
    source_.fail(name.offset, fmt::format("the sort {} is declared twice", quote(name.name)));
  }
  signature_.sorts.push_back({name.name});
}

Sort SystemBuilder::sort_named(const Syntax& name) const {
  const auto found = sorts_.find(name.name);
  if (found == sorts_.end()) source_.fail(name.offset, "unknown sort " + quote(name.name));
  return found->second;
}

SymbolInfo& SystemBuilder::declare(const Syntax& name, std::size_t arity) {
  check_name(name);
  if (arity > limits::arity) {
    source_.fail(name.offset, fmt::format("{} has more arguments than the limit of {}",
                                          quote(name.name), limits::arity));
  }
  const auto [entry, added] =
      declared_.emplace(name.name, Declared{{name.name, std::vector<bool>(arity, true)}});
  if (!added) source_.fail(name.offset, quote(name.name) + " is declared twice");
  return entry->second.info;
}

SymbolInfo* SystemBuilder::find(const std::string& name) {
  const auto found = declared_.find(name);
  return found == declared_.end() ? nullptr : &found->second.info;
}

void SystemBuilder::restrict(SymbolInfo& symbol, const std::vector<Syntax>& active) const {
  symbol.active.assign(symbol.arity(), false);
  for (const Syntax& entry : active) {
    const std::size_t i = number(entry);
    if (i < 1 || i > symbol.arity()) {
      source_.fail(entry.offset,
                   fmt::format("the replacement map names argument {}, but {} has "
                               "{}, counted from 1",
                               i, quote(symbol.name), count_of(symbol.arity(), "argument")));
    }
    symbol.active[i - 1] = true;
  }
}

std::size_t SystemBuilder::number(const Syntax& digits) const {
  std::size_t value = 0;
  const char* end = digits.name.data() + digits.name.size();
  const auto [stop, error] = std::from_chars(digits.name.data(), end, value);
  if (error != std::errc() || stop != end || !digits.arguments.empty()) {
    source_.fail(digits.offset, "a number is expected here, not " + quote(digits.name));
  }
  return value;
}

Term SystemBuilder::build(const Syntax& syntax, std::optional<Sort> sort,
                          const IsVariable& is_variable, Variables& variables) {
  source_.poll();
  const auto require_sort = [&](std::optional<Sort> actual) {
    if (!sort || sort == actual) return;
    source_.fail(syntax.offset,
                 fmt::format("{} has sort {}, but {} is expected here", quote(syntax.name),
                             signature_.sorts[*actual].name, signature_.sorts[*sort].name));
  };
  if (is_variable(syntax)) {
    check_name(syntax);
    if (!syntax.arguments.empty()) {
      source_.fail(
          syntax.offset,
          quote(syntax.name) + " has arguments, but is a variable and not a function symbol");
    }
    const auto [entry, added] =
        variables.numbers.emplace(syntax.name, static_cast<Variable>(variables.names.size()));
    if (added) {
      variables.names.push_back(syntax.name);
      variables.sorts.push_back(sort);
    }
    require_sort(variables.sorts[entry->second]);
    return Term::variable(entry->second);
  }
  const auto found = declared_.find(syntax.name);
  if (found == declared_.end()) {
    source_.fail(syntax.offset, quote(syntax.name) + " is not in the signature");
  }
  auto& [info, symbol] = found->second;
  if (info.arity() != syntax.arguments.size()) {
    source_.fail(syntax.offset,
                 fmt::format("{} takes {}, but has {} here", quote(syntax.name),
                             count_of(info.arity(), "argument"), syntax.arguments.size()));
  }
  require_sort(info.sort);
  if (!symbol) symbol = signature_.add(info);
  std::vector<Term> arguments;
  for (std::size_t i = 0; i < info.arity(); ++i) {
    arguments.push_back(build(syntax.arguments[i],
                              sort ? std::optional(info.argument_sorts[i]) : std::nullopt,
                              is_variable, variables));
  }
  return Term::apply(*symbol, arguments);
}

void SystemBuilder::add_rule(const Syntax& lhs, const Syntax& rhs, Span span,
                             const IsVariable& is_variable) {
  std::optional<Sort> sort;
  if (!sorts_.empty()) {
    const SymbolInfo* root = find(is_variable(lhs) ? rhs.name : lhs.name);
    if (root == nullptr) source_.fail(lhs.offset, "the sort of this rule cannot be told");
    sort = root->sort;
  }
  Variables variables;
  Rule rule{build(lhs, sort, is_variable, variables), build(rhs, sort, is_variable, variables),
            std::move(span)};
  rule.names = std::make_shared<const std::vector<std::string>>(std::move(variables.names));
  rules_.push_back(std::move(rule));
}

SystemFile SystemBuilder::finish(Rewriting strategy, std::optional<std::size_t> strategy_offset) {
  const std::size_t used = signature_.size();
  for (const auto& [name, symbol] : declared_) {
    if (!symbol.number) signature_.add(symbol.info);
  }
  std::ranges::sort(std::span(signature_.symbols).subspan(used), {}, &SymbolInfo::name);
  System system{share(std::move(signature_)), RuleSet(std::move(rules_)), strategy};
  if (const auto clash = find_strategy_clash(system))
    source_.fail(strategy_offset.value_or(0), *clash);
  return {std::move(system), strategy_offset};
}

std::optional<std::string> find_strategy_clash(const System& system) {
  if (system.strategy == Rewriting::full || !system.signature->has_frozen_argument()) {
    return std::nullopt;
  }
  return fmt::format("{} rewriting with a replacement map is not supported",
                     word_for(system.strategy));
}

}  // namespace artesian
