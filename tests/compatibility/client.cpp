// A program written against release 1.0: it makes every call of the C++ interface, and prints what
// a binary takes for granted about the structs and enumerations. It must never change.
#include <artesian/artesian.hpp>
#include <iostream>

namespace {

using namespace artesian;

template <class Struct, class... Members>
void print_layout(const char* name, const Struct& value, const Members&... members) {
  const auto address = [](const auto& part) { return reinterpret_cast<const char*>(&part); };
  std::cout << name << ' ' << sizeof value;
  ((std::cout << ' ' << address(members) - address(value) << '+' << sizeof members), ...);
  std::cout << '\n';
}

template <class... Values>
void print_values(Values... values) {
  ((std::cout << static_cast<int>(values) << ' '), ...);
  std::cout << '\n';
}

void print_layouts() {
  const Diagnostic d;
  print_layout("Diagnostic", d, d.file, d.line, d.column, d.message, d.excerpt);
  const ReadOptions r;
  print_layout("ReadOptions", r, r.name, r.strategy, r.property, r.top, r.feedback, r.directory,
               r.timeout, r.memory_mb, r.cancellation);
  const Options o;
  print_layout("Options", o, o.timeout, o.jobs, o.memory_mb, o.cancellation, o.without, o.log,
               o.repeatable);
  // A new member may fit into the padding, where only taking the struct apart shows it.
  const auto& [timeout, jobs, memory, cancellation, without, log, repeatable] = o;
  const auto& [accepted, verdict, message] = CheckResult();
  print_values(timeout, jobs, memory, repeatable, accepted, verdict);
  const Translation t;
  print_layout("Translation", t, t.text, t.warnings);
  const EvaluationOptions e;
  print_layout("EvaluationOptions", e, e.take, e.steps, e.seed);
  const Evaluation v;
  print_layout("Evaluation", v, v.text, v.stall);
  const CheckResult c;
  print_layout("CheckResult", c, c.accepted, c.verdict, c.message);
  const Witness::Step s;
  print_layout("Step", s, s.term, s.how, s.line);
  const Witness w;
  print_layout("Witness", w, w.kind, w.term, w.prefix, w.approach, w.cycle, w.inputs, w.state,
               w.changes);
  print_values(sizeof(Problem), sizeof(Result), sizeof(Prover), sizeof(Builder),
               sizeof(Builder::Term), sizeof(InputError), sizeof(InternalError),
               sizeof(Interrupted));
  print_values(Verdict::yes, Verdict::no, Verdict::maybe, Kind::termination, Kind::productivity,
               Kind::stabilization, RewriteStrategy::full, RewriteStrategy::outermost,
               Property::strong, Property::weak, Format::text, Format::coloured_text, Format::json,
               Format::html, Language::ari, Language::xtc, Language::wst, Language::spec);
}

void use_specifications(const Prover& prover) {
  const char* const text = "a -> 0 : a\na -> a";
  const Problem strong = Problem::parse(text, {});
  const Result refuted = prover.prove(strong, {});
  const Witness witness = refuted.witness().value_or(Witness());
  std::cout << refuted.summary() << ' ' << witness.kind << ' ' << witness.cycle.at(1).line << '\n'
            << strong.translate(Language::spec).text
            << Problem::parse("b -> 1 : b").evaluate("b", {2, 100, 0}).text << '\n';
  const Problem weak = Problem::parse(text, {"weak", std::nullopt, Property::weak});
  const std::string certificate = prover.prove(weak).certificate().value_or("");
  const ReadOptions as_certified = options_for_certificate(certificate, "c", {});
  print_values(strong.kind(), strong.warnings().size(), strong.check(certificate).accepted,
               Problem::parse(text, as_certified).check(certificate).verdict,
               refuted.faults().size(), refuted.vcd().has_value(), refuted.seconds() >= 0,
               refuted.render(Format::json)[0]);
}

void use_systems(const Prover& prover) {
  Builder first;
  Builder builder(std::move(first));
  const Builder::Term a = builder.apply("a");
  builder.add_rule(a, builder.apply("f", {a}));
  builder.add_rule(builder.apply("f", {builder.variable("x")}), builder.apply("b"));
  // The names that --without took.
  Options options{600, 1};
  options.without = {"activation",
                     "any-strategy",
                     "arctic-matrices",
                     "choice",
                     "context-sensitive",
                     "counting",
                     "data-abstraction",
                     "fair-redexes",
                     "flattening",
                     "flow-analysis",
                     "forward-instantiation",
                     "guarded-interpretation",
                     "guardedness",
                     "inevitable-stall",
                     "innermost-switch",
                     "instantiation",
                     "lexicographic-path-order",
                     "linear-polynomials",
                     "loop-groups",
                     "matrices",
                     "max-plus",
                     "monotone-polynomials",
                     "narrowing",
                     "negative-constants",
                     "no-rules",
                     "polynomial-products",
                     "rational-polynomials",
                     "reachability",
                     "rewriting",
                     "rule-removal",
                     "size-change",
                     "specialization",
                     "stall",
                     "subterm-criterion",
                     "terminating-arguments",
                     "uncurrying",
                     "usable-rules",
                     "waking",
                     "weighted-path-order"};
  bool has_logged = false;
  options.log = [&](const std::string& /*line*/) { has_logged = true; };
  print_values(prover.prove(builder.build(), options).verdict(),
               prover.prove(builder.build(RewriteStrategy::outermost), options).verdict());
  builder.freeze("f", 1);
  first = std::move(builder);
  std::cout << to_string(prover.prove(first.build(), options).verdict()) << '\n';
  print_values(has_logged, Prover::techniques().size() > 40, Prover::available_cores() > 0,
               version()[0]);
}

void use_errors() {
  try {
    Problem::parse("a -> 0 : 1");
  } catch (const InputError& error) {
    std::cout << InputError(error.diagnostic()).diagnostic().to_string().substr(0, 13) << '\n';
  }
  ReadOptions reading;
  reading.cancellation.cancel();
  try {
    Problem::parse(std::string(5000, '\n'), reading);
  } catch (const Interrupted& cause) {
    print_values(Result::interrupted(cause, "x").verdict(), reading.cancellation.is_cancelled());
  }
}

}  // namespace

int main() {
  try {
    const Prover prover;
    print_layouts();
    use_specifications(prover);
    use_systems(prover);
    use_errors();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
