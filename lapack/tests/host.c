/* A program with an xerbla that jumps, as R's does, with a driver of its own, and with libeispack. */

#include <setjmp.h>
#include <string.h>

#include "check.h"
#include "drivers.h"

static jmp_buf recovery;
static char reported_name[8];
static int reported_position;

void xerbla_(const char *name, const int *position, size_t length)
{
    memcpy(reported_name, name, length < 7 ? length : 7);
    reported_position = *position;
    longjmp(recovery, 1);
}

int dggev3_(void)
{
    return 1;
}

int main(void)
{
    static double a[4] = {2, 1, 1, 2}, w[2], z[4], work[8];
    static int info;
    if (setjmp(recovery) == 0)
        dsyev_("V", "L", INT(2), a, INT(1), w, work, INT(8), &info);
    CHECK(strcmp(reported_name, "DSYEV ") == 0 && reported_position == 5 && info == -5);
    CHECK(dggev3_() == 1);

    CHECK_OK(eispack_rs(2, 2, a, w, 1, z, NULL, NULL));
    CHECK_NEAR(w[1], 3, 1e-15);
    dsyev_("V", "L", INT(2), (double[]){5, 1, 1, 5}, INT(2), w, work, INT(8), &info);
    CHECK(info == 0);
    CHECK_NEAR(w[1], 6, 2e-15);
    return check_result();
}
