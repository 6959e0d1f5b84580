/* Symmetric-definite pencils: linear finite elements for a string, whose spectrum is known. */

#include <float.h>

#include "check.h"

enum { N = 40, NM = N + 1 };

static const double tolerance = 100 * N * DBL_EPSILON;
static double a[N][NM], b[N][NM], z[N][NM], w[N];

/* Stiffness in a and mass in b. Only the upper triangles are set. */
static void assemble(void)
{
    for (int j = 0; j < N; j++)
        for (int i = 0; i < NM; i++) {
            a[j][i] = i > j ? NAN : i == j ? 2 : i == j - 1 ? -1 : 0;
            b[j][i] = i > j ? NAN : i == j ? 4 : i == j - 1 ? 1 : 0;
        }
}

static double cosine(int mode) { return cos(acos(-1.0) * (mode + 1) / (N + 1)); }
static double stiffness(int mode) { return 2 - 2 * cosine(mode); }
static double mass(int mode) { return 4 + 2 * cosine(mode); }

/* Both matrices have sines for eigenvectors, so a mode is known but for its length and sign. */
static void check_lowest_mode(double length)
{
    for (int i = 0; i < N; i++) {
        double shape = sqrt(2.0 / (N + 1)) * sin(acos(-1.0) * (i + 1) / (N + 1));
        CHECK_NEAR(fabs(z[0][i]), length * shape, N * tolerance);
    }
}

int main(void)
{
    double dl[N], e[N];

    assemble();
    CHECK_OK(eispack_rsg(NM, N, *a, *b, w, 1, *z, NULL, NULL));
    for (int k = 0; k < N; k++)
        CHECK_NEAR(w[k], stiffness(k) / mass(k), tolerance);
    check_lowest_mode(1 / sqrt(mass(0)));

    assemble();
    CHECK_OK(eispack_rsgab(NM, N, *a, *b, w, 0, NULL, NULL, NULL));
    CHECK_NEAR(w[0], stiffness(0) * mass(0), tolerance);

    assemble();
    CHECK_OK(eispack_rsgba(NM, N, *a, *b, w, 1, *z, NULL, NULL));
    check_lowest_mode(sqrt(mass(0)));

    assemble();
    CHECK_OK(eispack_reduc(NM, N, *a, *b, dl));
    CHECK_OK(eispack_tred2(NM, N, *a, w, e, *z));
    CHECK_OK(eispack_tql2(NM, N, w, e, *z));
    CHECK_OK(eispack_rebak(NM, N, *b, dl, 1, *z));
    check_lowest_mode(1 / sqrt(mass(0)));

    /* The factor is used again, and of A only the diagonal was lost. */
    for (int j = 0; j < N; j++)
        a[j][j] = 2;
    CHECK_OK(eispack_reduc2(NM, -N, *a, *b, dl));
    CHECK_OK(eispack_rs(NM, N, *a, w, 1, *z, NULL, NULL));
    CHECK_OK(eispack_rebakb(NM, N, *b, dl, 1, *z));
    check_lowest_mode(sqrt(mass(0)));

    /* The vectors may replace A. */
    assemble();
    CHECK_OK(eispack_rsg(NM, N, *a, *b, w, 1, *a, NULL, NULL));
    for (int i = 0; i < N; i++)
        z[0][i] = a[0][i];
    check_lowest_mode(1 / sqrt(mass(0)));

    assemble();
    b[7][7] = -1;
    CHECK_STATUS(eispack_rsg(NM, N, *a, *b, w, 0, NULL, NULL, NULL), 7 * N + 1);
    b[7][7] = NAN;
    CHECK_STATUS(eispack_rsg(NM, N, *a, *b, w, 0, NULL, NULL, NULL), EISPACK_NOT_FINITE);
    CHECK_STATUS(eispack_reduc(N - 1, N, *a, *b, dl), EISPACK_BAD_ARGUMENT);

    return check_result();
}
