/* Balancing, reduction to Hessenberg form, LR and inverse iteration. */

#include <float.h>
#include <string.h>

#include "check.h"

enum { N = 9, NM = 11, ENTRIES = NM * N };

#define AT(a, i, j) (a)[(i) + (j) * NM]

static const double tolerance = 1000 * N * DBL_EPSILON;
static const double zeros[ENTRIES];

/* A random matrix whose rows need scaling, and whose third row isolates an eigenvalue. */
static void fill(double *a, uint64_t seed)
{
    memset(a, 0, sizeof zeros);
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            if (i != 2 || j == 2)
                AT(a, i, j) = ldexp(check_random(&seed), 4 * (i % 2 - j % 2));
}

/* The largest entry of A Z - Z H, for the Hessenberg part of h. */
static double dissimilarity(const double *a, const double *z, const double *h)
{
    double worst = 0;
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++) {
            double sum = 0;
            for (int k = 0; k < N; k++)
                sum += AT(a, i, k) * AT(z, k, j) - (k <= j + 1 ? AT(z, i, k) * AT(h, k, j) : 0);
            worst = fabs(sum) <= worst || isnan(worst) ? worst : fabs(sum);
        }
    return worst;
}

/* The sum of the entries of A x - w x relative to those of x, in the sense of |re| + |im|. */
static double residual(const double *ar, const double *ai, double wr, double wi, const double *xr,
                       const double *xi)
{
    double error = 0, size = 0;
    for (int i = 0; i < N; i++) {
        double re = wi * xi[i] - wr * xr[i], im = -wi * xr[i] - wr * xi[i];
        for (int k = 0; k < N; k++) {
            re += AT(ar, i, k) * xr[k] - AT(ai, i, k) * xi[k];
            im += AT(ar, i, k) * xi[k] + AT(ai, i, k) * xr[k];
        }
        error += fabs(re) + fabs(im);
        size += fabs(xr[i]) + fabs(xi[i]);
    }
    return error / size;
}

static void real_steps(int orthogonal)
{
    double a[ENTRIES], h[ENTRIES], copy[ENTRIES], z[ENTRIES], scale[N], ort[N], wr[N], wi[N];
    int low, igh, m, pivots[N], select[N];

    fill(a, 1);
    memcpy(h, a, sizeof a);
    CHECK_OK(eispack_balanc(NM, N, h, &low, &igh, scale));
    CHECK(low == 1 && igh == N - 1 && scale[N - 1] == 3);
    if (orthogonal) {
        CHECK_OK(eispack_orthes(NM, N, low, igh, h, ort));
        CHECK_OK(eispack_ortran(NM, N, low, igh, h, ort, z));
    } else {
        CHECK_OK(eispack_elmhes(NM, N, low, igh, h, pivots));
        CHECK_OK(eispack_eltran(NM, N, low, igh, h, pivots, z));
    }
    CHECK_OK(eispack_balbak(NM, N, low, igh, scale, N, z));
    CHECK_NEAR(dissimilarity(a, z, h), 0, tolerance);

    memcpy(copy, h, sizeof h);
    CHECK_OK(eispack_hqr(NM, N, low, igh, copy, wr, wi));
    for (int k = 0; k < N; k++)
        select[k] = 1;
    CHECK_OK(eispack_invit(NM, N, h, wr, wi, select, N, &m, z, NULL, NULL, NULL));
    CHECK(m == N);
    CHECK_OK(orthogonal ? eispack_ortbak(NM, low, igh, h, ort, m, z)
                        : eispack_elmbak(NM, low, igh, h, pivots, m, z));
    CHECK_OK(eispack_balbak(NM, N, low, igh, scale, m, z));
    for (int k = 0; k < N; k++) {
        const double *x = &AT(z, 0, k);
        CHECK(select[k] == (wi[k] >= 0));
        if (select[k])
            CHECK_NEAR(residual(a, zeros, wr[k], wi[k], x, wi[k] > 0 ? x + NM : zeros), 0, tolerance);
    }
    CHECK_STATUS(eispack_invit(NM, N, h, wr, wi, select, 2, &m, z, NULL, NULL, NULL), -(2 * N + 1));
}

enum method { LR_WITH_VECTORS, ELIMINATION, REFLECTION };

static void complex_steps(enum method method)
{
    double ar[ENTRIES], ai[ENTRIES], hr[ENTRIES], hi[ENTRIES], zr[ENTRIES], zi[ENTRIES];
    double scale[N], ortr[N], orti[N], wr[N], wi[N];
    int low, igh, m = N, pivots[N], select[N];

    fill(ar, 2);
    fill(ai, 3);
    memcpy(hr, ar, sizeof ar);
    memcpy(hi, ai, sizeof ai);
    CHECK_OK(eispack_cbal(NM, N, hr, hi, &low, &igh, scale));
    CHECK_OK(method == REFLECTION ? eispack_corth(NM, N, low, igh, hr, hi, ortr, orti)
                                  : eispack_comhes(NM, N, low, igh, hr, hi, pivots));
    if (method == LR_WITH_VECTORS) {
        CHECK_OK(eispack_comlr2(NM, N, low, igh, pivots, hr, hi, wr, wi, zr, zi));
    } else {
        memcpy(zr, hr, sizeof hr);
        memcpy(zi, hi, sizeof hi);
        CHECK_OK(eispack_comlr(NM, N, low, igh, zr, zi, wr, wi));
        for (int k = 0; k < N; k++)
            select[k] = 1;
        CHECK_OK(eispack_cinvit(NM, N, hr, hi, wr, wi, select, N, &m, zr, zi, NULL, NULL, NULL, NULL));
        CHECK_OK(method == REFLECTION ? eispack_cortb(NM, low, igh, hr, hi, ortr, orti, m, zr, zi)
                                      : eispack_combak(NM, low, igh, hr, hi, pivots, m, zr, zi));
    }
    CHECK_OK(eispack_cbabk2(NM, N, low, igh, scale, m, zr, zi));
    for (int k = 0; k < N; k++)
        CHECK_NEAR(residual(ar, ai, wr[k], wi[k], &AT(zr, 0, k), &AT(zi, 0, k)), 0, tolerance);
}

static void refusals(void)
{
    double a[ENTRIES], z[ENTRIES], ort[N];
    int pivots[N] = {0};

    fill(a, 4);
    CHECK_STATUS(eispack_orthes(NM, N, 1, N + 1, a, ort), EISPACK_BAD_ARGUMENT);
    CHECK(strstr(eispack_last_error(), "igh") != NULL);
    CHECK_STATUS(eispack_eltran(NM, N, 1, N, a, pivots, z), EISPACK_BAD_ARGUMENT);
    AT(a, 5, 1) = NAN;
    CHECK_STATUS(eispack_elmhes(NM, N, 1, N, a, pivots), EISPACK_NOT_FINITE);
}

int main(void)
{
    real_steps(0);
    real_steps(1);
    complex_steps(LR_WITH_VECTORS);
    complex_steps(ELIMINATION);
    complex_steps(REFLECTION);
    refusals();
    return check_result();
}
