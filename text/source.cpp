#include "text/source.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace artesian {

Source::Source(std::string_view bytes, Strays strays, std::function<void()> poll,
               std::size_t most_bytes)
    : poll_(std::move(poll)) {
  if (bytes.size() > most_bytes) {
    throw BadInput(fmt::format("the input is larger than the limit of {} MiB", most_bytes >> 20));
  }
  Decoded decoded = decode_text(bytes, [this] { this->poll(); });
  text_ = std::move(decoded.text);
  line_starts_ = std::move(decoded.line_starts);
  strays_ = std::move(decoded.strays);
  if (strays == Strays::nowhere) refuse_strays();
  if (decoded.error) throw BadInput(at(text_.size(), *decoded.error));
}

void Source::note_comment(std::size_t from, std::size_t to) const {
  for (auto stray = std::ranges::lower_bound(strays_, from, {}, &Stray::offset);
       stray != strays_.end() && stray->offset < to; ++stray) {
    stray->in_comment = true;
  }
}

std::size_t Source::skip_line_comment(std::size_t offset) const {
  const std::size_t end = end_of_line(offset);
  note_comment(offset, end);
  return end;
}

void Source::refuse_strays(std::size_t up_to) const {
  const auto stray = std::ranges::find(strays_, false, &Stray::in_comment);
  if (stray != strays_.end() && stray->offset <= up_to) {
    throw BadInput(at(stray->offset, stray->complaint()));
  }
}

std::size_t Source::line_of(std::size_t offset) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, offset) -
                                  line_starts_.begin());
}

std::size_t Source::offset_of_line(std::size_t line) const {
  if (line < 1 || line > line_starts_.size()) return 0;
  return std::min(skip_space(line_starts_[line - 1]), end_of_line(line_starts_[line - 1]));
}

Span Source::span(std::size_t from, std::size_t to) const {
  // Rules come in order, so going on from the last place keeps a file of one line linear.
  const auto place = [&](std::size_t offset) {
    const std::size_t line = line_of(offset);
    auto& [known, column] = last_place_;
    if (known < line_starts_[line - 1] || known > offset) last_place_ = {line_starts_[line - 1], 1};
    column += count_characters(text().substr(known, offset - known));
    known = offset;
    return std::pair(static_cast<std::uint32_t>(line), static_cast<std::uint32_t>(column));
  };
  const auto [line, column] = place(from);
  const auto [end_line, end_column] = place(to);
  return {line, column, end_line, end_column};
}

Message Source::at(std::size_t offset, std::string text) const {
  constexpr std::size_t reach = 100;
  offset = std::min(offset, text_.size());
  const std::size_t line = line_of(offset);
  const std::size_t start = line_starts_[line - 1];
  std::size_t from = offset - std::min(offset - start, reach);
  std::size_t to = std::min(end_of_line(offset), offset + reach);
  while (from < offset && is_continuation(text_[from])) ++from;
  while (to > offset && is_continuation(text_[to])) --to;
  std::string excerpt = text_.substr(from, to - from);
  std::ranges::replace(excerpt, '\t', ' ');
  const auto column_from = [&](std::size_t first) {
    return 1 + count_characters(this->text().substr(first, offset - first));
  };
  return {line, column_from(start), std::move(text), std::move(excerpt), column_from(from)};
}

void Source::fail(std::size_t offset, std::string text) const {
  refuse_strays(offset);
  throw BadInput(at(offset, std::move(text)));
}

void Source::poll() const {
  if (polls_++ % 1024 == 1023) poll_now();
}

void Source::poll_now() const {
  if (poll_) poll_();
}

void Source::check_depth(std::size_t offset, std::size_t depth) const {
  poll();
  if (depth > limits::input_depth) {
    fail(offset, fmt::format("nesting is deeper than the limit of {}", limits::input_depth));
  }
}

std::size_t Source::space_at(std::size_t offset) const {
  if (offset >= text_.size() || is_continuation(text_[offset])) return 0;
  const Character c = first_character(text().substr(offset));
  return is_space(c.code) ? c.length : 0;
}

std::size_t Source::skip_space(std::size_t offset) const {
  while (const std::size_t length = space_at(offset)) offset += length;
  return offset;
}

std::size_t Source::end_of_line(std::size_t offset) const {
  const std::size_t line = line_of(offset);
  return line < line_starts_.size() ? line_starts_[line] - 1 : text_.size();
}

}  // namespace artesian
