/* Symmetric and tridiagonal problems through the C functions. */

#include <float.h>
#include <string.h>

#include "check.h"

enum { N = 40 };

static const double tolerance = 40 * N * DBL_EPSILON;

/* Eigenvalue k, from 0, of the matrix with 2 on the diagonal and -1 beside it. */
static double known(int k)
{
    return 2 - 2 * cos((k + 1) * acos(-1.0) / (N + 1));
}

/* The first m columns of z are unit eigenvectors of that matrix for the first m values of w. */
static void check_pairs(const double *w, const double *z, int m)
{
    for (int k = 0; k < m; k++, z += N) {
        double length = 0;
        CHECK_NEAR(w[k], known(k), tolerance);
        for (int i = 0; i < N; i++) {
            double image = 2 * z[i] - (i > 0 ? z[i - 1] : 0) - (i + 1 < N ? z[i + 1] : 0);
            CHECK_NEAR(image, w[k] * z[i], tolerance);
            length += z[i] * z[i];
        }
        CHECK_NEAR(length, 1, tolerance);
    }
}

static void fill(double *a, double *d, double *e, double *e2)
{
    for (int j = 0; j < N; j++) {
        for (int i = 0; i < N; i++)
            a[i + j * N] = i < j ? NAN : i == j ? 2 : i == j + 1 ? -1 : 0;
        d[j] = 2;
        e[j] = -1;
        e2[j] = 1;
    }
}

int main(void)
{
    static double a[N * N], z[N * N];
    double d[N], e[N], e2[N], w[N], eps1 = 0, lb, ub;
    int ind[N];

    fill(a, d, e, e2);
    CHECK_OK(eispack_rs(N, N, a, w, 1, z, NULL, NULL));
    check_pairs(w, z, N);
    CHECK_OK(eispack_rsm(N, N, a, w, 5, z, NULL, NULL));
    check_pairs(w, z, 5);

    fill(a, d, e, e2);
    CHECK_OK(eispack_tred2(N, N, a, d, e, a));
    CHECK_OK(eispack_tql2(N, N, d, e, a));
    check_pairs(d, a, N);

    fill(a, d, e, e2);
    CHECK_OK(eispack_tridib(N, &eps1, d, e, e2, &lb, &ub, 1, 7, w, ind, NULL, NULL));
    CHECK_OK(eispack_tinvit(N, N, d, e, e2, 7, w, ind, z, NULL, NULL, NULL, NULL, NULL));
    check_pairs(w, z, 7);
    CHECK_OK(eispack_rst(N, N, d, e, 1, z));
    check_pairs(d, z, N);

    CHECK_STATUS(eispack_rs(N - 1, N, a, w, 0, NULL, NULL, NULL), EISPACK_BAD_ARGUMENT);
    CHECK(strstr(eispack_last_error(), "nm") != NULL);
    a[1] = NAN;
    CHECK_STATUS(eispack_rs(N, N, a, w, 0, NULL, NULL, NULL), EISPACK_NOT_FINITE);
    CHECK(isnan(w[0]));
    return check_result();
}
