// Has artesian-ghc read a module, and gives its places and errors as ours.
#include <dlfcn.h>
#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <future>
#include <sstream>

#include "frontend/haskell/core.hpp"
#include "frontend/haskell/haskell.hpp"
#include "frontend/process.hpp"

namespace artesian::haskell {
namespace {

namespace fs = std::filesystem;
using Files = std::map<std::string, std::vector<std::string>>;

constexpr std::size_t longest_start = 100'000;

/// It lies near the program or the library that holds this code, both in a build and installed.
fs::path helper_folder() {
  std::vector<fs::path> holders;
  Dl_info library{};
  std::error_code ignored;
  if (dladdr(reinterpret_cast<void*>(&helper_folder), &library) != 0 &&
      holds(library.dli_fname, ".so"))
    holders.push_back(fs::canonical(library.dli_fname, ignored));
  holders.push_back(fs::canonical("/proc/self/exe", ignored));
  for (const fs::path& holder : holders) {
    for (const char* way : {"haskell", "../libexec/artesian/haskell",
                            "../../libexec/artesian/haskell", "../haskell"}) {
      fs::path folder = holder.parent_path() / way;
      if (holder.is_absolute() && fs::exists(folder / "artesian-ghc", ignored) &&
          fs::exists(folder / "model.json", ignored))
        return folder;
    }
  }
  throw BadInput(
      "reading Haskell needs GHC 9.0, and this Artesian was built without it; install it (Debian: "
      "apt-get install ghc) and run cmake again, or use scripts/run, which does both");
}

const Json& model_in(const fs::path& folder) {
  static const Json* const model = new Json(Json::parse(std::ifstream(folder / "model.json")));
  return *model;
}

/// For the module's text and GHC's own temporary files.
class ScratchFolder {
 public:
  ScratchFolder() {
    std::error_code error;
    std::string name = fs::temp_directory_path(error) / "artesian-XXXXXX";
    if (error || mkdtemp(name.data()) == nullptr)
      throw BadInput("reading Haskell needs a temporary folder, and none can be made");
    path = fs::absolute(name);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }

  fs::path path;
};

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  std::istringstream stream{std::string(text)};
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::vector<std::string> lines_in(const std::string& path) {
  std::error_code error;
  if (!fs::is_regular_file(path, error) || fs::file_size(path, error) > limits::input_bytes)
    return {};
  std::ostringstream bytes;
  bytes << std::ifstream(path).rdbuf();
  return lines_of(decode_text(bytes.str(), [] {}).text);
}

/// GHC takes a tab to the next multiple of 8, and we count characters.
std::uint32_t column_in(const std::vector<std::string>& lines, std::size_t line,
                        std::uint32_t given) {
  if (line < 1 || line > lines.size() || !holds(lines[line - 1], "\t")) return given;
  std::uint32_t column = 1;
  std::uint32_t width = 1;
  for (const char c : lines[line - 1]) {
    if (width >= given) break;
    if (is_continuation(c)) continue;
    width += c == '\t' ? 8 - (width - 1) % 8 : 1;
    ++column;
  }
  return column;
}

Core::PlaceOf places_in(Files files, std::string input) {
  return [files = std::move(files), input = std::move(input)](const Json& place) {
    const std::string file = place[0] == input ? "" : place[0].get<std::string>();
    Span span{place[1], place[2], place[3], place[4],
              file.empty() ? nullptr : std::make_shared<const std::string>(file)};
    if (const auto lines = files.find(file); lines != files.end()) {
      span.column = column_in(lines->second, span.line, span.column);
      span.end_column = column_in(lines->second, span.end_line, span.end_column);
    }
    return span;
  };
}

Message error_in(const Json& answer, Files files, const fs::path& input) {
  Message message{1, 1, answer["error"]};
  for (std::size_t at = 0; (at = message.text.find(input.string(), at)) != std::string::npos;)
    message.text.replace(at, input.string().size(), "the input");
  if (answer["place"].is_null()) return message;
  const std::string file = answer["place"][0];
  if (file.ends_with("hs") && file != input) files.emplace(file, lines_in(file));
  const Span place = places_in(files, input)(answer["place"]);
  message.line = std::max<std::size_t>(place.line, 1);
  message.column = std::max<std::size_t>(place.column, 1);
  // A pragma is refused in the file that a preprocessor has written.
  message.file = place.file && !file.starts_with(input.parent_path().string()) ? file : "";
  const std::vector<std::string>& lines = files[message.file];
  if (message.line > lines.size() || lines[message.line - 1].size() > 200) return message;
  message.excerpt = lines[message.line - 1];
  std::ranges::replace(message.excerpt, '\t', ' ');
  message.excerpt_column = message.column;
  return message;
}

std::string first_line(const std::string& text) {
  return text.substr(0, std::min<std::size_t>(text.find('\n'), 300));
}

Command command_for(const fs::path& helper, const fs::path& input, const Request& request) {
  Command command{{helper / "artesian-ghc", "module", input}};
  for (const std::string& folder : request.folders) {
    std::error_code ignored;
    if (!folder.empty() && !fs::is_directory(folder, ignored))
      throw BadInput("there is no folder " + quote(folder) + " to import from");
    command.arguments.insert(command.arguments.end(), {"-i", folder.empty() ? "." : folder});
  }
  for (const std::string& start : request.starts) {
    if (start.size() > longest_start || start.find('\0') != std::string::npos)
      throw BadInput("a start expression is very long, or holds a null character");
    command.arguments.insert(command.arguments.end(), {"-e", start});
  }
  return command;
}

}  // namespace

Module read_module(const Source& source, const Request& request) {
  const fs::path helper = helper_folder();
  const ScratchFolder scratch;
  const fs::path input = scratch.path / (request.is_literate ? "input.lhs" : "input.hs");
  if (!(std::ofstream(input) << source.text() << std::flush))
    throw BadInput("the module cannot be written to a temporary folder");
  auto model = std::async(std::launch::async, [&] { return &model_in(helper); });
  const Outcome outcome =
      run_command(command_for(helper, input, request), [&] { source.poll_now(); });
  if (holds(outcome.errors, "error while loading shared libraries"))
    throw BadInput(
        "reading Haskell needs GHC 9.0, which is not installed; install it (Debian: apt-get "
        "install ghc)");
  Json answer = Json::parse(outcome.output, nullptr, false);
  if (!outcome.succeeded || !answer.is_object())
    throw BadInput("GHC failed: " + first_line(outcome.errors));

  Files files{{"", lines_of(source.text())}};
  for (std::size_t i = 0; i < request.starts.size(); ++i)
    files[fmt::format("<start {}>", i + 1)] = lines_of(request.starts[i]);
  if (answer.contains("error")) {
    if (!outcome.errors.empty())
      answer["error"] = answer["error"].get<std::string>() + "\n" + first_line(outcome.errors);
    const Message message = error_in(answer, std::move(files), input);
    if (message.file.empty() && holds(message.text, "lexical error"))
      source.refuse_strays(source.end_of_line(source.offset_of_line(message.line)));
    throw BadInput(message);
  }
  // GHC takes a byte that is not UTF-8 in a comment only.
  source.note_comment(0, source.text().size());
  for (const Json& file : answer["files"]) {
    if (file != input.string()) files[file] = lines_in(file);
  }
  auto core =
      std::make_shared<const Core>(*model.get(), std::move(answer), places_in(files, input));
  return {std::move(core), request.starts, std::move(files)};
}

}  // namespace artesian::haskell
