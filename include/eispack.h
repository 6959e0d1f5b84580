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
 *   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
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
 * @param[in,out] zr [nm x m] The real parts of the vectors, whose rows are scaled and exchanged.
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
 *   subdiagonal, each multiplier is stored in the cell that it cleared.
 * @param[in,out] ai [nm x n] The imaginary parts.
 * @param[out] int [igh] For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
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
 * Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before it.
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
 * For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
 * is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is zero.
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
 * LR is not backward stable. `comqr` is, and is also faster at large orders.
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
 * Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the LR method.
 *
 * The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and `comqr2`
 * have no such fault.
 *
 * @param[in] nm Leading dimension of `hr`, `hi`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] low From `cbal`, or 1.
 * @param[in] igh From `cbal`, or `n`.
 * @param[in] int [igh] From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
 * @param[in,out] hr [nm x n] The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
 *   multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re| + |im| in
 *   the triangular form.
 * @param[in,out] hi [nm x n] The imaginary parts.
 * @param[out] wr [n] The real parts of the eigenvalues.
 * @param[out] wi [n] The imaginary parts.
 * @param[out] zr [nm x n] The real parts of the eigenvectors of the matrix before `comhes`. They are not normalised.
 * @param[out] zi [nm x n] The imaginary parts.
 * @return 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n for
 *   a NaN or an infinity; 10n for an impossible size or index.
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
 *   Selected ones that nearly coincide are moved apart by a few rounding errors, to get independent
 *   vectors.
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
 * @return 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
 *   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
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
 * Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
 *
 * The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
 * balancing may have done harm, the results are checked against the matrix as given and mended, so
 * the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
 * original EISPACK's order.
 *
 * @param[in] nm Leading dimension of `a` and `z`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix. It is destroyed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @param[in] matz 0 for the eigenvalues alone, and anything else for the eigenvectors too.
 * @param[out] z [nm x n] The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a
 *   pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
 *   and the other vector is its conjugate. Not touched if `matz` is 0.
 * @param iv1 [n] (may be NULL) Not used.
 * @param fv1 [n] (may be NULL) Scratch.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n > nm.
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
 * Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2` gives.
 *
 * @param[in] nm Leading dimension of `h`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `balanc`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `balanc`; n if the matrix was not balanced.
 * @param[in,out] h [nm x n] The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
 *   changed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
 *   n if `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size, `low`
 *   or `igh`.
 */
eispack_int eispack_hqr(eispack_int nm,
                        eispack_int n,
                        eispack_int low,
                        eispack_int igh,
                        eispack_real *h,
                        eispack_real *wr,
                        eispack_real *wi);

