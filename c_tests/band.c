/* Symmetric band matrices: the square of the second difference, whose spectrum is known. */

#include <float.h>

#include "check.h"

enum { N = 50, MB = 3 };

static const double tolerance = 16 * 10 * N * DBL_EPSILON;
static double a[MB][N], z[N][N], w[N];

static void assemble(void)
{
    for (int i = 0; i < N; i++) {
        a[0][i] = i < 2 ? NAN : 1;
        a[1][i] = i < 1 ? NAN : -4;
        a[2][i] = i == 0 || i == N - 1 ? 5 : 6;
    }
}

static double angle(int mode) { return acos(-1.0) * (mode + 1) / (N + 1); }
static double eigenvalue(int mode) { return 16 * pow(sin(angle(mode) / 2), 4); }

static void check_mode(const double *x, int mode)
{
    double length = copysign(sqrt(2.0 / (N + 1)), x[0]);
    for (int i = 0; i < N; i++)
        CHECK_NEAR(x[i], length * sin((i + 1) * angle(mode)), tolerance);
}

int main(void)
{
    double e[N], t = 0, r = 0;

    assemble();
    CHECK_OK(eispack_rsb(N, N, MB, *a, w, 1, *z, NULL, NULL));
    for (int k = 0; k < N; k++)
        CHECK_NEAR(w[k], eigenvalue(k), tolerance);
    check_mode(z[30], 30);

    /* The subdiagonal and its squares may share an array. */
    assemble();
    CHECK_OK(eispack_bandr(N, N, MB, *a, w, e, e, 0, NULL));
    CHECK_OK(eispack_imtql1(N, w, e));
    assemble();
    CHECK_OK(eispack_bandv(N, N, MB, *a, 0.0, 2, w + 20, *z, 0, NULL, NULL));
    check_mode(z[0], 20);
    check_mode(z[1], 21);

    /* A solve with a shift divides a mode by the distance to its eigenvalue. */
    t = eigenvalue(20) - 1;
    CHECK_OK(eispack_bandv(N, N, MB, *a, 1.0, 1, &t, *z, 0, NULL, NULL));
    check_mode(z[0], 20);

    t = 0;
    for (int k = 0; k < 3; k++) {
        CHECK_OK(eispack_bqr(N, N - k, MB, *a, &t, &r, 0, NULL));
        CHECK_NEAR(t, eigenvalue(k), tolerance);
    }

    CHECK_STATUS(eispack_rsb(N, N, 0, *a, w, 0, NULL, NULL, NULL), EISPACK_BAD_ARGUMENT);
    a[1][9] = INFINITY;
    CHECK_STATUS(eispack_rsb(N, N, MB, *a, w, 0, NULL, NULL, NULL), EISPACK_NOT_FINITE);

    return check_result();
}
