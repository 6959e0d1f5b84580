/* Under an address-space limit that leaves room for no buffer and no thread, EISPACK's routines
 * still give their answers, and other functions say what is missing.
 *
 * Valgrind: no
 */

#define _XOPEN_SOURCE 700

#include <string.h>
#include <sys/resource.h>

#include "symmetric_problem.h"

/* Large enough for threads, were there room for them. */
#define N 260

static double a[N * N], copy[N * N], b[N * N], z[N * N], zi[N * N];
static double w[N], wi[N], beta[N], fv1[N], fv2[N], fm1[2 * N];

/* The stack counts against the limit too, so it is grown beforehand. */
static int grow_stack(void)
{
    volatile char block[160 << 10];
    for (size_t k = 0; k < sizeof block; k++)
        block[k] = 0;
    return block[0];
}

/* Copies a, and sets b to this multiple of the identity. */
static void reset(double diagonal)
{
    memcpy(copy, a, sizeof a);
    for (int k = 0; k < N * N; k++)
        b[k] = k % (N + 1) == 0 ? diagonal : 0;
}

static void solve_all(void)
{
    CHECK_OK(eispack_rs(N, N, a, w, 1, z, fv1, fv2));
    CHECK(are_eigenpairs(N, a, w, z));
    double radius = fmax(-w[0], w[N - 1]), largest = 0;

    reset(0);
    CHECK_OK(eispack_ch(N, N, copy, b, w, 1, z, zi, fv1, fv2, fm1));
    CHECK(are_eigenpairs(N, a, w, z));
    reset(1);
    CHECK_OK(eispack_rsg(N, N, copy, b, w, 1, z, fv1, fv2));
    CHECK(are_eigenpairs(N, a, w, z));
    reset(1);
    CHECK_OK(eispack_rg(N, N, copy, w, wi, 1, z, NULL, fv1));
    CHECK(are_eigenpairs(N, a, w, z));

    reset(1);
    CHECK_OK(eispack_rgg(N, N, copy, b, w, wi, beta, 1, z));
    for (int j = 0; j < N; j++)
        w[j] /= beta[j];
    CHECK(are_eigenpairs(N, a, w, z));

    CHECK_OK(eispack_svd(N, N, N, a, w, 1, b, 1, z, fv1));
    for (int j = 0; j < N; j++)
        largest = fmax(largest, w[j]);
    CHECK_NEAR(largest, radius, 10 * N * DBL_EPSILON * radius);
}

int main(void)
{
    struct rlimit limit;
    CHECK(grow_stack() == 0 && getrlimit(RLIMIT_AS, &limit) == 0);
    rlim_t before = limit.rlim_cur;
    limit.rlim_cur = 0;
    if (!CHECK(setrlimit(RLIMIT_AS, &limit) == 0))
        return check_result();
    for (size_t bytes = 1 << 20; bytes > 0; bytes /= 2)
        for (void *volatile block = &limit; block != NULL;)
            block = malloc(bytes);

    /* The first look at the number of processors needs no memory either. */
    CHECK(eispack_get_threads() >= 1);
    eispack_set_threads(4);
    fill_symmetric(N, a, 1, 1);
    solve_all();
    CHECK_STATUS(eispack_jacobi(N, N, a, w, 1, z, NULL, NULL), EISPACK_OUT_OF_MEMORY);
    CHECK(strcmp(eispack_last_error(), "jacobi: out of memory") == 0);

    /* With a buffer of the program's own, that call succeeds. */
    static char buffer[16 << 20];
    CHECK(eispack_workspace_size(N, N) <= sizeof buffer);
    CHECK_OK(eispack_lend_workspace(buffer, eispack_workspace_size(N, N)));
    CHECK_OK(eispack_jacobi(N, N, a, w, 1, z, NULL, NULL));
    CHECK(are_eigenpairs(N, a, w, z));

    limit.rlim_cur = before;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
    return check_result();
}
