#include "encodings/formula.hpp"

#include <algorithm>

namespace artesian {

std::size_t Formula::ByContent::operator()(std::uint32_t i) const {
  const Node& node = (*nodes)[i];
  std::size_t hash =
      static_cast<std::size_t>(node.op) + 16 * static_cast<std::size_t>(node.numerator);
  for (std::uint32_t operand : node.operands)
    hash = (hash ^ operand) * 0x9e3779b97f4a7c15U + (hash >> 31);
  return hash;
}

Formula::Formula(const Stop& stop, std::size_t most_nodes)
    : stop_(stop),
      most_nodes_(most_nodes),
      nodes_{{Op::truth}},
      interned_(1024, ByContent{&nodes_}, ByContent{&nodes_}) {}

std::uint32_t Formula::append(Node node) {
  stop_.poll();
  if (nodes_.size() >= most_nodes_) throw LimitExceeded("the formula is too large");
  nodes_.push_back(std::move(node));
  return static_cast<std::uint32_t>(nodes_.size() - 1);
}

std::uint32_t Formula::intern(Node node) {
  const auto [known, added] = interned_.insert(append(std::move(node)));
  if (!added) nodes_.pop_back();
  return *known;
}

Bool Formula::new_boolean() { return {2 * append({Op::boolean})}; }

Bool Formula::all(std::vector<Bool> parts) {
  std::ranges::sort(parts);
  Node node{Op::conjunction};
  for (Bool part : parts) {
    const bool repeated = !node.operands.empty() && node.operands.back() / 2 == part.node();
    if (part == never || (repeated && node.operands.back() != part.code)) return never;
    if (part != always && !repeated) node.operands.push_back(part.code);
  }
  if (node.operands.size() <= 1) return node.operands.empty() ? always : Bool{node.operands[0]};
  return {2 * intern(std::move(node))};
}

Bool Formula::any(std::vector<Bool> parts) {
  for (Bool& part : parts) part = !part;
  return !all(std::move(parts));
}

Bool Formula::differ(Bool a, Bool b) {
  if (b < a) std::swap(a, b);
  if (a.node() == 0) return a == always ? !b : b;
  if (a.node() == b.node()) return Bool::of(a != b);
  return {2 * intern({Op::parity, {a.code & ~1U, b.code & ~1U}}) + ((a.code ^ b.code) & 1)};
}

Bool Formula::choose(Bool condition, Bool then, Bool otherwise) {
  if (condition.node() == 0 || then == otherwise) return condition == always ? then : otherwise;
  if (then.node() == 0)
    return then == always ? either(condition, otherwise) : both(!condition, otherwise);
  if (otherwise.node() == 0)
    return otherwise == always ? either(!condition, then) : both(condition, then);
  return {2 * intern({Op::choice, {condition.code, then.code, otherwise.code}})};
}

Real Formula::new_real() {
  has_reals_ = true;
  return {append({Op::real})};
}

Real Formula::numeral(std::int64_t numerator, unsigned halvings) {
  has_reals_ = true;
  return {intern({Op::numeral, {}, numerator, numerator == 0 ? 0 : halvings})};
}

Real Formula::add(Real a, Real b) {
  const Real zero = numeral(0);
  if (a == zero || b == zero) return a == zero ? b : a;
  return {intern({Op::sum, {std::min(a.node, b.node), std::max(a.node, b.node)}})};
}

Real Formula::scale(Real a, std::int64_t numerator, unsigned halvings) {
  if (a == numeral(0) || numerator == std::int64_t{1} << halvings) return a;
  return {intern({Op::scaled, {a.node}, numerator, halvings})};
}

Real Formula::choose(Bool condition, Real then, Real otherwise) {
  if (condition.node() == 0 || then == otherwise) return condition == always ? then : otherwise;
  return {intern({Op::real_choice, {condition.code, then.node, otherwise.node}})};
}

Bool Formula::at_least(Real a, Real b) {
  return a == b ? always : Bool{2 * intern({Op::at_least, {a.node, b.node}})};
}

void Formula::require(Bool fact) {
  false_ = false_ || fact == never;
  if (fact != always) requirements_.push_back(fact);
}

void Formula::require_at_most_one(const std::vector<Bool>& parts) {
  Bool earlier = never;
  for (Bool part : parts) {
    require(!both(earlier, part));
    earlier = either(earlier, part);
  }
}

mpz_class Model::common_denominator() const {
  mpz_class result = 1;
  for (const auto& [node, value] : reals) result = lcm(result, value.get_den());
  return result;
}

}  // namespace artesian
