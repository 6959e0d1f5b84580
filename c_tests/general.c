/* The drivers and the QR iterations for general matrices, through the C functions. */

#include <string.h>

#include "check.h"

enum { N = 100, NM = N + 3 };

static double ar[NM * N], ai[NM * N], hr[NM * N], hi[NM * N], zr[NM * N], zi[NM * N];
static double wr[N], wi[N];

/* Fills A, or its Hessenberg part, and copies it to H. */
static void make_matrix(int n, int is_complex, int is_hessenberg)
{
    uint64_t state = (uint64_t)n;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            int is_zero = is_hessenberg && i > j + 1;
            ar[i + j * NM] = is_zero ? 0.0 : check_random(&state);
            ai[i + j * NM] = is_zero || !is_complex ? 0.0 : check_random(&state);
        }
    memcpy(hr, ar, sizeof ar);
    memcpy(hi, ai, sizeof ai);
}

/* Turns a real matrix's packed pairs into complex columns. */
static void unpack_pairs(int n)
{
    memset(zi, 0, sizeof zi);
    for (int j = 0; j < n; j++) {
        if (wi[j] <= 0.0)
            continue;
        CHECK(j + 1 < n && wr[j + 1] == wr[j] && wi[j + 1] == -wi[j]);
        for (int i = j * NM; i < j * NM + n; i++) {
            zi[i] = zr[i + NM];
            zr[i + NM] = zr[i];
            zi[i + NM] = -zi[i];
        }
    }
}

/* Entries of A are below 1, so n stands for its norm. */
static void check_residuals(int n)
{
    for (int j = 0; j < n; j++) {
        const double *xr = zr + j * NM, *xi = zi + j * NM;
        double residual = 0.0, size = 0.0;
        for (int i = 0; i < n; i++) {
            double re = wi[j] * xi[i] - wr[j] * xr[i], im = -wi[j] * xr[i] - wr[j] * xi[i];
            for (int k = 0; k < n; k++) {
                re += ar[i + k * NM] * xr[k] - ai[i + k * NM] * xi[k];
                im += ar[i + k * NM] * xi[k] + ai[i + k * NM] * xr[k];
            }
            residual += hypot(re, im);
            size += hypot(xr[i], xi[i]);
        }
        CHECK_NEAR(residual / (n * size), 0.0, 10 * n * 2.3e-16);
    }
}

static void check_drivers(int n)
{
    make_matrix(n, 0, 0);
    CHECK_OK(eispack_rg(NM, n, hr, wr, wi, 1, zr, NULL, NULL));
    unpack_pairs(n);
    check_residuals(n);

    make_matrix(n, 1, 0);
    CHECK_OK(eispack_cg(NM, n, hr, hi, wr, wi, 1, zr, zi, NULL, NULL, NULL));
    check_residuals(n);
}

/* With and without vectors, the eigenvalues of a small matrix have the same bits. */
static void check_iterations(int n)
{
    double vr[N], vi[N], ortr[N] = {0.0}, orti[N] = {0.0};
    size_t bytes = (size_t)n * sizeof(double);

    make_matrix(n, 0, 1);
    CHECK_OK(eispack_hqr(NM, n, 1, n, hr, vr, vi));
    make_matrix(n, 0, 1);
    for (int k = 0; k < NM * n; k++)
        zr[k] = k % NM == k / NM;
    CHECK_OK(eispack_hqr2(NM, n, 1, n, hr, wr, wi, zr));
    CHECK(memcmp(vr, wr, bytes) == 0 && memcmp(vi, wi, bytes) == 0);
    unpack_pairs(n);
    check_residuals(n);

    make_matrix(n, 1, 1);
    CHECK_OK(eispack_comqr(NM, n, 1, n, hr, hi, vr, vi));
    make_matrix(n, 1, 1);
    CHECK_OK(eispack_comqr2(NM, n, 1, n, ortr, orti, hr, hi, wr, wi, zr, zi));
    CHECK(memcmp(vr, wr, bytes) == 0 && memcmp(vi, wi, bytes) == 0);
    check_residuals(n);
}

static void check_failures(void)
{
    make_matrix(4, 0, 0);
    CHECK_STATUS(eispack_rg(3, 4, hr, wr, wi, 0, NULL, NULL, NULL), EISPACK_BAD_ARGUMENT);
    CHECK_STATUS(eispack_rg(NM, 4, hr, wr, wi, 1, NULL, NULL, NULL), EISPACK_BAD_ARGUMENT);
    CHECK_STATUS(eispack_hqr(NM, 4, 1, 5, hr, wr, wi), EISPACK_BAD_ARGUMENT);
    CHECK(strstr(eispack_last_error(), "igh") != NULL);
    hr[NM] = NAN;
    CHECK_STATUS(eispack_rg(NM, 4, hr, wr, wi, 0, NULL, NULL, NULL), EISPACK_NOT_FINITE);
    CHECK(isnan(wr[0]) && isnan(wi[3]));
}

int main(void)
{
    check_drivers(1);
    check_drivers(7);
    check_drivers(N);
    check_iterations(3);
    check_iterations(32);
    check_failures();
    return check_result();
}
