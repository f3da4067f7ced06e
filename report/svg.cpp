#include "report/svg.hpp"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "text/unicode.hpp"

namespace artesian {
namespace {

constexpr double node_radius = 13;

struct Point {
  double x, y;
};

struct Layout {
  std::vector<Point> points;
  /// Where each node's own loop points to: away from its component.
  std::vector<double> outwards;
  Point size{0, 0};
};

/// Each component is a ring; components stand in rows by their distance from the sources.
Layout lay_out(const Graph& graph) {
  const std::vector<Indices> components = strong_components(graph);
  const Indices home = component_numbers(graph);
  Indices row(components.size(), 0);
  for (std::size_t c = components.size(); c-- > 0;) {
    for (std::size_t node : components[c]) {
      for (std::size_t next : graph[node]) {
        if (home[next] != c) row[home[next]] = std::max(row[home[next]], row[c] + 1);
      }
    }
  }
  const auto ring_radius = [](const Indices& nodes) {
    return nodes.size() == 1 ? 0 : 16 + 8.0 * static_cast<double>(nodes.size());
  };
  Layout layout{std::vector<Point>(graph.size()), std::vector<double>(graph.size())};
  for (std::size_t r = 0; r <= std::ranges::max(row); ++r) {
    double x = r % 2 == 0 ? 0 : 30;
    double height = 0;
    for (std::size_t c = 0; c < components.size(); ++c) {
      if (row[c] != r) continue;
      const double radius = ring_radius(components[c]);
      const double reach = radius + 38;
      for (std::size_t k = 0; k < components[c].size(); ++k) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(k) /
                             static_cast<double>(components[c].size());
        layout.points[components[c][k]] = {x + reach + radius * std::cos(angle),
                                           layout.size.y + reach + radius * std::sin(angle)};
        layout.outwards[components[c][k]] = angle;
      }
      x += 2 * reach;
      height = std::max(height, 2 * reach);
    }
    layout.size = {std::max(layout.size.x, x), layout.size.y + height};
  }
  return layout;
}

std::string towards(Point from, double angle, double distance) {
  return fmt::format("{:.1f} {:.1f}", from.x + distance * std::cos(angle),
                     from.y + distance * std::sin(angle));
}

/// A curve that bends to its left, so that opposite edges stay apart, with an arrowhead.
std::string draw_edge(Point from, double leave, Point to, double arrive, double bulge) {
  return fmt::format(R"(<path class="edge" d="M{}C{} {} {}"/><path class="head" d="M{}L{}L{}Z"/>)",
                     towards(from, leave, node_radius), towards(from, leave, bulge),
                     towards(to, arrive, bulge), towards(to, arrive, node_radius + 5),
                     towards(to, arrive, node_radius), towards(to, arrive - 0.16, node_radius + 8),
                     towards(to, arrive + 0.16, node_radius + 8));
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const Character c = first_character(text);
    const bool special =
        c.code < 0x80 && std::string_view("<>&\"'").find(text[0]) != std::string_view::npos;
    out += special ? fmt::format("&#{};", static_cast<int>(c.code))
                   : encode_utf8(is_control(c.code) ? 0xFFFD : c.code);
    text.remove_prefix(c.length);
  }
  return out;
}

std::string draw_graph(const Graph& graph, const std::vector<Entry>& entries) {
  const Layout layout = lay_out(graph);
  std::string out = fmt::format(
      R"(<svg role="img" aria-label="dependency graph" width="{0:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">)",
      layout.size.x, layout.size.y);
  for (std::size_t node = 0; node < graph.size(); ++node) {
    const Point from = layout.points[node];
    for (std::size_t next : graph[node]) {
      const Point to = layout.points[next];
      const double angle = std::atan2(to.y - from.y, to.x - from.x);
      out += next == node
                 ? draw_edge(from, layout.outwards[node] - 0.6, to, layout.outwards[node] + 0.6, 46)
                 : draw_edge(from, angle - 0.3, to, angle + std::numbers::pi + 0.3,
                             std::hypot(to.x - from.x, to.y - from.y) / 2.5);
    }
  }
  std::vector<bool> cyclic(graph.size());
  for (const Indices& component : cyclic_components(graph)) {
    for (std::size_t node : component) cyclic[node] = true;
  }
  for (std::size_t node = 0; node < graph.size(); ++node) {
    out += fmt::format(
        R"(<g class="node{0}"><title>{1}</title><circle cx="{2:.1f}" cy="{3:.1f}" r="{4}"/><text x="{2:.1f}" y="{3:.1f}" dy="4">{5}</text></g>)",
        cyclic[node] ? " cyclic" : "", escape_markup(entries[node].text()), layout.points[node].x,
        layout.points[node].y, node_radius, node + 1);
  }
  return out + "</svg>";
}

std::string draw_waveform(const Waveform& waveform) {
  constexpr std::size_t pitch = 30;
  const std::size_t length = waveform.values[0].size();
  const std::size_t step = length > 14 ? 24 : 60;
  const std::size_t left =
      16 + 8 * std::min<std::size_t>(
                   std::ranges::max(waveform.names, {}, &std::string::size).size(), 60);
  const std::size_t height = pitch * waveform.names.size();
  std::string out =
      fmt::format(R"(<svg role="img" aria-label="waveform" width="{0}" viewBox="0 0 {0} {1}">)",
                  left + step * length, height);
  for (std::size_t instant = 1; instant < length; ++instant) {
    out += fmt::format(R"(<path class="grid" d="M{} 0V{}"/>)", left + step * instant, height);
  }
  for (std::size_t k = 0; k < waveform.names.size(); ++k) {
    const auto level = [&](std::size_t instant) {
      return pitch * k + (waveform.values[k][instant] ? 6 : 24);
    };
    std::string path = fmt::format("M{} {}", left, level(0));
    for (std::size_t instant = 0; instant < length; ++instant)
      path += fmt::format("V{}h{}", level(instant), step);
    out += fmt::format(R"(<text class="wire" x="{}" y="{}">{}</text><path class="wave" d="{}"/>)",
                       left - 8, pitch * k + 20, escape_markup(waveform.names[k]), path);
  }
  return out + "</svg>";
}

}  // namespace artesian
