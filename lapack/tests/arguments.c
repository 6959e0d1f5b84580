/* Illegal arguments in a program that has no xerbla, workspace queries, and EISPACK_VERBOSE. */

#define _POSIX_C_SOURCE 200809L

#include <string.h>
#include <unistd.h>

#include "check.h"
#include "drivers.h"

int main(void)
{
    FILE *messages = tmpfile();
    int standard_error = dup(2), info[3] = {0}, iwork = 0;
    double a[4] = {2, 1, 1, 2}, w[2], work[8];
    if (!CHECK(messages != NULL && setenv("EISPACK_VERBOSE", "1", 1) == 0))
        return check_result();

    dup2(fileno(messages), 2);
    dsyev_("V", "X", INT(2), a, INT(2), w, work, INT(8), &info[0]);
    dsyev_("V", "L", INT(2), a, INT(2), w, work, INT(4), &info[1]);
    dsyevd_("V", "L", INT(10), NULL, INT(10), NULL, work, INT(-1), &iwork, INT(1), &info[2]);
    dgges_("N", "N", "N", NULL, INT(10), NULL, INT(10), NULL, INT(10), NULL, NULL, NULL, NULL, NULL, INT(1),
           NULL, INT(1), &work[1], INT(-1), NULL, INT(0));
    dup2(standard_error, 2);

    CHECK(info[0] == -2 && info[1] == -8 && a[0] == 2 && a[1] == 1);
    CHECK(info[2] == 0 && work[0] >= 1 + 6 * 10 + 2 * 100 && iwork >= 3 + 5 * 10);
    CHECK(work[1] >= 8 * 10 + 16);

    char text[400] = "";
    rewind(messages);
    CHECK(fread(text, 1, sizeof text - 1, messages) > 0);
    CHECK(strcmp(text, "eispack_lapack: serving dsyev\n"
                       " ** On entry to DSYEV parameter number  2 had an illegal value\n"
                       " ** On entry to DSYEV parameter number  8 had an illegal value\n"
                       "eispack_lapack: serving dsyevd\n"
                       "eispack_lapack: serving dgges\n") == 0);
    return check_result();
}
