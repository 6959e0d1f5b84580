/* The library prints nothing, unless EISPACK_VERBOSE=1 asks for each failed call's message. */

#define _XOPEN_SOURCE 700

#include <string.h>
#include <unistd.h>

#include "check.h"
#include "eispack_f2c.h"

/* One call that succeeds and three that fail, of which one has no ierr to say so. */
static void make_calls(void)
{
    double a[4] = {2, 1, 1, 2}, z[4], w[2], e[2];
    int one = 1, two = 2, ierr;
    rs_(&two, &two, a, w, &one, z, e, e, &ierr);
    rs_(&one, &two, a, w, &one, z, e, e, &ierr);
    a[1] = NAN;
    tred2_(&two, &two, a, w, e, z);
    eispack_tql1(2, NULL, e);
}

/* What those calls write to standard output and standard error. */
static const char *printed(void)
{
    static char text[1024];
    FILE *file = tmpfile();
    int out = dup(STDOUT_FILENO), err = dup(STDERR_FILENO);
    if (file == NULL || out < 0 || err < 0)
        return "cannot capture";
    dup2(fileno(file), STDOUT_FILENO), dup2(fileno(file), STDERR_FILENO);
    make_calls();
    dup2(out, STDOUT_FILENO), dup2(err, STDERR_FILENO);
    close(out), close(err);
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

int main(void)
{
    CHECK(strcmp(eispack_last_error(), "") == 0);
    unsetenv("EISPACK_VERBOSE");
    CHECK(strcmp(printed(), "") == 0);
    setenv("EISPACK_VERBOSE", "0", 1);
    CHECK(strcmp(printed(), "") == 0);
    setenv("EISPACK_VERBOSE", "1", 1);
    CHECK(strcmp(printed(), "rs: argument nm is too small\n"
                            "tred2: argument a holds a NaN or an infinity\n"
                            "tql1: argument d is null\n") == 0);
    return check_result();
}
