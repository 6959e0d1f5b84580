/* What the robustness tests share: a symmetric problem, and its residual. */

#ifndef SYMMETRIC_PROBLEM_H
#define SYMMETRIC_PROBLEM_H

#include <float.h>

#include "check.h"

/* Fills the n by n array a, in both triangles, with entries up to `scale`. */
static inline void fill_symmetric(int n, double *a, double scale, uint64_t seed)
{
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++)
            a[i + j * n] = a[j + i * n] = scale * check_random(&seed);
}

/* Whether each column of z is an eigenvector of the symmetric a, whose entries are up to 1, for the
 * eigenvalue in w. */
static inline int are_eigenpairs(int n, const double *a, const double *w, const double *z)
{
    for (int j = 0; j < n; j++) {
        double error = 0, size = 0;
        for (int i = 0; i < n; i++) {
            double product = 0;
            for (int k = 0; k < n; k++)
                product += a[k + i * n] * z[k + j * n];
            error += fabs(product - w[j] * z[i + j * n]);
            size += fabs(z[i + j * n]);
        }
        if (!(error < 10.0 * n * n * DBL_EPSILON * size))
            return 0;
    }
    return 1;
}

#endif
