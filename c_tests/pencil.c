/* Real general pencils from C: the driver, its four steps, and its refusals. */

#include <float.h>
#include <string.h>

#include "check.h"

enum { MOST = 70, NM = MOST + 3 };

static double a0[NM * MOST], b0[NM * MOST], a[NM * MOST], b[NM * MOST], z[NM * MOST];
static double alfr[MOST], alfi[MOST], beta[MOST];

static void restore(void)
{
    memcpy(a, a0, sizeof a);
    memcpy(b, b0, sizeof b);
}

/* Every fourth column of B is zero, and each such column makes one eigenvalue infinite. */
static void make_pencil(int n)
{
    uint64_t state = (uint64_t)n;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            a0[i + j * NM] = check_random(&state);
            b0[i + j * NM] = j % 4 == 3 ? 0 : check_random(&state);
        }
    restore();
}

/* Checks beta*A*x = alpha*B*x for every vector, and counts the infinite eigenvalues. */
static void check_solution(int n)
{
    int infinite = 0;
    for (int j = 0; j < n; j++) {
        infinite += beta[j] == 0;
        if (alfi[j] < 0)
            continue;
        double tolerance = 100 * n * DBL_EPSILON * (hypot(alfr[j], alfi[j]) + beta[j]);
        double largest = 0;
        for (int i = 0; i < n; i++) {
            double re = 0, im = 0;
            for (int k = 0; k < n; k++) {
                double x = z[k + j * NM], y = alfi[j] > 0 ? z[k + (j + 1) * NM] : 0;
                double p = beta[j] * a0[i + k * NM] - alfr[j] * b0[i + k * NM];
                double q = -alfi[j] * b0[i + k * NM];
                re += p * x - q * y;
                im += p * y + q * x;
                largest = fmax(largest, hypot(x, y));
            }
            CHECK_NEAR(hypot(re, im), 0, tolerance);
        }
        CHECK_NEAR(largest, 1, 4 * DBL_EPSILON);
    }
    CHECK(infinite == n / 4);
}

static void check_order(int n)
{
    make_pencil(n);
    CHECK_OK(eispack_rgg(NM, n, a, b, alfr, alfi, beta, 1, z));
    check_solution(n);

    restore();
    CHECK_OK(eispack_qzhes(NM, n, a, b, 1, z));
    CHECK_OK(eispack_qzit(NM, n, a, b, 0.0, 1, z));
    CHECK_OK(eispack_qzval(NM, n, a, b, alfr, alfi, beta, 1, z));
    CHECK_OK(eispack_qzvec(NM, n, a, b, alfr, alfi, beta, z));
    check_solution(n);
}

static void check_refusals(void)
{
    make_pencil(5);
    CHECK_STATUS(eispack_rgg(4, 5, a, b, alfr, alfi, beta, 1, z), EISPACK_BAD_ARGUMENT);
    CHECK_STATUS(eispack_rgg(NM, 5, a, b, alfr, alfi, beta, 1, NULL), EISPACK_BAD_ARGUMENT);
    CHECK(memcmp(a, a0, sizeof a) == 0 && memcmp(b, b0, sizeof b) == 0);
    CHECK_OK(eispack_rgg(NM, 5, a, b, alfr, alfi, beta, 0, NULL));

    restore();
    b[2] = NAN;
    CHECK_STATUS(eispack_rgg(NM, 5, a, b, alfr, alfi, beta, 1, z), EISPACK_NOT_FINITE);
    CHECK(strstr(eispack_last_error(), "argument b") != NULL);
    CHECK(isnan(alfr[0]) && isnan(beta[4]));
}

int main(void)
{
    check_order(1);
    check_order(9);
    check_order(MOST);
    check_refusals();
    return check_result();
}
