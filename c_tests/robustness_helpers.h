/* Watches the library's helper threads from outside, through Linux's /proc. */

#ifndef ROBUSTNESS_HELPERS_H
#define ROBUSTNESS_HELPERS_H

#include <dirent.h>
#include <pthread.h>
#include <time.h>

#include "check.h"

/* The program may name another pointer to that function. */
#ifndef RS
#define RS eispack_rs
#endif

#define ORDER 400
#define MAX_TASKS 256

/* Lists the ids of the process's threads, and returns their number. */
static inline int list_threads(int *ids)
{
    int count = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; tasks != NULL && count < MAX_TASKS && (task = readdir(tasks)) != NULL;)
        if ((ids[count] = atoi(task->d_name)) > 0)
            count++;
    if (tasks != NULL)
        closedir(tasks);
    return count;
}

struct watch {
    pthread_mutex_t is_solving;
    pthread_barrier_t ready;
    int (*counts)(int id);
    int sightings;
};

/* Looks for threads that were not there at first, for as long as the mutex is held. */
static inline void *watch_threads(void *argument)
{
    struct watch *watch = argument;
    int old[MAX_TASKS], now[MAX_TASKS], old_count = list_threads(old);
    pthread_barrier_wait(&watch->ready);
    while (pthread_mutex_trylock(&watch->is_solving) != 0) {
        for (int k = list_threads(now) - 1; k >= 0; k--) {
            int is_new = 1;
            for (int j = 0; j < old_count; j++)
                is_new &= now[k] != old[j];
            watch->sightings += is_new && (watch->counts == NULL || watch->counts(now[k]));
        }
        nanosleep(&(struct timespec){0, 200000}, NULL);
    }
    pthread_mutex_unlock(&watch->is_solving);
    return NULL;
}

/* Solves a problem that is large enough for helpers, and returns how often one was seen that `counts`
 * accepts; NULL accepts all. A busy machine may hide them, so it tries a few times. */
static inline int solve_with_helpers(int (*counts)(int id))
{
    static double a[ORDER * ORDER], w[ORDER], z[ORDER * ORDER];
    for (int j = 0; j < ORDER; j++)
        for (int i = j; i < ORDER; i++)
            a[i + j * ORDER] = j + 1;

    struct watch watch = {.is_solving = PTHREAD_MUTEX_INITIALIZER, .counts = counts};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 128 << 20);
    pthread_barrier_init(&watch.ready, NULL, 2);
    for (int attempt = 0; attempt < 10 && watch.sightings == 0; attempt++) {
        pthread_t watcher;
        pthread_mutex_lock(&watch.is_solving);
        if (!CHECK(pthread_create(&watcher, &attributes, watch_threads, &watch) == 0))
            break;
        pthread_barrier_wait(&watch.ready);
        CHECK(RS(ORDER, ORDER, a, w, 1, z, NULL, NULL) == 0);
        pthread_mutex_unlock(&watch.is_solving);
        pthread_join(watcher, NULL);

        /* The largest eigenvalue of min(i, j) is known. */
        double largest = 0.25 / pow(sin(acos(0.0) / (2 * ORDER + 1)), 2);
        CHECK(fabs(w[ORDER - 1] - largest) < 1e-13 * largest);
    }
    return watch.sightings;
}

#endif
