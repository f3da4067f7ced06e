// `artesian prove`: one file with its proof, or many with a table.
#include <fmt/format.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iomanip>
#include <map>

#include "cli/commands.hpp"
#include "cli/decide.hpp"
#include "cli/error_json.hpp"
#include "cli/io.hpp"
#include "cli/progress.hpp"

namespace artesian::cli {
namespace {

namespace fs = std::filesystem;

bool is_certificate(const fs::path& path) {
  std::string head;
  std::ifstream(path) >> std::setw(64) >> head;
  return head.starts_with(R"({"format":"artesian-certificate")");
}

/// In a folder only the extension tells a problem from a README; the content still tells its
/// format.
std::vector<std::string> problems_in(const std::string& folder) {
  const std::vector<std::string> extensions = Problem::extensions();
  std::vector<std::string> files;
  std::size_t skipped = 0;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code ignored;
    std::string extension = entry->path().extension();
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(ignored) && std::ranges::count(extensions, extension) > 0 &&
               !is_certificate(entry->path())) {
      files.push_back(entry->path());
    } else if (!entry->is_directory(ignored)) {
      ++skipped;
    }
  }
  if (error) usage_error(folder, "cannot be read: " + error.message());
  const std::string known = fmt::format(
      "{} or {}", fmt::join(extensions.begin(), extensions.end() - 1, ", "), extensions.back());
  if (files.empty())
    usage_error(folder, fmt::format("the folder holds no file that ends in {}", known));
  if (skipped > 0)
    print_error(fmt::format("{}: passed over {}; a problem ends in {}\n", display_name(folder),
                            skipped == 1 ? "1 file" : fmt::format("{} files", skipped), known));
  std::ranges::sort(files);
  return files;
}

Result decide_file(const ProveCommand& command, const std::string& file) {
  OptionSet options = command.options;
  options.reading().name = display_name(file);
  Options& proving = options.proving();
  proving.repeatable = proving.jobs == 1;
  std::optional<ProgressLine> progress;
  if (command.verbose) proving.log = verbose_log();
  const bool shows_progress = !command.verbose && !command.quiet && ProgressLine::is_possible();
  if (shows_progress) proving.log = [&](const std::string& line) { progress->note_attempt(line); };
  const auto read = [&](const OptionSet& limited) {
    Problem problem = load_problem(file, limited);
    if (!command.vcd.empty() && problem.kind() != Kind::stabilization)
      usage_error(file, "--vcd applies to circuits only");
    if (shows_progress) progress.emplace(limited.reading().name, proving.timeout);
    return problem;
  };
  Result result = read_and_prove(lasting_prover(), read, options);
  progress.reset();
  for (const std::string& message : result.faults())
    print_error("artesian: a fault that does not affect the verdict: " + message + "\n");
  return result;
}

std::string verdict_text(const std::string& word, std::size_t width) {
  std::string padded = fmt::format("{:{}}", word, width);
  if (!wants_colour(STDOUT_FILENO)) return padded;
  return fmt::format("\x1b[1;{}m{}\x1b[0m", word == "YES" ? 32 : (word == "MAYBE" ? 33 : 31),
                     padded);
}

void save(const std::string& path, const std::optional<std::string>& text, const char* why_not) {
  if (text) return write_file(path, *text);
  print_error(fmt::format("{}: not written, since {}\n", display_name(path), why_not));
}

int exit_code_for(const ProveCommand& command, const std::string& file, Verdict verdict) {
  if (!command.expect || verdict == *command.expect) return success;
  print_error(fmt::format("{}: {} was expected, but the verdict is {}\n", display_name(file),
                          to_string(*command.expect), to_string(verdict)));
  return unmet;
}

std::string json_for(const ProveCommand& command, const std::string& file, const Result& result) {
  if (!command.quiet) return result.render(Format::json);
  return json_line({{"file", display_name(file)}, {"verdict", to_string(result.verdict())}});
}

int prove_one(const ProveCommand& command, const std::string& file) {
  for (const std::string& path : {command.certificate, command.vcd}) {
    std::error_code ignored;
    if (path.empty()) continue;
    if (fs::equivalent(path, file, ignored))
      usage_error(path, "this is the input, and would be overwritten");
    check_writable(path);
  }
  const Result result = decide_file(command, file);
  if (command.format == Format::json) {
    print(json_for(command, file, result));
  } else if (command.quiet && command.format == Format::text) {
    print(verdict_text(to_string(result.verdict()), 1) + "\n");
  } else {
    print(result.render(command.format == Format::text && wants_colour(STDOUT_FILENO)
                            ? Format::coloured_text
                            : command.format));
  }
  if (!command.certificate.empty())
    save(command.certificate, result.certificate(), "MAYBE has no certificate");
  if (!command.vcd.empty()) save(command.vcd, result.vcd(), "no oscillation was found");
  return exit_code_for(command, file, result.verdict());
}

int prove_many(const ProveCommand& command, const std::vector<std::string>& files) {
  if (!command.certificate.empty() || !command.vcd.empty() || command.format == Format::html) {
    usage_error("artesian", "--certificate, --vcd and --format html take one file");
  }
  const bool json = command.format == Format::json;
  int worst = success;
  std::map<std::string, std::size_t> counts;
  const auto start = std::chrono::steady_clock::now();
  const auto seconds_since = [](auto then) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - then).count();
  };
  for (const std::string& file : files) {
    const auto before = std::chrono::steady_clock::now();
    std::string word = "ERROR";
    std::string line;
    try {
      const Result result = decide_file(command, file);
      word = to_string(result.verdict());
      if (json) line = json_for(command, file, result);
      worst = std::max(worst, exit_code_for(command, file, result.verdict()));
    } catch (const InputError& error) {
      print_diagnostic(error.diagnostic());
      line = json_line({{"file", display_name(file)}, {"error", error_json(error)}});
      worst = std::max<int>(worst, bad_input);
    } catch (const InternalError& error) {
      print_error(fmt::format("{}: internal fault: {}\n", display_name(file), error.what()));
      line = json_line(
          {{"file", display_name(file)}, {"error", error_json("internal", error.what())}});
      worst = fault;
    }
    ++counts[word];
    const std::string time = command.quiet ? "" : fmt::format("{:8.3f} s  ", seconds_since(before));
    print(json ? line : verdict_text(word, 6) + time + display_name(file) + "\n");
  }
  if (!json && !command.quiet) {
    print(fmt::format("\n{} files in {:.2f} s: {} YES, {} NO, {} MAYBE, {} ERROR\n", files.size(),
                      seconds_since(start), counts["YES"], counts["NO"], counts["MAYBE"],
                      counts["ERROR"]));
  }
  return worst;
}

}  // namespace

int run_prove(const ProveCommand& command) {
  std::vector<std::string> files;
  bool has_folder = false;
  for (const std::string& path : command.files) {
    std::error_code ignored;
    const bool is_folder = path != "-" && fs::is_directory(path, ignored);
    has_folder = has_folder || is_folder;
    for (std::string& file : is_folder ? problems_in(path) : std::vector{path})
      files.push_back(std::move(file));
  }
  return files.size() == 1 && !has_folder ? prove_one(command, files[0])
                                          : prove_many(command, files);
}

}  // namespace artesian::cli
