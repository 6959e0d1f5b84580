/* eispack: dense eigenvalue and singular value solvers.
 *
 * Generated from src/ffi by `make generated`; do not edit.
 *
 * - Arrays are column-major. [nm x n] is an array of n columns that start nm cells apart.
 * - The comments count from 1, as do indices that are passed or returned: e(2) is e[1].
 * - An array that a call does not need, and any scratch array, may be NULL.
 * - A logical is an integer, true unless zero.
 * - A function returns 0 for success. Otherwise it returns EISPACK's ierr for a failure of the
 *   mathematics, or a named status such as EISPACK_BAD_ARGUMENT, and eispack_last_error() says why.
 */

#ifndef EISPACK_H
#define EISPACK_H

#include <stddef.h>
#include <stdint.h>

/* Define EISPACK_SINGLE for libseispack, or EISPACK_ILP64 for libeispack64. Their pkg-config files
 * and CMake targets do so. */
#ifdef EISPACK_SINGLE
typedef float eispack_real;
#else
typedef double eispack_real;
#endif

#ifdef EISPACK_ILP64
typedef int64_t eispack_int;
#else
typedef int eispack_int;
#endif

/**
 * A size, index, option or pointer is impossible. No array was changed.
 */
#define EISPACK_BAD_ARGUMENT -2000000001

/**
 * The input holds a NaN or an infinity.
 */
#define EISPACK_NOT_FINITE -2000000002

/**
 * Temporary memory could not be had.
 */
#define EISPACK_OUT_OF_MEMORY -2000000003

/**
 * An iteration reached its limit.
 */
#define EISPACK_ITERATION_LIMIT -2000000004

/**
 * A matrix that must be definite is not.
 */
#define EISPACK_NOT_DEFINITE -2000000005

/**
 * A tridiagonal matrix has no diagonal similarity to a symmetric one.
 */
#define EISPACK_NOT_SYMMETRIZABLE -2000000006

/**
 * A linear system is singular to working precision.
 */
#define EISPACK_SINGULAR -2000000007

/**
 * More eigenvalues or vectors are selected than the output can hold.
 */
#define EISPACK_NO_ROOM -2000000008

/**
 * An index range ends between eigenvalues that cannot be told apart.
 */
#define EISPACK_TIE -2000000009

/**
 * No single eigenvalue has the largest modulus.
 */
#define EISPACK_NO_DOMINANT_EIGENVALUE -2000000010

/**
 * The matrix has no full set of eigenvectors.
 */
#define EISPACK_DEFECTIVE -2000000011

/**
 * The minimal polynomial has a lower degree than the characteristic one.
 */
#define EISPACK_DEROGATORY -2000000012

/**
 * The caller's function reported a failure.
 */
#define EISPACK_CALLBACK_FAILED -2000000013

/**
 * The library found a fault in itself. Please report it.
 */
#define EISPACK_INTERNAL_ERROR -2000000099



#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Describes the calling thread's last failed call: the routine, the argument and the cause.
 *
 * @return A string that is empty until a call fails, and valid until the next one does.
 */
const char *eispack_last_error(void);

/**
 * Sets how many threads all calls together may use. Results do not depend on it.
 *
 * @param[in] count The number of threads, or 0 for the default: EISPACK_NUM_THREADS, else
 *   OMP_NUM_THREADS, else the processors that the process may use.
 */
void eispack_set_threads(eispack_int count);

/**
 * How many threads all calls together may use.
 */
eispack_int eispack_get_threads(void);

/**
 * The instruction set in use: "avx512", "avx2" or "portable".
 */
const char *eispack_kernels(void);

/**
 * sqrt(a^2 + b^2), without overflow or underflow on the way.
 *
 * @param[in] a One side.
 * @param[in] b The other side.
 */
eispack_real eispack_pythag(eispack_real a, eispack_real b);

/**
 * The rounding unit in a quantity of size x: the machine epsilon times |x|.
 *
 * @param[in] x The quantity.
 */
eispack_real eispack_epslon(eispack_real x);

/**
 * The complex quotient c = a / b, without overflow or underflow on the way.
 *
 * @param[in] ar The real part of a.
 * @param[in] ai The imaginary part of a.
 * @param[in] br The real part of b.
 * @param[in] bi The imaginary part of b.
 * @param[out] cr The real part of c.
 * @param[out] ci The imaginary part of c.
 * @return 0, or a named status.
 */
eispack_int eispack_cdiv(eispack_real ar,
                         eispack_real ai,
                         eispack_real br,
                         eispack_real bi,
                         eispack_real *cr,
                         eispack_real *ci);

/**
 * The complex square root y of x that has a non-negative real part.
 *
 * @param[in] xr The real part of x.
 * @param[in] xi The imaginary part of x.
 * @param[out] yr The real part of y.
 * @param[out] yi The imaginary part of y.
 * @return 0, or a named status.
 */
eispack_int eispack_csroot(eispack_real xr, eispack_real xi, eispack_real *yr, eispack_real *yi);

/**
 * Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The reflections, in the strict lower triangle as `tred1` left them.
 * @param[in] e [n] The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
 * @param[in] m The number of vectors.
 * @param[in,out] z [nm x m] The vectors, which are multiplied by Q.
 * @return 0, or a named status.
 */
eispack_int eispack_trbak1(eispack_int nm,
                           eispack_int n,
                           const eispack_real *a,
                           const eispack_real *e,
                           eispack_int m,
                           eispack_real *z);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* EISPACK_H */
