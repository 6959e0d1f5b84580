/* Hermitian problems through the C functions, one at a time and in a batch. */

#include <complex.h>
#include <float.h>

#include "check.h"

enum { N = 5, ENTRIES = N * N, COUNT = 11 };

static double ar[COUNT][ENTRIES], ai[COUNT][ENTRIES], zr[COUNT][ENTRIES], zi[COUNT][ENTRIES], w[COUNT][N];

static void check_pairs(int k)
{
    for (int j = 0; j < N; j++) {
        double length = 0;
        for (int i = 0; i < N; i++) {
            double complex entry = zr[k][i + j * N] + I * zi[k][i + j * N], image = 0;
            for (int l = 0; l < N; l++)
                image += (ar[k][i + l * N] + I * ai[k][i + l * N]) *
                         (zr[k][l + j * N] + I * zi[k][l + j * N]);
            CHECK_NEAR(cabs(image - w[k][j] * entry), 0, 100 * DBL_EPSILON);
            length += creal(entry * conj(entry));
        }
        CHECK_NEAR(length, 1, 100 * DBL_EPSILON);
        CHECK(zi[k][N - 1 + j * N] == 0);
    }
}

int main(void)
{
    uint64_t seed = 1;
    int status[COUNT];
    double re[ENTRIES], im[ENTRIES];

    for (int k = 0; k < COUNT; k++)
        for (int j = 0; j < N; j++)
            for (int i = j; i < N; i++) {
                ar[k][j + i * N] = ar[k][i + j * N] = check_random(&seed);
                ai[k][i + j * N] = i == j ? 0 : check_random(&seed);
                ai[k][j + i * N] = -ai[k][i + j * N];
            }

    for (int i = 0; i < ENTRIES; i++) {
        re[i] = ar[0][i];
        im[i] = ai[0][i];
    }
    CHECK_OK(eispack_ch(N, N, re, im, w[0], 1, zr[0], zi[0], NULL, NULL, NULL));
    check_pairs(0);

    CHECK_OK(eispack_ch_batch(N, N, COUNT, ENTRIES, *ar, *ai, *w, 1, *zr, *zi, status));
    for (int k = 0; k < COUNT; k++) {
        CHECK(status[k] == 0);
        check_pairs(k);
    }
    CHECK_STATUS(eispack_ch_batch(N, N, COUNT, ENTRIES - 1, *ar, *ai, *w, 0, NULL, NULL, status),
                 EISPACK_BAD_ARGUMENT);
    return check_result();
}
