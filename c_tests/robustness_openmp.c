/* OpenMP's threads call at once and get the bits that one thread gets, and so does a child that is
 * forked after a threaded call.
 *
 * Flags: -fopenmp
 * Valgrind: no
 */

#define _XOPEN_SOURCE 700

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "symmetric_problem.h"

#define LARGE 400
#define PROBLEMS 24

/* The matrix, then the vectors, then the values of problem k; or NULL. Every sixth is threaded. */
static double *solve(int k, size_t *bytes)
{
    int n = k % 6 == 0 ? LARGE : 2 + 3 * k;
    *bytes = (2 * n * n + n) * sizeof(double);
    double *a = malloc(*bytes);
    if (a == NULL)
        return NULL;
    fill_symmetric(n, a, 1, k);
    if (eispack_rs(n, n, a, a + 2 * n * n, 1, a + n * n, NULL, NULL) == 0)
        return a;
    free(a);
    return NULL;
}

static int repeats(int k, const double *expected)
{
    size_t bytes;
    double *again = solve(k, &bytes);
    int is_same = again != NULL && expected != NULL && memcmp(again, expected, bytes) == 0;
    free(again);
    return is_same;
}

int main(void)
{
    double *alone[PROBLEMS];
    size_t bytes;
    eispack_set_threads(1);
    for (int k = 0; k < PROBLEMS; k++)
        alone[k] = solve(k, &bytes);

    eispack_set_threads(3);
    CHECK(repeats(0, alone[0]));
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        alarm(300);
        _exit(!repeats(0, alone[0]));
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);

    int same = 0;
#pragma omp parallel for num_threads(6) schedule(dynamic) reduction(+ : same)
    for (int k = 0; k < PROBLEMS; k++)
        same += repeats(k, alone[k]);
    CHECK(same == PROBLEMS);

    for (int k = 0; k < PROBLEMS; k++)
        free(alone[k]);
    return check_result();
}
