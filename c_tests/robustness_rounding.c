/* The caller's rounding mode and exception flags neither affect a call nor are affected by it.
 *
 * Flags: -frounding-math
 * Valgrind: no
 */

#include <fenv.h>
#include <string.h>

#include "check.h"

#define N 40

/* The matrix, then the vectors, then the values. */
static double expected[2 * N * N + N], found[2 * N * N + N];

static void solve(double *a, int n, int mode, int flags)
{
    uint64_t seed = 1;
    memset(a, 0, sizeof found);
    for (int k = 0; k < n * n; k++)
        a[k] = check_random(&seed);

    CHECK(fesetround(mode) == 0 && feclearexcept(FE_ALL_EXCEPT) == 0 && feraiseexcept(flags) == 0);
    int before = fetestexcept(FE_ALL_EXCEPT);
    CHECK_OK(eispack_rs(n, n, a, a + 2 * n * n, 1, a + n * n, NULL, NULL));
    CHECK(fetestexcept(FE_ALL_EXCEPT) == before);

    /* `fegetround` may read another unit than the one that computes. */
    volatile double one = 1, tiny = 1e-30, above = one + tiny, below = one - tiny;
    CHECK((above > 1) == (mode == FE_UPWARD) && (below < 1) == (mode == FE_TOWARDZERO));
    fesetround(FE_TONEAREST);
}

int main(void)
{
    for (int n = 3; n <= N; n += N - 3) {
        solve(expected, n, FE_TONEAREST, 0);
        solve(found, n, FE_UPWARD, 0);
        CHECK(memcmp(found, expected, sizeof found) == 0);
        solve(found, n, FE_TOWARDZERO, FE_DIVBYZERO);
        CHECK(memcmp(found, expected, sizeof found) == 0);
    }
    return check_result();
}
