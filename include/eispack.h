/* eispack: dense eigenvalue and singular value solvers.
 *
 * Generated from src/ffi by `make generated`; do not edit.
 *
 * - Arrays are column-major. [nm x n] is an array of n columns that start nm entries apart.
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

/* A real part with the imaginary part after it. To use a type of your own with that layout, define
 * EISPACK_COMPLEX as its name. */
#if defined(EISPACK_COMPLEX)
typedef EISPACK_COMPLEX eispack_complex;
#elif defined(__cplusplus) && !defined(F2C_INCLUDE)
extern "C++" {
#include <complex>
}
typedef std::complex<eispack_real> eispack_complex;
#elif defined(__cplusplus) || defined(_MSC_VER) || defined(__STDC_NO_COMPLEX__) || \
    !defined(__STDC_VERSION__) || __STDC_VERSION__ < 199901L
typedef struct {
  eispack_real re, im;
} eispack_complex;
#elif defined(EISPACK_SINGLE)
typedef float _Complex eispack_complex;
#else
typedef double _Complex eispack_complex;
#endif

/**
 * Stores F, or its derivative if `derivative` is 1, at the point lr + i·li. The n by n arrays fr and
 * fi have the leading dimension nm and hold zeros; fi is NULL for a real problem. Returns 0, or
 * anything else to end the call with EISPACK_CALLBACK_FAILED. It runs on the caller's thread, and
 * may call the library.
 */
typedef eispack_int (*eispack_matrix_function)(eispack_int nm,
                                               eispack_int n,
                                               eispack_int derivative,
                                               eispack_real lr,
                                               eispack_real li,
                                               eispack_real *fr,
                                               eispack_real *fi,
                                               void *context);

/**
 * Stores A times x in y, which both have n entries. Returns 0, or anything else to end the call with
 * EISPACK_CALLBACK_FAILED. It runs on the caller's thread, and may call the library.
 */
typedef eispack_int (*eispack_product)(eispack_int n,
                                       const eispack_real *x,
                                       eispack_real *y,
                                       void *context);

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
 * A result is too large for the floating-point type.
 */
#define EISPACK_OVERFLOW -2000000014

/**
 * An unstable method, or an inexact input, has cost more accuracy than is allowed.
 */
#define EISPACK_INACCURATE -2000000015

/**
 * The two matrices of a pencil have a common null vector.
 */
#define EISPACK_SINGULAR_PENCIL -2000000016

/**
 * More eigenvalues are selected than the pencil has finite ones.
 */
#define EISPACK_TOO_FEW_FINITE -2000000017

/**
 * The library found a fault in itself. Please report it.
 */
#define EISPACK_INTERNAL_ERROR -2000000099

/**
 * Eigenvectors have the signs of netlib's EISPACK 3.
 */
#define EISPACK_SIGNS_EISPACK 0

/**
 * Eigenvectors have the signs of SLATEC and of EISPACK 2.
 */
#define EISPACK_SIGNS_SLATEC 1

/**
 * Gershgorin's discs by rows.
 */
#define EISPACK_BY_ROWS 0

/**
 * Gershgorin's discs by columns.
 */
#define EISPACK_BY_COLUMNS 1

/**
 * A matrix of which every entry is read.
 */
#define EISPACK_GENERAL 0

/**
 * A symmetric or Hermitian matrix, of which only the lower triangle is read.
 */
#define EISPACK_SYMMETRIC 1

/**
 * The characteristic polynomial by Hessenberg form and La Budde's recurrence, which is stable.
 */
#define EISPACK_LA_BUDDE 0

/**
 * The characteristic polynomial by Krylov's method.
 */
#define EISPACK_KRYLOV 1

/**
 * The characteristic polynomial by Leverrier's method.
 */
#define EISPACK_LEVERRIER 2

/**
 * The characteristic polynomial by Faddeev's method.
 */
#define EISPACK_FADDEEV 3

/**
 * The characteristic polynomial by Danilevsky's method.
 */
#define EISPACK_DANILEVSKY 4

/**
 * The power method as it is.
 */
#define EISPACK_PLAIN 0

/**
 * The power method with Aitken's acceleration.
 */
#define EISPACK_AITKEN 1

/**
 * Jacobi's method takes each entry in turn.
 */
#define EISPACK_CYCLIC 0

/**
 * Jacobi's method always takes the largest entry.
 */
#define EISPACK_CLASSICAL 1

/**
 * The definite problem A x = w B x, which is LAPACK's type 1.
 */
#define EISPACK_PENCIL 1

/**
 * The definite problem A B x = w x, which is LAPACK's type 2.
 */
#define EISPACK_PRODUCT_AB 2

/**
 * The definite problem B A x = w x, which is LAPACK's type 3.
 */
#define EISPACK_PRODUCT_BA 3

/**
 * A nonlinear problem by the secant method, which needs no derivative.
 */
#define EISPACK_SECANT 0

/**
 * A nonlinear problem by Newton's method.
 */
#define EISPACK_NEWTON 1

/**
 * Selects all eigenvalues.
 */
#define EISPACK_ALL 0

/**
 * Selects k eigenvalues, from number `first` up. The smallest is number 1.
 */
#define EISPACK_INDICES 1

/**
 * Selects the eigenvalues from `lower` up to, but without, `upper`.
 */
#define EISPACK_INTERVAL 2

/**
 * Selects the k smallest eigenvalues.
 */
#define EISPACK_SMALLEST 3

/**
 * Selects the k largest eigenvalues.
 */
#define EISPACK_LARGEST 4

/**
 * Selects the k eigenvalues of smallest modulus.
 */
#define EISPACK_SMALLEST_MODULUS 5

/**
 * Selects the k eigenvalues of largest modulus.
 */
#define EISPACK_LARGEST_MODULUS 6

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
 * Chooses whose signs the eigenvectors from the QL iteration have, in all later calls of the process.
 *
 * Until it is called they are EISPACK's, or SLATEC's if the environment has EISPACK_SIGNS=slatec.
 *
 * @param[in] signs EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
 * @return 0, or EISPACK_BAD_ARGUMENT for any other value, which changes nothing.
 */
eispack_int eispack_set_signs(eispack_int signs);

/**
 * Whose signs the eigenvectors from the QL iteration have.
 *
 * @return EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
 */
eispack_int eispack_get_signs(void);

/**
 * The instruction set in use: "avx512", "avx2", "neon" or "portable".
 */
const char *eispack_kernels(void);

/**
 * The size in bytes of a buffer for eispack_lend_workspace that lets any call run at full speed.
 *
 * It is a bound for all functions together. Most use a fraction, and never touch the rest.
 *
 * @param[in] rows The order. For svd and minfit it is the larger of m and n, and for a quadratic or
 *   polynomial problem the number of eigenvalues.
 * @param[in] cols The most columns of a matrix that the call takes or returns: the order for a full
 *   or packed one, the diagonals of a band, and 1 if there are only vectors.
 * @return The size, which is SIZE_MAX if it is too large to count.
 */
size_t eispack_workspace_size(eispack_int rows, eispack_int cols);

/**
 * Lends a buffer to the calling thread's later calls, which then use no heap and start no threads.
 *
 * Any size serves. Where it is too small, EISPACK's routines go on by slower methods, and the other
 * functions return EISPACK_OUT_OF_MEMORY. It holds until the thread calls this again or ends.
 *
 * @param[in] buffer Memory of any alignment that nothing else uses meanwhile, or NULL to take it back.
 * @param[in] bytes Its size.
 * @return 0, or EISPACK_BAD_ARGUMENT from within a callback of a call that is using the buffer.
 */
eispack_int eispack_lend_workspace(void *buffer,
                                   size_t bytes);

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
 * Finds all eigenvalues, and optionally the eigenvectors, of a symmetric band matrix.
 *
 * Without vectors it takes O(n·mb) memory and O(n²·mb) time.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] mb The number of diagonals in the lower triangle, the main one included: 1 to n.
 * @param[in,out] a [nm x mb] The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. It
 *   is destroyed.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Zero for eigenvalues only.
 * @param[out] z [nm x n] Orthonormal eigenvectors. Not touched if `matz` is zero.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Scratch.
 * @return 0 on success; j if only the first j−1 eigenvalues converged; 1 with NaN in `w` if `a` is
 *   not finite; 12n if `mb` is out of range; 10n for another impossible size.
 */
eispack_int eispack_rsb(eispack_int nm,
                        eispack_int n,
                        eispack_int mb,
                        eispack_real *a,
                        eispack_real *w,
                        eispack_int matz,
                        eispack_real *z,
                        eispack_real *fv1,
                        eispack_real *fv2);

/**
 * Reduces a symmetric band matrix to tridiagonal form, QᵀAQ = T.
 *
 * Every output is NaN if `a` is not finite.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] mb The number of diagonals in the lower triangle, the main one included.
 * @param[in,out] a [nm x mb] The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. The
 *   last two columns get T, and the others are destroyed.
 * @param[out] d [n] The diagonal of T.
 * @param[out] e [n] Its subdiagonal in `e(2)` to `e(n)`, and zero in `e(1)`.
 * @param[out] e2 [n] The squares of those. It may be the same array as `e`, which then holds `e`.
 * @param[in] matz Whether Q is wanted.
 * @param[out] z [nm x n] Q, whose first column is that of the identity. Not touched unless `matz`.
 * @return 0, or a named status.
 */
eispack_int eispack_bandr(eispack_int nm,
                          eispack_int n,
                          eispack_int mb,
                          eispack_real *a,
                          eispack_real *d,
                          eispack_real *e,
                          eispack_real *e2,
                          eispack_int matz,
                          eispack_real *z);

/**
 * Finds eigenvectors of a symmetric band matrix for given eigenvalues, or solves shifted
 * systems with a band matrix.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] mbw The number of columns of `a`: mb, the diagonals in the lower triangle with the main one;
 *   or 2mb−1 if `e21` is −1.
 * @param[in] a [nm x mbw] The lower triangle, with A(i,j) in a(i,mb−i+j). If `e21` is −1, superdiagonal k follows
 *   in the first n−k rows of column mb+k.
 * @param[in] e21 0 for the eigenvectors of ascending `w`, 2 for those of descending `w`; 1 to solve with
 *   a symmetric matrix, −1 with an unsymmetric one.
 * @param[in] m The number of vectors or systems.
 * @param[in] w [m] The eigenvalues, or the shifts.
 * @param[in,out] z [nm x m] Gets orthonormal eigenvectors. In a solve, column r holds a right-hand side and gets the
 *   solution for the matrix A − w(r)·I.
 * @param[in] nv The length of `rv`. Not checked.
 * @param rv [n*(2*mbw-1)] (may be NULL) Scratch, of which only n(2mb−1) entries need exist. After a solve, the product of the
 *   first n is ±det(A − w(m)·I).
 * @param rv6 [n] (may be NULL) Scratch.
 * @return 0 on success; −r for the last r whose vector did not converge, and is zero, or whose
 *   system is singular to working precision; 1 with NaN in `z` if the input is not finite;
 *   10n for an impossible size or another value of `e21`.
 */
eispack_int eispack_bandv(eispack_int nm,
                          eispack_int n,
                          eispack_int mbw,
                          const eispack_real *a,
                          eispack_real e21,
                          eispack_int m,
                          const eispack_real *w,
                          eispack_real *z,
                          eispack_int nv,
                          eispack_real *rv,
                          eispack_real *rv6);

/**
 * Finds one eigenvalue of a symmetric band matrix, and deflates it.
 *
 * The matrix is A + t·I, and the eigenvalue is normally the one nearest `t`. On return A + t·I
 * is similar to what it was, and the last row and column of A are zero. For the next
 * eigenvalue, call again with n−1, the same `mb`, and `a`, `t` and `r` as they were returned.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in] mb The number of diagonals in the lower triangle, the main one included. It may exceed `n`.
 * @param[in,out] a [nm x mb] The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
 * @param[in,out] t The shift, which becomes the eigenvalue.
 * @param[in,out] r Zero in the first call. It is raised to the 1-norm of the last row of A without its
 *   diagonal entry, and that row counts as zero once it is negligible beside `r`.
 * @param[in] nv The length of `rv`. Not checked.
 * @param rv [2*mb*mb+4*mb-3] (may be NULL) Scratch.
 * @return 0 on success; n if the iteration did not converge, or, with NaN in `t`, if the input is
 *   not finite; 10n for an impossible size.
 */
eispack_int eispack_bqr(eispack_int nm,
                        eispack_int n,
                        eispack_int mb,
                        eispack_real *a,
                        eispack_real *t,
                        eispack_real *r,
                        eispack_int nv,
                        eispack_real *rv);

/**
 * Balances a complex matrix, which often makes its eigenvalues more accurate.
 *
 * It works as `balanc` does, and takes |re| + |im| for the size of an entry.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real parts of the matrix, which is replaced by the balanced one.
 * @param[in,out] ai [nm x n] The imaginary parts.
 * @param[out] low The first row that is not triangular. It is 1 if all are.
 * @param[out] igh The last such row. It is 1 if there is none.
 * @param[out] scale [n] For j from `low` to `igh`, the factor of column j. For any other j, the row and column
 *   that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
 * @return 0, or a named status.
 */
eispack_int eispack_cbal(eispack_int nm,
                         eispack_int n,
                         eispack_real *ar,
                         eispack_real *ai,
                         eispack_int *low,
                         eispack_int *igh,
                         eispack_real *scale);

/**
 * Turns eigenvectors of the matrix from `cbal` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] low From `cbal`.
 * @param[in] igh From `cbal`.
 * @param[in] scale [n] From `cbal`.
 * @param[in] m The number of vectors.
 * @param[in,out] zr [nm x m] The real parts of the vectors, whose rows are scaled and interchanged.
 * @param[in,out] zi [nm x m] The imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_cbabk2(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *scale,
                           eispack_int m,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Reduces a complex matrix to upper Hessenberg form by elimination with interchanges.
 *
 * It takes half the arithmetic of `corth`, but rounding errors can grow with the order.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`.
 * @param[in] n The order.
 * @param[in] low From `cbal`, or 1.
 * @param[in] igh From `cbal`, or `n`.
 * @param[in,out] ar [nm x n] The real parts of the matrix, which is replaced by the Hessenberg form. Below the
 *   subdiagonal, each multiplier is stored in the entry that it cleared.
 * @param[in,out] ai [nm x n] The imaginary parts.
 * @param[out] int [igh] For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
 * @return 0, or a named status.
 */
eispack_int eispack_comhes(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           eispack_real *ar,
                           eispack_real *ai,
                           eispack_int *int_);

