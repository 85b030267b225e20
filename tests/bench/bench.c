/* Usage: bench RINGPLAN. Prints the tables of docs/benchmark.md. A missed target is reported, and
 * only a wrong answer fails. */
#include "io/format.h"
#include "lp/model.h"
#include "peers.h"
#include "race.h"

#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NO_GLPK = 1U << GLPK, NO_SIMPLEX = NO_GLPK | 1U << NETWORK_SIMPLEX };
enum { USUAL_TENTHS = 14, LARGE_CASE = 3, COMMAND_RUNS = 9 };

/* What is left out would take minutes. */
static const struct {
    workload kind;
    unsigned skipped;
    int target; /* times the faster LEMON algorithm, at the usual d */
} CASES[] = {{{5, 7, true, 0}, 0, 3},      {{50, 7, true, 0}, 0, 8},
             {{1000, 7, true, 0}, 0, 30},  [LARGE_CASE] = {{100000, 7, true, 0}, NO_SIMPLEX, 200},
             {{1000, 7, false, 0}, 0, 10}, {{100000, 7, false, 0}, NO_GLPK, 10},
             {{1000, 31, false, 0}, 0, 2}, {{200, 200, false, 0}, 0, 0}};

static void print_time(double seconds) {
    if (seconds == 0)
        fputs(" - |", stdout);
    else if (seconds < 1e-3)
        printf(" %s µs |", rounded_text(seconds * 1e6));
    else
        printf(" %s %s |", rounded_text(seconds < 1 ? seconds * 1e3 : seconds),
               seconds < 1 ? "ms" : "s");
}

static double faster_lemon(race_times times) {
    const double simplex = times.seconds[NETWORK_SIMPLEX];
    return fmin(simplex > 0 ? simplex : INFINITY, times.seconds[COST_SCALING]);
}

static const char *verdict(bool is_met) {
    return is_met ? "met" : "MISSED";
}

/* Returns the times of the large product instance. */
static race_times print_table(int64_t tenths) {
    race_times large = {{0}};
    printf(
        "\n| d = %s | exact | NetworkSimplex | CostScaling | GLPK | ring | floor | LEMON / exact "
        "| target |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |\n",
        decimal_text(tenths, 1));
    for (size_t n = 0; n < sizeof CASES / sizeof *CASES; n++) {
        workload kind = CASES[n].kind;
        kind.tenths = tenths;
        const race_times times = race(kind, CASES[n].skipped);
        const double ratio = faster_lemon(times) / times.seconds[EXACT];
        printf("| %zu × %zu, %s |", kind.classes, kind.days,
               kind.is_product ? "product" : "random");
        for (runner who = EXACT; who < RUNNERS; who++)
            print_time(times.seconds[who]);
        printf(" %s× |", rounded_text(ratio));
        if (tenths == USUAL_TENTHS && CASES[n].target > 0)
            printf(" %d×, %s", CASES[n].target, verdict(ratio >= CASES[n].target));
        puts(" |");
        large = n == LARGE_CASE ? times : large;
    }
    return large;
}

static void wait_for(pid_t child) {
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0)
        bench_fail("a child process failed");
}

/* Of a process that makes the instance and solves it. Its parent must still be small. */
static double peak_megabytes(workload kind) {
    const pid_t child = fork();
    if (child == 0) {
        const sample numbers = workload_draw(kind, 0);
        const rp_problem problem = sample_problem(&numbers);
        _exit(!exact_method(&problem, workload_plan(kind)));
    }
    wait_for(child);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)usage.ru_maxrss * 1024 / 1e6;
}

static double time_command(const char *program, FILE *table) {
    FILE *result = tmpfile();
    if (!result || fseek(table, 0, SEEK_SET) != 0 || lseek(fileno(table), 0, SEEK_SET) != 0)
        bench_fail("cannot write a temporary file");
    const double start = clock_seconds();
    const pid_t child = fork();
    if (child == 0) {
        dup2(fileno(table), STDIN_FILENO);
        dup2(fileno(result), STDOUT_FILENO);
        execl(program, program, "solve", "-", "--json", (char *)NULL);
        _exit(1);
    }
    wait_for(child);
    const double seconds = clock_seconds() - start;
    fclose(result);
    return seconds;
}

static double best_command_time(const char *program, workload kind) {
    sample numbers = workload_draw(kind, 0);
    FILE *table = tmpfile();
    if (!table)
        bench_fail("cannot write a temporary file");
    workload_write_table(&numbers, table);
    double best = INFINITY;
    for (size_t run = 0; run < COMMAND_RUNS; run++)
        best = fmin(best, time_command(program, table));
    fclose(table);
    sample_free(&numbers);
    return best;
}

int main(int argc, char **argv) {
    if (argc != 2)
        bench_fail("usage: bench RINGPLAN");
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    const workload large = {100000, 7, true, USUAL_TENTHS};
    const workload huge = {1000000, 7, true, USUAL_TENTHS};
    const double megabytes = peak_megabytes(huge);
    printf("ringplan %s, LEMON %s, GLPK %s\n", rp_version(), lemon_version(), lp_version());
    const race_times at_large = print_table(USUAL_TENTHS);
    print_table(35);

    const double at_huge = race(huge, ~(1U << EXACT)).seconds[EXACT];
    const double growth = at_huge / at_large.seconds[EXACT];
    const double command = best_command_time(argv[1], large);
    const double lead = faster_lemon(at_large) / command;
    fputs("\n| product costs, d = 1.4 | measured | ratio | target |\n| --- | ---: | --- | --- |\n"
          "| 1000000 × 7, time |",
          stdout);
    print_time(at_huge);
    printf(" %s× that of 100000 | at most 15×, %s |\n", rounded_text(growth),
           verdict(growth <= 15));
    printf("| 1000000 × 7, peak memory | %.0f MB | | under 250 MB, %s |\n", megabytes,
           verdict(megabytes < 250));
    fputs("| 100000 × 7, the whole command, CSV to JSON |", stdout);
    print_time(command);
    printf(" %s× as fast as LEMON's solve | 20×, %s |\n", rounded_text(lead), verdict(lead >= 20));
    return 0;
}
