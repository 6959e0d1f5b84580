/* What the library prints. EISPACK_VERBOSE=1 asks for each failed call's message. Otherwise only a
 * Fortran routine without ierr speaks, once, of an impossible argument, unless the variable is 0. */

#define _XOPEN_SOURCE 700

#include <string.h>
#include <unistd.h>

#include "check.h"
#include "eispack_f2c.h"

/* One call that succeeds and four that fail, of which one has no ierr to say so. */
static void ordinary_calls(void)
{
    double a[4] = {2, 1, 1, 2}, z[4], w[2], e[2];
    int one = 1, two = 2, ierr;
    rs_(&two, &two, a, w, &one, z, e, e, &ierr);
    rs_(&one, &two, a, w, &one, z, e, e, &ierr);
    a[1] = NAN;
    tred2_(&two, &two, a, w, e, z);
    eispack_tql1(2, NULL, e);
    eispack_tred2(1, 2, a, w, e, z);
}

/* Numerical Recipes' tred2(a, n, np, d, e) and balanc(a, n, np), twice. Half of a(1,1) is taken
 * for nm, and both halves of it are 0. */
static void look_alike_calls(void)
{
    union {
        double reals[4];
        int integers[8];
    } a = {{0, 1, 1, 2}};
    double d[2], e[2], np = 0;
    int n = 2;
    for (int time = 0; time < 2; time++) {
        tred2_(a.integers, &n, &np, d, e, e);
        balanc_(a.integers, &n, &np, &n, &n, e);
    }
}

/* What the calls write to standard output and standard error. */
static const char *printed(void (*make_calls)(void))
{
    static char text[2048];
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

static int occurrences(const char *text, const char *words)
{
    const char *found = strstr(text, words);
    return found == NULL ? 0 : 1 + occurrences(found + 1, words);
}

int main(void)
{
    CHECK(strcmp(eispack_last_error(), "") == 0);
    setenv("EISPACK_VERBOSE", "0", 1);
    CHECK(strcmp(printed(ordinary_calls), "") == 0);
    CHECK(strcmp(printed(look_alike_calls), "") == 0);

    unsetenv("EISPACK_VERBOSE");
    CHECK(strcmp(printed(ordinary_calls), "") == 0);
    const char *warnings = printed(look_alike_calls);
    CHECK(occurrences(warnings, "tred2: argument nm is too small\n") == 1);
    CHECK(occurrences(warnings, "balanc: argument nm is too small\n") == 1);
    CHECK(occurrences(warnings, "look-alike") == 2 && occurrences(warnings, "\n") == 4);
    CHECK(strcmp(printed(look_alike_calls), "") == 0);
    CHECK(strcmp(eispack_last_error(), "balanc: argument nm is too small") == 0);

    setenv("EISPACK_VERBOSE", "1", 1);
    CHECK(strcmp(printed(ordinary_calls), "rs: argument nm is too small\n"
                                          "tred2: argument a holds a NaN or an infinity\n"
                                          "tql1: argument d is null\n"
                                          "tred2: argument nm is too small\n") == 0);
    CHECK(occurrences(printed(look_alike_calls), "\n") == 4);
    return check_result();
}
