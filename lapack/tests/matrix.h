/* Real and complex matrices in LAPACK's storage, and the checks of a decomposition. */

#ifndef MATRIX_H
#define MATRIX_H

#include <complex.h>
#include <float.h>

#include "trial.h"

typedef double complex Scalar;

typedef struct {
    int rows, cols, ld, is_complex;
    double *entries;
} Matrix;

/* A matrix and its leading dimension, as two arguments. */
#define PASS(a) (a).entries, INT((a).ld)
#define FOR_ENTRIES(a) for (int j = 0; j < (a).cols; j++) for (int i = 0; i < (a).rows; i++)

/* With a spare row. */
static inline Matrix blank(int rows, int cols, int is_complex)
{
    return (Matrix){rows, cols, rows + 1, is_complex, reals((1 + is_complex) * (rows + 1) * cols)};
}

static inline double *at(Matrix a, int i, int j)
{
    return a.entries + (1 + a.is_complex) * (i + j * a.ld);
}

static inline Scalar get(Matrix a, int i, int j)
{
    return a.is_complex ? *(Scalar *)at(a, i, j) : *at(a, i, j);
}

static inline void set(Matrix a, int i, int j, Scalar value)
{
    memcpy(at(a, i, j), &value, (1 + a.is_complex) * sizeof(double));
}

static inline Matrix columns(Matrix a, int count)
{
    a.cols = count;
    return a;
}

static inline Matrix random_matrix(int rows, int cols, int is_complex, uint64_t seed)
{
    Matrix a = blank(rows, cols, is_complex);
    FOR_ENTRIES(a) {
        double re = check_random(&seed);
        set(a, i, j, re + I * check_random(&seed));
    }
    return a;
}

/* With so many diagonals on each side, and `shift` added to the main one. */
static inline Matrix random_hermitian(Trial trial, int width, double shift, uint64_t seed)
{
    Matrix a = random_matrix(trial.n, trial.n, trial.is_complex, seed);
    FOR_ENTRIES(a)
        if (i <= j) {
            Scalar entry = i == j ? creal(get(a, i, i)) + shift : j - i <= width ? get(a, i, j) : 0;
            set(a, j, i, conj(entry));
            set(a, i, j, entry);
        }
    return a;
}

static inline Matrix diagonal(int n, const double *values)
{
    Matrix a = blank(n, n, 0);
    FOR_ENTRIES(a) set(a, i, j, i != j ? 0 : values == NULL ? 1 : values[i]);
    return a;
}

static inline Matrix identity(int n)
{
    return diagonal(n, NULL);
}

static inline Matrix copy(Matrix a)
{
    Matrix b = blank(a.rows, a.cols, a.is_complex);
    FOR_ENTRIES(a) set(b, i, j, get(a, i, j));
    return b;
}

static inline Matrix adjoint(Matrix a)
{
    Matrix b = blank(a.cols, a.rows, a.is_complex);
    FOR_ENTRIES(a) set(b, j, i, conj(get(a, i, j)));
    return b;
}

static inline Matrix product(Matrix a, Matrix b)
{
    Matrix c = blank(a.rows, b.cols, a.is_complex || b.is_complex);
    FOR_ENTRIES(c) {
        Scalar sum = 0;
        for (int k = 0; k < a.cols; k++)
            sum += get(a, i, k) * get(b, k, j);
        set(c, i, j, sum);
    }
    return c;
}

/* Q*·A·Z */
static inline Matrix transformed(Matrix q, Matrix a, Matrix z)
{
    return product(adjoint(q), product(a, z));
}

/* To within the rounding errors of order n, beside 1 or the largest entry. */
static inline int are_close(Matrix a, Matrix b, int n)
{
    double largest = 1;
    int holds = a.rows == b.rows && a.cols == b.cols;
    FOR_ENTRIES(a) largest = fmax(largest, cabs(get(a, i, j)));
    FOR_ENTRIES(a) holds = holds && cabs(get(a, i, j) - get(b, i, j)) < 30 * n * DBL_EPSILON * largest;
    return holds;
}

static inline int is_orthonormal(Matrix q)
{
    return are_close(product(adjoint(q), q), identity(q.cols), q.rows);
}

static inline int keeps_spare_row(Matrix a)
{
    int holds = 1;
    for (int j = 0; j < a.cols; j++)
        holds &= is_untouched(at(a, a.ld - 1, j));
    return holds;
}

/* A·Z = B·Z·W and Z*·B·Z = I, with ascending eigenvalues. */
static inline void check_definite_pairs(Matrix a, Matrix b, const double *w, Matrix z)
{
    Matrix bz = product(b, z);
    CHECK(are_close(product(a, z), product(bz, diagonal(z.cols, w)), a.rows));
    CHECK(are_close(product(adjoint(z), bz), identity(z.cols), a.rows));
    for (int j = 1; j < z.cols; j++)
        CHECK(w[j - 1] <= w[j]);
}

#endif