/**
 * Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before
 * it.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] low As for `comhes`.
 * @param[in] igh As for `comhes`.
 * @param[in] ar [nm x igh] The real parts of the multipliers, below the subdiagonal as `comhes` left them.
 * @param[in] ai [nm x igh] The imaginary parts.
 * @param[in] int [igh] From `comhes`.
 * @param[in] m The number of vectors.
 * @param[in,out] zr [nm x m] The real parts of the vectors, of which rows `low` to `igh` change.
 * @param[in,out] zi [nm x m] The imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_combak(eispack_int nm,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *ar,
                           const eispack_real *ai,
                           const eispack_int *int_,
                           eispack_int m,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Reduces a complex matrix to upper Hessenberg form by reflections.
 *
 * For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
 * u, which is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is
 * zero.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`.
 * @param[in] n The order.
 * @param[in] low From `cbal`, or 1.
 * @param[in] igh From `cbal`, or `n`.
 * @param[in,out] ar [nm x n] The real parts of the matrix, which is replaced by the Hessenberg form. All of each u
 *   but its first entry stays below the subdiagonal.
 * @param[in,out] ai [nm x n] The imaginary parts.
 * @param[out] ortr [igh] In `ortr(k)`, the real part of the first entry of that u, or 0 if x was zero.
 * @param[out] orti [igh] The imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_corth(eispack_int nm,
                          eispack_int n,
                          eispack_int low,
                          eispack_int igh,
                          eispack_real *ar,
                          eispack_real *ai,
                          eispack_real *ortr,
                          eispack_real *orti);

/**
 * Turns eigenvectors of the Hessenberg matrix from `corth` into those of the matrix before it.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] low As for `corth`.
 * @param[in] igh As for `corth`.
 * @param[in] ar [nm x igh] The real parts of the subdiagonal and what lies below it, as `corth` left them.
 * @param[in] ai [nm x igh] The imaginary parts.
 * @param[in] ortr [igh] From `corth`. Unlike EISPACK, this library leaves it as it is.
 * @param[in] orti [igh] Likewise.
 * @param[in] m The number of vectors.
 * @param[in,out] zr [nm x m] The real parts of the vectors, of which rows `low` to `igh` change.
 * @param[in,out] zi [nm x m] The imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_cortb(eispack_int nm,
                          eispack_int low,
                          eispack_int igh,
                          const eispack_real *ar,
                          const eispack_real *ai,
                          const eispack_real *ortr,
                          const eispack_real *orti,
                          eispack_int m,
                          eispack_real *zr,
                          eispack_real *zi);

/**
 * Finds the eigenvalues of a complex upper Hessenberg matrix by the LR method.
 *
 * LR is not backward stable, and fails if it sees its entries grow enough to cost half the
 * digits. `comqr` is stable, and faster at large orders.
 *
 * @param[in] nm Leading dimension of `hr` and `hi`.
 * @param[in] n The order.
 * @param[in] low From `cbal`, or 1.
 * @param[in] igh From `cbal`, or `n`.
 * @param[in,out] hr [nm x n] The real parts of the Hessenberg matrix, which is destroyed. What lies below its
 *   subdiagonal is neither read nor changed.
 * @param[in,out] hi [nm x n] The imaginary parts.
 * @param[out] wr [n] The real parts of the eigenvalues.
 * @param[out] wi [n] The imaginary parts.
 * @return 0; j if the iteration failed and only eigenvalues j+1 to n are right; n for a NaN or an
 *   infinity; 10n for an impossible size or index.
 */
eispack_int eispack_comlr(eispack_int nm,
                          eispack_int n,
                          eispack_int low,
                          eispack_int igh,
                          eispack_real *hr,
                          eispack_real *hi,
                          eispack_real *wr,
                          eispack_real *wi);

/**
 * Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the
 * LR method.
 *
 * The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and
 * `comqr2` have no such fault.
 *
 * @param[in] nm Leading dimension of `hr`, `hi`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] low From `cbal`, or 1.
 * @param[in] igh From `cbal`, or `n`.
 * @param[in] int [igh] From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
 * @param[in,out] hr [nm x n] The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
 *   multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re|
 *   + |im| in the triangular form.
 * @param[in,out] hi [nm x n] The imaginary parts.
 * @param[out] wr [n] The real parts of the eigenvalues.
 * @param[out] wi [n] The imaginary parts.
 * @param[out] zr [nm x n] The real parts of the eigenvectors of the matrix before `comhes`. They are not
 *   normalised.
 * @param[out] zi [nm x n] The imaginary parts.
 * @return 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n
 *   for a NaN or an infinity; 10n for an impossible size or index.
 */
