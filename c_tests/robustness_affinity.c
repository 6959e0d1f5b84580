/* When OpenMP has bound the caller to one place, helpers run on all the places and on nothing else.
 * The runtime reads its settings before main, so the program starts itself again for each case.
 * With -DLIBRARY='"path"' it loads the library with dlopen, long after the binding.
 *
 * Flags: -fopenmp
 * Needs: Linux
 * Valgrind: no
 */

#define _GNU_SOURCE

#include <sched.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef LIBRARY
#include <dlfcn.h>
#define FUNCTION(name) (__extension__(__typeof__(&name)) dlsym(dlopen(LIBRARY, RTLD_NOW), #name))
#else
#define FUNCTION(name) name
#endif

#define RS FUNCTION(eispack_rs)
#include "robustness_helpers.h"

static cpu_set_t expected;

/* The first processors of a set. */
static cpu_set_t first(int count, const cpu_set_t *set)
{
    cpu_set_t chosen;
    CPU_ZERO(&chosen);
    for (int k = 0; k < CPU_SETSIZE && CPU_COUNT(&chosen) < count; k++)
        if (CPU_ISSET(k, set))
            CPU_SET(k, &chosen);
    return chosen;
}

static int is_as_expected(int id)
{
    cpu_set_t set;
    return sched_getaffinity(id, sizeof set, &set) == 0 && CPU_EQUAL(&set, &expected);
}

/* The helpers should get the first `count` processors of the parent. */
static int check_helpers(int count)
{
    cpu_set_t all, before, after;
    CHECK(sched_getaffinity(getppid(), sizeof all, &all) == 0);
    expected = first(count, &all);
    CHECK(sched_getaffinity(0, sizeof before, &before) == 0 && CPU_COUNT(&before) == 1);

    /* A quota can only lower the count, and the parent has made sure that there is none below 2. */
    CHECK(FUNCTION(eispack_get_threads)() == count);
    FUNCTION(eispack_set_threads)(3);
    CHECK(solve_with_helpers(is_as_expected) > 0);
#pragma omp parallel num_threads(2)
#pragma omp master
    CHECK(solve_with_helpers(is_as_expected) > 0);

    CHECK(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&before, &after));
    return check_result();
}

/* Runs `check_helpers(count)` in a process that is given so many processors, as by mpirun. */
static int passes(int given, const char *variable, const char *value, const char *count)
{
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        cpu_set_t set;
        sched_getaffinity(0, sizeof set, &set);
        set = first(given, &set);
        sched_setaffinity(0, sizeof set, &set);
        setenv(variable, value, 1);
        execl("/proc/self/exe", "robustness_affinity", count, (char *)NULL);
        _exit(2);
    }
    return waitpid(child, &status, 0) == child && status == 0;
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return check_helpers(atoi(argv[1]));

    unsetenv("EISPACK_NUM_THREADS");
    unsetenv("OMP_NUM_THREADS");
    unsetenv("OMP_THREAD_LIMIT");
    CHECK(passes(1, "OMP_PROC_BIND", "true", "1"));
    if (FUNCTION(eispack_get_threads)() < 2) {
        puts("With one processor, most cases are left out.");
        return check_result();
    }
    CHECK(passes(2, "OMP_PROC_BIND", "true", "2"));
    CHECK(passes(2, "OMP_PLACES", "threads", "2"));
    CHECK(passes(2, "OMP_PLACES", "threads(1)", "1"));
    return check_result();
}
