// `artesian prove`: one file with its proof, or many with a table.
#include <fmt/format.h>
#include <unistd.h>

#include <filesystem>
#include <map>
#include <set>

#include "cli/commands.hpp"
#include "cli/decide.hpp"
#include "cli/error_json.hpp"
#include "cli/io.hpp"
#include "cli/jobs.hpp"
#include "cli/progress.hpp"

namespace artesian::cli {
namespace {

Result decide_job(const ProveCommand& command, const Job& job) {
  OptionSet options = command.options;
  options.reading().name = job.name;
  Options& proving = options.proving();
  proving.repeatable = proving.jobs == 1;
  if (!command.cpf.empty()) options.set("cpf", command.cpf_version);
  std::optional<ProgressLine> progress;
  if (command.verbose) proving.log = verbose_log();
  const bool shows_progress = !command.verbose && !command.quiet && ProgressLine::is_possible();
  if (shows_progress) proving.log = [&](const std::string& line) { progress->note_attempt(line); };
  const auto read = [&](const OptionSet& limited) {
    Problem problem = job.read(limited);
    if (!command.vcd.empty() && problem.kind() != Kind::stabilization)
      usage_error(job.name, "--vcd applies to circuits only");
    if (command.witness && problem.kind() == Kind::stabilization)
      usage_error(job.name, "--witness prints a term, and a circuit has none; --vcd gives its run");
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

std::string json_for(const ProveCommand& command, const Job& job, const Result& result) {
  if (!command.quiet && job.shared_warnings.empty()) return result.render(Format::json);
  nlohmann::json fields{{"file", job.name}, {"verdict", to_string(result.verdict())}};
  if (!command.quiet) fields = nlohmann::json::parse(result.render(Format::json));
  fields.erase("warnings");
  for (const std::vector<Diagnostic>* warnings : {&job.shared_warnings, &result.warnings()}) {
    for (const Diagnostic& warning : *warnings)
      fields["warnings"].push_back(diagnostic_json(warning));
  }
  return json_line(fields);
}

void check_outputs(const ProveCommand& command, const std::string& input) {
  std::set<std::filesystem::path> taken;
  for (const std::string& path : {command.certificate, command.vcd, command.cpf}) {
    std::error_code error;
    if (path.empty()) continue;
    if (std::filesystem::equivalent(path, input, error))
      usage_error(path, "this is the input, and would be overwritten");
    check_writable(path);
    const auto whole =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    if (!error && !taken.insert(whole).second)
      usage_error(path, "two outputs would be written to this file");
  }
}

int prove_one(const ProveCommand& command, const std::string& file) {
  check_outputs(command, file);
  const Job job = job_for(file);
  const Result result = decide_job(command, job);
  if (command.format == Format::json) {
    print(json_for(command, job, result));
  } else if ((command.quiet || command.witness) && command.format == Format::text) {
    const std::optional<Witness> witness = command.witness ? result.witness() : std::nullopt;
    print(verdict_text(to_string(result.verdict()), 1) + "\n" +
          (witness ? witness->term + "\n" : ""));
  } else {
    print(result.render(command.format == Format::text && wants_colour(STDOUT_FILENO)
                            ? Format::coloured_text
                            : command.format));
  }
  if (!command.certificate.empty())
    save(command.certificate, result.certificate(), "MAYBE has no certificate");
  if (!command.cpf.empty()) save(command.cpf, result.cpf(), "MAYBE has no proof");
  if (!command.vcd.empty()) save(command.vcd, result.vcd(), "no oscillation was found");
  return exit_code_for(command, file, result.verdict());
}

int prove_many(const ProveCommand& command, const std::vector<std::string>& files) {
  if (!command.certificate.empty() || !command.vcd.empty() || !command.cpf.empty() ||
      command.witness || command.format == Format::html) {
    usage_error(
        "artesian",
        "--witness, --certificate, --cpf, --vcd and --format html take one file, and one module");
  }
  const bool json = command.format == Format::json;
  int worst = success;
  std::map<std::string, std::size_t> counts;
  const auto start = std::chrono::steady_clock::now();
  const auto seconds_since = [](auto then) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - then).count();
  };
  std::size_t total = 0;
  const auto prove = [&](const Job& job) {
    ++total;
    const auto before = std::chrono::steady_clock::now();
    std::string word = "ERROR";
    std::string line;
    try {
      const Result result = decide_job(command, job);
      word = to_string(result.verdict());
      if (json) line = json_for(command, job, result);
      worst = std::max(worst, exit_code_for(command, job.name, result.verdict()));
    } catch (const InputError& error) {
      print_diagnostic(error.diagnostic());
      line = json_line({{"file", job.name}, {"error", error_json(error)}});
      worst = std::max<int>(worst, bad_input);
    } catch (const InternalError& error) {
      print_error(fmt::format("{}: internal fault: {}\n", job.name, error.what()));
      line = json_line({{"file", job.name}, {"error", error_json("internal", error.what())}});
      worst = fault;
    }
    ++counts[word];
    const std::string time = command.quiet ? "" : fmt::format("{:8.3f} s  ", seconds_since(before));
    print(json ? line : verdict_text(word, 6) + time + job.name + "\n");
  };
  for (const std::string& file : files)
    std::ranges::for_each(
        command.each_module ? jobs_for_modules(file, command.options) : std::vector{job_for(file)},
        prove);
  if (!json && !command.quiet) {
    print(fmt::format("\n{} {} in {:.2f} s: {} YES, {} NO, {} MAYBE, {} ERROR\n", total,
                      command.each_module ? "modules" : "files", seconds_since(start),
                      counts["YES"], counts["NO"], counts["MAYBE"], counts["ERROR"]));
  }
  return worst;
}

}  // namespace

int run_prove(const ProveCommand& command) {
  if (command.witness && command.format != Format::text)
    usage_error("artesian", "--witness goes with --format text only");
  std::vector<std::string> files;
  bool has_folder = false;
  for (const std::string& path : command.files) {
    std::error_code ignored;
    const bool is_folder = path != "-" && std::filesystem::is_directory(path, ignored);
    has_folder = has_folder || is_folder;
    for (std::string& file : is_folder ? problems_in(path) : std::vector{path})
      files.push_back(std::move(file));
  }
  return files.size() == 1 && !has_folder && !command.each_module ? prove_one(command, files[0])
                                                                  : prove_many(command, files);
}

}  // namespace artesian::cli
