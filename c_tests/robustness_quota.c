/* The default thread count obeys the control groups' quotas and OpenMP's variables. The program
 * stands in for `open` and `sched_getaffinity`, so the library sees a machine of 48 processors whose
 * /proc and /sys lie in a temporary folder. The count is found once, so each case has a process.
 *
 * Needs: Linux
 * Valgrind: no
 */

#undef _FORTIFY_SOURCE
#define _GNU_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <sched.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

#define PROCESSORS 48
#define V1 "sys/fs/cgroup/cpu"
#define V2 "sys/fs/cgroup"

/* The size of the kernel's sets. A smaller one is refused. */
static size_t set_bytes = 8;

int sched_getaffinity(pid_t process, size_t bytes, cpu_set_t *set)
{
    (void)process;
    if (bytes < set_bytes)
        return errno = EINVAL, -1;
    memset(set, 0, bytes);
    memset((char *)set + set_bytes - PROCESSORS / 8, 0xff, PROCESSORS / 8);
    return 0;
}

/* Absolute paths start at the working directory. */
int open(const char *path, int flags, ...)
{
    return openat(AT_FDCWD, path + (path[0] == '/'), flags, 0600);
}

int open64(const char *path, int flags, ...)
{
    return open(path, flags, 0600);
}

static void create(const char *name, const char *text)
{
    char path[1024];
    for (const char *slash = name; (slash = strchr(slash, '/')) != NULL; slash++) {
        snprintf(path, sizeof path, "%.*s", (int)(slash - name), name);
        mkdir(path, 0700);
    }
    FILE *file = fopen(name, "w");
    if (file == NULL || fprintf(file, "%s\n", text) < 0 || fclose(file) != 0)
        _exit(255);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *position)
{
    (void)status, (void)kind, (void)position;
    return remove(path);
}

/* The count, given pairs of a name and its text: a file if the name has a slash, else a variable. */
#define COUNT(...) count_with((const char *[]){__VA_ARGS__, NULL})

static int count_with(const char **settings)
{
    char root[] = "/tmp/eispack-quota-XXXXXX";
    int status = -1;
    pid_t child = mkdtemp(root) == NULL ? -1 : fork();
    if (child == 0) {
        if (chdir(root) != 0 || clearenv() != 0)
            _exit(255);
        for (; settings[0] != NULL; settings += 2)
            if (strchr(settings[0], '/') != NULL)
                create(settings[0], settings[1]);
            else
                setenv(settings[0], settings[1], 1);
        _exit(eispack_get_threads() < 254 ? eispack_get_threads() : 254);
    }
    int has_ended = child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status);
    nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return has_ended ? WEXITSTATUS(status) : -1;
}

#define GROUPS "proc/self/cgroup"
#define QUOTA_1(group, quota) \
    V1 group "/cpu.cfs_quota_us", quota, V1 group "/cpu.cfs_period_us", "50000"
#define QUOTA_2(group, quota) V2 group "/cpu.max", quota " 100000"

static void check_version_2(void)
{
    CHECK(COUNT(GROUPS, "0::/", QUOTA_2("", "max")) == PROCESSORS);
    CHECK(COUNT(GROUPS, "0::/", QUOTA_2("", "350000")) == 3);
    CHECK(COUNT(GROUPS, "0::/", QUOTA_2("", "20000")) == 1);
    CHECK(COUNT(GROUPS, "0::/", QUOTA_2("", "9900000")) == PROCESSORS);
    CHECK(COUNT(QUOTA_2("", "400000")) == 4);
    CHECK(COUNT(GROUPS, "0::/a/b:c", QUOTA_2("/a", "900000"), QUOTA_2("/a/b:c", "500000")) == 5);
    CHECK(COUNT(GROUPS, "0::/a/b/c", QUOTA_2("/a", "600000"), QUOTA_2("/a/b", "max"),
                QUOTA_2("/a/b/c", "800000"), QUOTA_2("/a/other", "100000")) == 6);
    CHECK(COUNT(GROUPS, "nonsense", V2 "/cpu.max", "100000 0") == PROCESSORS);
}

static void check_version_1(void)
{
    CHECK(COUNT(GROUPS, "1:cpu:/", QUOTA_1("", "-1")) == PROCESSORS);
    CHECK(COUNT(GROUPS, "5:cpuset:/x\n4:cpuacct,cpu:/a/b\n0::/", QUOTA_1("/x", "50000"),
                QUOTA_1("/a", "350000"), QUOTA_1("/a/b", "-1")) == 7);
    /* A container that is told the host's path. */
    CHECK(COUNT(GROUPS, "4:cpu,cpuacct:/docker/f00", QUOTA_1("", "200000")) == 4);
    CHECK(COUNT(GROUPS, "4:cpu,cpuacct:/docker/f00/job", QUOTA_1("", "200000"),
                QUOTA_1("/job", "100000")) == 2);
}

static void check_variables(void)
{
    CHECK(COUNT("OMP_NUM_THREADS", " 4 ,2") == 4);
    CHECK(COUNT("OMP_THREAD_LIMIT", "5 ") == 5);
    CHECK(COUNT("OMP_THREAD_LIMIT", "0") == PROCESSORS);
    CHECK(COUNT("OMP_THREAD_LIMIT", "5", "OMP_NUM_THREADS", "9") == 5);
    CHECK(COUNT("OMP_THREAD_LIMIT", "5", "OMP_NUM_THREADS", "3") == 3);
    CHECK(COUNT("OMP_THREAD_LIMIT", "5", "EISPACK_NUM_THREADS", "9") == 9);
}

int main(void)
{
    check_version_2();
    check_version_1();
    check_variables();

    set_bytes = 4096 / 8;
    CHECK(COUNT(GROUPS, "0::/") == PROCESSORS);
    set_bytes = (size_t)-1;
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    CHECK(COUNT(GROUPS, "0::/") == (online < 254 ? online : 254));
    return check_result();
}