eispack_int eispack_comlr2(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_int *int_,
                           eispack_real *hr,
                           eispack_real *hi,
                           eispack_real *wr,
                           eispack_real *wi,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Finds the eigenvectors of a complex upper Hessenberg matrix for some of its eigenvalues.
 *
 * The method is inverse iteration, and each vector costs O(n²).
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the Hessenberg matrix. What lies below its subdiagonal is ignored.
 * @param[in] ai [nm x n] The imaginary parts.
 * @param[in,out] wr [n] The real parts of the eigenvalues, in the order in which `comqr` or `comlr` gave them.
 *   Selected ones that nearly coincide are moved apart by a few rounding errors, to get
 *   independent vectors.
 * @param[in] wi [n] The imaginary parts.
 * @param[in] select [n] True for each eigenvalue whose vector is wanted.
 * @param[in] mm The number of columns of `zr` and `zi`.
 * @param[out] m The number of columns that were filled.
 * @param[out] zr [nm x mm] The real parts of the vectors, each with 1 as its largest component.
 * @param[out] zi [nm x mm] The imaginary parts.
 * @param rm1 [n x n] (may be NULL) Scratch.
 * @param rm2 [n x n] (may be NULL) Not used.
 * @param rv1 [n] (may be NULL) Scratch.
 * @param rv2 [n] (may be NULL) Scratch.
 * @return 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
 *   `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
 *   impossible size.
 */
eispack_int eispack_cinvit(eispack_int nm,
                           eispack_int n,
                           const eispack_real *ar,
                           const eispack_real *ai,
                           eispack_real *wr,
                           const eispack_real *wi,
                           const eispack_int *select,
                           eispack_int mm,
                           eispack_int *m,
                           eispack_real *zr,
                           eispack_real *zi,
                           eispack_real *rm1,
                           eispack_real *rm2,
                           eispack_real *rv1,
                           eispack_real *rv2);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for symmetric A and
 * positive definite B.
 *
 * It reads the upper triangles, whereas `rs` reads the lower.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] A, in the upper triangle. The diagonal and the lower triangle are destroyed.
 * @param[in,out] b [nm x n] B, in the upper triangle, which is kept. The strict lower triangle gets that of the
 *   Cholesky factor.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Zero for eigenvalues only.
 * @param[out] z [nm x n] The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
 *   touched if `matz` is zero.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Scratch.
 * @return 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
 *   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
 */
eispack_int eispack_rsg(eispack_int nm,
                        eispack_int n,
                        eispack_real *a,
                        eispack_real *b,
                        eispack_real *w,
                        eispack_int matz,
                        eispack_real *z,
                        eispack_real *fv1,
                        eispack_real *fv2);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of A·B·x = λ·x for symmetric A and
 * positive definite B.
 *
 * It reads the upper triangles, whereas `rs` reads the lower.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] A, in the upper triangle. The diagonal and the lower triangle are destroyed.
 * @param[in,out] b [nm x n] B, in the upper triangle, which is kept. The strict lower triangle gets that of the
 *   Cholesky factor.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Zero for eigenvalues only.
 * @param[out] z [nm x n] The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
 *   touched if `matz` is zero.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Scratch.
 * @return 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
 *   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
 */
eispack_int eispack_rsgab(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *b,
                          eispack_real *w,
                          eispack_int matz,
                          eispack_real *z,
                          eispack_real *fv1,
                          eispack_real *fv2);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of B·A·x = λ·x for symmetric A and
 * positive definite B.
 *
 * It reads the upper triangles, whereas `rs` reads the lower.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] A, in the upper triangle. The diagonal and the lower triangle are destroyed.
 * @param[in,out] b [nm x n] B, in the upper triangle, which is kept. The strict lower triangle gets that of the
 *   Cholesky factor.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Zero for eigenvalues only.
 * @param[out] z [nm x n] The eigenvectors, scaled so that Zᵀ·B⁻¹·Z = I. It may be the same array as `a`, and is
 *   not touched if `matz` is zero.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Scratch.
 * @return 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
 *   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
 */
eispack_int eispack_rsgba(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *b,
                          eispack_real *w,
                          eispack_int matz,
                          eispack_real *z,
                          eispack_real *fv1,
                          eispack_real *fv2);

/**
 * Reduces A·x = λ·B·x, for symmetric A and positive definite B, to a symmetric eigenproblem.
 *
 * With B = L·Lᵀ, the matrix L⁻¹·A·L⁻ᵀ has the same eigenvalues.
 *
 * @param[in] nm Leading dimension of `a` and `b`.
 * @param[in] n The order, or minus the order if L is already in `b` and `dl`.
 * @param[in,out] a [nm x abs(n)] A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
 *   matrix.
 * @param[in,out] b [nm x abs(n)] B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
 *   holds it if `n` is negative.
 * @param[in,out] dl [abs(n)] Gets the diagonal of L, or holds it if `n` is negative.
 * @return 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
 *   the input is not finite; 10n for an impossible size.
 */
eispack_int eispack_reduc(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *b,
                          eispack_real *dl);

/**
 * Reduces A·B·x = λ·x or B·A·x = λ·x, for symmetric A and positive definite B, to a symmetric
 * eigenproblem.
 *
 * With B = L·Lᵀ, the matrix Lᵀ·A·L has the same eigenvalues.
 *
 * @param[in] nm Leading dimension of `a` and `b`.
 * @param[in] n The order, or minus the order if L is already in `b` and `dl`.
 * @param[in,out] a [nm x abs(n)] A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
 *   matrix.
 * @param[in,out] b [nm x abs(n)] B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
 *   holds it if `n` is negative.
 * @param[in,out] dl [abs(n)] Gets the diagonal of L, or holds it if `n` is negative.
 * @return 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
 *   the input is not finite; 10n for an impossible size.
 */
eispack_int eispack_reduc2(eispack_int nm,
                           eispack_int n,
                           eispack_real *a,
                           eispack_real *b,
                           eispack_real *dl);

/**
 * Turns eigenvectors of the matrix from `reduc` or `reduc2` into those of A·x = λ·B·x or
 * A·B·x = λ·x.
 *
 * @param[in] nm Leading dimension of `b` and `z`.
 * @param[in] n The order.
 * @param[in] b [nm x n] The strict lower triangle of the Cholesky factor L, as the reduction left it.
 * @param[in] dl [n] The diagonal of L.
 * @param[in] m The number of vectors.
 * @param[in,out] z [nm x m] The vectors, which are multiplied by L⁻ᵀ. All are NaN if the input is not finite.
 * @return 0, or a named status.
 */
eispack_int eispack_rebak(eispack_int nm,
                          eispack_int n,
                          const eispack_real *b,
                          const eispack_real *dl,
                          eispack_int m,
                          eispack_real *z);

/**
 * Turns eigenvectors of the matrix from `reduc2` into those of B·A·x = λ·x.
 *
 * @param[in] nm Leading dimension of `b` and `z`.
 * @param[in] n The order.
 * @param[in] b [nm x n] The strict lower triangle of the Cholesky factor L, as the reduction left it.
 * @param[in] dl [n] The diagonal of L.
 * @param[in] m The number of vectors.
 * @param[in,out] z [nm x m] The vectors, which are multiplied by L. All are NaN if the input is not finite.
 * @return 0, or a named status.
 */
eispack_int eispack_rebakb(eispack_int nm,
                           eispack_int n,
                           const eispack_real *b,
                           const eispack_real *dl,
                           eispack_int m,
                           eispack_real *z);

/**
 * Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
 *
 * The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
 * balancing may have done harm, the results are checked against the matrix as given and
 * refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
 * come in the original EISPACK's order.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix. It is destroyed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @param[in] matz 0 for the eigenvalues alone, and anything else for the eigenvectors too.
 * @param[out] z [nm x n] The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a pair j,
 *   j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
 *   and the other vector is its conjugate. Not touched if `matz` is 0.
 * @param iv1 [n] (may be NULL) Not used.
 * @param fv1 [n] (may be NULL) Scratch.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n >
 *   nm.
 */
eispack_int eispack_rg(eispack_int nm,
                       eispack_int n,
                       eispack_real *a,
                       eispack_real *wr,
                       eispack_real *wi,
                       eispack_int matz,
                       eispack_real *z,
                       eispack_int *iv1,
                       eispack_real *fv1);

/**
 * Finds all eigenvalues of a real upper Hessenberg matrix by the QR iteration.
 *
 * Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2`
 * gives.
 *
 * @param[in] nm Leading dimension of `h`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `balanc`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `balanc`; n if the matrix was not balanced.
 * @param[in,out] h [nm x n] The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
 *   changed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
 *   `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
 *   `low` or `igh`.
 */
eispack_int eispack_hqr(eispack_int nm,
                        eispack_int n,
                        eispack_int low,
                        eispack_int igh,
                        eispack_real *h,
                        eispack_real *wr,
                        eispack_real *wi);

/**
 * Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR
 * iteration.
 *
 * Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that
 * `hqr` gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly
 * parallel if the matrix is defective.
 *
 * @param[in] nm Leading dimension of `h` and `z`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `balanc`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `balanc`; n if the matrix was not balanced.
 * @param[in,out] h [nm x n] The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
 *   changed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @param[in,out] z [nm x n] On entry the transformation from `eltran` or `ortran`, or the identity for the vectors
 *   of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
 *   a pair j, j+1, those columns hold the real and the imaginary part of the vector of
 *   eigenvalue j.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n
 *   for an impossible size, `low` or `igh`.
 */
eispack_int eispack_hqr2(eispack_int nm,
                         eispack_int n,
                         eispack_int low,
                         eispack_int igh,
                         eispack_real *h,
                         eispack_real *wr,
                         eispack_real *wi,
                         eispack_real *z);

/**
 * Finds all eigenvalues, and optionally all eigenvectors, of a complex general matrix.
 *
 * The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
 * balancing may have done harm, the results are checked against the matrix as given and
 * refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
 * come in the original EISPACK's order.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real part of the matrix. It is destroyed.
 * @param[in,out] ai [nm x n] Its imaginary part. It is destroyed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @param[in] matz 0 for the eigenvalues alone, and anything else for the eigenvectors too.
 * @param[out] zr [nm x n] The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
 *   Not touched if `matz` is 0.
 * @param[out] zi [nm x n] Their imaginary parts. Not touched if `matz` is 0.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Not used.
 * @param fv3 [n] (may be NULL) Not used.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n
 *   if n > nm.
 */
eispack_int eispack_cg(eispack_int nm,
                       eispack_int n,
                       eispack_real *ar,
                       eispack_real *ai,
                       eispack_real *wr,
                       eispack_real *wi,
                       eispack_int matz,
                       eispack_real *zr,
                       eispack_real *zi,
                       eispack_real *fv1,
                       eispack_real *fv2,
                       eispack_real *fv3);

/**
 * Finds all eigenvalues of a complex upper Hessenberg matrix by the QR iteration.
 *
 * Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2`
 * gives.
 *
 * @param[in] nm Leading dimension of `hr` and `hi`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `cbal`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `cbal`; n if the matrix was not balanced.
 * @param[in,out] hr [nm x n] The real part of the matrix, which is destroyed. Entries below the subdiagonal are neither
 *   read nor changed.
 * @param[in,out] hi [nm x n] Its imaginary part, likewise.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
 *   the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible
 *   size, `low` or `igh`.
 */
eispack_int eispack_comqr(eispack_int nm,
                          eispack_int n,
                          eispack_int low,
                          eispack_int igh,
                          eispack_real *hr,
                          eispack_real *hi,
                          eispack_real *wr,
                          eispack_real *wi);

/**
 * Finds all eigenvalues and eigenvectors of a complex matrix that `corth` has reduced.
 *
 * The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg
 * from the start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the
 * original EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get
 * finite vectors with small residuals, which are nearly parallel if the matrix is defective.
 *
 * @param[in] nm Leading dimension of `hr`, `hi`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `cbal`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `cbal`; n if the matrix was not balanced.
 * @param[in,out] ortr [igh] The real parts of the reflections' first entries, from `corth`, in `low`+1 to `igh`-1.
 *   The original destroys them.
 * @param[in,out] orti [igh] Their imaginary parts, likewise.
 * @param[in,out] hr [nm x n] The real part of the matrix as `corth` left it. The Hessenberg part is destroyed, and
 *   the reflections below it are kept.
 * @param[in,out] hi [nm x n] Its imaginary part, likewise.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @param[out] zr [nm x n] The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
 * @param[out] zi [nm x n] Their imaginary parts.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n
 *   for an impossible size, `low` or `igh`.
 */
eispack_int eispack_comqr2(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           eispack_real *ortr,
                           eispack_real *orti,
                           eispack_real *hr,
                           eispack_real *hi,
                           eispack_real *wr,
                           eispack_real *wi,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Balances a real matrix, which often makes its eigenvalues more accurate.
 *
 * Rows and columns are interchanged until the matrix is upper triangular outside rows `low` to
 * `igh`. Those rows and columns are then scaled by powers of 16, without rounding, until each
 * row's norm is near its column's. Scaling can harm eigenvectors if the matrix has tiny
 * entries that mean nothing.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, which is replaced by the balanced one.
 * @param[out] low The first row that is not triangular. It is 1 if all are.
 * @param[out] igh The last such row. It is 1 if there is none.
 * @param[out] scale [n] For j from `low` to `igh`, the factor of column j. For any other j, the row and column
 *   that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
 * @return 0, or a named status.
 */
eispack_int eispack_balanc(eispack_int nm,
                           eispack_int n,
                           eispack_real *a,
                           eispack_int *low,
                           eispack_int *igh,
                           eispack_real *scale);

/**
 * Turns eigenvectors of the matrix from `balanc` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `z`.
 * @param[in] n The order.
 * @param[in] low From `balanc`.
 * @param[in] igh From `balanc`.
 * @param[in] scale [n] From `balanc`.
 * @param[in] m The number of columns of `z` to transform.
 * @param[in,out] z [nm x m] The vectors, whose rows are scaled and interchanged.
 * @return 0, or a named status.
 */
eispack_int eispack_balbak(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *scale,
                           eispack_int m,
                           eispack_real *z);

/**
 * Reduces a real matrix to upper Hessenberg form by elimination with interchanges.
 *
 * It takes half the arithmetic of `orthes`, but rounding errors can grow with the order.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in] low From `balanc`, or 1.
 * @param[in] igh From `balanc`, or `n`.
 * @param[in,out] a [nm x n] The matrix, which is replaced by the Hessenberg form. Below the subdiagonal, each
 *   multiplier is stored in the entry that it cleared.
 * @param[out] int [igh] For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
 * @return 0, or a named status.
 */
eispack_int eispack_elmhes(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           eispack_real *a,
                           eispack_int *int_);

/**
 * Forms the transformation of `elmhes` as a matrix, for `hqr2`.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] low As for `elmhes`.
 * @param[in] igh As for `elmhes`.
 * @param[in] a [nm x igh] The multipliers, below the subdiagonal as `elmhes` left them.
 * @param[in] int [igh] From `elmhes`.
 * @param[out] z [nm x n] The matrix Z with A·Z = Z·H.
 * @return 0, or a named status.
 */
eispack_int eispack_eltran(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *a,
                           const eispack_int *int_,
                           eispack_real *z);

/**
 * Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before
 * it.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] low As for `elmhes`.
 * @param[in] igh As for `elmhes`.
 * @param[in] a [nm x igh] The multipliers, below the subdiagonal as `elmhes` left them.
 * @param[in] int [igh] From `elmhes`.
 * @param[in] m The number of columns of `z` to transform.
 * @param[in,out] z [nm x m] The vectors, of which rows `low` to `igh` change.
 * @return 0, or a named status.
 */
eispack_int eispack_elmbak(eispack_int nm,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *a,
                           const eispack_int *int_,
                           eispack_int m,
                           eispack_real *z);

/**
 * Reduces a real matrix to upper Hessenberg form by reflections.
 *
 * For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
 * u, which is x with sign(x(1))·‖x‖ added to its first entry.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in] low From `balanc`, or 1.
 * @param[in] igh From `balanc`, or `n`.
 * @param[in,out] a [nm x n] The matrix, which is replaced by the Hessenberg form. All of each u but its first entry
 *   stays below the subdiagonal.
 * @param[out] ort [igh] In `ort(k)`, the first entry of that u, or 0 if x was zero.
 * @return 0, or a named status.
 */
eispack_int eispack_orthes(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           eispack_real *a,
                           eispack_real *ort);

/**
 * Forms the transformation of `orthes` as a matrix, for `hqr2`.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] low As for `orthes`.
 * @param[in] igh As for `orthes`.
 * @param[in] a [nm x igh] The subdiagonal and what lies below it, as `orthes` left them.
 * @param[in] ort [igh] From `orthes`. Unlike EISPACK, this library leaves it as it is.
 * @param[out] z [nm x n] The orthogonal matrix Q with A·Q = Q·H.
 * @return 0, or a named status.
 */
eispack_int eispack_ortran(eispack_int nm,
                           eispack_int n,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *a,
                           const eispack_real *ort,
                           eispack_real *z);

/**
 * Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before
 * it.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] low As for `orthes`.
 * @param[in] igh As for `orthes`.
 * @param[in] a [nm x igh] The subdiagonal and what lies below it, as `orthes` left them.
 * @param[in] ort [igh] From `orthes`. Unlike EISPACK, this library leaves it as it is.
 * @param[in] m The number of columns of `z` to transform.
 * @param[in,out] z [nm x m] The vectors, of which rows `low` to `igh` change.
 * @return 0, or a named status.
 */
eispack_int eispack_ortbak(eispack_int nm,
                           eispack_int low,
                           eispack_int igh,
                           const eispack_real *a,
                           const eispack_real *ort,
                           eispack_int m,
                           eispack_real *z);

/**
 * Finds the eigenvectors of a real upper Hessenberg matrix for some of its eigenvalues.
 *
 * The method is inverse iteration, and each vector costs O(n²).
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The Hessenberg matrix. What lies below its subdiagonal is ignored.
 * @param[in,out] wr [n] The real parts of the eigenvalues, in the order in which `hqr` gave them. Selected ones
 *   that nearly coincide are moved apart by a few rounding errors, to get independent
 *   vectors.
 * @param[in] wi [n] The imaginary parts.
 * @param[in,out] select [n] True for each eigenvalue whose vector is wanted. If both of a conjugate pair are
 *   selected, the second flag is cleared.
 * @param[in] mm The number of columns of `z`.
 * @param[out] m The number of columns that were filled.
 * @param[out] z [nm x mm] The vectors, each with 1 as its largest component. That of a complex eigenvalue takes
 *   two columns, its real and its imaginary part.
 * @param rm1 [n x n] (may be NULL) Scratch.
 * @param rv1 [n] (may be NULL) Scratch.
 * @param rv2 [n] (may be NULL) Scratch.
 * @return 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
 *   `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
 *   impossible size.
 */
eispack_int eispack_invit(eispack_int nm,
                          eispack_int n,
                          const eispack_real *a,
                          eispack_real *wr,
                          const eispack_real *wi,
                          eispack_int *select,
                          eispack_int mm,
                          eispack_int *m,
                          eispack_real *z,
                          eispack_real *rm1,
                          eispack_real *rv1,
                          eispack_real *rv2);

/**
 * Eigenvalues, and optionally eigenvectors, of a complex Hermitian matrix.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real part, of which only the lower triangle is read. The strict lower triangle may
 *   be overwritten.
 * @param[in,out] ai [nm x n] The imaginary part, of which only the strict lower triangle is read. That may be
 *   overwritten.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] zr [nm x n] The real parts of the orthonormal eigenvectors, if `matz` is not 0.
 * @param[out] zi [nm x n] Their imaginary parts. The last component of each vector is real.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Not used.
 * @param fm1 [2 x n] (may be NULL) Scratch.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_ch(eispack_int nm,
                       eispack_int n,
                       eispack_real *ar,
                       eispack_real *ai,
                       eispack_real *w,
                       eispack_int matz,
                       eispack_real *zr,
                       eispack_real *zi,
                       eispack_real *fv1,
                       eispack_real *fv2,
                       eispack_real *fm1);

/**
 * Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for
 * `htribk`.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real part, of which only the lower triangle is read. On return each row holds, left
 *   of the diagonal, the real part of the vector u of its reflection.
 * @param[in,out] ai [nm x n] The imaginary part, of which only the strict lower triangle is read. On return each row
 *   holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
 * @param[out] d [n] The diagonal of the tridiagonal matrix.
 * @param[out] e [n] Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
 * @param[out] e2 [n] The squares of `e`. May be `e`, which then holds the subdiagonal.
 * @param[out] tau [2 x n] The real and imaginary parts of the phases that make the subdiagonal real.
 * @return 0, or a named status.
 */
eispack_int eispack_htridi(eispack_int nm,
                           eispack_int n,
                           eispack_real *ar,
                           eispack_real *ai,
                           eispack_real *d,
                           eispack_real *e,
                           eispack_real *e2,
                           eispack_real *tau);

/**
 * As `htridi`, for a Hermitian matrix that is stored in one real array.
 *
 * @param[in] nm Leading dimension of `a`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part at
 *   `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
 * @param[out] d [n] The diagonal of the tridiagonal matrix.
 * @param[out] e [n] Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
 * @param[out] e2 [n] The squares of `e`. May be `e`, which then holds the subdiagonal.
 * @param[out] tau [2 x n] The real and imaginary parts of the phases that make the subdiagonal real.
 * @return 0, or a named status.
 */
eispack_int eispack_htrid3(eispack_int nm,
                           eispack_int n,
                           eispack_real *a,
                           eispack_real *d,
                           eispack_real *e,
                           eispack_real *e2,
                           eispack_real *tau);

/**
 * Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian
 * matrix.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The strict lower triangle as `htridi` left it.
 * @param[in] ai [nm x n] The lower triangle as `htridi` left it.
 * @param[in] tau [2 x n] The phases from `htridi`.
 * @param[in] m How many vectors.
 * @param[in,out] zr [nm x m] The real vectors. On return, the real parts of the eigenvectors.
 * @param[out] zi [nm x m] Their imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_htribk(eispack_int nm,
                           eispack_int n,
                           const eispack_real *ar,
                           const eispack_real *ai,
                           const eispack_real *tau,
                           eispack_int m,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian
 * matrix.
 *
 * @param[in] nm Leading dimension of `a`, `zr` and `zi`, at least `n`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The reflections, as `htrid3` left them.
 * @param[in] tau [2 x n] The phases from `htrid3`.
 * @param[in] m How many vectors.
 * @param[in,out] zr [nm x m] The real vectors. On return, the real parts of the eigenvectors.
 * @param[out] zi [nm x m] Their imaginary parts.
 * @return 0, or a named status.
 */
eispack_int eispack_htrib3(eispack_int nm,
                           eispack_int n,
                           const eispack_real *a,
                           const eispack_real *tau,
                           eispack_int m,
                           eispack_real *zr,
                           eispack_real *zi);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of a real symmetric matrix by
 * Jacobi's method.
 *
 * It has the arguments of `rs`, and trades speed for relative accuracy: every eigenvalue of a
 * positive definite matrix is accurate, however small, if scaling the diagonal to ones makes
 * the matrix well conditioned. The signs of the vectors may differ from those of `rs`.
 *
 * It is not an EISPACK routine, and the routine of this name in Numerical Recipes has other
 * arguments. Above order 32 it needs memory for a copy of each matrix.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix, in the lower triangle. It is not changed.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Not zero if the eigenvectors are wanted.
 * @param[out] z [nm x n] The orthonormal eigenvectors, if they are wanted. It may be `a`.
 * @param fv1 [n] (may be NULL) Not used.
 * @param fv2 [n] (may be NULL) Not used.
 * @return 0; 1 if the matrix is not finite or the rotations do not converge; 10n if a size is
 *   impossible, memory is refused or an eigenvalue overflows.
 */
eispack_int eispack_jacobi(eispack_int nm,
                           eispack_int n,
                           const eispack_real *a,
                           eispack_real *w,
                           eispack_int matz,
                           eispack_real *z,
                           eispack_real *fv1,
                           eispack_real *fv2);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
 *
 * Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at
 * the parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three
 * are negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean
 * nothing.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix A, which is destroyed.
 * @param[in,out] b [nm x n] The matrix B, which is destroyed.
 * @param[out] alfr [n] The real parts of the numerators, in no particular order.
 * @param[out] alfi [n] Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
 *   the positive part first.
 * @param[out] beta [n] The denominators, which are never negative.
 * @param[in] matz Non-zero if eigenvectors are wanted.
 * @param[out] z [nm x n] The eigenvectors, each with a largest component of modulus 1. The two columns of a pair
 *   hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
 * @return 0 on success; j if the iteration failed, and only eigenvalues j+1 to n are right and no
 *   vectors; n if A or B holds a NaN or an infinity; 10·n if n > nm.
 */
eispack_int eispack_rgg(eispack_int nm,
                        eispack_int n,
                        eispack_real *a,
                        eispack_real *b,
                        eispack_real *alfr,
                        eispack_real *alfi,
                        eispack_real *beta,
                        eispack_int matz,
                        eispack_real *z);

/**
 * Reduces a real pencil to Hessenberg-triangular form, the first step of the QZ algorithm.
 *
 * A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity,
 * all outputs are NaN.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix A. On return it is upper Hessenberg, with its zeros stored.
 * @param[in,out] b [nm x n] The matrix B. On return it is upper triangular, with its zeros stored.
 * @param[in] matz True if Z is wanted, as it is for eigenvectors.
 * @param[out] z [nm x n] The matrix Z. Not used if `matz` is false.
 * @return 0, or a named status.
 */
eispack_int eispack_qzhes(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *b,
                          eispack_int matz,
                          eispack_real *z);

/**
 * Reduces a Hessenberg-triangular pencil to quasi-triangular form, the second step of the QZ
 * algorithm.
 *
 * If `matz` is false, only the diagonal blocks, which give the eigenvalues, are computed.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of its
 *   subdiagonal are non-zero, and all below them are zero.
 * @param[in,out] b [nm x n] An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
 *   threshold for its negligible entries if n > 1.
 * @param[in] eps1 An entry is negligible if it is at most this times the largest row sum of its matrix. A
 *   value below the machine precision, such as 0, stands for that precision. At that
 *   precision, a subdiagonal entry must also be negligible beside its neighbours.
 * @param[in] matz True if the transformation of the columns is wanted, as it is for eigenvectors.
 * @param[in,out] z [nm x n] The matrix from `qzhes`, or the identity, which is multiplied by that transformation.
 *   Not used if `matz` is false.
 * @return 0 on success; j if the iteration failed, and only rows j+1 to n are reduced; n if the
 *   input holds a NaN or an infinity, which fills `a` and `b` with NaN; 10·n if n > nm.
 */
eispack_int eispack_qzit(eispack_int nm,
                         eispack_int n,
                         eispack_real *a,
                         eispack_real *b,
                         eispack_real eps1,
                         eispack_int matz,
                         eispack_real *z);

/**
 * Finds the eigenvalues of a quasi-triangular pencil, the third step of the QZ algorithm.
 *
 * Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or
 * an infinity, all eigenvalues are NaN.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The quasi-triangular matrix from `qzit`. On return only conjugate pairs have 2 × 2
 *   blocks.
 * @param[in,out] b [nm x n] The triangular matrix from `qzit`, transformed along with `a`. `b(n,1)` is kept.
 * @param[out] alfr [n] The real parts of the numerators.
 * @param[out] alfi [n] Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
 *   the positive part first.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[in] matz True if `z` is to be updated, as it must be for eigenvectors.
 * @param[in,out] z [nm x n] The matrix from `qzit`, which is multiplied by the transformation of the columns. Not
 *   used if `matz` is false.
 * @return 0, or a named status.
 */
eispack_int eispack_qzval(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *b,
                          eispack_real *alfr,
                          eispack_real *alfi,
                          eispack_real *beta,
                          eispack_int matz,
                          eispack_real *z);

/**
 * Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step
 * of the QZ algorithm.
 *
 * If the input holds a NaN or an infinity, `z` is filled with NaN.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The quasi-triangular matrix from `qzval`.
 * @param[in,out] b [nm x n] The triangular matrix from `qzval`, which is destroyed.
 * @param[in] alfr [n] The real parts of the numerators, from `qzval`.
 * @param[in] alfi [n] Their imaginary parts.
 * @param[in] beta [n] The denominators.
 * @param[in,out] z [nm x n] The transformation from `qzval`, or the identity for the vectors of this pencil itself.
 *   On return it holds the eigenvectors, stored and scaled as in `rgg`.
 * @return 0, or a named status.
 */
eispack_int eispack_qzvec(eispack_int nm,
                          eispack_int n,
                          const eispack_real *a,
                          eispack_real *b,
                          const eispack_real *alfr,
                          const eispack_real *alfi,
                          const eispack_real *beta,
                          eispack_real *z);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of a sign-symmetric tridiagonal
 * matrix.
 *
 * No product a(i,1)·a(i−1,3) may be negative. The eigenvalues are then real.
 *
 * The vectors come through a diagonal similarity, and lose accuracy as its entries spread over
 * many decades.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x 3] The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
 *   superdiagonal in rows 1 to n−1 of column 3.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[in] matz Zero for eigenvalues only.
 * @param[out] z [nm x n] The eigenvectors, not normalised. Not touched if `matz` is zero.
 * @param fv1 [n] (may be NULL) Scratch.
 * @return 0 on success; n+i if a(i,1) and a(i−1,3) have opposite signs; 2n+i if vectors are wanted
 *   and just one of them is zero; j if only the first j−1 eigenvalues converged; 1 with NaN
 *   in `w` if `a` is not finite; 10n for an impossible size.
 */
eispack_int eispack_rt(eispack_int nm,
                       eispack_int n,
                       const eispack_real *a,
                       eispack_real *w,
                       eispack_int matz,
                       eispack_real *z,
                       eispack_real *fv1);

/**
 * Finds a symmetric tridiagonal matrix with the eigenvalues of a sign-symmetric one.
 *
 * @param[in] nm Leading dimension of `t`.
 * @param[in] n The order.
 * @param[in] t [nm x 3] The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
 *   superdiagonal in rows 1 to n−1 of column 3.
 * @param[out] d [n] The diagonal of the symmetric matrix.
 * @param[out] e [n] Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
 * @param[out] e2 [n] The squares of those. It may be the same array as `e`, which then holds `e`.
 * @return 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; −(3n+i) for the last i
 *   where just one of them is zero, in which case the results are complete and the
 *   eigenvalues right, but `bakvec` cannot give vectors; 1 with NaN in `d` if `t` is not
 *   finite; 10n for an impossible size.
 */
eispack_int eispack_figi(eispack_int nm,
                         eispack_int n,
                         const eispack_real *t,
                         eispack_real *d,
                         eispack_real *e,
                         eispack_real *e2);

/**
 * Makes a sign-symmetric tridiagonal matrix symmetric by a diagonal similarity, and returns
 * both.
 *
 * Given `d`, `e` and `z`, `imtql2` finds the eigenvectors of the original matrix.
 *
 * @param[in] nm Leading dimension of `t` and `z`.
 * @param[in] n The order.
 * @param[in] t [nm x 3] The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
 *   superdiagonal in rows 1 to n−1 of column 3.
 * @param[out] d [n] The diagonal of the symmetric matrix.
 * @param[out] e [n] Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
 * @param[out] z [nm x n] The diagonal matrix D with D(i) = D(i−1)·e(i)/t(i−1,3). It starts at 1, and again
 *   wherever e(i) is zero; a stretch that would overflow is scaled down as a whole.
 * @return 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; 2n+i if just one of them
 *   is zero; 1 with NaN in `d` if `t` is not finite; 10n for an impossible size.
 */
eispack_int eispack_figi2(eispack_int nm,
                          eispack_int n,
                          const eispack_real *t,
                          eispack_real *d,
                          eispack_real *e,
                          eispack_real *z);

/**
 * Turns eigenvectors of the symmetric matrix from `figi` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `t` and `z`.
 * @param[in] n The order.
 * @param[in] t [nm x 3] The matrix that was given to `figi`. Its diagonal is not read.
 * @param[in,out] e [n] The subdiagonal from `figi`, in `e(2)` to `e(n)`. It is destroyed.
 * @param[in] m The number of vectors.
 * @param[in,out] z [nm x m] The vectors, which are multiplied by the diagonal matrix that `figi2` describes.
 * @return 0 on success; 2n+i if just one of t(i,1) and t(i−1,3) is zero, or e(i) is zero and they
 *   are not; 1 with NaN in `z` if the input is not finite; 10n for an impossible size.
 */
eispack_int eispack_bakvec(eispack_int nm,
                           eispack_int n,
                           const eispack_real *t,
                           eispack_real *e,
                           eispack_int m,
                           eispack_real *z);

/**
 * The singular value decomposition A = U diag(w) V' of a real m by n matrix of either shape.
 *
 * The singular values are not negative and not sorted. Up to n = 32 their order and the signs
 * of the vectors are the original's. If m < n, then n - m of them are zero to working
 * precision, the matching columns of V span the null space, and those of U are not unit
 * vectors.
 *
 * @param[in] nm Leading dimension of `a`, `u` and `v`: at least m, and at least n if `matv` is true.
 * @param[in] m The number of rows of A.
 * @param[in] n The number of columns of A.
 * @param[in] a [nm x n] The matrix. It is unchanged unless it is also `u` or `v`.
 * @param[out] w [n] The singular values.
 * @param[in] matu Whether U is wanted.
 * @param[out] u [nm x n] U, in the first m rows, if `matu` is true. Otherwise those rows are scratch, and C may
 *   pass null. It may be the same array as `a`.
 * @param[in] matv Whether V is wanted.
 * @param[out] v [nm x n] V, in the first n rows, if `matv` is true. Otherwise it is not touched. It may be the
 *   same array as `a` or `u` if `matu` is false.
 * @param rv1 [n] (may be NULL) Scratch.
 * @return 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
 *   n if A holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
 */
eispack_int eispack_svd(eispack_int nm,
                        eispack_int m,
                        eispack_int n,
                        const eispack_real *a,
                        eispack_real *w,
                        eispack_int matu,
                        eispack_real *u,
                        eispack_int matv,
                        eispack_real *v,
                        eispack_real *rv1);

/**
 * The singular value decomposition A = U diag(w) V' towards solving A X = B by least squares.
 *
 * U is never formed: it is applied to B. Column k of the solution of least norm is the sum of
 * V(:,j) b(j,k) / w(j) over those j whose w(j) the caller does not count as zero. The singular
 * values are as `svd` gives them. The extra memory is a few n by n matrices, whatever m is.
 *
 * @param[in] nm Leading dimension of `a` and `b`, at least max(m, n).
 * @param[in] m The number of rows of A and B.
 * @param[in] n The number of columns of A.
 * @param[in,out] a [nm x n] The matrix. On return the first n rows hold V, and any below are overwritten.
 * @param[out] w [n] The singular values, not negative and not sorted.
 * @param[in] ip The number of columns of B, which may be 0.
 * @param[in,out] b [nm x ip] The right-hand sides. On return the first n rows hold U'B. If m > n, the rest of each
 *   column has the norm of the part of that right-hand side that U does not span: the
 *   residual, if A has full rank.
 * @param rv1 [n] (may be NULL) Scratch.
 * @return 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
 *   n if A or B holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
 */
eispack_int eispack_minfit(eispack_int nm,
                           eispack_int m,
                           eispack_int n,
                           eispack_real *a,
                           eispack_real *w,
                           eispack_int ip,
                           eispack_real *b,
                           eispack_real *rv1);

/**
 * Eigenvalues, and optionally eigenvectors, of a real symmetric matrix.
 *
 * It reads the lower triangle, whereas `rsg` reads the upper.
 *
 * @param[in] nm Leading dimension of `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. If `matz` is 0, the strict lower
 *   triangle may be overwritten.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] z [nm x n] The orthonormal eigenvectors, if `matz` is not 0. May be `a`.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Not used.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_rs(eispack_int nm,
                       eispack_int n,
                       eispack_real *a,
                       eispack_real *w,
                       eispack_int matz,
                       eispack_real *z,
                       eispack_real *fv1,
                       eispack_real *fv2);

/**
 * All eigenvalues of a real symmetric matrix, and eigenvectors for the smallest.
 *
 * @param[in] nm Leading dimension of `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. The strict lower triangle may be
 *   overwritten.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[in] m How many eigenvectors, at most `n`. There are none if it is not positive.
 * @param[out] z [nm x m] The orthonormal eigenvectors of the `m` smallest eigenvalues.
 * @param fwork [8*n] (may be NULL) Scratch.
 * @param iwork [n] (may be NULL) Scratch.
 * @return 0; or j if eigenvalue or vector j was not found.
 */
eispack_int eispack_rsm(eispack_int nm,
                        eispack_int n,
                        eispack_real *a,
                        eispack_real *w,
                        eispack_int m,
                        eispack_real *z,
                        eispack_real *fwork,
                        eispack_int *iwork);

/**
 * Eigenvalues, and optionally eigenvectors, of a packed real symmetric matrix.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] nv The length of `a`.
 * @param[in,out] a [nv] The lower triangle, row after row. Destroyed.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] z [nm x n] The orthonormal eigenvectors, if `matz` is not 0.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Not used.
 * @return 0; 20n if `nv` is less than n(n+1)/2; or j if only the first j-1 eigenvalues were found,
 *   unordered.
 */
eispack_int eispack_rsp(eispack_int nm,
                        eispack_int n,
                        eispack_int nv,
                        eispack_real *a,
                        eispack_real *w,
                        eispack_int matz,
                        eispack_real *z,
                        eispack_real *fv1,
                        eispack_real *fv2);

/**
 * Reduces a real symmetric matrix to tridiagonal form, keeping the reflections for `trbak1`.
 *
 * @param[in] nm Leading dimension of `a`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. On return each row holds, left of
 *   the diagonal, the vector of its reflection.
 * @param[out] d [n] The diagonal of the tridiagonal matrix.
 * @param[out] e [n] Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
 * @param[out] e2 [n] The squares of `e`. May be `e`, which then holds the subdiagonal.
 * @return 0, or a named status.
 */
eispack_int eispack_tred1(eispack_int nm,
                          eispack_int n,
                          eispack_real *a,
                          eispack_real *d,
                          eispack_real *e,
                          eispack_real *e2);

/**
 * Reduces a real symmetric matrix to tridiagonal form, and forms the transformation for
 * `tql2`.
 *
 * @param[in] nm Leading dimension of `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix A, of which only the lower triangle is read.
 * @param[out] d [n] The diagonal of the tridiagonal matrix T.
 * @param[out] e [n] Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
 * @param[out] z [nm x n] The orthogonal Q for which Q'AQ = T. May be `a`.
 * @return 0, or a named status.
 */
eispack_int eispack_tred2(eispack_int nm,
                          eispack_int n,
                          const eispack_real *a,
                          eispack_real *d,
                          eispack_real *e,
                          eispack_real *z);

/**
 * Reduces a packed real symmetric matrix to tridiagonal form, keeping the reflections for
 * `trbak3`.
 *
 * @param[in] n The order.
 * @param[in] nv Not used.
 * @param[in,out] a [n*(n+1)/2] The lower triangle, row after row. On return each row holds the vector u of its
 *   reflection, and then |u|/sqrt(2).
 * @param[out] d [n] The diagonal of the tridiagonal matrix.
 * @param[out] e [n] Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
 * @param[out] e2 [n] The squares of `e`. May be `e`, which then holds the subdiagonal.
 * @return 0, or a named status.
 */
eispack_int eispack_tred3(eispack_int n,
                          eispack_int nv,
                          eispack_real *a,
                          eispack_real *d,
                          eispack_real *e,
                          eispack_real *e2);

/**
 * Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The reflections, in the strict lower triangle as `tred1` left them.
 * @param[in] e [n] The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
 * @param[in] m How many vectors.
 * @param[in,out] z [nm x m] The vectors, which are transformed in place.
 * @return 0, or a named status.
 */
eispack_int eispack_trbak1(eispack_int nm,
                           eispack_int n,
                           const eispack_real *a,
                           const eispack_real *e,
                           eispack_int m,
                           eispack_real *z);

/**
 * Turns eigenvectors of the tridiagonal matrix from `tred3` into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] nv Not used.
 * @param[in] a [n*(n+1)/2] The reflections, as `tred3` left them.
 * @param[in] m How many vectors.
 * @param[in,out] z [nm x m] The vectors, which are transformed in place.
 * @return 0, or a named status.
 */
eispack_int eispack_trbak3(eispack_int nm,
                           eispack_int n,
                           eispack_int nv,
                           const eispack_real *a,
                           eispack_int m,
                           eispack_real *z);

/**
 * Eigenvalues, and optionally eigenvectors, of a symmetric tridiagonal matrix.
 *
 * The small eigenvalues of a graded matrix keep their relative accuracy.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] w [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] z [nm x n] The orthonormal eigenvectors, if `matz` is not 0.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_rst(eispack_int nm,
                        eispack_int n,
                        eispack_real *w,
                        eispack_real *e,
                        eispack_int matz,
                        eispack_real *z);

/**
 * Eigenvalues of a symmetric tridiagonal matrix, by the QL method.
 *
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_tql1(eispack_int n, eispack_real *d, eispack_real *e);

/**
 * Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, or of the matrix that
 * `tred2` reduced to it.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @param[in,out] z [nm x n] The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
 *   the eigenvectors of the tridiagonal matrix.
 * @return 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
 */
eispack_int eispack_tql2(eispack_int nm,
                         eispack_int n,
                         eispack_real *d,
                         eispack_real *e,
                         eispack_real *z);

/**
 * Eigenvalues of a symmetric tridiagonal matrix, from the squares of its subdiagonal.
 *
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e2 [n] The squares of the subdiagonal, in `e2(2)` to `e2(n)`. Destroyed.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_tqlrat(eispack_int n, eispack_real *d, eispack_real *e2);

/**
 * Eigenvalues of a symmetric tridiagonal matrix. The small ones of a graded matrix keep their
 * relative accuracy.
 *
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_imtql1(eispack_int n, eispack_real *d, eispack_real *e);

/**
 * As `tql2`, but the small eigenvalues of a graded matrix keep their relative accuracy.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @param[in,out] z [nm x n] The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
 *   the eigenvectors of the tridiagonal matrix.
 * @return 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
 */
eispack_int eispack_imtql2(eispack_int nm,
                           eispack_int n,
                           eispack_real *d,
                           eispack_real *e,
                           eispack_real *z);

/**
 * As `imtql1`, but keeps the matrix and notes each eigenvalue's block, for `tinvit`.
 *
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[out] ind [n] For each eigenvalue, the number of its block, counting from 1 at the top.
 * @param rv1 [n] (may be NULL) Scratch.
 * @return 0; or j if only the first j-1 eigenvalues were found, unordered.
 */
eispack_int eispack_imtqlv(eispack_int n,
                           const eispack_real *d,
                           const eispack_real *e,
                           eispack_real *e2,
                           eispack_real *w,
                           eispack_int *ind,
                           eispack_real *rv1);

/**
 * The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, by bisection.
 *
 * @param[in] n The order.
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus the
 *   rounding error of the matrix's norm is stored.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[in] lb The lower end of the interval, which belongs to it.
 * @param[in] ub The upper end, which does not.
 * @param[in] mm How many eigenvalues `w` can hold.
 * @param[out] m How many there are.
 * @param[out] w [mm] The eigenvalues in ascending order.
 * @param[out] ind [mm] For each eigenvalue, the number of its block, counting from 1 at the top.
 * @param rv4 [n] (may be NULL) Not used.
 * @param rv5 [n] (may be NULL) Not used.
 * @return 0; or 3n+1 if `m` exceeds `mm`.
 */
eispack_int eispack_bisect(eispack_int n,
                           eispack_real *eps1,
                           const eispack_real *d,
                           const eispack_real *e,
                           eispack_real *e2,
                           eispack_real lb,
                           eispack_real ub,
                           eispack_int mm,
                           eispack_int *m,
                           eispack_real *w,
                           eispack_int *ind,
                           eispack_real *rv4,
                           eispack_real *rv5);

/**
 * The eigenvalues of a symmetric tridiagonal matrix with given indices, by bisection.
 *
 * @param[in] n The order.
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus the
 *   rounding error of the matrix's norm is stored.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[out] lb The lower end of an interval that holds exactly these eigenvalues.
 * @param[out] ub Its upper end.
 * @param[in] m11 The index of the first eigenvalue, counting from 1 at the smallest.
 * @param[in] m How many eigenvalues.
 * @param[out] w [m] The eigenvalues in ascending order.
 * @param[out] ind [m] For each eigenvalue, the number of its block, counting from 1 at the top.
 * @param rv4 [n] (may be NULL) Not used.
 * @param rv5 [n] (may be NULL) Not used.
 * @return 0; or 3n+1 if the first, or 3n+2 if the last, is out of range or tied with one that is
 *   not selected.
 */
eispack_int eispack_tridib(eispack_int n,
                           eispack_real *eps1,
                           const eispack_real *d,
                           const eispack_real *e,
                           eispack_real *e2,
                           eispack_real *lb,
                           eispack_real *ub,
                           eispack_int m11,
                           eispack_int m,
                           eispack_real *w,
                           eispack_int *ind,
                           eispack_real *rv4,
                           eispack_real *rv5);

/**
 * The smallest or largest eigenvalues of a symmetric tridiagonal matrix, with error bounds.
 *
 * They are found by bisection, always to full accuracy.
 *
 * @param[in] n The order.
 * @param[in,out] eps1 The absolute error allowed. It is raised to the rounding error of the matrix's norm if
 *   it is less.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. Those of negligible entries are set to 0, and `e2(1)` to 0 for the
 *   smallest eigenvalues or 2 for the largest.
 * @param[in] m How many eigenvalues.
 * @param[out] w [n] The smallest in ascending order, or the largest in descending order. May be `d`.
 * @param[out] ind [n] For each eigenvalue, the number of its block, counting from 1 at the top.
 * @param[out] bd [n] A bound on the error of each eigenvalue. May be `e2`.
 * @param[in] type True for the smallest eigenvalues, false for the largest.
 * @param[in] idef 1 if the matrix is known to be positive definite, -1 if negative definite, else 0.
 * @return 0; or 6n+1 if `idef` is 1 for the smallest or -1 for the largest, and is wrong.
 */
eispack_int eispack_ratqr(eispack_int n,
                          eispack_real *eps1,
                          const eispack_real *d,
                          const eispack_real *e,
                          eispack_real *e2,
                          eispack_int m,
                          eispack_real *w,
                          eispack_int *ind,
                          eispack_real *bd,
                          eispack_int type,
                          eispack_int idef);

/**
 * Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] e2 [n] The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`, `ratqr`
 *   or `imtqlv` left them.
 * @param[in] m How many vectors.
 * @param[in] w [m] The eigenvalues, in ascending or descending order.
 * @param[in] ind [m] For each eigenvalue, the number of its block, counting from 1 at the top.
 * @param[out] z [nm x m] The orthonormal eigenvectors.
 * @param rv1 [n] (may be NULL) Scratch.
 * @param rv2 [n] (may be NULL) Scratch.
 * @param rv3 [n] (may be NULL) Scratch.
 * @param rv4 [n] (may be NULL) Scratch.
 * @param rv6 [n] (may be NULL) Scratch.
 * @return 0; or -r if `w(r)` is not an eigenvalue of its block, and its vector is zero.
 */
eispack_int eispack_tinvit(eispack_int nm,
                           eispack_int n,
                           const eispack_real *d,
                           const eispack_real *e,
                           const eispack_real *e2,
                           eispack_int m,
                           const eispack_real *w,
                           const eispack_int *ind,
                           eispack_real *z,
                           eispack_real *rv1,
                           eispack_real *rv2,
                           eispack_real *rv3,
                           eispack_real *rv4,
                           eispack_real *rv6);

/**
 * The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their
 * vectors.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus the
 *   rounding error of the matrix's norm is stored.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[in] lb The lower end of the interval, which belongs to it.
 * @param[in] ub The upper end, which does not.
 * @param[in] mm How many eigenvalues `w` can hold.
 * @param[out] m How many there are.
 * @param[out] w [mm] The eigenvalues, ascending within each block, the blocks from the top.
 * @param[out] z [nm x mm] The orthonormal eigenvectors.
 * @param rv1 [n] (may be NULL) Scratch.
 * @param rv2 [n] (may be NULL) Scratch.
 * @param rv3 [n] (may be NULL) Scratch.
 * @param rv4 [n] (may be NULL) Scratch.
 * @param rv5 [n] (may be NULL) Not used.
 * @param rv6 [n] (may be NULL) Scratch.
 * @return 0; 3n+1 if `m` exceeds `mm`; or 4n+r if vector r was not found.
 */
eispack_int eispack_tsturm(eispack_int nm,
                           eispack_int n,
                           eispack_real *eps1,
                           const eispack_real *d,
                           const eispack_real *e,
                           eispack_real *e2,
                           eispack_real lb,
                           eispack_real ub,
                           eispack_int mm,
                           eispack_int *m,
                           eispack_real *w,
                           eispack_real *z,
                           eispack_real *rv1,
                           eispack_real *rv2,
                           eispack_real *rv3,
                           eispack_real *rv4,
                           eispack_real *rv5,
                           eispack_real *rv6);

/**
 * Finds selected eigenvalues of Ax = lambda Bx for symmetric band matrices, and their vectors if
 * they are wanted: the modes of a structure.
 *
 * Some combination of A and B must be definite; either may be singular or indefinite. Infinite
 * eigenvalues are neither returned nor ranked. The inertia of A - sigma B proves that none is
 * missed. A few pairs cost O(n mb^2), in O(n mb + n m) memory. For buckling, pass the stiffness
 * as A and the negated geometric stiffness as B, and select EISPACK_SMALLEST_MODULUS.
 *
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in] mb The number of diagonals in the lower triangle, the main one included.
 * @param[in] a [nm x mb] The lower triangle of A as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
 * @param[in] b [nm x mb] That of B, likewise.
 * @param[in] which EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
 *   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
 * @param[in] first For EISPACK_INDICES, the number of the first one wanted, from 1.
 * @param[in] k How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
 * @param[in] lower For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
 * @param[in] upper The upper end, which is not included. It may be infinite.
 * @param[in] mm How many the outputs can hold.
 * @param[out] m How many are selected.
 * @param[out] w [mm] The eigenvalues, ascending.
 * @param[out] z [nm x mm] B-orthonormal eigenvectors, or NULL for none. If B is not positive semidefinite, a vector
 *   may have x'Bx = -1.
 * @return 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_TOO_FEW_FINITE if the
 *   selection reaches past the finite eigenvalues, with `m` set to their number;
 *   EISPACK_NOT_DEFINITE; EISPACK_SINGULAR_PENCIL; EISPACK_ITERATION_LIMIT; EISPACK_INACCURATE;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_select_band_pencil(eispack_int nm,
                                       eispack_int n,
                                       eispack_int mb,
                                       const eispack_real *a,
                                       const eispack_real *b,
                                       eispack_int which,
                                       eispack_int first,
                                       eispack_int k,
                                       eispack_real lower,
                                       eispack_real upper,
                                       eispack_int mm,
                                       eispack_int *m,
                                       eispack_real *w,
                                       eispack_real *z);

/**
 * Eigenvalues, and optionally eigenvectors, of many real symmetric matrices of one order.
 *
 * Up to order 16 each vector lane solves its own matrix, which is several times as fast as a
 * loop over `rs` and as accurate. A matrix that fails spoils no other. The return value is 0
 * if all succeed, and otherwise the status of the first that does not.
 *
 * @param[in] nm Leading dimension of each matrix in `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
 * @param[in] a [stride x count] The matrices, of which only the lower triangles are read.
 * @param[out] w [n x count] The eigenvalues of each, in ascending order.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] z [stride x count] The orthonormal eigenvectors of each, if `matz` is not 0. May be `a`.
 * @param[out] status [count] For each matrix, 0 or a named status.
 * @return 0, or a named status.
 */
eispack_int eispack_rs_batch(eispack_int nm,
                             eispack_int n,
                             eispack_int count,
                             eispack_int stride,
                             const eispack_real *a,
                             eispack_real *w,
                             eispack_int matz,
                             eispack_real *z,
                             eispack_int *status);

/**
 * Eigenvalues, and optionally eigenvectors, of many complex Hermitian matrices of one order.
 *
 * It is to `ch` what `eispack_rs_batch` is to `rs`.
 *
 * @param[in] nm Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
 * @param[in] n The order.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
 * @param[in] ar [stride x count] The real parts, of which only the lower triangles are read.
 * @param[in] ai [stride x count] The imaginary parts, of which only the strict lower triangles are read.
 * @param[out] w [n x count] The eigenvalues of each, in ascending order.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] zr [stride x count] The real parts of the orthonormal eigenvectors, if `matz` is not 0. May be `ar`.
 * @param[out] zi [stride x count] Their imaginary parts. May be `ai`.
 * @param[out] status [count] For each matrix, 0 or a named status.
 * @return 0, or a named status.
 */
eispack_int eispack_ch_batch(eispack_int nm,
                             eispack_int n,
                             eispack_int count,
                             eispack_int stride,
                             const eispack_real *ar,
                             const eispack_real *ai,
                             eispack_real *w,
                             eispack_int matz,
                             eispack_real *zr,
                             eispack_real *zi,
                             eispack_int *status);

/**
 * Eigenvalues, and optionally right eigenvectors, of many real general matrices of one order.
 *
 * The results are stored as by `rg`, and are as accurate. Each vector has length 1, and the
 * largest component of a complex one is real. A matrix that fails spoils no other. The return
 * value is 0 if all succeed, and otherwise the status of the first that does not.
 *
 * @param[in] nm Leading dimension of each matrix in `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
 * @param[in] a [stride x count] The matrices.
 * @param[out] wr [n x count] The real parts of the eigenvalues of each, not sorted.
 * @param[out] wi [n x count] Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] z [stride x count] The eigenvectors of each, if `matz` is not 0. The two columns of a pair are the real and
 *   the imaginary part of its first vector.
 * @param[out] status [count] For each matrix, 0 or a named status.
 * @return 0, or a named status.
 */
eispack_int eispack_rg_batch(eispack_int nm,
                             eispack_int n,
                             eispack_int count,
                             eispack_int stride,
                             const eispack_real *a,
                             eispack_real *wr,
                             eispack_real *wi,
                             eispack_int matz,
                             eispack_real *z,
                             eispack_int *status);

/**
 * Eigenvalues, and optionally right eigenvectors, of many complex general matrices of one order.
 *
 * It is to `cg` what `eispack_rg_batch` is to `rg`.
 *
 * @param[in] nm Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
 * @param[in] n The order.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
 * @param[in] ar [stride x count] The real parts of the matrices.
 * @param[in] ai [stride x count] Their imaginary parts.
 * @param[out] wr [n x count] The real parts of the eigenvalues of each, not sorted.
 * @param[out] wi [n x count] Their imaginary parts.
 * @param[in] matz 0 for eigenvalues alone; anything else for eigenvectors too.
 * @param[out] zr [stride x count] The real parts of the eigenvectors, if `matz` is not 0.
 * @param[out] zi [stride x count] Their imaginary parts.
 * @param[out] status [count] For each matrix, 0 or a named status.
 * @return 0, or a named status.
 */
eispack_int eispack_cg_batch(eispack_int nm,
                             eispack_int n,
                             eispack_int count,
                             eispack_int stride,
                             const eispack_real *ar,
                             const eispack_real *ai,
                             eispack_real *wr,
                             eispack_real *wi,
                             eispack_int matz,
                             eispack_real *zr,
                             eispack_real *zi,
                             eispack_int *status);

/**
 * Finds A = U diag(s) V' for many real m by n matrices, each with k = min(m, n) descending values.
 *
 * U and V' are each thin, square or left out. Up to 8 rows and columns each vector lane solves
 * its own matrix, which is several times as fast as a loop over `eispack_sorted_svd` and as
 * accurate. A matrix that fails spoils no other. The return value is 0 if all succeed, and
 * otherwise the status of the first that does not.
 *
 * @param[in] nm Leading dimension of each matrix in `a` and `u`, at least m.
 * @param[in] m The number of rows of each matrix.
 * @param[in] n The number of columns of each matrix.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in `a`, at least nm(n-1)+m.
 * @param[in] a [stride x count] The matrices.
 * @param[out] s [min(m,n) x count] The singular values of each, in descending order.
 * @param[in] ncu The number of columns of U: k or m. It is ignored if `u` is NULL.
 * @param[in] stride_u Entries from one U to the next, at least nm(ncu-1)+m.
 * @param[out] u [stride_u x count] Each U, or NULL for none.
 * @param[in] nrvt The number of rows of V': k or n. It is ignored if `vt` is NULL.
 * @param[in] ldvt Leading dimension of each V', at least `nrvt`.
 * @param[in] stride_vt Entries from one V' to the next, at least ldvt(n-1)+nrvt.
 * @param[out] vt [stride_vt x count] Each V', or NULL for none.
 * @param[out] status [count] For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
 * @return 0, or a named status.
 */
eispack_int eispack_sorted_svd_batch(eispack_int nm,
                                     eispack_int m,
                                     eispack_int n,
                                     eispack_int count,
                                     eispack_int stride,
                                     const eispack_real *a,
                                     eispack_real *s,
                                     eispack_int ncu,
                                     eispack_int stride_u,
                                     eispack_real *u,
                                     eispack_int nrvt,
                                     eispack_int ldvt,
                                     eispack_int stride_vt,
                                     eispack_real *vt,
                                     eispack_int *status);

/**
 * Finds A = U diag(s) V* for many complex m by n matrices, each with k = min(m, n) descending
 * values.
 *
 * It is otherwise the same as `eispack_sorted_svd_batch`.
 *
 * @param[in] nm Leading dimension of each matrix in `a` and `u`, at least m.
 * @param[in] m The number of rows of each matrix.
 * @param[in] n The number of columns of each matrix.
 * @param[in] count How many matrices.
 * @param[in] stride Entries from one matrix to the next in `a`, at least nm(n-1)+m.
 * @param[in] a [stride x count] The matrices.
 * @param[out] s [min(m,n) x count] The singular values of each, in descending order.
 * @param[in] ncu The number of columns of U: k or m. It is ignored if `u` is NULL.
 * @param[in] stride_u Entries from one U to the next, at least nm(ncu-1)+m.
 * @param[out] u [stride_u x count] Each U, or NULL for none.
 * @param[in] nrvt The number of rows of V*: k or n. It is ignored if `vt` is NULL.
 * @param[in] ldvt Leading dimension of each V*, at least `nrvt`.
 * @param[in] stride_vt Entries from one V* to the next, at least ldvt(n-1)+nrvt.
 * @param[out] vt [stride_vt x count] Each V*, or NULL for none.
 * @param[out] status [count] For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
 * @return 0, or a named status.
 */
eispack_int eispack_sorted_svd_complex_batch(eispack_int nm,
                                             eispack_int m,
                                             eispack_int n,
                                             eispack_int count,
                                             eispack_int stride,
                                             const eispack_complex *a,
                                             eispack_real *s,
                                             eispack_int ncu,
                                             eispack_int stride_u,
                                             eispack_complex *u,
                                             eispack_int nrvt,
                                             eispack_int ldvt,
                                             eispack_int stride_vt,
                                             eispack_complex *vt,
                                             eispack_int *status);

/**
 * Expands the characteristic polynomial det(xI - A) of a real matrix.
 *
 * It is a poor way to the eigenvalues, which can be far more sensitive to the coefficients
 * than to A. Only EISPACK_LA_BUDDE is stable. The other methods are for orders up to about 10,
 * and are checked against it. Leverrier's and Faddeev's cost O(n^4) and the rest O(n^3).
 *
 * @param[in] method EISPACK_LA_BUDDE, EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV or
 *   EISPACK_DANILEVSKY.
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix.
 * @param[out] c [n+1] The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
 * @param[out] sums [n] The sums of the first n powers of the eigenvalues, or NULL.
 * @return 0; EISPACK_INACCURATE if an unstable method lost half the digits; EISPACK_DEROGATORY if
 *   Krylov's system is singular for every start vector; EISPACK_OVERFLOW.
 */
eispack_int eispack_characteristic(eispack_int method,
                                   eispack_int nm,
                                   eispack_int n,
                                   const eispack_real *a,
                                   eispack_real *c,
                                   eispack_real *sums);

/**
 * Reduces a real matrix to Frobenius (companion) form by Danilevsky's method.
 *
 * A T = T F. F is block upper triangular, with one block unless a row had no pivot. A diagonal
 * block has ones on its subdiagonal, and in its first row the negated coefficients of its
 * polynomial. The method costs O(n^3) and is unstable: T is usually ill-conditioned beyond
 * order 10.
 *
 * @param[in] nm Leading dimension of `a`, `f` and `t`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix.
 * @param[out] c [n+1] The coefficients of its characteristic polynomial, from x^n down.
 * @param[out] f [nm x n] The Frobenius form F.
 * @param[out] t [nm x n] The transformation T, or NULL.
 * @return 0; EISPACK_INACCURATE if the coefficients have lost half their digits; EISPACK_OVERFLOW.
 */
eispack_int eispack_frobenius(eispack_int nm,
                              eispack_int n,
                              const eispack_real *a,
                              eispack_real *c,
                              eispack_real *f,
                              eispack_real *t);

/**
 * Expands the characteristic polynomial det(xI - T) of a real tridiagonal matrix, in O(n^2).
 *
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] f [n] The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
 * @param[out] c [n+1] The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
 * @return 0, or EISPACK_OVERFLOW.
 */
eispack_int eispack_characteristic_tridiagonal(eispack_int n,
                                               const eispack_real *d,
                                               const eispack_real *e,
                                               const eispack_real *f,
                                               eispack_real *c);

/**
 * Evaluates det(xI - T) for a real tridiagonal matrix, in O(n), without overflow or underflow.
 *
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] f [n] The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
 * @param[in] x The point.
 * @param[out] fraction The value is fraction times 2^exponent, with 1/2 <= |fraction| < 1 unless it is 0.
 * @param[out] exponent The power of two.
 * @return 0, or EISPACK_OVERFLOW if the exponent does not fit an integer.
 */
eispack_int eispack_characteristic_value(eispack_int n,
                                         const eispack_real *d,
                                         const eispack_real *e,
                                         const eispack_real *f,
                                         eispack_real x,
                                         eispack_real *fraction,
                                         eispack_int *exponent);

/**
 * Finds Gershgorin's discs of a real or complex matrix, in O(n^2).
 *
 * Every eigenvalue lies in a disc, and a connected group of discs holds as many eigenvalues as
 * it has discs. They say little unless the matrix is close to diagonal.
 *
 * @param[in] discs EISPACK_BY_ROWS or EISPACK_BY_COLUMNS.
 * @param[in] nm Leading dimension of `ar` and `ai`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[out] cr [n] The real parts of the centres, which are the diagonal entries.
 * @param[out] ci [n] Their imaginary parts, or NULL for a real matrix.
 * @param[out] radius [n] The radii: the sums of the other moduli in each row or column.
 * @param[out] group [n] The group of each disc. Groups are numbered from 1, in the order of their first discs.
 * @param[out] groups The number of groups, or NULL.
 * @param[out] bound A bound on the spectral radius, or NULL.
 * @return 0, or EISPACK_OVERFLOW.
 */
eispack_int eispack_gershgorin(eispack_int discs,
                               eispack_int nm,
                               eispack_int n,
                               const eispack_real *ar,
                               const eispack_real *ai,
                               eispack_real *cr,
                               eispack_real *ci,
                               eispack_real *radius,
                               eispack_int *group,
                               eispack_int *groups,
                               eispack_real *bound);

/**
 * Reduces a real or complex matrix to Hessenberg or tridiagonal form by Givens' rotations.
 *
 * H = Q^H A Q, where Q is unitary and its first column is that of the identity. The
 * subdiagonal of H is real and not negative. It costs O(n^3), and is much slower than
 * `orthes`, `corth`, `tred2` and `htridi` unless most entries below the subdiagonal are zero.
 *
 * @param[in] form EISPACK_GENERAL for a Hessenberg H, or EISPACK_SYMMETRIC for a real tridiagonal one.
 * @param[in] nm Leading dimension of all arrays.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix. Only the lower triangle of a symmetric one is read.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[out] hr [nm x n] The real parts of H, zeros included. It may be `ar`.
 * @param[out] hi [nm x n] Its imaginary parts, or NULL for a real matrix. It may be `ai`.
 * @param[out] qr [nm x n] The real parts of Q, or NULL if it is not wanted.
 * @param[out] qi [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @return 0, or EISPACK_OVERFLOW.
 */
eispack_int eispack_givens(eispack_int form,
                           eispack_int nm,
                           eispack_int n,
                           const eispack_real *ar,
                           const eispack_real *ai,
                           eispack_real *hr,
                           eispack_real *hi,
                           eispack_real *qr,
                           eispack_real *qi);

/**
 * Finds the eigenvalues of a real matrix by Rutishauser's LR algorithm, with shifts and
 * interchanges.
 *
 * It costs O(n^3). It is not backward stable, and `rg` is the better choice at any order.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix.
 * @param[in] tolerance A subdiagonal entry is neglected if it is at most this times the sum of its neighbours
 *   on the diagonal; 0 for the machine precision.
 * @param[in] limit The most sweeps in all; 0 to give up only when an eigenvalue has taken hundreds.
 * @param[out] wr [n] The real parts of the eigenvalues.
 * @param[out] wi [n] Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] iterations The number of sweeps, or NULL.
 * @param[out] residual The largest subdiagonal entry that was neglected, or NULL.
 * @return 0; EISPACK_ITERATION_LIMIT, with NaN for the eigenvalues not found; EISPACK_INACCURATE
 *   if their squares do not add up to the trace of A^2; EISPACK_OVERFLOW.
 */
eispack_int eispack_lr(eispack_int nm,
                       eispack_int n,
                       const eispack_real *a,
                       eispack_real tolerance,
                       eispack_int limit,
                       eispack_real *wr,
                       eispack_real *wi,
                       eispack_int *iterations,
                       eispack_real *residual);

/**
 * Finds the Schur form A = Q T Q^H of a real or complex matrix, in O(n^3).
 *
 * Q is unitary and T is upper triangular. For a real matrix both are real, and T has a 2 by 2
 * block, with equal diagonal entries, for each conjugate pair.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[out] wr [n] The real parts of the eigenvalues, in their order on the diagonal of T.
 * @param[out] wi [n] Their imaginary parts. The positive one of a real matrix's pair comes first.
 * @param[out] tr [nm x n] The real parts of T, zeros included. It may be `ar`.
 * @param[out] ti [nm x n] Its imaginary parts, or NULL for a real matrix. It may be `ai`.
 * @param[out] qr [nm x n] The real parts of Q, or NULL if it is not wanted.
 * @param[out] qi [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @return 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
 */
eispack_int eispack_schur(eispack_int nm,
                          eispack_int n,
                          const eispack_real *ar,
                          const eispack_real *ai,
                          eispack_real *wr,
                          eispack_real *wi,
                          eispack_real *tr,
                          eispack_real *ti,
                          eispack_real *qr,
                          eispack_real *qi);

/**
 * Finds the left and right eigenvectors of a real or complex matrix, and the condition number
 * of each eigenvalue, in O(n^3).
 *
 * A X = X diag(w), Y A = diag(w) Y and Y X = I, also where eigenvalues repeat. The vectors are
 * complex even for a real matrix. A change E in A moves a simple eigenvalue by up to its
 * condition number times the norm of E.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[out] wr [n] The real parts of the eigenvalues.
 * @param[out] wi [n] Their imaginary parts. A real matrix's pair is adjacent, with the positive part first.
 * @param[out] xr [nm x n] The real parts of X, whose columns are right vectors of length 1, or NULL.
 * @param[out] xi [nm x n] Its imaginary parts, or NULL with `xr`.
 * @param[out] yr [nm x n] The real parts of Y, whose rows are the left vectors, or NULL.
 * @param[out] yi [nm x n] Its imaginary parts, or NULL with `yr`.
 * @param[out] condition [n] The condition numbers, at least 1, or NULL.
 * @return 0; EISPACK_DEFECTIVE if rounding errors cannot tell the matrix from one without a full
 *   set of vectors, in which case only Y is meaningless; EISPACK_ITERATION_LIMIT;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_left_vectors(eispack_int nm,
                                 eispack_int n,
                                 const eispack_real *ar,
                                 const eispack_real *ai,
                                 eispack_real *wr,
                                 eispack_real *wi,
                                 eispack_real *xr,
                                 eispack_real *xi,
                                 eispack_real *yr,
                                 eispack_real *yi,
                                 eispack_real *condition);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of a Hermitian matrix.
 *
 * This is `ch` for an ordinary complex array.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix, in the lower triangle. The imaginary parts of the diagonal are ignored.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[out] z [nm x n] The orthonormal eigenvectors, or NULL for none. It may be `a`.
 * @return 0, or EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_hermitian_complex(eispack_int nm,
                                      eispack_int n,
                                      const eispack_complex *a,
                                      eispack_real *w,
                                      eispack_complex *z);

/**
 * Finds all eigenvalues, and optionally the eigenvectors, of a problem with a Hermitian A and a
 * positive definite B.
 *
 * This is `rsg`, `rsgab` or `rsgba` for ordinary complex arrays, but it reads the lower triangles.
 *
 * @param[in] problem EISPACK_PENCIL, EISPACK_PRODUCT_AB or EISPACK_PRODUCT_BA.
 * @param[in] nm Leading dimension of `a`, `b` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] A, in the lower triangle. The imaginary parts of the diagonal are ignored.
 * @param[in] b [nm x n] B, in the same way.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[out] z [nm x n] The eigenvectors, or NULL for none. Z* B Z = I, or Z* inv(B) Z = I for EISPACK_PRODUCT_BA.
 *   It may be `a` or `b`.
 * @return 0; EISPACK_NOT_DEFINITE if B is not positive definite; EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_definite_complex(eispack_int problem,
                                     eispack_int nm,
                                     eispack_int n,
                                     const eispack_complex *a,
                                     const eispack_complex *b,
                                     eispack_real *w,
                                     eispack_complex *z);

/**
 * Solves the real polynomial problem (A0 + w A1 + w^2 A2 + ...) x = 0 for all its eigenpairs.
 *
 * It scales w and applies QZ to a companion pencil, in O((degree n)^3). A singular leading
 * matrix gives infinite eigenvalues. Eigenvalues that span many decades take several
 * scalings, so that each pair has a small backward error. They come by rising modulus.
 *
 * @param[in] nm Leading dimension of `a`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] degree The degree, at least 1.
 * @param[in] a [nm x n*(degree+1)] The matrices side by side, A0 first.
 * @param[out] alfr [n*degree] The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
 * @param[out] alfi [n*degree] The imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] beta [n*degree] Not negative, and zero for an infinite eigenvalue.
 * @param[out] zr [nm x n*degree] The real parts of eigenvectors of length 1, one to a column, or NULL for none.
 * @param[out] zi [nm x n*degree] Their imaginary parts, or NULL with `zr`.
 * @param[out] error [n*degree] The backward errors, or NULL. Each is the least relative change in the matrices, in the
 *   Frobenius norm, that makes its pair exact.
 * @return 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
 *   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
 *   all outputs set; EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_polynomial(eispack_int nm,
                               eispack_int n,
                               eispack_int degree,
                               const eispack_real *a,
                               eispack_real *alfr,
                               eispack_real *alfi,
                               eispack_real *beta,
                               eispack_real *zr,
                               eispack_real *zi,
                               eispack_real *error);

/**
 * Solves the real quadratic problem (w^2 M + w C + K) x = 0 for all its 2n eigenpairs.
 *
 * This is `polynomial` for the three matrices of a damped vibration. None need be symmetric.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] mass [nm x n] M, which may be singular.
 * @param[in] damping [nm x n] C.
 * @param[in] stiffness [nm x n] K.
 * @param[out] alfr [2*n] The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
 * @param[out] alfi [2*n] The imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] beta [2*n] Not negative, and zero for an infinite eigenvalue.
 * @param[out] zr [nm x 2*n] The real parts of eigenvectors of length 1, one to a column, or NULL for none.
 * @param[out] zi [nm x 2*n] Their imaginary parts, or NULL with `zr`.
 * @param[out] error [2*n] The backward errors, or NULL. Each is the least relative change in the matrices, in the
 *   Frobenius norm, that makes its pair exact.
 * @return 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
 *   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
 *   all outputs set; EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_quadratic(eispack_int nm,
                              eispack_int n,
                              const eispack_real *mass,
                              const eispack_real *damping,
                              const eispack_real *stiffness,
                              eispack_real *alfr,
                              eispack_real *alfi,
                              eispack_real *beta,
                              eispack_real *zr,
                              eispack_real *zi,
                              eispack_real *error);

/**
 * Finds a solution of F(w) x = 0 near a starting value, for a real or complex matrix function
 * F.
 *
 * Each step moves to the nearest eigenvalue of the problem's linearisation, and costs an LU
 * factorisation. That leads to the nearest solution if F is roughly linear between it and the
 * start; from further away it may lead to another. A complex solution needs a complex problem,
 * even if F is real. After a failure, the outputs hold the last estimates.
 *
 * @param[in] method EISPACK_NEWTON, which asks `evaluate` for derivatives, or EISPACK_SECANT.
 * @param[in] n The order, at least 1.
 * @param[in] evaluate The function F.
 * @param[in] context Passed on to `evaluate`.
 * @param[in] pr The real part of the starting value. Its modulus, or up to 1 if F hardly changes over
 *   that distance, is taken as the scale on which F varies.
 * @param[in] pi Its imaginary part.
 * @param[in] tolerance The relative error in the eigenvalue that is enough; 0 for full accuracy.
 * @param[in] limit The most steps; 0 for 100.
 * @param[out] wr The real part of the eigenvalue.
 * @param[out] wi Its imaginary part, or NULL for a real problem.
 * @param[out] xr [n] The real parts of the eigenvector, whose largest entry is 1.
 * @param[out] xi [n] Its imaginary parts, or NULL for a real problem.
 * @param[out] iterations The number of steps, or NULL.
 * @param[out] residual The largest entry of F(w) x, or NULL.
 * @return 0; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_NOT_FINITE if F is not;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_nonlinear(eispack_int method,
                              eispack_int n,
                              eispack_matrix_function evaluate,
                              void *context,
                              eispack_real pr,
                              eispack_real pi,
                              eispack_real tolerance,
                              eispack_int limit,
                              eispack_real *wr,
                              eispack_real *wi,
                              eispack_real *xr,
                              eispack_real *xi,
                              eispack_int *iterations,
                              eispack_real *residual);

/**
 * Finds all eigenvalues, and optionally the left and right eigenvectors, of a real pencil.
 *
 * This is `rgg` with left vectors, and it leaves A and B as they are. The two columns of a pair hold
 * the real and the imaginary part of the first one's vector. LAPACK's counterpart is `dggev`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix A.
 * @param[in] b [nm x n] The matrix B.
 * @param[out] alfr [n] The real parts of the numerators of the eigenvalues, in no particular order.
 * @param[out] alfi [n] Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[out] y [nm x n] The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
 *   modulus 1.
 * @param[out] x [nm x n] The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
 * @return 0, or EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_generalized_vectors(eispack_int nm,
                                        eispack_int n,
                                        const eispack_real *a,
                                        const eispack_real *b,
                                        eispack_real *alfr,
                                        eispack_real *alfi,
                                        eispack_real *beta,
                                        eispack_real *y,
                                        eispack_real *x);

/**
 * Finds all eigenvalues, and optionally the left and right eigenvectors, of a complex pencil.
 *
 * Either matrix may be singular, as in `rgg`. The eigenvalues do not depend on which vectors are
 * asked for. LAPACK's counterpart is `zggev`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix A.
 * @param[in] b [nm x n] The matrix B.
 * @param[out] alpha [n] The numerators of the eigenvalues, in no particular order.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[out] y [nm x n] The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
 *   modulus 1.
 * @param[out] x [nm x n] The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
 * @return 0, or EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_generalized_vectors_complex(eispack_int nm,
                                                eispack_int n,
                                                const eispack_complex *a,
                                                const eispack_complex *b,
                                                eispack_complex *alpha,
                                                eispack_real *beta,
                                                eispack_complex *y,
                                                eispack_complex *x);

/**
 * Finds the generalised Schur form S = Q^T A Z, T = Q^T B Z of a real pencil.
 *
 * Q and Z are orthogonal, and T is upper triangular with a non-negative diagonal. S is upper
 * triangular but for a 2 by 2 block for each conjugate pair, in which T is diagonal. LAPACK's
 * counterpart is `dgges`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix A.
 * @param[in] b [nm x n] The matrix B.
 * @param[out] s [nm x n] The matrix S, zeros included. It may be `a`.
 * @param[out] t [nm x n] The matrix T, zeros included. It may be `b`.
 * @param[out] alfr [n] The real parts of the numerators of the eigenvalues, in the order of the form.
 * @param[out] alfi [n] Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[out] q [nm x n] The matrix Q, or NULL if it is not wanted.
 * @param[out] z [nm x n] The matrix Z, or NULL if it is not wanted.
 * @return 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
 */
eispack_int eispack_generalized_schur(eispack_int nm,
                                      eispack_int n,
                                      const eispack_real *a,
                                      const eispack_real *b,
                                      eispack_real *s,
                                      eispack_real *t,
                                      eispack_real *alfr,
                                      eispack_real *alfi,
                                      eispack_real *beta,
                                      eispack_real *q,
                                      eispack_real *z);

/**
 * Finds the generalised Schur form S = Q^H A Z, T = Q^H B Z of a complex pencil.
 *
 * Q and Z are unitary. S and T are upper triangular, with `alpha` and `beta` as their diagonals.
 * LAPACK's counterpart is `zgges`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix A.
 * @param[in] b [nm x n] The matrix B.
 * @param[out] s [nm x n] The matrix S, zeros included. It may be `a`.
 * @param[out] t [nm x n] The matrix T, zeros included. It may be `b`.
 * @param[out] alpha [n] The numerators of the eigenvalues, in the order of the form.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[out] q [nm x n] The matrix Q, or NULL if it is not wanted.
 * @param[out] z [nm x n] The matrix Z, or NULL if it is not wanted.
 * @return 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
 */
eispack_int eispack_generalized_schur_complex(eispack_int nm,
                                              eispack_int n,
                                              const eispack_complex *a,
                                              const eispack_complex *b,
                                              eispack_complex *s,
                                              eispack_complex *t,
                                              eispack_complex *alpha,
                                              eispack_real *beta,
                                              eispack_complex *q,
                                              eispack_complex *z);

/**
 * Moves selected eigenvalues to the front of a real generalised Schur form.
 *
 * The first m columns of Z then span their right deflating subspace, and those of Q the left one.
 * The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `dtgsen`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] select [n] Non-zero for each eigenvalue that is selected, by its position on entry. Either member of a pair
 *   selects both.
 * @param[in,out] s [nm x n] The matrix S from `generalized_schur`, which is updated.
 * @param[in,out] t [nm x n] The matrix T, which is updated.
 * @param[out] alfr [n] The real parts of the numerators of the eigenvalues, in their new order.
 * @param[out] alfi [n] Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[in,out] q [nm x n] The matrix Q, which is updated, or NULL.
 * @param[in,out] z [nm x n] The matrix Z, which is updated, or NULL.
 * @param[out] m The number of eigenvalues that are selected, or NULL.
 * @return 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if a pair is too close to another eigenvalue to be
 *   swapped with it, or an eigenvalue cannot pass the 0/0 of a singular pencil. The form and its
 *   eigenvalues are then valid but only partly reordered.
 */
eispack_int eispack_reorder_generalized_schur(eispack_int nm,
                                              eispack_int n,
                                              const eispack_int *select,
                                              eispack_real *s,
                                              eispack_real *t,
                                              eispack_real *alfr,
                                              eispack_real *alfi,
                                              eispack_real *beta,
                                              eispack_real *q,
                                              eispack_real *z,
                                              eispack_int *m);

/**
 * Moves selected eigenvalues to the front of a complex generalised Schur form.
 *
 * The first m columns of Z then span their right deflating subspace, and those of Q the left one.
 * The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `ztgsen`.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] select [n] Non-zero for each eigenvalue that is selected, by its position on entry.
 * @param[in,out] s [nm x n] The matrix S from `generalized_schur_complex`, which is updated.
 * @param[in,out] t [nm x n] The matrix T, which is updated.
 * @param[out] alpha [n] The numerators of the eigenvalues, in their new order.
 * @param[out] beta [n] The denominators: positive, or zero for an infinite eigenvalue.
 * @param[in,out] q [nm x n] The matrix Q, which is updated, or NULL.
 * @param[in,out] z [nm x n] The matrix Z, which is updated, or NULL.
 * @param[out] m The number of eigenvalues that are selected, or NULL.
 * @return 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if an eigenvalue cannot pass the 0/0 of a singular
 *   pencil. The form and its eigenvalues are then valid but only partly reordered.
 */
eispack_int eispack_reorder_generalized_schur_complex(eispack_int nm,
                                                      eispack_int n,
                                                      const eispack_int *select,
                                                      eispack_complex *s,
                                                      eispack_complex *t,
                                                      eispack_complex *alpha,
                                                      eispack_real *beta,
                                                      eispack_complex *q,
                                                      eispack_complex *z,
                                                      eispack_int *m);

/**
 * Finds the eigenvalue of largest modulus of a real matrix, and its vector, by the power
 * method.
 *
 * Each step forms A x and divides it by its entry of largest modulus, which tends to the
 * eigenvalue. The error shrinks by the ratio of the two largest moduli, so the method is poor
 * when they are close. A start vector may lack the dominant direction, so its result is
 * checked by a second run from a random vector. After a failure to converge, the outputs hold
 * the last estimates.
 *
 * @param[in] method EISPACK_PLAIN or EISPACK_AITKEN.
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order, at least 1.
 * @param[in] a [nm x n] The matrix, or NULL to use `product`.
 * @param[in] product A function that multiplies by the matrix. It is used only if `a` is not given.
 * @param[in] context Passed on to `product`.
 * @param[in] tolerance It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
 *   accuracy.
 * @param[in] limit The most steps of a run; 0 for 10000.
 * @param[out] w The eigenvalue.
 * @param[in,out] x [n] The start vector, or zeros for a random one. On return the eigenvector, with its largest
 *   entry 1.
 * @param[out] iterations The steps of the run that gave the result, or NULL.
 * @param[out] residual The largest entry of A x - w x, or NULL.
 * @return 0; EISPACK_NO_DOMINANT_EIGENVALUE if several have the largest modulus, as a complex pair
 *   has; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
 */
eispack_int eispack_power(eispack_int method,
                          eispack_int nm,
                          eispack_int n,
                          const eispack_real *a,
                          eispack_product product,
                          void *context,
                          eispack_real tolerance,
                          eispack_int limit,
                          eispack_real *w,
                          eispack_real *x,
                          eispack_int *iterations,
                          eispack_real *residual);

/**
 * Finds the k eigenvalues of largest modulus of a real matrix, and their vectors, by the power
 * method with orthogonalisation.
 *
 * Each iterate is purified of the vectors already found. The k eigenvalues must be real, and
 * two of them, or the last and the next, may have the same modulus only if they are equal.
 * Unless the matrix is known only by its products, the select functions are faster and surer.
 *
 * @param[in] form EISPACK_GENERAL, or EISPACK_SYMMETRIC for orthonormal vectors.
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix, or NULL to use `product`. Only the lower triangle of a symmetric one is
 *   read.
 * @param[in] product A function that multiplies by the matrix. It is used only if `a` is not given.
 * @param[in] context Passed on to `product`.
 * @param[in] k How many pairs are wanted.
 * @param[in] tolerance The residual that is enough for a pair, relative to its eigenvalue; 0 for full accuracy.
 * @param[in] limit The most steps for one pair; 0 for 10000.
 * @param[out] w [k] The eigenvalues, by falling modulus. After a failure, those not found are NaN.
 * @param[out] z [nm x k] The eigenvectors, of length 1.
 * @param[out] iterations The steps for all pairs, or NULL.
 * @param[out] residual The largest entry of A z - w z over all pairs, or NULL.
 * @return 0; EISPACK_NO_DOMINANT_EIGENVALUE; EISPACK_ITERATION_LIMIT; EISPACK_DEFECTIVE;
 *   EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
 */
eispack_int eispack_dominant(eispack_int form,
                             eispack_int nm,
                             eispack_int n,
                             const eispack_real *a,
                             eispack_product product,
                             void *context,
                             eispack_int k,
                             eispack_real tolerance,
                             eispack_int limit,
                             eispack_real *w,
                             eispack_real *z,
                             eispack_int *iterations,
                             eispack_real *residual);

/**
 * Finds the eigenvalue nearest a shift, and its vector, by inverse iteration.
 *
 * It costs one LU factorisation and O(n^2) a step. The shift may be an exact eigenvalue. A
 * complex eigenvalue of a real matrix needs a complex shift. The result from a start vector is
 * checked by a second run from a random one. After a failure to converge, the outputs hold the
 * last estimates.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`.
 * @param[in] n The order, at least 1.
 * @param[in] ar [nm x n] The real parts of the matrix.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[in] pr The real part of the shift.
 * @param[in] pi Its imaginary part.
 * @param[in] tolerance It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
 *   accuracy.
 * @param[in] limit The most steps of a run; 0 for 10000.
 * @param[out] wr The real part of the eigenvalue.
 * @param[out] wi Its imaginary part. It is not used, and may be NULL, if `xi` is not given.
 * @param[in,out] xr [n] The real parts of the start vector, which is all zeros for a random one. On return those
 *   of the eigenvector, with its largest entry 1.
 * @param[in,out] xi [n] The imaginary parts, or NULL if the matrix and the shift are real.
 * @param[out] iterations The steps of the run that gave the result, or NULL.
 * @param[out] residual The largest entry of A x - w x, or NULL.
 * @return 0; EISPACK_NO_DOMINANT_EIGENVALUE if several are equally near; EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_inverse_iteration(eispack_int nm,
                                      eispack_int n,
                                      const eispack_real *ar,
                                      const eispack_real *ai,
                                      eispack_real pr,
                                      eispack_real pi,
                                      eispack_real tolerance,
                                      eispack_int limit,
                                      eispack_real *wr,
                                      eispack_real *wi,
                                      eispack_real *xr,
                                      eispack_real *xi,
                                      eispack_int *iterations,
                                      eispack_real *residual);

/**
 * Removes a known eigenvector from a symmetric or Hermitian matrix, by a reflection, in
 * O(n^2).
 *
 * What is left is a matrix B of order n - 1 with the other eigenvalues. `lift` takes its
 * vectors back.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `br` and `bi`.
 * @param[in] n The order, at least 1.
 * @param[in] ar [nm x n] The real parts of the matrix, in the lower triangle.
 * @param[in] ai [nm x n] Its imaginary parts, in the strict lower triangle, or NULL for a real problem.
 * @param[in] xr [n] The real parts of the eigenvector, of any length.
 * @param[in] xi [n] Its imaginary parts, or NULL for a real problem.
 * @param[in] tolerance The largest residual that is accepted, relative to the norm of the matrix; 0 for the
 *   square root of the machine precision.
 * @param[out] w The eigenvalue that was removed, or NULL.
 * @param[out] br [nm x n-1] The real parts of B, in both triangles. It may be `ar`.
 * @param[out] bi [nm x n-1] Its imaginary parts, or NULL for a real problem. It may be `ai`.
 * @param[out] residual The length of A x - w x for an x of length 1, or NULL. No eigenvalue of B is further
 *   than that from one of A.
 * @return 0, or EISPACK_INACCURATE if the residual is too large. The outputs are set even then.
 */
eispack_int eispack_deflate(eispack_int nm,
                            eispack_int n,
                            const eispack_real *ar,
                            const eispack_real *ai,
                            const eispack_real *xr,
                            const eispack_real *xi,
                            eispack_real tolerance,
                            eispack_real *w,
                            eispack_real *br,
                            eispack_real *bi,
                            eispack_real *residual);

/**
 * Turns eigenvectors of the matrix that `deflate` left into those of the original matrix.
 *
 * @param[in] nm Leading dimension of `yr`, `yi`, `zr` and `zi`.
 * @param[in] n The original order, at least 1.
 * @param[in] xr [n] The real parts of the vector that was removed.
 * @param[in] xi [n] Its imaginary parts, or NULL for a real problem.
 * @param[in] m The number of vectors.
 * @param[in] yr [nm x m] Their real parts, in n - 1 rows.
 * @param[in] yi [nm x m] Their imaginary parts, or NULL for a real problem.
 * @param[out] zr [nm x m] The real parts of the original matrix's vectors, in n rows. It may be `yr`.
 * @param[out] zi [nm x m] Their imaginary parts, or NULL for a real problem. It may be `yi`.
 * @return 0, or a named status.
 */
eispack_int eispack_lift(eispack_int nm,
                         eispack_int n,
                         const eispack_real *xr,
                         const eispack_real *xi,
                         eispack_int m,
                         const eispack_real *yr,
                         const eispack_real *yi,
                         eispack_real *zr,
                         eispack_real *zi);

/**
 * Finds all eigenvalues of a complex general matrix, and any of their left and right vectors, in
 * O(n^3).
 *
 * The matrix is balanced and the results are verified as by `cg`. The eigenvalues have the same
 * bits whichever vectors are wanted, and so have the vectors of each side.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix.
 * @param[out] w [n] The eigenvalues, not sorted.
 * @param[out] vl [nm x n] The left vectors, with u^H A = w u^H, in columns of length 1; or NULL.
 * @param[out] vr [nm x n] The right vectors, in columns of length 1; or NULL.
 * @return 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
 */
eispack_int eispack_general_complex(eispack_int nm,
                                    eispack_int n,
                                    const eispack_complex *a,
                                    eispack_complex *w,
                                    eispack_complex *vl,
                                    eispack_complex *vr);

/**
 * Finds the Schur form A = Q T Q^H of a complex matrix, in O(n^3).
 *
 * Q is unitary and T is upper triangular. T has the same bits with and without Q.
 *
 * @param[in] nm Leading dimension of all matrices.
 * @param[in] n The order.
 * @param[in] a [nm x n] The matrix.
 * @param[out] w [n] The eigenvalues, in their order on the diagonal of T.
 * @param[out] t [nm x n] T, zeros included. It may be `a`.
 * @param[out] q [nm x n] Q, or NULL if it is not wanted.
 * @return 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
 */
eispack_int eispack_schur_complex(eispack_int nm,
                                  eispack_int n,
                                  const eispack_complex *a,
                                  eispack_complex *w,
                                  eispack_complex *t,
                                  eispack_complex *q);

/**
 * Moves selected eigenvalues to the top of a real Schur form, in O(n) for each pair that changes
 * places.
 *
 * The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
 * their order, and so do the others. Rounding may turn a close conjugate pair into two real
 * eigenvalues.
 *
 * @param[in] nm Leading dimension of `t` and `q`.
 * @param[in] n The order.
 * @param[in] select [n] Not 0 for each row whose eigenvalue is selected. Either row selects a conjugate pair.
 * @param[in,out] t [nm x n] The Schur form, as from `eispack_schur`. Nothing below the subdiagonal is touched.
 * @param[in,out] q [nm x n] The Schur vectors, which are updated, or NULL.
 * @param[out] wr [n] The real parts of the eigenvalues, in their new order.
 * @param[out] wi [n] Their imaginary parts. The positive one of a pair comes first.
 * @param[out] m How many eigenvalues are selected.
 * @return 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if two blocks were too close to be swapped. The
 *   results are then a Schur decomposition that is reordered in part.
 */
eispack_int eispack_reorder_schur(eispack_int nm,
                                  eispack_int n,
                                  const eispack_int *select,
                                  eispack_real *t,
                                  eispack_real *q,
                                  eispack_real *wr,
                                  eispack_real *wi,
                                  eispack_int *m);

/**
 * Moves selected eigenvalues to the top of a complex Schur form, in O(n) for each pair that
 * changes places.
 *
 * The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
 * their order, and so do the others.
 *
 * @param[in] nm Leading dimension of `t` and `q`.
 * @param[in] n The order.
 * @param[in] select [n] Not 0 for each row whose eigenvalue is selected.
 * @param[in,out] t [nm x n] The Schur form, as from `eispack_schur_complex`. Nothing below the diagonal is touched.
 * @param[in,out] q [nm x n] The Schur vectors, which are updated, or NULL.
 * @param[out] w [n] The eigenvalues, in their new order.
 * @param[out] m How many eigenvalues are selected.
 * @return 0 or EISPACK_OVERFLOW.
 */
eispack_int eispack_reorder_schur_complex(eispack_int nm,
                                          eispack_int n,
                                          const eispack_int *select,
                                          eispack_complex *t,
                                          eispack_complex *q,
                                          eispack_complex *w,
                                          eispack_int *m);

/**
 * Finds selected eigenvalues of a symmetric tridiagonal matrix, and their vectors if they are
 * wanted.
 *
 * A few pairs cost O(n) each, by bisection and inverse iteration.
 *
 * @param[in] nm Leading dimension of `z`.
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] which EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
 *   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
 * @param[in] first For EISPACK_INDICES, the number of the first one wanted, from 1.
 * @param[in] k How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
 * @param[in] lower For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
 * @param[in] upper The upper end, which is not included. It may be infinite.
 * @param[in] mm How many the outputs can hold.
 * @param[out] m How many are selected.
 * @param[out] w [mm] The eigenvalues, ascending.
 * @param[out] z [nm x mm] Orthonormal eigenvectors, or NULL for none.
 * @return 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_select_tridiagonal(eispack_int nm,
                                       eispack_int n,
                                       const eispack_real *d,
                                       const eispack_real *e,
                                       eispack_int which,
                                       eispack_int first,
                                       eispack_int k,
                                       eispack_real lower,
                                       eispack_real upper,
                                       eispack_int mm,
                                       eispack_int *m,
                                       eispack_real *w,
                                       eispack_real *z);

/**
 * Finds selected eigenvalues of a symmetric band matrix, and their vectors if they are wanted.
 *
 * The reduction costs O(n^2 mb), and a few vectors O(n mb^2) each, in O(n mb) memory. A few
 * pairs of a large matrix need no reduction, and are found as by eispack_select_band_pencil.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in] mb The number of diagonals in the lower triangle, the main one included.
 * @param[in] a [nm x mb] The lower triangle as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
 * @param[in] which EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
 *   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
 * @param[in] first For EISPACK_INDICES, the number of the first one wanted, from 1.
 * @param[in] k How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
 * @param[in] lower For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
 * @param[in] upper The upper end, which is not included. It may be infinite.
 * @param[in] mm How many the outputs can hold.
 * @param[out] m How many are selected.
 * @param[out] w [mm] The eigenvalues, ascending.
 * @param[out] z [nm x mm] Orthonormal eigenvectors, or NULL for none.
 * @return 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_select_band(eispack_int nm,
                                eispack_int n,
                                eispack_int mb,
                                const eispack_real *a,
                                eispack_int which,
                                eispack_int first,
                                eispack_int k,
                                eispack_real lower,
                                eispack_real upper,
                                eispack_int mm,
                                eispack_int *m,
                                eispack_real *w,
                                eispack_real *z);

/**
 * Finds selected eigenvalues of a symmetric or Hermitian matrix, and their vectors if they are
 * wanted.
 *
 * The reduction costs O(n^3), and a few vectors O(n^2) each.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix, in the lower triangle.
 * @param[in] ai [nm x n] Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
 * @param[in] which EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
 *   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
 * @param[in] first For EISPACK_INDICES, the number of the first one wanted, from 1.
 * @param[in] k How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
 * @param[in] lower For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
 * @param[in] upper The upper end, which is not included. It may be infinite.
 * @param[in] mm How many the outputs can hold.
 * @param[out] m How many are selected.
 * @param[out] w [mm] The eigenvalues, ascending.
 * @param[out] zr [nm x mm] The real parts of orthonormal eigenvectors, or NULL for none.
 * @param[out] zi [nm x mm] Their imaginary parts, or NULL for a real matrix.
 * @return 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_select_symmetric(eispack_int nm,
                                     eispack_int n,
                                     const eispack_real *ar,
                                     const eispack_real *ai,
                                     eispack_int which,
                                     eispack_int first,
                                     eispack_int k,
                                     eispack_real lower,
                                     eispack_real upper,
                                     eispack_int mm,
                                     eispack_int *m,
                                     eispack_real *w,
                                     eispack_real *zr,
                                     eispack_real *zi);

/**
 * Finds selected eigenvalues of a real or complex matrix, and their vectors if they are
 * wanted.
 *
 * Eigenvalues are ranked by their real parts, and then by falling imaginary parts; an interval
 * is one of real parts. A selection may take one of a conjugate pair without the other. All
 * eigenvalues are computed, in O(n^3), and a few vectors cost O(n^2) each unless their
 * eigenvalues are close.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix.
 * @param[in] ai [nm x n] Its imaginary parts, or NULL for a real matrix.
 * @param[in] which EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
 *   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
 * @param[in] first For EISPACK_INDICES, the number of the first one wanted, from 1.
 * @param[in] k How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
 * @param[in] lower For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
 * @param[in] upper The upper end, which is not included. It may be infinite.
 * @param[in] mm How many the outputs can hold.
 * @param[out] m How many are selected.
 * @param[out] wr [mm] The real parts of the eigenvalues, ascending.
 * @param[out] wi [mm] Their imaginary parts.
 * @param[out] zr [nm x mm] The real parts of eigenvectors of length 1, one to a column, or NULL for none.
 * @param[out] zi [nm x mm] Their imaginary parts, even for a real matrix, or NULL with `zr`.
 * @return 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
 *   EISPACK_OVERFLOW.
 */
eispack_int eispack_select_general(eispack_int nm,
                                   eispack_int n,
                                   const eispack_real *ar,
                                   const eispack_real *ai,
                                   eispack_int which,
                                   eispack_int first,
                                   eispack_int k,
                                   eispack_real lower,
                                   eispack_real upper,
                                   eispack_int mm,
                                   eispack_int *m,
                                   eispack_real *wr,
                                   eispack_real *wi,
                                   eispack_real *zr,
                                   eispack_real *zi);

/**
 * Finds A = U diag(s) V' for a real m by n matrix, with k = min(m, n) descending singular values.
 *
 * U and V' are each thin, square or left out, and that choice changes none of their vectors.
 * Either thin factor may replace the matrix.
 *
 * @param[in] nm Leading dimension of `a` and `u`, at least m.
 * @param[in] m The number of rows of A.
 * @param[in] n The number of columns of A.
 * @param[in,out] a [nm x n] The matrix. It is destroyed.
 * @param[out] s [min(m,n)] The singular values.
 * @param[in] ncu The number of columns of U: k or m. It is ignored if `u` is NULL.
 * @param[out] u [nm x ncu] U, or NULL for none. It may be `a` if `ncu` is k.
 * @param[in] nrvt The number of rows of V': k or n. It is ignored if `vt` is NULL.
 * @param[in] ldvt Leading dimension of `vt`, at least `nrvt`.
 * @param[out] vt [ldvt x n] V', whose rows are the vectors, or NULL for none. It may be `a` if `u` is not, `nrvt` is k
 *   and `ldvt` is `nm`.
 * @return 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
 */
eispack_int eispack_sorted_svd(eispack_int nm,
                               eispack_int m,
                               eispack_int n,
                               eispack_real *a,
                               eispack_real *s,
                               eispack_int ncu,
                               eispack_real *u,
                               eispack_int nrvt,
                               eispack_int ldvt,
                               eispack_real *vt);

/**
 * Finds A = U diag(s) V* for a complex m by n matrix, with k = min(m, n) descending singular values.
 *
 * It is otherwise the same as `eispack_sorted_svd`.
 *
 * @param[in] nm Leading dimension of `a` and `u`, at least m.
 * @param[in] m The number of rows of A.
 * @param[in] n The number of columns of A.
 * @param[in,out] a [nm x n] The matrix. It is destroyed.
 * @param[out] s [min(m,n)] The singular values.
 * @param[in] ncu The number of columns of U: k or m. It is ignored if `u` is NULL.
 * @param[out] u [nm x ncu] U, or NULL for none. It may be `a` if `ncu` is k.
 * @param[in] nrvt The number of rows of V*: k or n. It is ignored if `vt` is NULL.
 * @param[in] ldvt Leading dimension of `vt`, at least `nrvt`.
 * @param[out] vt [ldvt x n] V*, whose rows are the conjugated vectors, or NULL for none. It may be `a` if `u` is not,
 *   `nrvt` is k and `ldvt` is `nm`.
 * @return 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
 */
eispack_int eispack_sorted_svd_complex(eispack_int nm,
                                       eispack_int m,
                                       eispack_int n,
                                       eispack_complex *a,
                                       eispack_real *s,
                                       eispack_int ncu,
                                       eispack_complex *u,
                                       eispack_int nrvt,
                                       eispack_int ldvt,
                                       eispack_complex *vt);

/**
 * Finds all eigenvalues and vectors of a symmetric or Hermitian matrix by Jacobi's method.
 *
 * It stops when |a(p,q)| <= tolerance sqrt(|a(p,p) a(q,q)|) for every pair. So each eigenvalue
 * of a positive definite matrix has a small relative error if scaling its diagonal to ones
 * makes the matrix well conditioned. For other matrices it is only a slower `rs` or `ch`.
 *
 * @param[in] method EISPACK_CYCLIC, or the much slower EISPACK_CLASSICAL.
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] ar [nm x n] The real parts of the matrix, in the lower triangle.
 * @param[in] ai [nm x n] Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
 * @param[in] tolerance As above; 0 for the machine precision.
 * @param[in] limit The most rotations; 0 for 30 n^2.
 * @param[out] w [n] The eigenvalues, ascending.
 * @param[out] zr [nm x n] The real parts of the orthonormal eigenvectors, or NULL for none. It may be `ar`.
 * @param[out] zi [nm x n] Their imaginary parts, or NULL for a real matrix. It may be `ai`.
 * @param[out] iterations The number of rotations, or NULL.
 * @param[out] residual The largest entry that was left off the diagonal, or NULL.
 * @return 0; EISPACK_ITERATION_LIMIT, with the diagonal so far in `w` and the product of the
 *   rotations in the vectors, both unsorted; EISPACK_OVERFLOW.
 */
eispack_int eispack_jacobi_method(eispack_int method,
                                  eispack_int nm,
                                  eispack_int n,
                                  const eispack_real *ar,
                                  const eispack_real *ai,
                                  eispack_real tolerance,
                                  eispack_int limit,
                                  eispack_real *w,
                                  eispack_real *zr,
                                  eispack_real *zi,
                                  eispack_int *iterations,
                                  eispack_real *residual);

/**
 * Counts the eigenvalues of a symmetric tridiagonal matrix that lie below each of some points.
 *
 * A point costs O(n). The count is exact for a matrix that differs by rounding errors.
 *
 * @param[in] n The order.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] m The number of points.
 * @param[in] x [m] The points, which may be infinite.
 * @param[out] count [m] For each, the number of eigenvalues that are less than it.
 * @return 0, or a named status.
 */
eispack_int eispack_sturm_count(eispack_int n,
                                const eispack_real *d,
                                const eispack_real *e,
                                eispack_int m,
                                const eispack_real *x,
                                eispack_int *count);

/**
 * Finds the nodes and weights of a Gauss quadrature rule, by the method of Golub and Welsch.
 *
 * The matrix holds the recurrence of the orthonormal polynomials of the weight function. It
 * takes O(n^2) time and O(n) memory, or n^2 for a recurrence that is graded up and down.
 *
 * @param[in] n The number of nodes.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in] mass The integral of the weight function, which the weights add up to.
 * @param[out] x [n] The nodes, ascending: the eigenvalues.
 * @param[out] w [n] The weights: `mass` times the squared first components of the eigenvectors.
 * @return 0, or EISPACK_ITERATION_LIMIT.
 */
eispack_int eispack_quadrature(eispack_int n,
                               const eispack_real *d,
                               const eispack_real *e,
                               eispack_real mass,
                               eispack_real *x,
                               eispack_real *w);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* EISPACK_H */
