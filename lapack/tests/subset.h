/* The ranges of the symmetric drivers, chosen from a known spectrum. */

#ifndef SUBSET_H
#define SUBSET_H

#include "matrix.h"

typedef struct {
    double vl, vu;
    int il, iu, m;
} Subset;

/* The arguments from `vl` to `m`. */
#define BOUNDS(s) &(s).vl, &(s).vu, &(s).il, &(s).iu, &(double){0}, &(s).m

/* Everything for the range A, and otherwise the second quarter. */
static inline Subset choose(char range, int n, const double *spectrum)
{
    Subset s = {-INFINITY, INFINITY, range == 'A' ? 1 : n / 4 + 1, range == 'A' ? n : (n + 1) / 2, -1};
    if (s.il > 1 && isfinite(spectrum[0]))
        s.vl = (spectrum[s.il - 2] + spectrum[s.il - 1]) / 2;
    if (s.iu < n && isfinite(spectrum[0]))
        s.vu = (spectrum[s.iu - 1] + spectrum[s.iu]) / 2;
    return s;
}

static inline int count_of(Subset s)
{
    return s.iu - s.il + 1;
}

static inline void check_values(Subset s, int n, const double *w, const double *spectrum)
{
    double norm = fmax(1, fmax(-spectrum[0], spectrum[n - 1]));
    for (int k = 0; k < count_of(s); k++)
        CHECK_NEAR(w[k], spectrum[s.il - 1 + k], 30 * n * DBL_EPSILON * norm);
}

static inline void check_no_failures(const int *ifail, int count)
{
    for (int k = 0; k < count; k++)
        CHECK(ifail[k] == 0);
}

static inline void check_support(const int *isuppz, Matrix z)
{
    FOR_ENTRIES(z) {
        int first = isuppz[2 * j] - 1, last = isuppz[2 * j + 1] - 1;
        CHECK(0 <= first && first <= last && last < z.rows);
        if (i <= first || i >= last)
            CHECK((get(z, i, j) != 0) == (i == first || i == last));
    }
}

/* Each driver of a family is named by its last letter, and the first of these finds the spectrum. */
static const struct {
    char driver, jobz, range;
} JOBS[] = {{' ', 'V', 'A'}, {' ', 'N', 'A'}, {'d', 'V', 'A'}, {'d', 'N', 'A'}, {'x', 'V', 'A'},
            {'x', 'V', 'V'}, {'x', 'N', 'I'}, {'r', 'V', 'A'}, {'r', 'V', 'I'}, {'r', 'N', 'V'}};
enum { JOB_COUNT = sizeof JOBS / sizeof *JOBS, LARGEST_ORDER = 100 };

#endif
