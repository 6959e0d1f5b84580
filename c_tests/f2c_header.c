/* eispack_f2c.h agrees with the declarations that f2c writes, and the symbols work from C. */

#include <float.h>

#include "check.h"
#include "eispack_f2c.h"

/* As in f2c.h. */
typedef int integer;
typedef double doublereal;

int main(void)
{
    extern int rs_(integer *, integer *, doublereal *, doublereal *, integer *, doublereal *,
                   doublereal *, doublereal *, integer *);
    extern doublereal pythag_(doublereal *, doublereal *);

    integer n = 2, matz = 1, ierr = -1;
    doublereal a[] = {2, 1, 1, 2}, w[2], z[4], fv1[2], fv2[2];

    rs_(&n, &n, a, w, &matz, z, fv1, fv2, &ierr);
    CHECK_OK(ierr);
    CHECK_NEAR(w[0], 1.0, 8 * DBL_EPSILON);
    CHECK_NEAR(w[1], 3.0, 8 * DBL_EPSILON);
    CHECK_NEAR(pythag_(&z[0], &z[1]), 1.0, 4 * DBL_EPSILON);
    return check_result();
}
