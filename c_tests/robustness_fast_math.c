/* A program that is linked with -ffast-math flushes subnormal numbers to zero. The library's results
 * do not change, on the caller's thread or on its helpers, and the mode stays on.
 *
 * Flags: -ffast-math
 * Valgrind: no
 */

#include <string.h>

#include "symmetric_problem.h"

#define N 400

static int flushes(void)
{
    volatile double least = DBL_MIN, half = least / 2;
    return half == 0;
}

int main(void)
{
    static double a[N * N], tiny[N * N], z[N * N], w[N], d[N], e[N];
    CHECK(flushes());
    eispack_set_threads(3);
    fill_symmetric(N, a, 1, 1);
    fill_symmetric(N, tiny, 0x1p-996, 1);
    CHECK_OK(eispack_rs(N, N, tiny, w, 1, z, NULL, NULL));
    for (int j = 0; j < N; j++)
        w[j] *= 0x1p996;
    CHECK(are_eigenpairs(N, a, w, z));

    /* The identity as the Cholesky factor must leave subnormal vectors as they are. */
    for (uint64_t k = 0; k < N * N; k++) {
        uint64_t bits = k + 1;
        memcpy(&tiny[k], &bits, sizeof bits);
        a[k] = 0;
        d[k % N] = 1;
    }
    memcpy(z, tiny, sizeof z);
    CHECK_OK(eispack_rebakb(N, N, a, d, N, z));
    CHECK(memcmp(z, tiny, sizeof z) == 0);

    /* So must a helper function. */
    e[0] = eispack_pythag(tiny[2], tiny[3]);
    CHECK(memcmp(&e[0], &tiny[4], sizeof(double)) == 0);
    CHECK(flushes());
    return check_result();
}
