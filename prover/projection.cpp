// Each root has a set of arguments that it may still follow. Each pair strikes out those that have
// no partner on its other side. One pair is then made to descend, and what is still open is
// guessed.
#include "prover/projection.hpp"

#include <map>

namespace artesian {
namespace {

/// Backtracking with arc consistency, which seldom leaves anything to backtrack over.
class ProjectionSearch {
 public:
  ProjectionSearch(const std::vector<Rule>& pairs, const ArgumentOrder& order, const Stop& stop)
      : stop_(stop) {
    const auto number = [&](const Term& side) {
      const auto [entry, added] = numbers_.emplace(side.symbol(), all_.size());
      if (added) all_.push_back(all_indices(side.arity()));
      return entry->second;
    };
    for (const Rule& pair : pairs) {
      stop.poll();
      Link& link =
          links_.emplace_back(Link{number(pair.lhs), number(pair.rhs), pair.rhs.arity(), {}});
      for (std::size_t i = 0; i < pair.lhs.arity(); ++i) {
        for (std::size_t j = 0; j < pair.rhs.arity(); ++j) {
          link.table.push_back(link.from == link.to && i != j ? Comparison::none
                                                              : order(pair, i, j));
        }
      }
    }
  }

  std::optional<Projection> run() {
    if (!propagate(all_)) return std::nullopt;
    for (const Link& link : links_) {
      for (std::size_t i : all_[link.from]) {
        for (std::size_t j : all_[link.to]) {
          if (link(i, j) != Comparison::strict) continue;
          Domains domains = all_;
          domains[link.from] = {i};
          domains[link.to] = {j};
          if (complete(domains)) return result(domains);
        }
      }
    }
    return std::nullopt;
  }

 private:
  using Domains = std::vector<Indices>;
  struct Link {
    std::size_t from, to, width;
    std::vector<Comparison> table;
    Comparison operator()(std::size_t i, std::size_t j) const { return table[i * width + j]; }
  };

  bool propagate(Domains& domains) {
    for (std::size_t dropped = 1; dropped > 0;) {
      stop_.poll();
      fuel_.burn(links_.size());
      dropped = 0;
      for (const Link& link : links_) {
        const auto fits = [&](std::size_t i, std::size_t j) {
          return link(i, j) != Comparison::none;
        };
        const Indices targets = domains[link.to];
        dropped += std::erase_if(domains[link.from], [&](std::size_t i) {
          return std::ranges::none_of(targets, [&](std::size_t j) { return fits(i, j); });
        });
        const Indices sources = domains[link.from];
        dropped += std::erase_if(domains[link.to], [&](std::size_t j) {
          return std::ranges::none_of(sources, [&](std::size_t i) { return fits(i, j); });
        });
        if (domains[link.to].empty()) return false;
      }
    }
    return true;
  }

  bool complete(Domains& domains) {
    if (!propagate(domains)) return false;
    for (std::size_t f = 0; f < domains.size(); ++f) {
      if (domains[f].size() == 1) continue;
      for (std::size_t i : Indices(domains[f])) {
        Domains narrowed = domains;
        narrowed[f] = {i};
        if (!complete(narrowed)) continue;
        domains = std::move(narrowed);
        return true;
      }
      return false;
    }
    return true;
  }

  Projection result(const Domains& domains) const {
    ARTESIAN_ASSERT(std::ranges::all_of(domains, [](const Indices& d) { return d.size() == 1; }));
    Projection projection;
    for (const auto& [symbol, number] : numbers_)
      projection.arguments.push_back({symbol, domains[number][0]});
    for (std::size_t k = 0; k < links_.size(); ++k) {
      const Link& link = links_[k];
      if (link(domains[link.from][0], domains[link.to][0]) == Comparison::strict)
        projection.strict.push_back(k);
    }
    return projection;
  }

  const Stop& stop_;
  std::map<Symbol, std::size_t> numbers_;
  Domains all_;
  std::vector<Link> links_;
  Fuel fuel_{2'000'000, "there are too many projections"};
};

}  // namespace

std::optional<Projection> find_projection(const std::vector<Rule>& pairs,
                                          const ArgumentOrder& order, const Stop& stop) {
  return ProjectionSearch(pairs, order, stop).run();
}

}  // namespace artesian
