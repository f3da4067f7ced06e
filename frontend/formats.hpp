// The table of input formats, and the way from text to a problem.
#pragma once

#include "core/features.hpp"
#include "semantics/reading.hpp"
#include "text/source.hpp"

namespace artesian {

/// What the user says about the question, beyond the text.
struct Asked {
  std::optional<Rewriting> strategy{};
  /// Stands in where neither the user nor the text names a strategy.
  Rewriting default_strategy = Rewriting::full;
  Productivity property = Productivity::strong;
  std::string top{};
  std::vector<std::string> feedback{};
  /// Where included files are looked up.
  std::string directory{};
};

struct Input {
  Question question;
  Reading reading{};
  std::vector<Message> warnings{};
};

struct InputFormat {
  enum class Holds { specification, system, circuit };

  std::string_view name;
  /// They only tell which files of a folder are problems.
  std::vector<std::string_view> extensions;
  Holds holds;
  bool (*is_recognised)(const Source&);
  Input (*read)(const Source&, const Asked&);
  /// For rewrite systems: the writer, and the features that it can state or warns of.
  std::string (*write)(const System&, std::vector<std::string>& warnings) = nullptr;
  Features writes{};
};

/// The first that recognises a text reads it.
const std::vector<InputFormat>& input_formats();
const InputFormat& recognise_format(const Source& source);

/// Throws BadInput. `poll` is called now and then, and may end the reading by throwing.
Input read_input(std::string_view bytes, const Asked& asked, std::function<void()> poll = {});
/// For writers: throws BadInput if the problem has a feature beyond those that the target can
/// state.
void require_stated(const Question& question, std::string_view target, Features stated);
/// Throws BadInput if the format of that name would change the question.
std::string write_system(const System& system, std::string_view format_name,
                         std::vector<std::string>& warnings);

}  // namespace artesian
