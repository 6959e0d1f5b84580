/* svd and minfit. */

#include <float.h>

#include "check.h"

/* Decomposes a random matrix in place, and multiplies the factors back together. */
static void decompose(int m, int n)
{
    const size_t nm = (size_t)(m > n ? m : n);
    const double tolerance = 20 * (double)nm * DBL_EPSILON;
    double *a = calloc(nm * n, sizeof *a), *u = calloc(nm * n, sizeof *u);
    double *v = calloc(nm * n, sizeof *v), *w = calloc(n, sizeof *w);
    uint64_t seed = 1;

    if (CHECK(a && u && v && w)) {
        for (size_t k = 0; k < nm * n; k++)
            a[k] = u[k] = check_random(&seed);
        CHECK_OK(eispack_svd((int)nm, m, n, u, w, 1, u, 1, v, NULL));

        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                double entry = 0;
                for (int k = 0; k < n; k++)
                    entry += u[i + k * nm] * w[k] * v[j + k * nm];
                CHECK_NEAR(entry, a[i + j * nm], tolerance);
            }
            for (int i = 0; i <= j; i++) {
                double product = 0;
                for (int k = 0; k < n; k++)
                    product += v[k + i * nm] * v[k + j * nm];
                CHECK_NEAR(product, i == j, tolerance);
            }
        }
    }
    free(a);
    free(u);
    free(v);
    free(w);
}

/* Fits a line to points that lie 0.25 above and below 2 + 3t in pairs. */
static void fit_a_line(int m)
{
    double *a = calloc(2 * (size_t)m, sizeof *a), *b = calloc(m, sizeof *b);
    double w[2], residual = 0;

    if (CHECK(a && b)) {
        for (int i = 0; i < m; i++) {
            const double t = (double)(i / 2) / m;
            a[i] = 1;
            a[i + m] = t;
            b[i] = 2 + 3 * t + (i % 2 ? 0.25 : -0.25);
        }
        CHECK_OK(eispack_minfit(m, m, 2, a, w, 1, b, NULL));

        CHECK_NEAR(a[0] * b[0] / w[0] + a[m] * b[1] / w[1], 2, 1e-12);
        CHECK_NEAR(a[1] * b[0] / w[0] + a[1 + m] * b[1] / w[1], 3, 1e-12);
        for (int i = 2; i < m; i++)
            residual += b[i] * b[i];
        CHECK_NEAR(sqrt(residual / m), 0.25, 1e-12);
    }
    free(a);
    free(b);
}

int main(void)
{
    double a[4] = {3, 4, 0, 5}, w[2];

    /* The values alone need no other array. */
    CHECK_OK(eispack_svd(2, 2, 2, a, w, 0, NULL, 0, NULL, NULL));
    CHECK_NEAR(fmax(w[0], w[1]), sqrt(45), 20 * DBL_EPSILON);
    CHECK_NEAR(fmin(w[0], w[1]), sqrt(5), 20 * DBL_EPSILON);

    CHECK_STATUS(eispack_svd(2, 2, 2, a, w, 1, NULL, 0, NULL, NULL), EISPACK_BAD_ARGUMENT);
    CHECK_STATUS(eispack_minfit(2, 3, 1, a, w, 0, NULL, NULL), EISPACK_BAD_ARGUMENT);
    a[3] = NAN;
    CHECK_STATUS(eispack_minfit(2, 2, 2, a, w, 0, NULL, NULL), EISPACK_NOT_FINITE);

    decompose(7, 5);
    decompose(5, 7);
    decompose(60, 50);
    decompose(200, 40);
    decompose(40, 70);
    fit_a_line(10);
    fit_a_line(100000);

    return check_result();
}
