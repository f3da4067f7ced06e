// A proof in words, apart from how it is displayed. Text, JSON and HTML all show this.
#pragma once

#include "checker/checker.hpp"
#include "core/graph.hpp"
#include "core/notation.hpp"
#include "text/message.hpp"

namespace artesian {

/// A rule, a term or an equation.
struct Entry {
  std::vector<Notation::Piece> pieces;
  std::string note{};
  /// The rule of the input that it comes from.
  Span span{};

  std::string text() const;
  /// The note and the line together.
  std::string remark() const;
};

struct Waveform {
  std::vector<std::string> names;
  /// For each wire, its value at each instant.
  std::vector<std::vector<bool>> values;
};

/// A paragraph, and what it introduces.
struct Block {
  std::string text;
  std::vector<Entry> entries{};
  /// The entries are the terms of a reduction, each with the step that led to it.
  bool is_reduction = false;
  /// Over the entries.
  std::optional<Graph> graph{};
  std::optional<Waveform> waveform{};
  /// It opens a diagnostic, and stays on one line.
  bool is_heading = false;
};

struct Section {
  /// The step's number in the certificate.
  std::size_t number = 0;
  /// The step's name, or "open".
  std::string_view technique{};
  std::string title{};
  std::vector<Block> blocks{};
  std::vector<Section> children{};
  /// Subproofs that are not shown.
  std::size_t omitted = 0;
  bool is_complete = true;
};

struct Counterexample {
  /// "loop", "pattern", "language", "stuck", "cycle", "growth", "starvation", "dry", "endless",
  /// "inevitable", "failure" or "oscillation".
  std::string kind;
  std::string term{};
  /// For a specification: what is produced first, with "?" where nothing comes.
  std::string prefix{};
  /// For a stream or a list: the number of the first element that never comes, from 1.
  std::optional<std::size_t> element{};
  /// The way to the cycle and the cycle itself, each from its first term on.
  std::vector<Entry> approach{};
  std::vector<Entry> cycle{};
  /// For a rewrite system: `term` itself.
  Term start{};
  /// For a circuit.
  std::vector<std::pair<std::string, bool>> inputs{};
  std::vector<std::pair<std::string, bool>> state{};
  std::vector<std::string> changes{};
  /// For a timed waveform: the first state, the wires that switch in each instant from the jump of
  /// the inputs on, and the instant at which the cycle begins.
  struct Timing {
    std::vector<std::pair<std::string, bool>> start;
    std::vector<std::vector<std::string>> instants;
    std::size_t cycle;
  };
  std::optional<Timing> timing{};
  /// For Haskell: where it stops, and a change that would mend it.
  Span place{};
  std::string mend{};
};

struct Explanation {
  Answer answer = Answer::maybe;
  /// What the verdict means, in a sentence.
  std::string claim{};
  /// The problem, and for MAYBE what is left of it.
  std::vector<Block> problem{};
  std::vector<Block> remaining{};
  std::optional<Section> proof{};
  std::optional<Counterexample> counterexample{};
  /// For YES: why, in a few sentences.
  std::string gist{};
  /// The proof, or the attempt behind a MAYBE, is far from what the user wrote, so only JSON has
  /// it.
  bool hides_attempt = false;

  struct Subject {
    std::string name;
    Answer answer;
    Span place;
    std::optional<Counterexample> counterexample{};
  };
  /// For Haskell: each value that is asked about, and the diagnostics.
  std::vector<Subject> subjects{};
  std::vector<Block> findings{};

  /// What a short search beside the main one has found out, as a sentence and as a field of JSON.
  struct Aside {
    std::string text;
    std::string key;
    std::string value;
  };
  std::optional<Aside> aside{};
  /// About the input. Only JSON has them; otherwise they go to standard error.
  std::vector<Message> warnings{};

  /// For NO: the last step, which is the counterexample. Each step before it has one child.
  const Section& refutation() const;
};

/// `reasons` say why the answer is MAYBE.
Explanation explain(const CheckedProof& proof, const std::vector<std::string>& reasons);
std::string claim_of(const Question& question, Answer answer);
std::string_view verdict_word(Answer answer);

std::string render_text(const Explanation& explanation, bool colour);
std::string render_html(const Explanation& explanation, const std::string& name);
/// One object on one line. `name` and `seconds` are its "file" and "seconds".
std::string render_json(const Explanation& explanation, const std::string& name, double seconds);
std::string render_json(const Counterexample& counterexample);

}  // namespace artesian
