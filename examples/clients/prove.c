/* Proves the problem in a file, and has the certificate checked. */
#include <artesian/artesian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void stop_if(artesian_error* error) {
  if (error == NULL) return;
  fprintf(stderr, "%s\n", artesian_error_message(error));
  artesian_error_free(error);
  exit(2);
}

int main(int argc, char** argv) {
  static char text[1 << 20];
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  const size_t length = file != NULL ? fread(text, 1, sizeof text, file) : 0;
  if (file == NULL || !feof(file)) {
    fprintf(stderr, "usage: prove_c FILE, with a readable file below 1 MiB\n");
    return 2;
  }
  fclose(file);

  artesian_error* error = NULL;
  artesian_options* options = artesian_options_new();
  artesian_options_set(options, "name", argv[1], &error);
  stop_if(error);
  artesian_problem* problem = artesian_parse(text, length, options, &error);
  stop_if(error);
  artesian_prover* prover = artesian_prover_new();
  artesian_result* result = artesian_prove(prover, problem, options, &error);
  stop_if(error);
  puts(artesian_verdict_name(artesian_result_verdict(result)));

  if (artesian_result_verdict(result) != ARTESIAN_MAYBE) {
    char* certificate = artesian_result_certificate(result, &error);
    stop_if(error);
    artesian_check(problem, certificate, strlen(certificate), &error);
    stop_if(error);
    puts("certificate accepted");
    artesian_string_free(certificate);
  }
  artesian_result_free(result);
  artesian_prover_free(prover);
  artesian_problem_free(problem);
  artesian_options_free(options);
  return 0;
}
