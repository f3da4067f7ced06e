// Why a part of a Haskell value does not come, in terms of the source.
#pragma once

#include "checker/productivity/heap.hpp"
#include "checker/productivity/steps.hpp"
#include "report/explanation.hpp"
#include "semantics/legend.hpp"

namespace artesian {

/// The user's expressions among the calls that an evaluation waits for.
struct Chain {
  struct Link {
    Span place;
    /// The one before waits for it, and has not just turned into it.
    bool is_awaited = false;
    /// It has been in the chain before.
    bool is_again = false;
  };
  std::vector<Link> links{};
  /// The error or the failed match that it ends in; empty if there is none.
  std::string failure{};
};
/// For the first `count` of the heap's waiting calls.
Chain chain_in(const Specification& program, const Legend& legend, const Heap& heap,
               std::size_t count);

struct Diagnosis {
  /// "failure", "starvation", "cycle" or "dry".
  std::string kind;
  /// The subject on the arguments that show the fault.
  std::string term;
  std::string prefix;
  /// For a list or a stream: the elements that come.
  std::optional<std::size_t> produced{};
  /// Some of the next element comes, but not all.
  bool has_begun = false;
  Chain chain{};
  /// A change after which the prover has found the subject fully defined.
  std::optional<Legend::Change> mend{};
};
Diagnosis diagnose(const Specification& program, const steps::Breakdown& step, const Legend& legend,
                   const Legend::Subject& subject);

/// The text at the place, cut short if it is long.
std::string source_at(const Legend& legend, const Span& place);
/// "Fibs.hs:4:28", where `input` is the name of the input itself.
std::string place_text(const Span& place, const std::string& input);
/// The line of the place, and one that underlines it.
std::vector<Entry> excerpt_of(const Legend& legend, const Span& place);

}  // namespace artesian
