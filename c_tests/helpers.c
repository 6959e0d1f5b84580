/* The four scalar helpers. */

#include <float.h>

#include "check.h"

int main(void)
{
    double re, im;

    CHECK_NEAR(eispack_pythag(3e300, 4e300), 5e300, 5e300 * DBL_EPSILON);
    CHECK(eispack_epslon(-2.0) == 2 * DBL_EPSILON);

    CHECK_OK(eispack_cdiv(-5.0, 10.0, 3.0, 4.0, &re, &im));
    CHECK_NEAR(re, 1.0, 4 * DBL_EPSILON);
    CHECK_NEAR(im, 2.0, 4 * DBL_EPSILON);
    CHECK_STATUS(eispack_cdiv(1.0, 0.0, 1.0, 0.0, NULL, &im), EISPACK_BAD_ARGUMENT);

    CHECK_OK(eispack_csroot(-3.0, -4.0, &re, &im));
    CHECK_NEAR(re, 1.0, 4 * DBL_EPSILON);
    CHECK_NEAR(im, -2.0, 4 * DBL_EPSILON);

    return check_result();
}
