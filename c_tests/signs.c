/* eispack_set_signs chooses between the two published forms of the QL rotations, over EISPACK_SIGNS. */

#define _XOPEN_SOURCE 700

#include "check.h"

#define N 5

static void solve(double *z)
{
    double a[N * N], w[N];
    uint64_t seed = 3;
    for (int k = 0; k < N * N; k++)
        a[k] = check_random(&seed);
    CHECK_OK(eispack_rs(N, N, a, w, 1, z, NULL, NULL));
}

int main(void)
{
    double from_environment[N * N], eispack[N * N], slatec[N * N];
    int flipped = 0;

    setenv("EISPACK_SIGNS", "slatec", 1);
    CHECK(eispack_get_signs() == EISPACK_SIGNS_SLATEC);
    solve(from_environment);

    CHECK_OK(eispack_set_signs(EISPACK_SIGNS_EISPACK));
    CHECK_STATUS(eispack_set_signs(2), EISPACK_BAD_ARGUMENT);
    CHECK(eispack_get_signs() == EISPACK_SIGNS_EISPACK);
    solve(eispack);

    CHECK_OK(eispack_set_signs(EISPACK_SIGNS_SLATEC));
    solve(slatec);
    for (int k = 0; k < N * N; k++) {
        CHECK_NEAR(slatec[k], from_environment[k], 0);
        CHECK_NEAR(fabs(slatec[k]), fabs(eispack[k]), 1e-13);
        flipped += slatec[k] * eispack[k] < 0;
    }
    CHECK(flipped > 0);
    return check_result();
}
