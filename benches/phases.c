/* The steps of rs, ch, rg and svd on random matrices, each beside the work that its method needs.
 *
 * `make bench BENCH=--limits` runs it with the machine's Gflop/s and GB/s as its two arguments, which
 * give each step a bound. `make run/benches/phases.c` runs it without them. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../c_tests/check.h"

enum { N = 1000, ROUNDS = 3 };
enum phase {
    RS, TRED1, RST, TRBAK1,
    CH, HTRIDI, CH_RST, HTRIBK,
    RG, ORTHES, ORTRAN, HQR2,
    SVD, SVD_VALUES,
    PHASES
};

/* Over n^3, for a reduction in one stage: all the flops, those in matrix-vector products, and the reals
 * that these read if each column takes one pass. An iteration has no fixed count, and adds nothing. */
struct work {
    double flops, vector_flops, reals;
};

static const struct {
    const char *driver, *step;
    struct work needs;
} phases[PHASES] = {
    {"`rs`", "all", {10.0 / 3, 2.0 / 3, 1.0 / 6}},
    {"", "reduction, `tred1`", {4.0 / 3, 2.0 / 3, 1.0 / 6}},
    {"", "divide and conquer, `rst`", {0, 0, 0}},
    {"", "back-transformation, `trbak1`", {2, 0, 0}},
    {"`ch`", "all", {40.0 / 3, 8.0 / 3, 1.0 / 3}},
    {"", "reduction, `htridi`", {16.0 / 3, 8.0 / 3, 1.0 / 3}},
    {"", "divide and conquer, `rst`", {0, 0, 0}},
    {"", "back-transformation, `htribk`", {8, 0, 0}},
    {"`rg`", "all", {14.0 / 3, 2.0 / 3, 1.0 / 3}},
    {"", "reduction, `orthes`", {10.0 / 3, 2.0 / 3, 1.0 / 3}},
    {"", "forming Q, `ortran`", {4.0 / 3, 0, 0}},
    {"", "iteration and vectors, `hqr2`", {0, 0, 0}},
    {"`svd`", "all", {20.0 / 3, 4.0 / 3, 1.0 / 3}},
    {"", "reduction and values, `svd` without vectors", {8.0 / 3, 4.0 / 3, 1.0 / 3}},
};

/* No routine does this step of svd alone. */
static const struct work svd_vectors = {4, 0, 0};

static double a[N * N], ai[N * N], z[N * N], zi[N * N], d[N], e[N], e2[N], w[N], tau[2 * N];

static int run(enum phase phase)
{
    switch (phase) {
    case RS: return eispack_rs(N, N, a, d, 1, z, NULL, NULL);
    case TRED1: return eispack_tred1(N, N, a, d, e, w);
    case RST:
    case CH_RST: return eispack_rst(N, N, d, e2, 1, z);
    case TRBAK1: return eispack_trbak1(N, N, a, e, N, z);
    case CH: return eispack_ch(N, N, a, ai, d, 1, z, zi, NULL, NULL, NULL);
    case HTRIDI: return eispack_htridi(N, N, a, ai, d, e, w, tau);
    case HTRIBK: return eispack_htribk(N, N, a, ai, tau, N, z, zi);
    case RG: return eispack_rg(N, N, a, d, e, 1, z, NULL, NULL);
    case ORTHES: return eispack_orthes(N, N, 1, N, a, w);
    case ORTRAN: return eispack_ortran(N, N, 1, N, a, w, z);
    case HQR2: return eispack_hqr2(N, N, 1, N, a, d, e, z);
    default: return eispack_svd(N, N, N, a, d, phase == SVD, z, phase == SVD, zi, NULL);
    }
}

/* The processor time of a phase. A driver and its first step start from new matrices. */
static double seconds(enum phase phase)
{
    if (*phases[phase].driver || *phases[phase - 1].driver) {
        uint64_t seed = 1;
        for (int k = 0; k < N * N; k++)
            a[k] = check_random(&seed), ai[k] = check_random(&seed);
    }
    /* rst destroys the subdiagonal, which trbak1 needs. */
    memcpy(e2, e, sizeof e);
    const clock_t start = clock();
    CHECK_OK(run(phase));
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static double gflops_limit, gigabytes_limit;

static void print_row(const char *driver, const char *step, struct work needs, double taken)
{
    const double billions = 1e-9 * N * N * N;
    const double gigabytes = needs.reals * billions * sizeof(double);
    printf("| %s | %s | ", driver, step);
    if (needs.flops > 0)
        printf("%.2f | %.2f | %.0f |", needs.flops * billions, gigabytes, 1000 * taken);
    else
        printf("varies | | %.0f |", 1000 * taken);
    if (needs.flops > 0 && gflops_limit > 0 && gigabytes_limit > 0) {
        const double bound = (needs.flops - needs.vector_flops) * billions / gflops_limit +
                             gigabytes / gigabytes_limit;
        printf(" %.0f | %.2f |\n", 1000 * bound, taken / bound);
    } else {
        printf(" | |\n");
    }
}

int main(int count, char **arguments)
{
    double least[PHASES] = {0};
    if (count == 3)
        gflops_limit = atof(arguments[1]), gigabytes_limit = atof(arguments[2]);
    eispack_set_threads(1);
    for (int round = 0; round < ROUNDS; round++) {
        for (int phase = 0; phase < PHASES; phase++) {
            const double taken = seconds(phase);
            if (round == 0 || taken < least[phase])
                least[phase] = taken;
        }
    }
    printf("| Driver | Step | Gflop | GB read | Time, ms | Bound, ms | Time / bound |\n");
    printf("|---|---|--:|--:|--:|--:|--:|\n");
    for (int phase = 0; phase < PHASES; phase++)
        print_row(phases[phase].driver, phases[phase].step, phases[phase].needs, least[phase]);
    print_row("", "vectors, by difference", svd_vectors, least[SVD] - least[SVD_VALUES]);
    return check_result();
}
