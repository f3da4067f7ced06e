#include "checker/proof.hpp"

namespace artesian {
namespace {

template <class Witness, class... Problems>
constexpr bool has_one_check(const std::variant<Problems...>* /*kinds*/) {
  return (static_cast<int>(IsAbout<Witness, Problems>) + ...) == 1;
}

template <class... Witnesses>
constexpr bool have_distinct_names(const std::variant<Witnesses...>* /*steps*/) {
  const std::array names{Witnesses::theorem.name...};
  return std::ranges::all_of(
      names, [&](std::string_view name) { return std::ranges::count(names, name) == 1; });
}
static_assert(have_distinct_names(static_cast<const Step*>(nullptr)));

}  // namespace

const Theorem& theorem_of(const Step& step) {
  return std::visit(
      []<class Witness>(const Witness& /*witness*/) -> const Theorem& {
        static_assert(has_one_check<Witness>(static_cast<const Question*>(nullptr)),
                      "a step must have a check for exactly one kind of problem");
        return Witness::theorem;
      },
      step);
}

bool is_about(const Step& step, const Question& question) {
  return std::visit([]<class Witness, class Problem>(
                        const Witness&, const Problem&) { return IsAbout<Witness, Problem>; },
                    step, question);
}

}  // namespace artesian
