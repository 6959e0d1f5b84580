/* The steps of rs and rg, each beside the work that its method needs.
 * Run it with `make run/benches/phases.c EISPACK_NUM_THREADS=1`. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "../c_tests/check.h"

enum { N = 1000, ROUNDS = 5 };
enum phase { TRED1, RST, TRBAK1, ORTHES, ORTRAN, HQR2, PHASES };

/* Flops, and cells read by matrix-vector products, both over n^3. Zero if there is no fixed count. */
static const struct {
    const char *name;
    double flops, cells;
} needs[PHASES] = {
    {"tred1", 4.0 / 3, 1.0 / 6},  {"rst", 0, 0},          {"trbak1", 2, 0},
    {"orthes", 10.0 / 3, 1.0 / 3}, {"ortran", 4.0 / 3, 0}, {"hqr2", 0, 0},
};

static double a[N * N], z[N * N], d[N], e[N], e2[N], w[N];

static int run(enum phase phase)
{
    switch (phase) {
    case TRED1: return eispack_tred1(N, N, a, d, e, w);
    case RST: return eispack_rst(N, N, d, e2, 1, z);
    case TRBAK1: return eispack_trbak1(N, N, a, e, N, z);
    case ORTHES: return eispack_orthes(N, N, 1, N, a, w);
    case ORTRAN: return eispack_ortran(N, N, 1, N, a, w, z);
    default: return eispack_hqr2(N, N, 1, N, a, d, e, z);
    }
}

int main(void)
{
    const double billions = 1e-9 * N * N * N;
    double least[PHASES] = {0};
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        for (int phase = 0; phase < PHASES; phase++) {
            if (phase == TRED1 || phase == ORTHES)
                for (int k = 0; k < N * N; k++)
                    a[k] = check_random(&seed);
            /* rst destroys the subdiagonal, which trbak1 needs. */
            for (int i = 0; i < N; i++)
                e2[i] = e[i];
            const clock_t start = clock();
            CHECK_OK(run(phase));
            const double taken = (double)(clock() - start) / CLOCKS_PER_SEC;
            if (round == 0 || taken < least[phase])
                least[phase] = taken;
        }
    }
    printf("step        ms   Gflop  GB read  Gflop/s\n");
    for (int phase = 0; phase < PHASES; phase++) {
        const double flops = needs[phase].flops * billions;
        printf("%-7s %6.1f %7.2f %8.2f %8.1f\n", needs[phase].name, 1000 * least[phase], flops,
               needs[phase].cells * billions * sizeof(double), flops / least[phase]);
    }
    return check_result();
}
