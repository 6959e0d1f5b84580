/* Helpers start, and have their stack, however much thread-local data the program has. glibc takes
 * that data out of each new thread's stack. `make test-threads` tries other amounts.
 *
 * Needs: Linux
 * Valgrind: no
 */

#define _XOPEN_SOURCE 700

#include "robustness_helpers.h"

#ifndef KIB
#define KIB 480
#endif

static __thread volatile char data[KIB << 10];

int main(void)
{
    data[sizeof data - 1] = 1;
    eispack_set_threads(3);
    CHECK(solve_with_helpers(NULL) > 0);
    CHECK(data[sizeof data - 1] == 1);
    return check_result();
}
