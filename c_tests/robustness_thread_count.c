/* The thread count comes from eispack_set_threads, else EISPACK_NUM_THREADS, else OMP_NUM_THREADS,
 * else the processors. The environment is read once, so each setting gets a process of its own. */

#define _XOPEN_SOURCE 700

#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

/* The count with these values of the two variables, NULL for unset, after the call with `set`. */
static int count_with(const char *own, const char *openmp, int set)
{
    int status = 0;
    pid_t child = fork();
    if (child == 0) {
        own ? setenv("EISPACK_NUM_THREADS", own, 1) : unsetenv("EISPACK_NUM_THREADS");
        openmp ? setenv("OMP_NUM_THREADS", openmp, 1) : unsetenv("OMP_NUM_THREADS");
        eispack_set_threads(99);
        eispack_set_threads(set);
        _exit(eispack_get_threads() < 255 ? eispack_get_threads() : 255);
    }
    return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int main(void)
{
    int processors = count_with(NULL, NULL, 0);
    CHECK(processors >= 1 && processors <= sysconf(_SC_NPROCESSORS_ONLN));
    CHECK(count_with("5", "7", 3) == 3);
    CHECK(count_with("5", "7", 0) == 5);
    CHECK(count_with("5", "7", -1) == 5);
    CHECK(count_with(NULL, "7,2", 0) == 7);
    CHECK(count_with("many", "7", 0) == 7);
    CHECK(count_with("0", "", 0) == processors);
    return check_result();
}
