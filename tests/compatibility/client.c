/* A program written against release 1.0: it makes every call of the C interface, with every option.
 * It must never change. */
#include <artesian/artesian.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  static const char* const settings[][2] = {{"timeout", "0"},
                                            {"timeout", "600.5"},
                                            {"jobs", "0"},
                                            {"memory", "0"},
                                            {"strategy", "outermost"},
                                            {"strategy", "full"},
                                            {"property", "strong"},
                                            {"repeatable", "true"},
                                            {"name", "mine"},
                                            {"top", ""},
                                            {"without", "matrices"}};
  artesian_error* error = NULL;
  artesian_options* options = artesian_options_new();
  for (size_t i = 0; i < sizeof settings / sizeof settings[0]; ++i) {
    printf("%d ", artesian_options_set(options, settings[i][0], settings[i][1], NULL));
  }
  printf("%d\n", artesian_parse("a -> 0 : 1", 10, options, &error) == NULL);
  printf("%d %.10s %zu %zu\n", artesian_error_get_kind(error), artesian_error_message(error),
         artesian_error_line(error), artesian_error_column(error));
  artesian_error_free(error);

  artesian_builder* builder = artesian_builder_new();
  const long x = artesian_variable(builder, "x", NULL);
  const long call = artesian_apply(builder, "f", &x, 1, NULL);
  printf("%d ", artesian_add_rule(builder, call, call, NULL));
  printf("%d\n", artesian_freeze(builder, "f", 1, NULL));
  artesian_problem* problem = artesian_build(builder, options, NULL);
  artesian_prover* prover = artesian_prover_new();
  artesian_result* result = artesian_prove(prover, problem, options, NULL);
  char* texts[] = {artesian_result_render(result, ARTESIAN_TEXT, NULL),
                   artesian_result_render(result, ARTESIAN_JSON, NULL),
                   artesian_result_render(result, ARTESIAN_HTML, NULL),
                   artesian_result_witness(result, NULL),
                   artesian_result_certificate(result, NULL)};
  printf("%s %d %c\n", artesian_verdict_name(artesian_result_verdict(result)),
         artesian_check(problem, texts[4], strlen(texts[4]), NULL), artesian_version()[0]);
  for (size_t i = 0; i < sizeof texts / sizeof texts[0]; ++i) {
    printf("%.2s ", texts[i]);
    artesian_string_free(texts[i]);
  }
  printf("%d\n", artesian_options_set(options, "feedback", "q", NULL));
  artesian_cancel(options);
  artesian_result_free(result);
  artesian_prover_free(prover);
  artesian_problem_free(problem);
  artesian_builder_free(builder);
  artesian_options_free(options);
  return 0;
}