/**
 * Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR iteration.
 *
 * Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that `hqr`
 * gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly parallel if
 * the matrix is defective.
 *
 * @param[in] nm Leading dimension of `h` and `z`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `balanc`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `balanc`; n if the matrix was not balanced.
 * @param[in,out] h [nm x n] The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
 *   changed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
 *   with the positive part first.
 * @param[in,out] z [nm x n] On entry the transformation from `eltran` or `ortran`, or the identity for the
 *   vectors of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
 *   a pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
 *   impossible size, `low` or `igh`.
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
 * balancing may have done harm, the results are checked against the matrix as given and mended, so
 * the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
 * original EISPACK's order.
 *
 * @param[in] nm Leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real part of the matrix. It is destroyed.
 * @param[in,out] ai [nm x n] Its imaginary part. It is destroyed.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @param[in] matz 0 for the eigenvalues alone, and anything else for the eigenvectors too.
 * @param[out] zr [nm x n] The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
 *   j. Not touched if `matz` is 0.
 * @param[out] zi [nm x n] Their imaginary parts. Not touched if `matz` is 0.
 * @param fv1 [n] (may be NULL) Scratch.
 * @param fv2 [n] (may be NULL) Not used.
 * @param fv3 [n] (may be NULL) Not used.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n if
 *   n > nm.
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
 * Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2` gives.
 *
 * @param[in] nm Leading dimension of `hr` and `hi`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `cbal`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `cbal`; n if the matrix was not balanced.
 * @param[in,out] hr [nm x n] The real part of the matrix, which is destroyed. Cells below the subdiagonal are
 *   neither read nor changed.
 * @param[in,out] hi [nm x n] Its imaginary part, likewise.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
 *   n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
 *   `low` or `igh`.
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
 * The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg from the
 * start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the original
 * EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get finite vectors
 * with small residuals, which are nearly parallel if the matrix is defective.
 *
 * @param[in] nm Leading dimension of `hr`, `hi`, `zr` and `zi`.
 * @param[in] n The order.
 * @param[in] low The first active row, from `cbal`; 1 if the matrix was not balanced.
 * @param[in] igh The last active row, from `cbal`; n if the matrix was not balanced.
 * @param[in,out] ortr [igh] The real parts of the reflections' first entries, from `corth`, in `low`+1 to
 *   `igh`-1. The original destroys them.
 * @param[in,out] orti [igh] Their imaginary parts, likewise.
 * @param[in,out] hr [nm x n] The real part of the matrix as `corth` left it. The Hessenberg part is destroyed,
 *   and the reflections below it are kept.
 * @param[in,out] hi [nm x n] Its imaginary part, likewise.
 * @param[out] wr [n] The real parts of the eigenvalues, not sorted.
 * @param[out] wi [n] Their imaginary parts.
 * @param[out] zr [nm x n] The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
 *   j.
 * @param[out] zi [nm x n] Their imaginary parts.
 * @return 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
 *   no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
 *   impossible size, `low` or `igh`.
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
 * Rows and columns are exchanged until the matrix is upper triangular outside rows `low` to `igh`.
 * Those rows and columns are then scaled by powers of 16, without rounding, until each row's norm is
 * near its column's. Scaling can harm eigenvectors if the matrix has tiny entries that mean nothing.
 *
 * @param[in] nm Leading dimension of `a`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, which is replaced by the balanced one.
 * @param[out] low The first row that is not triangular. It is 1 if all are.
 * @param[out] igh The last such row. It is 1 if there is none.
 * @param[out] scale [n] For j from `low` to `igh`, the factor of column j. For any other j, the row and column
 *   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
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
 * @param[in,out] z [nm x m] The vectors, whose rows are scaled and exchanged.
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
 *   multiplier is stored in the cell that it cleared.
 * @param[out] int [igh] For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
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
 * Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before it.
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
 * For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
 * is x with sign(x(1))·‖x‖ added to its first entry.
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
 * Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before it.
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
 *   that nearly coincide are moved apart by a few rounding errors, to get independent vectors.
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
 * @return 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
 *   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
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
 * @param[in,out] ar [nm x n] The real part, of which only the lower triangle is read. The strict lower triangle
 *   may be overwritten.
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
 * Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for `htribk`.
 *
 * @param[in] nm Leading dimension of `ar` and `ai`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] ar [nm x n] The real part, of which only the lower triangle is read. On return each row holds,
 *   left of the diagonal, the real part of the vector u of its reflection.
 * @param[in,out] ai [nm x n] The imaginary part, of which only the strict lower triangle is read. On return each
 *   row holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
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
 * @param[in,out] a [nm x n] For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part
 *   at `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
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
 * Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian matrix.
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
 * Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian matrix.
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
 * Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
 *
 * Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at the
 * parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three are
 * negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean nothing.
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
 * @param[out] z [nm x n] The eigenvectors, each with a largest component of modulus 1. The two columns of a
 *   pair hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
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
 * A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity, all
 * outputs are NaN.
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
 * @param[in,out] a [nm x n] An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of
 *   its subdiagonal are non-zero, and all below them are zero.
 * @param[in,out] b [nm x n] An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
 *   threshold for its negligible entries if n > 1.
 * @param[in] eps1 An entry is negligible if it is at most this times the largest row sum of its matrix. A
 *   value below the machine precision, such as 0, stands for that precision.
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
 * Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or an
 * infinity, all eigenvalues are NaN.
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
 * Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step of the
 * QZ algorithm.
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
 * Eigenvalues, and optionally eigenvectors, of a real symmetric matrix.
 *
 * @param[in] nm Leading dimension of `a` and `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. If `matz` is 0, the strict
 *   lower triangle may be overwritten.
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
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. The strict lower triangle may
 *   be overwritten.
 * @param[out] w [n] The eigenvalues in ascending order.
 * @param[in] m How many eigenvectors, from 0 to `n`.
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
 * @return 0; 20n if `nv` is less than n(n+1)/2; or j if only the first j-1 eigenvalues were
 *   found, unordered.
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
 * @param[in,out] a [nm x n] The matrix, of which only the lower triangle is read. On return each row holds, left
 *   of the diagonal, the vector of its reflection.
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
 * Reduces a real symmetric matrix to tridiagonal form, and forms the transformation for `tql2`.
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
 * Reduces a packed real symmetric matrix to tridiagonal form, keeping the reflections for `trbak3`.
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
 * Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, or of the matrix that `tred2`
 * reduced to it.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] d [n] The diagonal. On return, the eigenvalues in ascending order.
 * @param[in,out] e [n] The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
 * @param[in,out] z [nm x n] The identity, the matrix from `tred2`, or any other. It is multiplied on the right
 *   by the eigenvectors of the tridiagonal matrix.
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
 * @param[in,out] z [nm x n] The identity, the matrix from `tred2`, or any other. It is multiplied on the right
 *   by the eigenvectors of the tridiagonal matrix.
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
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus
 *   the rounding error of the matrix's norm is stored.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[in] lb The lower end of the interval, which belongs to it.
 * @param[in] ub The upper end, which does not.
 * @param[in] mm How many eigenvalues there is room for.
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
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus
 *   the rounding error of the matrix's norm is stored.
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
 * @return 0; or 3n+1 if the first, or 3n+2 if the last, is tied with one that is not selected.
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
 * @param[in] e2 [n] The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`,
 *   `ratqr` or `imtqlv` left them.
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
 * The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their vectors.
 *
 * @param[in] nm Leading dimension of `z`, at least `n`.
 * @param[in] n The order.
 * @param[in,out] eps1 The absolute error allowed. If it is not positive, full accuracy is used, and minus
 *   the rounding error of the matrix's norm is stored.
 * @param[in] d [n] The diagonal.
 * @param[in] e [n] The subdiagonal, in `e(2)` to `e(n)`.
 * @param[in,out] e2 [n] The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
 * @param[in] lb The lower end of the interval, which belongs to it.
 * @param[in] ub The upper end, which does not.
 * @param[in] mm How many eigenvalues there is room for.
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

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* EISPACK_H */
