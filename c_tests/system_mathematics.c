/* A program that links the library, even statically, keeps the system's mathematical functions.
 * Rust's, which its archives contain, do not set errno. */

#include <errno.h>

#include "check.h"

int main(void)
{
    volatile double negative = -1, zero = 0;
    double d[] = {2, 2}, e[] = {0, 1};

    CHECK_OK(eispack_tql1(2, d, e));
    if (math_errhandling & MATH_ERRNO) {
        errno = 0;
        CHECK(isnan(sqrt(negative)) && errno == EDOM);
        errno = 0;
        CHECK(isnan(fmod(negative, zero)) && errno == EDOM);
    }
    return check_result();
}
