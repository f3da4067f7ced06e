// Quantifier-free formulas over Booleans and linear real arithmetic. They are built without Z3:
// constants are folded and equal nodes shared here, and a formula that folds to false never costs
// a solver call.
#pragma once

#include <cstdint>
#include <unordered_set>
#include <vector>

#include "core/limits.hpp"
#include "core/orders.hpp"

namespace artesian {

/// A node of a formula, or its negation.
struct Bool {
  std::uint32_t code = 1;
  static constexpr Bool of(bool value) { return {value ? 0U : 1U}; }
  std::uint32_t node() const { return code / 2; }
  bool is_negated() const { return code % 2 != 0; }
  Bool operator!() const { return {code ^ 1}; }
  friend auto operator<=>(Bool, Bool) = default;
};
inline constexpr Bool always = Bool::of(true);
inline constexpr Bool never = Bool::of(false);

/// A real-valued node.
struct Real {
  std::uint32_t node = 0;
  friend bool operator==(Real, Real) = default;
};

class Formula {
 public:
  enum class Op : std::uint8_t {
    truth,
    boolean,
    conjunction,
    parity,
    choice,
    at_least,  // Boolean
    real,
    numeral,
    sum,
    scaled,
    real_choice  // real
  };
  struct Node {
    Op op;
    /// Codes of Booleans and nodes of reals, as the operation takes them.
    std::vector<std::uint32_t> operands{};
    /// The value of a numeral, or the factor of a scaled term, is numerator / 2^halvings.
    std::int64_t numerator = 0;
    unsigned halvings = 0;
    friend bool operator==(const Node&, const Node&) = default;
  };

  /// Throws LimitExceeded when it grows past `most_nodes`.
  Formula(const Stop& stop, std::size_t most_nodes);
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;

  Bool new_boolean();
  Bool all(std::vector<Bool> parts);
  Bool any(std::vector<Bool> parts);
  Bool both(Bool a, Bool b) { return all({a, b}); }
  Bool either(Bool a, Bool b) { return !all({!a, !b}); }
  Bool implies(Bool a, Bool b) { return either(!a, b); }
  Bool differ(Bool a, Bool b);
  Bool choose(Bool condition, Bool then, Bool otherwise);

  Real new_real();
  Real numeral(std::int64_t numerator, unsigned halvings = 0);
  Real add(Real a, Real b);
  Real scale(Real a, std::int64_t numerator, unsigned halvings);
  Real choose(Bool condition, Real then, Real otherwise);
  Bool at_least(Real a, Real b);

  void require(Bool fact);
  void require_at_most_one(const std::vector<Bool>& parts);

  const std::vector<Node>& nodes() const { return nodes_; }
  const std::vector<Bool>& requirements() const { return requirements_; }
  bool is_false() const { return false_; }
  bool has_reals() const { return has_reals_; }

 private:
  struct ByContent {
    const std::vector<Node>* nodes;
    std::size_t operator()(std::uint32_t i) const;
    bool operator()(std::uint32_t i, std::uint32_t j) const { return (*nodes)[i] == (*nodes)[j]; }
  };
  std::uint32_t append(Node node);
  std::uint32_t intern(Node node);

  const Stop& stop_;
  std::size_t most_nodes_;
  std::vector<Node> nodes_;
  std::unordered_set<std::uint32_t, ByContent, ByContent> interned_;
  std::vector<Bool> requirements_;
  bool false_ = false;
  bool has_reals_ = false;
};

/// Values for the unknowns of a formula.
struct Model {
  std::vector<bool> booleans;
  std::unordered_map<std::uint32_t, Rational> reals;

  /// For a constant or an unknown.
  bool operator[](Bool b) const { return booleans[b.node()] != b.is_negated(); }
  mpz_class common_denominator() const;
};

}  // namespace artesian
