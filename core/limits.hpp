// The bounds that keep every recursion inside the stack and every traversal finite in practice,
// and the means to stop a computation from another thread.
#pragma once

#include <atomic>
#include <cstddef>
#include <stdexcept>

namespace artesian::limits {

inline constexpr std::size_t input_bytes = std::size_t{64} << 20;
inline constexpr std::size_t certificate_bytes = std::size_t{512} << 20;
inline constexpr std::size_t input_depth = 1000;
inline constexpr std::size_t arity = 1000;

// No Term past these two can be constructed, so code that recurses on terms needs no guard.
inline constexpr std::size_t term_depth = 2500;
inline constexpr std::size_t term_size = std::size_t{1} << 24;

/// Of 64 bits each; a little over 300,000 digits.
inline constexpr std::size_t integer_words = std::size_t{1} << 14;

inline constexpr std::size_t proof_depth = 2000;

}  // namespace artesian::limits

namespace artesian {

/// A computation outgrew a bound. It says nothing about the problem.
struct LimitExceeded : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Stopped : std::exception {};

/// A flag that long computations poll.
class Stop {
 public:
  void request() { requested_.store(true, std::memory_order_relaxed); }
  bool requested() const { return requested_.load(std::memory_order_relaxed); }
  void poll() const {
    if (requested()) throw Stopped();
  }

 private:
  std::atomic<bool> requested_{false};
};

/// A count of work that a computation may do; the same on every machine.
class Fuel {
 public:
  Fuel(std::size_t amount, const char* purpose) : left_(amount), purpose_(purpose) {}
  void add(std::size_t amount) { left_ += amount; }
  void burn(std::size_t amount = 1) {
    if (amount > left_) throw LimitExceeded(purpose_);
    left_ -= amount;
  }

 private:
  std::size_t left_;
  const char* purpose_;
};

}  // namespace artesian
