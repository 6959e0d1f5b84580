/* The conditions under which a driver is called, and arrays that show what it has touched. */

#ifndef TRIAL_H
#define TRIAL_H

#include <errno.h>
#include <string.h>

#include "check.h"
#include "drivers.h"

typedef struct {
    int n, is_complex, refuses_heap;
    double poison; /* Added to one entry of the input, unless it is 0. */
} Trial;

/* The compiler believes that malloc reads no variable. */
static volatile int is_refusing, refusals;

/* Elsewhere the large orders run with the heap. */
#ifdef __GLIBC__
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_memalign(size_t, size_t);

static int refuses(void)
{
    return is_refusing && ++refusals;
}

void *malloc(size_t bytes)
{
    return refuses() ? NULL : __libc_malloc(bytes);
}

void *calloc(size_t count, size_t bytes)
{
    return refuses() ? NULL : __libc_calloc(count, bytes);
}

int posix_memalign(void **memory, size_t alignment, size_t bytes)
{
    *memory = refuses() ? NULL : __libc_memalign(alignment, bytes);
    return *memory == NULL ? ENOMEM : 0;
}
#endif

/* A NaN, so that it spoils any result that depends on it. */
static const uint64_t UNTOUCHED = UINT64_C(0x7ff8dead7ff8beef);
enum { GUARD = 4, MOST_ARRAYS = 64 };

static struct {
    double *start;
    size_t bytes;
} arrays[MOST_ARRAYS];
static int array_count;

static inline int is_untouched(const void *entry)
{
    return memcmp(entry, &UNTOUCHED, sizeof UNTOUCHED) == 0;
}

/* It lasts until `finish`, which checks the bytes after it. */
static inline void *guarded(size_t bytes)
{
    int was_refusing = is_refusing;
    is_refusing = 0;
    char *start = malloc(bytes + 8 * (GUARD + 1));
    is_refusing = was_refusing;
    if (start == NULL || array_count == MOST_ARRAYS)
        abort();
    for (size_t k = 0; k < bytes; k += 8)
        memcpy(start + k, &UNTOUCHED, 8);
    for (size_t k = 0; k < GUARD; k++)
        memcpy(start + bytes + 8 * k, &UNTOUCHED, 8);
    arrays[array_count].start = (void *)start;
    arrays[array_count++].bytes = bytes;
    return start;
}

static inline double *reals(int count)
{
    return guarded(sizeof(double) * count);
}

static inline int *integers(int count)
{
    return guarded(sizeof(int) * count);
}

/* A work array and its length, as two arguments. */
#define WORK(count) reals(count), INT(count)
#define COMPLEX_WORK(count) reals(2 * (count)), INT(count)
#define INTEGER_WORK(count) integers(count), INT(count)

/* Ends a case, and names it if a check has failed since the last. */
static inline void finish(Trial trial, const char *driver, const char *options)
{
    static int failed_before;
    while (array_count > 0) {
        array_count--;
        for (int k = 0; k < GUARD; k++)
            CHECK(is_untouched((char *)arrays[array_count].start + arrays[array_count].bytes + 8 * k));
        free(arrays[array_count].start);
    }
    if (checks_failed > failed_before)
        fprintf(stderr, "  in %s %s %s, order %d, heap %s, poison %g\n", trial.is_complex ? "complex" : "real",
                driver, options, trial.n, trial.refuses_heap ? "refused" : "allowed", trial.poison);
    failed_before = checks_failed;
}

/* One matrix of the large order is more than a call has on its stack. */
static inline void run_trials(void (*test)(Trial), int is_complex)
{
    static const int small[] = {1, 2, 7, 35};
    for (int k = 0; k < 4; k++) {
        test((Trial){small[k], is_complex, 0, 0});
        test((Trial){small[k], is_complex, 0, NAN});
        test((Trial){small[k], is_complex, 0, -INFINITY});
    }
    refusals = 0;
    test((Trial){is_complex ? 70 : 100, is_complex, 1, 0});
#ifdef __GLIBC__
    CHECK(refusals > 0);
#endif
    test((Trial){is_complex ? 70 : 100, is_complex, 1, NAN});
}

#endif
