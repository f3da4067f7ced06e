// Haskell's types without variables. As *written* they choose instances; their *representation*
// forgets newtypes, and is the type in the program.
#pragma once

#include <deque>

#include "frontend/haskell/core.hpp"
#include "frontend/haskell/program.hpp"

namespace artesian::haskell {

/// Nested types make ever more. Those past this number are opaque.
inline constexpr std::size_t most_types = 4'000;

enum class Written : std::size_t {};
using WrittenTypes = std::vector<Written>;
/// By the variables of Core.
using TypeArguments = std::map<std::int64_t, Written>;

class Types {
 public:
  Types(const Core& core, Program& program) : core_(core), program_(program) {}

  Written named(const std::string& head, WrittenTypes arguments = {});
  /// `pending` goes to the quantifiers at its top. Throws Unmodelled if the type is too large.
  Written evaluate(const Json& type, TypeArguments known, std::span<const Written> pending = {});
  /// Extends `known` so that the pattern evaluates to the type.
  bool matches(const Json& pattern, Written type, TypeArguments& known);
  Type representation(Written type);
  /// As Haskell writes it.
  std::string text(Written type, bool is_argument = false) const;

 private:
  struct Application {
    std::string head;
    WrittenTypes arguments;
    std::size_t size = 1;
  };
  /// A newtype that is being unwrapped gets a stand-in if it turns out to hold itself.
  struct Unwrapping {
    Written type;
    std::optional<Type> own{};
  };

  const Application& operator[](Written type) const {
    return written_[static_cast<std::size_t>(type)];
  }
  Type represent(Written type);
  Type unwrap(Written type, const Json& constructor);
  Type new_type();
  void replace(Type old, Type now);
  WrittenTypes fields_of(Written type, const Json& constructor);

  const Core& core_;
  Program& program_;
  std::deque<Application> written_;
  std::map<std::pair<std::string, WrittenTypes>, Written> numbers_;
  std::map<Written, Type> representations_;
  std::map<std::pair<std::string, std::vector<Type>>, Type> shapes_;
  std::vector<Unwrapping> unwrapping_;
  std::size_t unwrappings_left_ = 0;
  /// The algebraic types that have no constructors yet.
  std::deque<std::pair<Written, Type>> unfilled_;
};

}  // namespace artesian::haskell
