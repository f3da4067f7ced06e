// The values of a program in Haskell's notation, evaluated as far as they are shown.
#pragma once

#include "checker/productivity/heap.hpp"
#include "semantics/legend.hpp"

namespace artesian {

class ValueWriter {
 public:
  /// Each part that is shown may take `steps`.
  ValueWriter(const Specification& program, const Legend& legend, Heap& heap, std::size_t steps)
      : signature_(*program.signature), legend_(legend), heap_(heap), steps_(steps) {}

  /// With up to `room` elements of each list, "..." for the rest, and "?" for a part that does not
  /// come.
  std::string text(Heap::Node node, std::size_t room, bool is_argument = false);
  /// The value up to the place, which gets the "?". The middle of a long list is left out.
  std::string prefix(Heap::Node node, Path place);
  /// For a list or a stream: the cells before the one in which the place lies.
  std::optional<std::size_t> cells_before(Heap::Node node, Path place);
  /// The first part that was to be shown and did not come.
  std::optional<std::pair<Heap::Node, Heap::Outcome>> missing;

 private:
  struct Part {
    Heap::Node node;
    std::size_t room;
    /// The way from here to the "?", if it lies below.
    std::optional<Path> place{};
    bool is_character = false;
  };
  struct Text {
    enum Shape { atom, prefix, infix };
    std::string text;
    Shape shape = atom;
    std::string as_argument() const { return shape == atom ? text : "(" + text + ")"; }
  };

  const Legend::Constructor& constructor_of(Heap::Node value) const;
  /// An element and the rest, as in a list or a stream.
  bool is_cell(Heap::Node value) const;
  std::optional<Text> gap_in(const Part& part);
  Part field(const Part& whole, std::size_t index, std::size_t room) const;
  Text write(Part part);
  Text write_cells(Part part);

  const Signature& signature_;
  const Legend& legend_;
  Heap& heap_;
  std::size_t steps_;
  /// The sorts of the values that are being written, outermost first.
  std::vector<Sort> open_;
};

}  // namespace artesian
