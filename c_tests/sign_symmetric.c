/* Sign-symmetric tridiagonal matrices: Kac's matrix, with eigenvalues 1 - N, 3 - N, ..., N - 1. */

#include <float.h>

#include "check.h"

enum { N = 10 };

static const double tolerance = 10 * N * N * DBL_EPSILON;
static double t[3][N], z[N][N], w[N];

/* Every row sums to N - 1, so the last eigenvector is constant. */
static void check_solution(void)
{
    for (int k = 0; k < N; k++) {
        CHECK_NEAR(w[k], 2 * k + 1 - N, tolerance);
        CHECK_NEAR(z[N - 1][k] / z[N - 1][0], 1, tolerance);
    }
}

int main(void)
{
    double e[N], e2[N], copy[N];

    for (int i = 0; i < N; i++) {
        t[0][i] = i > 0 ? i : NAN;
        t[2][i] = i < N - 1 ? N - 1 - i : NAN;
    }
    CHECK_OK(eispack_rt(N, N, *t, w, 1, *z, NULL));
    check_solution();

    CHECK_OK(eispack_figi2(N, N, *t, w, e, *z));
    CHECK_OK(eispack_imtql2(N, N, w, e, *z));
    check_solution();

    CHECK_OK(eispack_figi(N, N, *t, w, e, e2));
    for (int i = 1; i < N; i++) {
        CHECK(e2[i] == i * (N - i));
        copy[i] = e[i];
    }
    CHECK_OK(eispack_rst(N, N, w, copy, 1, *z));
    CHECK_OK(eispack_bakvec(N, N, *t, e, N, *z));
    check_solution();

    t[0][3] = 0;
    CHECK_OK(eispack_rt(N, N, *t, w, 0, NULL, NULL));
    CHECK_STATUS(eispack_rt(N, N, *t, w, 1, *z, NULL), 2 * N + 4);
    t[0][3] = -1;
    CHECK_STATUS(eispack_figi(N, N, *t, w, e, e2), N + 4);

    return check_result();
}
