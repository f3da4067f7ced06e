// The pictures of the HTML page.
#pragma once

#include "report/explanation.hpp"

namespace artesian {

/// Safe in HTML and SVG, both as text and inside a quoted attribute.
std::string escape_markup(std::string_view text);

/// Nodes are numbered from 1, and titled by the entries. Those on a cycle are marked.
std::string draw_graph(const Graph& graph, const std::vector<Entry>& entries);
std::string draw_waveform(const Waveform& waveform);

}  // namespace artesian
