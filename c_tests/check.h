/* Checks for the C tests. A failed one is reported and the test goes on; main ends with
 * `return check_result();`. */

#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "eispack.h"

#define CHECK(condition) check_that((condition) != 0, #condition, __FILE__, __LINE__)

/* Fails for NaN too. */
#define CHECK_NEAR(value, expected, tolerance) \
    check_near(value, expected, tolerance, #value, __FILE__, __LINE__)

#define CHECK_STATUS(call, expected) check_status(call, expected, #call, __FILE__, __LINE__)
#define CHECK_OK(call) check_status(call, 0, #call, __FILE__, __LINE__)

static int checks_made, checks_failed;

static inline int check_that(int holds, const char *text, const char *file, int line)
{
    checks_made++;
    if (!holds) {
        checks_failed++;
        fprintf(stderr, "%s:%d: failed: %s\n", file, line, text);
    }
    return holds;
}

static inline void check_near(double value, double expected, double tolerance, const char *text,
                              const char *file, int line)
{
    if (!check_that(fabs(value - expected) <= tolerance, text, file, line))
        fprintf(stderr, "  %.17g is not within %g of %.17g\n", value, tolerance, expected);
}

static inline void check_status(long long status, long long expected, const char *text,
                                const char *file, int line)
{
    if (!check_that(status == expected, text, file, line))
        fprintf(stderr, "  returned %lld, not %lld (%s)\n", status, expected,
                status == 0 ? "no error" : eispack_last_error());
}

/* The next number in [-1, 1) of the sequence that *state seeds, the same on every platform. */
static inline double check_random(uint64_t *state)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return ldexp((double)(*state >> 11), -52) - 1.0;
}

/* A test that checked nothing has not passed. */
static inline int check_result(void)
{
    return checks_made > 0 && checks_failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

#endif
