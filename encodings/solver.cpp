#include "encodings/solver.hpp"

#include <z3.h>

#include <cstring>
#include <mutex>
#include <utility>

namespace artesian {
namespace {

/// Holds the references of one query, and gives them back when it ends.
class Query {
 public:
  Query(Z3_context context, const Formula& formula, const Stop& stop)
      : z3_(context), formula_(formula), stop_(stop), terms_(formula.nodes().size()) {}
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;
  ~Query() {
    if (model_ != nullptr) Z3_model_dec_ref(z3_, model_);
    if (solver_ != nullptr) Z3_solver_dec_ref(z3_, solver_);
    if (tactic_ != nullptr) Z3_tactic_dec_ref(z3_, tactic_);
    while (!held_.empty()) {
      Z3_dec_ref(z3_, held_.back());
      held_.pop_back();
    }
  }

  Z3_solver prepare(std::size_t budget) {
    solver_ = new_solver();
    Z3_solver_inc_ref(z3_, solver_);
    Z3_params parameters = checked(Z3_mk_params(z3_));
    Z3_params_inc_ref(z3_, parameters);
    const auto set = [&](const char* name, std::size_t value) {
      Z3_params_set_uint(z3_, parameters, Z3_mk_string_symbol(z3_, name),
                         static_cast<unsigned>(value));
    };
    set("rlimit", std::min<std::size_t>(budget, 4'000'000'000));
    if (formula_.has_reals()) {
      set("arith.solver", 2);
      set("relevancy", 0);
    }
    // By default Z3 installs a handler for SIGINT while it runs.
    Z3_params_set_bool(z3_, parameters, Z3_mk_string_symbol(z3_, "ctrl_c"), false);
    Z3_solver_set_params(z3_, solver_, parameters);
    Z3_params_dec_ref(z3_, parameters);
    translate();
    for (Bool fact : formula_.requirements()) {
      stop_.poll();
      Z3_solver_assert(z3_, solver_, literal(fact.code));
      checked(solver_);
    }
    return solver_;
  }

  /// A check without an answer has mostly spent its budget. Z3 reports lack of memory as an error,
  /// or, from within a tactic, only as its reason.
  void throw_if_out_of_memory() const {
    if (Z3_get_error_code(z3_) == Z3_MEMOUT_FAIL) throw std::bad_alloc();
    const char* reason = Z3_solver_get_reason_unknown(z3_, solver_);
    for (const char* word : {"memory", "memout"}) {
      if (reason != nullptr && std::strstr(reason, word) != nullptr) throw std::bad_alloc();
    }
  }

  Model read_model() {
    model_ = checked(Z3_solver_get_model(z3_, solver_));
    Z3_model_inc_ref(z3_, model_);
    Model model{std::vector<bool>(terms_.size()), {}};
    model.booleans[0] = true;
    for (std::uint32_t i = 0; i < terms_.size(); ++i) {
      const Formula::Op op = formula_.nodes()[i].op;
      if (op != Formula::Op::boolean && op != Formula::Op::real) continue;
      Z3_ast value = nullptr;
      if (terms_[i] != nullptr) {
        value =
            Z3_model_get_const_interp(z3_, model_, Z3_get_app_decl(z3_, Z3_to_app(z3_, terms_[i])));
      }
      if (op == Formula::Op::boolean) {
        model.booleans[i] = value != nullptr && Z3_get_bool_value(z3_, value) == Z3_L_TRUE;
      } else {
        model.reals[i] = Rational(value != nullptr ? Z3_get_numeral_string(z3_, value) : "0");
      }
    }
    return model;
  }

 private:
  template <class T>
  T checked(T result) const {
    const Z3_error_code code = Z3_get_error_code(z3_);
    if (code == Z3_MEMOUT_FAIL) throw std::bad_alloc();
    if (code != Z3_OK || result == nullptr) {
      stop_.poll();
      throw LimitExceeded(std::string("Z3 failed: ") + Z3_get_error_msg(z3_, code));
    }
    return result;
  }

  // A default solver takes 6 to 30 ms to set up, and these two less than one. The formula is
  // already simplified, so the bare SAT tactic is faster than QF_FD with its preprocessing.
  Z3_solver new_solver() {
    if (formula_.has_reals()) return checked(Z3_mk_simple_solver(z3_));
    tactic_ = checked(Z3_mk_tactic(z3_, "sat"));
    Z3_tactic_inc_ref(z3_, tactic_);
    return checked(Z3_mk_solver_from_tactic(z3_, tactic_));
  }

  Z3_ast hold(Z3_ast term) {
    held_.push_back(checked(term));
    Z3_inc_ref(z3_, term);
    return term;
  }

  Z3_ast literal(std::uint32_t code) {
    return code % 2 == 0 ? terms_[code / 2] : hold(Z3_mk_not(z3_, terms_[code / 2]));
  }

  static bool takes_boolean(const Formula::Node& node, std::size_t operand) {
    using enum Formula::Op;
    return node.op == conjunction || node.op == parity || node.op == choice ||
           (node.op == real_choice && operand == 0);
  }

  // Operands come before their users, so one pass backwards finds the nodes that matter.
  void translate() {
    const std::vector<Formula::Node>& nodes = formula_.nodes();
    std::vector<bool> needed(nodes.size());
    for (Bool fact : formula_.requirements()) needed[fact.node()] = true;
    for (std::size_t i = nodes.size(); i-- > 0;) {
      for (std::size_t k = 0; needed[i] && k < nodes[i].operands.size(); ++k) {
        needed[nodes[i].operands[k] / (takes_boolean(nodes[i], k) ? 2 : 1)] = true;
      }
    }
    boolean_ = Z3_mk_bool_sort(z3_);
    hold(Z3_sort_to_ast(z3_, checked(boolean_)));
    real_ = Z3_mk_real_sort(z3_);
    hold(Z3_sort_to_ast(z3_, checked(real_)));
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      stop_.poll();
      if (needed[i]) terms_[i] = hold(make(nodes[i], static_cast<int>(i)));
    }
  }

  Z3_ast make(const Formula::Node& node, int number) {
    std::vector<Z3_ast> in;
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
      in.push_back(takes_boolean(node, k) ? literal(node.operands[k]) : terms_[node.operands[k]]);
    }
    const auto constant = [&] {
      const std::string text =
          std::to_string(node.numerator) + "/" + std::to_string(1UL << node.halvings);
      return Z3_mk_numeral(z3_, text.c_str(), real_);
    };
    switch (node.op) {
      using enum Formula::Op;
      case truth:
        return Z3_mk_true(z3_);
      case boolean:
        return Z3_mk_const(z3_, Z3_mk_int_symbol(z3_, number), boolean_);
      case real:
        return Z3_mk_const(z3_, Z3_mk_int_symbol(z3_, number), real_);
      case conjunction:
        return Z3_mk_and(z3_, static_cast<unsigned>(in.size()), in.data());
      case parity:
        return Z3_mk_xor(z3_, in[0], in[1]);
      case choice:
      case real_choice:
        return Z3_mk_ite(z3_, in[0], in[1], in[2]);
      case at_least:
        return Z3_mk_ge(z3_, in[0], in[1]);
      case sum:
        return Z3_mk_add(z3_, 2, in.data());
      case scaled:
        in.insert(in.begin(), hold(constant()));
        return Z3_mk_mul(z3_, 2, in.data());
      case numeral:
        break;
    }
    return constant();
  }

