/* What Jacobi's method costs beside rs, and ten selected pairs beside all pairs.
 * Run it with `make run/benches/methods.c EISPACK_NUM_THREADS=1`. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "eispack.h"

enum { N = 1000, JACOBI_ORDER = 200, FEW = 10, ROUNDS = 5 };

static double ar[N * N], ai[N * N], zr[N * N], zi[N * N], d[N], e[N], w[N];

static double uniform(void)
{
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (double)(state >> 11) / (double)(UINT64_C(1) << 52) - 1;
}

/* Each problem is solved the usual way if `other` is 0, and otherwise by the method to be timed. */
static int rotations(int other)
{
    return other ? eispack_jacobi(N, JACOBI_ORDER, ar, w, 1, zr, NULL, NULL)
                 : eispack_rs(N, JACOBI_ORDER, ar, w, 1, zr, NULL, NULL);
}

static int dense(int other, const double *imaginary)
{
    int m, which = other ? EISPACK_SMALLEST : EISPACK_ALL;
    return eispack_select_symmetric(N, N, ar, imaginary, which, 0, FEW, 0, 0, N, &m, w, zr, zi);
}

static int symmetric(int other)
{
    return dense(other, NULL);
}

static int hermitian(int other)
{
    return dense(other, ai);
}

static int tridiagonal(int other)
{
    int m, which = other ? EISPACK_SMALLEST : EISPACK_ALL;
    return eispack_select_tridiagonal(N, N, d, e, which, 0, FEW, 0, 0, N, &m, w, zr);
}

/* Prints the least processor time of each way. */
static void compare(const char *title, int (*solve)(int))
{
    double least[2] = {0, 0};
    for (int round = 0; round < ROUNDS; round++) {
        for (int other = 0; other < 2; other++) {
            const clock_t start = clock();
            if (solve(other) != 0) {
                fprintf(stderr, "%s\n", eispack_last_error());
                exit(EXIT_FAILURE);
            }
            const double taken = 1000 * (double)(clock() - start) / CLOCKS_PER_SEC;
            if (round == 0 || taken < least[other])
                least[other] = taken;
        }
    }
    printf("%-42s %7.2f ms / %7.2f ms = %5.2f\n", title, least[1], least[0], least[1] / least[0]);
}

int main(void)
{
    for (int k = 0; k < N * N; k++)
        ar[k] = uniform(), ai[k] = uniform();
    compare("jacobi / rs, order 200", rotations);
    compare("ten pairs / all, symmetric", symmetric);
    compare("ten pairs / all, Hermitian", hermitian);

    for (int i = 0; i < N; i++)
        d[i] = 2, e[i] = -1;
    compare("ten pairs / all, tridiagonal (-1, 2, -1)", tridiagonal);
    for (int i = 0; i < N; i++)
        d[i] = uniform(), e[i] = uniform();
    compare("ten pairs / all, random tridiagonal", tridiagonal);
    return EXIT_SUCCESS;
}
