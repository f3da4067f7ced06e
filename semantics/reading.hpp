// Which of the questions that a file allows was put. A certificate records it.
#pragma once

#include "core/problem.hpp"

namespace artesian {

struct Reading {
  Rewriting strategy = Rewriting::full;
  Productivity property = Productivity::strong;
  std::string top{};
  std::vector<std::string> feedback{};
  /// For Haskell.
  std::string language{};
  std::vector<std::string> starts{};
};

}  // namespace artesian