  Z3_context z3_;
  const Formula& formula_;
  const Stop& stop_;
  std::vector<Z3_ast> terms_;
  std::vector<Z3_ast> held_;
  Z3_sort boolean_ = nullptr;
  Z3_sort real_ = nullptr;
  Z3_tactic tactic_ = nullptr;
  Z3_solver solver_ = nullptr;
  Z3_model model_ = nullptr;
};

}  // namespace

struct Solver::State {
  Z3_context context = nullptr;
  std::mutex mutex;
  Z3_solver running = nullptr;

  void set_running(Z3_solver solver) {
    const std::lock_guard lock(mutex);
    running = solver;
  }
};

Solver::Solver() : state_(std::make_unique<State>()) {}

Solver::~Solver() { reset(); }

void Solver::reset() {
  if (state_->context != nullptr) Z3_del_context(std::exchange(state_->context, nullptr));
}

Solver::Result Solver::solve(const Formula& formula, std::size_t budget, const Stop& stop) {
  if (formula.is_false()) return {};
  stop.poll();
  if (state_->context == nullptr) {
    state_->context = Z3_mk_context_rc(nullptr);
    if (state_->context == nullptr) throw std::bad_alloc();
    Z3_set_error_handler(state_->context, nullptr);
  }
  Query query(state_->context, formula, stop);
  Z3_solver solver = query.prepare(budget);
  state_->set_running(solver);
  const Z3_lbool status = stop.requested() ? Z3_L_UNDEF : Z3_solver_check(state_->context, solver);
  state_->set_running(nullptr);
  if (status == Z3_L_UNDEF) query.throw_if_out_of_memory();
  stop.poll();
  if (status != Z3_L_TRUE) return {std::nullopt, status == Z3_L_UNDEF};
  return {query.read_model()};
}

// Z3_interrupt would also cancel whatever the context does next; this one only reaches a check.
bool Solver::interrupt() {
  const std::lock_guard lock(state_->mutex);
  if (state_->running != nullptr) Z3_solver_interrupt(state_->context, state_->running);
  return state_->running != nullptr;
}

}  // namespace artesian
