! eispack: checked interfaces to the dense eigenvalue and singular value solvers.
!
! Generated from src/ffi by `make generated`; do not edit.
!
! Compile this file with your program, and define EISPACK_SINGLE for libseispack or EISPACK_ILP64
! for libeispack64, as their pkg-config files and CMake targets do.
!
! EISPACK's routines keep their names. The rest are the C functions, which return a status: 0, or a
! named one such as EISPACK_BAD_ARGUMENT. Leave out an optional argument where C would pass NULL,
! and pass a callback as c_funloc of a bind(c) function.
module eispack
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_float, c_funptr, c_int, &
      c_int64_t, c_null_char, c_ptr, c_size_t
  implicit none
  private :: c_char, c_double, c_f_pointer, c_float, c_funptr, c_int, c_int64_t, c_null_char, &
      c_ptr, c_size_t, text_length, fortran_text

#ifdef EISPACK_SINGLE
  integer, parameter :: eispack_real = c_float
#else
  integer, parameter :: eispack_real = c_double
#endif

#ifdef EISPACK_ILP64
  integer, parameter :: eispack_int = c_int64_t
#else
  integer, parameter :: eispack_int = c_int
#endif

  ! Logicals have the size of integers.
  integer, parameter :: eispack_logical = storage_size(0_eispack_int)/8

  ! Text is padded with blanks to this length.
  integer, parameter :: text_length = 256

  ! A size, index, option or pointer is impossible. No array was changed.
  integer(eispack_int), parameter :: EISPACK_BAD_ARGUMENT = -2000000001

  ! The input holds a NaN or an infinity.
  integer(eispack_int), parameter :: EISPACK_NOT_FINITE = -2000000002

  ! Temporary memory could not be had.
  integer(eispack_int), parameter :: EISPACK_OUT_OF_MEMORY = -2000000003

  ! An iteration reached its limit.
  integer(eispack_int), parameter :: EISPACK_ITERATION_LIMIT = -2000000004

  ! A matrix that must be definite is not.
  integer(eispack_int), parameter :: EISPACK_NOT_DEFINITE = -2000000005

  ! A tridiagonal matrix has no diagonal similarity to a symmetric one.
  integer(eispack_int), parameter :: EISPACK_NOT_SYMMETRIZABLE = -2000000006

  ! A linear system is singular to working precision.
  integer(eispack_int), parameter :: EISPACK_SINGULAR = -2000000007

  ! More eigenvalues or vectors are selected than the output can hold.
  integer(eispack_int), parameter :: EISPACK_NO_ROOM = -2000000008

  ! An index range ends between eigenvalues that cannot be told apart.
  integer(eispack_int), parameter :: EISPACK_TIE = -2000000009

  ! No single eigenvalue has the largest modulus.
  integer(eispack_int), parameter :: EISPACK_NO_DOMINANT_EIGENVALUE = -2000000010

  ! The matrix has no full set of eigenvectors.
  integer(eispack_int), parameter :: EISPACK_DEFECTIVE = -2000000011

  ! The minimal polynomial has a lower degree than the characteristic one.
  integer(eispack_int), parameter :: EISPACK_DEROGATORY = -2000000012

  ! The caller's function reported a failure.
  integer(eispack_int), parameter :: EISPACK_CALLBACK_FAILED = -2000000013

  ! The library found a fault in itself. Please report it.
  integer(eispack_int), parameter :: EISPACK_INTERNAL_ERROR = -2000000099

  interface

    ! Balances a complex matrix, which often makes its eigenvalues more accurate.
    !
    ! It works as `balanc` does, and takes |re| + |im| for the size of an entry.
    !
    ! nm: Leading dimension of `ar` and `ai`.
    ! n: The order.
    ! ar: The real parts of the matrix, which is replaced by the balanced one.
    ! ai: The imaginary parts.
    ! low: The first row that is not triangular. It is 1 if all are.
    ! igh: The last such row. It is 1 if there is none.
    ! scale: For j from `low` to `igh`, the factor of column j. For any other j, the row and column
    !   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
    subroutine cbal(nm, n, ar, ai, low, igh, scale)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: low
      integer(eispack_int), intent(out) :: igh
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      real(eispack_real), intent(out) :: scale(*)
    end subroutine

    ! Turns eigenvectors of the matrix from `cbal` into those of the original matrix.
    !
    ! nm: Leading dimension of `zr` and `zi`.
    ! n: The order.
    ! low: From `cbal`.
    ! igh: From `cbal`.
    ! scale: From `cbal`.
    ! m: The number of vectors.
    ! zr: The real parts of the vectors, whose rows are scaled and exchanged.
    ! zi: The imaginary parts.
    subroutine cbabk2(nm, n, low, igh, scale, m, zr, zi)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: scale(*)
      real(eispack_real), intent(inout) :: zr(nm, *)
      real(eispack_real), intent(inout) :: zi(nm, *)
    end subroutine

    ! Reduces a complex matrix to upper Hessenberg form by elimination with interchanges.
    !
    ! It takes half the arithmetic of `corth`, but rounding errors can grow with the order.
    !
    ! nm: Leading dimension of `ar` and `ai`.
    ! n: The order.
    ! low: From `cbal`, or 1.
    ! igh: From `cbal`, or `n`.
    ! ar: The real parts of the matrix, which is replaced by the Hessenberg form. Below the
    !   subdiagonal, each multiplier is stored in the cell that it cleared.
    ! ai: The imaginary parts.
    ! int: For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
    subroutine comhes(nm, n, low, igh, ar, ai, int)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      integer(eispack_int), intent(out) :: int(*)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before it.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! low: As for `comhes`.
    ! igh: As for `comhes`.
    ! ar: The real parts of the multipliers, below the subdiagonal as `comhes` left them.
    ! ai: The imaginary parts.
    ! int: From `comhes`.
    ! m: The number of vectors.
    ! zr: The real parts of the vectors, of which rows `low` to `igh` change.
    ! zi: The imaginary parts.
    subroutine combak(nm, low, igh, ar, ai, int, m, zr, zi)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in) :: ai(nm, *)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: zr(nm, *)
      real(eispack_real), intent(inout) :: zi(nm, *)
    end subroutine

    ! Reduces a complex matrix to upper Hessenberg form by reflections.
    !
    ! For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
    ! is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is zero.
    !
    ! nm: Leading dimension of `ar` and `ai`.
    ! n: The order.
    ! low: From `cbal`, or 1.
    ! igh: From `cbal`, or `n`.
    ! ar: The real parts of the matrix, which is replaced by the Hessenberg form. All of each u
    !   but its first entry stays below the subdiagonal.
    ! ai: The imaginary parts.
    ! ortr: In `ortr(k)`, the real part of the first entry of that u, or 0 if x was zero.
    ! orti: The imaginary parts.
    subroutine corth(nm, n, low, igh, ar, ai, ortr, orti)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      real(eispack_real), intent(out) :: ortr(*)
      real(eispack_real), intent(out) :: orti(*)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `corth` into those of the matrix before it.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! low: As for `corth`.
    ! igh: As for `corth`.
    ! ar: The real parts of the subdiagonal and what lies below it, as `corth` left them.
    ! ai: The imaginary parts.
    ! ortr: From `corth`. Unlike EISPACK, this library leaves it as it is.
    ! orti: Likewise.
    ! m: The number of vectors.
    ! zr: The real parts of the vectors, of which rows `low` to `igh` change.
    ! zi: The imaginary parts.
    subroutine cortb(nm, low, igh, ar, ai, ortr, orti, m, zr, zi)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in) :: ai(nm, *)
      real(eispack_real), intent(in) :: ortr(*)
      real(eispack_real), intent(in) :: orti(*)
      real(eispack_real), intent(inout) :: zr(nm, *)
      real(eispack_real), intent(inout) :: zi(nm, *)
    end subroutine

    ! Finds the eigenvalues of a complex upper Hessenberg matrix by the LR method.
    !
    ! LR is not backward stable. `comqr` is, and is also faster at large orders.
    !
    ! nm: Leading dimension of `hr` and `hi`.
    ! n: The order.
    ! low: From `cbal`, or 1.
    ! igh: From `cbal`, or `n`.
    ! hr: The real parts of the Hessenberg matrix, which is destroyed. What lies below its
    !   subdiagonal is neither read nor changed.
    ! hi: The imaginary parts.
    ! wr: The real parts of the eigenvalues.
    ! wi: The imaginary parts.
    ! ierr: 0; j if the iteration failed and only eigenvalues j+1 to n are right; n for a NaN or an
    !   infinity; 10n for an impossible size or index.
    subroutine comlr(nm, n, low, igh, hr, hi, wr, wi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: hr(nm, *)
      real(eispack_real), intent(inout) :: hi(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
    end subroutine

    ! Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the LR method.
    !
    ! The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and `comqr2`
    ! have no such fault.
    !
    ! nm: Leading dimension of `hr`, `hi`, `zr` and `zi`.
    ! n: The order.
    ! low: From `cbal`, or 1.
    ! igh: From `cbal`, or `n`.
    ! int: From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
    ! hr: The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
    !   multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re| + |im| in
    !   the triangular form.
    ! hi: The imaginary parts.
    ! wr: The real parts of the eigenvalues.
    ! wi: The imaginary parts.
    ! zr: The real parts of the eigenvectors of the matrix before `comhes`. They are not normalised.
    ! zi: The imaginary parts.
    ! ierr: 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n for
    !   a NaN or an infinity; 10n for an impossible size or index.
    subroutine comlr2(nm, n, low, igh, int, hr, hi, wr, wi, zr, zi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: hr(nm, *)
      real(eispack_real), intent(inout) :: hi(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
    end subroutine

    ! Finds the eigenvectors of a complex upper Hessenberg matrix for some of its eigenvalues.
    !
    ! The method is inverse iteration, and each vector costs O(n²).
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real parts of the Hessenberg matrix. What lies below its subdiagonal is ignored.
    ! ai: The imaginary parts.
    ! wr: The real parts of the eigenvalues, in the order in which `comqr` or `comlr` gave them.
    !   Selected ones that nearly coincide are moved apart by a few rounding errors, to get independent
    !   vectors.
    ! wi: The imaginary parts.
    ! select: True for each eigenvalue whose vector is wanted.
    ! mm: The number of columns of `zr` and `zi`.
    ! m: The number of columns that were filled.
    ! zr: The real parts of the vectors, each with 1 as its largest component.
    ! zi: The imaginary parts.
    ! ierr: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
    !   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
    ! rm1: Scratch.
    ! rm2: Not used.
    ! rv1: Scratch.
    ! rv2: Scratch.
    subroutine cinvit(nm, n, ar, ai, wr, wi, select, mm, m, zr, zi, ierr, rm1, rm2, rv1, rv2)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mm
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in) :: ai(nm, *)
      real(eispack_real), intent(inout) :: wr(*)
      real(eispack_real), intent(in) :: wi(*)
      logical(eispack_logical), intent(in) :: select(*)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
      real(eispack_real), intent(inout) :: rm1(n, *)
      real(eispack_real), intent(inout) :: rm2(n, *)
      real(eispack_real), intent(inout) :: rv1(*)
      real(eispack_real), intent(inout) :: rv2(*)
    end subroutine

    ! Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
    !
    ! The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
    ! balancing may have done harm, the results are checked against the matrix as given and mended, so
    ! the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
    ! original EISPACK's order.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The matrix. It is destroyed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! matz: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
    ! z: The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a
    !   pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
    !   and the other vector is its conjugate. Not touched if `matz` is 0.
    ! iv1: Not used.
    ! fv1: Scratch.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n > nm.
    subroutine rg(nm, n, a, wr, wi, matz, z, iv1, fv1, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: z(nm, *)
      integer(eispack_int), intent(inout) :: iv1(*)
      real(eispack_real), intent(inout) :: fv1(*)
    end subroutine

    ! Finds all eigenvalues of a real upper Hessenberg matrix by the QR iteration.
    !
    ! Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2` gives.
    !
    ! nm: Leading dimension of `h`.
    ! n: The order.
    ! low: The first active row, from `balanc`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `balanc`; n if the matrix was not balanced.
    ! h: The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
    !   changed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
    !   n if `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size, `low`
    !   or `igh`.
    subroutine hqr(nm, n, low, igh, h, wr, wi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: h(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
    end subroutine

    ! Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR iteration.
    !
    ! Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that `hqr`
    ! gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly parallel if
    ! the matrix is defective.
    !
    ! nm: Leading dimension of `h` and `z`.
    ! n: The order.
    ! low: The first active row, from `balanc`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `balanc`; n if the matrix was not balanced.
    ! h: The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
    !   changed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! z: On entry the transformation from `eltran` or `ortran`, or the identity for the
    !   vectors of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
    !   a pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
    !   impossible size, `low` or `igh`.
    subroutine hqr2(nm, n, low, igh, h, wr, wi, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: h(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds all eigenvalues, and optionally all eigenvectors, of a complex general matrix.
    !
    ! The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
    ! balancing may have done harm, the results are checked against the matrix as given and mended, so
    ! the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
    ! original EISPACK's order.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real part of the matrix. It is destroyed.
    ! ai: Its imaginary part. It is destroyed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! matz: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
    ! zr: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
    !   j. Not touched if `matz` is 0.
    ! zi: Their imaginary parts. Not touched if `matz` is 0.
    ! fv1: Scratch.
    ! fv2: Not used.
    ! fv3: Not used.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n if
    !   n > nm.
    subroutine cg(nm, n, ar, ai, wr, wi, matz, zr, zi, fv1, fv2, fv3, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
      real(eispack_real), intent(inout) :: fv3(*)
    end subroutine

    ! Finds all eigenvalues of a complex upper Hessenberg matrix by the QR iteration.
    !
    ! Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2` gives.
    !
    ! nm: Leading dimension of `hr` and `hi`.
    ! n: The order.
    ! low: The first active row, from `cbal`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `cbal`; n if the matrix was not balanced.
    ! hr: The real part of the matrix, which is destroyed. Cells below the subdiagonal are
    !   neither read nor changed.
    ! hi: Its imaginary part, likewise.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
    !   n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
    !   `low` or `igh`.
    subroutine comqr(nm, n, low, igh, hr, hi, wr, wi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: hr(nm, *)
      real(eispack_real), intent(inout) :: hi(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
    end subroutine

    ! Finds all eigenvalues and eigenvectors of a complex matrix that `corth` has reduced.
    !
    ! The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg from the
    ! start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the original
    ! EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get finite vectors
    ! with small residuals, which are nearly parallel if the matrix is defective.
    !
    ! nm: Leading dimension of `hr`, `hi`, `zr` and `zi`.
    ! n: The order.
    ! low: The first active row, from `cbal`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `cbal`; n if the matrix was not balanced.
    ! ortr: The real parts of the reflections' first entries, from `corth`, in `low`+1 to
    !   `igh`-1. The original destroys them.
    ! orti: Their imaginary parts, likewise.
    ! hr: The real part of the matrix as `corth` left it. The Hessenberg part is destroyed,
    !   and the reflections below it are kept.
    ! hi: Its imaginary part, likewise.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! zr: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
    !   j.
    ! zi: Their imaginary parts.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
    !   impossible size, `low` or `igh`.
    subroutine comqr2(nm, n, low, igh, ortr, orti, hr, hi, wr, wi, zr, zi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: ortr(*)
      real(eispack_real), intent(inout) :: orti(*)
      real(eispack_real), intent(inout) :: hr(nm, *)
      real(eispack_real), intent(inout) :: hi(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
    end subroutine

    ! Balances a real matrix, which often makes its eigenvalues more accurate.
    !
    ! Rows and columns are exchanged until the matrix is upper triangular outside rows `low` to `igh`.
    ! Those rows and columns are then scaled by powers of 16, without rounding, until each row's norm is
    ! near its column's. Scaling can harm eigenvectors if the matrix has tiny entries that mean nothing.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! a: The matrix, which is replaced by the balanced one.
    ! low: The first row that is not triangular. It is 1 if all are.
    ! igh: The last such row. It is 1 if there is none.
    ! scale: For j from `low` to `igh`, the factor of column j. For any other j, the row and column
    !   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
    subroutine balanc(nm, n, a, low, igh, scale)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: low
      integer(eispack_int), intent(out) :: igh
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: scale(*)
    end subroutine

    ! Turns eigenvectors of the matrix from `balanc` into those of the original matrix.
    !
    ! nm: Leading dimension of `z`.
    ! n: The order.
    ! low: From `balanc`.
    ! igh: From `balanc`.
    ! scale: From `balanc`.
    ! m: The number of columns of `z` to transform.
    ! z: The vectors, whose rows are scaled and exchanged.
    subroutine balbak(nm, n, low, igh, scale, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: scale(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Reduces a real matrix to upper Hessenberg form by elimination with interchanges.
    !
    ! It takes half the arithmetic of `orthes`, but rounding errors can grow with the order.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! low: From `balanc`, or 1.
    ! igh: From `balanc`, or `n`.
    ! a: The matrix, which is replaced by the Hessenberg form. Below the subdiagonal, each
    !   multiplier is stored in the cell that it cleared.
    ! int: For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
    subroutine elmhes(nm, n, low, igh, a, int)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: a(nm, *)
      integer(eispack_int), intent(out) :: int(*)
    end subroutine

    ! Forms the transformation of `elmhes` as a matrix, for `hqr2`.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! low: As for `elmhes`.
    ! igh: As for `elmhes`.
    ! a: The multipliers, below the subdiagonal as `elmhes` left them.
    ! int: From `elmhes`.
    ! z: The matrix Z with A·Z = Z·H.
    subroutine eltran(nm, n, low, igh, a, int, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(in) :: a(nm, *)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before it.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! low: As for `elmhes`.
    ! igh: As for `elmhes`.
    ! a: The multipliers, below the subdiagonal as `elmhes` left them.
    ! int: From `elmhes`.
    ! m: The number of columns of `z` to transform.
    ! z: The vectors, of which rows `low` to `igh` change.
    subroutine elmbak(nm, low, igh, a, int, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Reduces a real matrix to upper Hessenberg form by reflections.
    !
    ! For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
    ! is x with sign(x(1))·‖x‖ added to its first entry.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! low: From `balanc`, or 1.
    ! igh: From `balanc`, or `n`.
    ! a: The matrix, which is replaced by the Hessenberg form. All of each u but its first entry
    !   stays below the subdiagonal.
    ! ort: In `ort(k)`, the first entry of that u, or 0 if x was zero.
    subroutine orthes(nm, n, low, igh, a, ort)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: ort(*)
    end subroutine

    ! Forms the transformation of `orthes` as a matrix, for `hqr2`.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! low: As for `orthes`.
    ! igh: As for `orthes`.
    ! a: The subdiagonal and what lies below it, as `orthes` left them.
    ! ort: From `orthes`. Unlike EISPACK, this library leaves it as it is.
    ! z: The orthogonal matrix Q with A·Q = Q·H.
    subroutine ortran(nm, n, low, igh, a, ort, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: ort(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before it.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! low: As for `orthes`.
    ! igh: As for `orthes`.
    ! a: The subdiagonal and what lies below it, as `orthes` left them.
    ! ort: From `orthes`. Unlike EISPACK, this library leaves it as it is.
    ! m: The number of columns of `z` to transform.
    ! z: The vectors, of which rows `low` to `igh` change.
    subroutine ortbak(nm, low, igh, a, ort, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: ort(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds the eigenvectors of a real upper Hessenberg matrix for some of its eigenvalues.
    !
    ! The method is inverse iteration, and each vector costs O(n²).
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The Hessenberg matrix. What lies below its subdiagonal is ignored.
    ! wr: The real parts of the eigenvalues, in the order in which `hqr` gave them. Selected ones
    !   that nearly coincide are moved apart by a few rounding errors, to get independent vectors.
    ! wi: The imaginary parts.
    ! select: True for each eigenvalue whose vector is wanted. If both of a conjugate pair are
    !   selected, the second flag is cleared.
    ! mm: The number of columns of `z`.
    ! m: The number of columns that were filled.
    ! z: The vectors, each with 1 as its largest component. That of a complex eigenvalue takes
    !   two columns, its real and its imaginary part.
    ! ierr: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
    !   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
    ! rm1: Scratch.
    ! rv1: Scratch.
    ! rv2: Scratch.
    subroutine invit(nm, n, a, wr, wi, select, mm, m, z, ierr, rm1, rv1, rv2)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mm
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(inout) :: wr(*)
      real(eispack_real), intent(in) :: wi(*)
      logical(eispack_logical), intent(inout) :: select(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: rm1(n, *)
      real(eispack_real), intent(inout) :: rv1(*)
      real(eispack_real), intent(inout) :: rv2(*)
    end subroutine

    ! Eigenvalues, and optionally eigenvectors, of a complex Hermitian matrix.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! ar: The real part, of which only the lower triangle is read. The strict lower triangle
    !   may be overwritten.
    ! ai: The imaginary part, of which only the strict lower triangle is read. That may be
    !   overwritten.
    ! w: The eigenvalues in ascending order.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! zr: The real parts of the orthonormal eigenvectors, if `matz` is not 0.
    ! zi: Their imaginary parts. The last component of each vector is real.
    ! fv1: Scratch.
    ! fv2: Not used.
    ! fm1: Scratch.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine ch(nm, n, ar, ai, w, matz, zr, zi, fv1, fv2, fm1, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
      real(eispack_real), intent(inout) :: fm1(2, *)
    end subroutine

    ! Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for `htribk`.
    !
    ! nm: Leading dimension of `ar` and `ai`, at least `n`.
    ! n: The order.
    ! ar: The real part, of which only the lower triangle is read. On return each row holds,
    !   left of the diagonal, the real part of the vector u of its reflection.
    ! ai: The imaginary part, of which only the strict lower triangle is read. On return each
    !   row holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
    ! d: The diagonal of the tridiagonal matrix.
    ! e: Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
    ! e2: The squares of `e`. May be `e`, which then holds the subdiagonal.
    ! tau: The real and imaginary parts of the phases that make the subdiagonal real.
    subroutine htridi(nm, n, ar, ai, d, e, e2, tau)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: ar(nm, *)
      real(eispack_real), intent(inout) :: ai(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
      real(eispack_real), intent(out) :: tau(2, *)
    end subroutine

    ! As `htridi`, for a Hermitian matrix that is stored in one real array.
    !
    ! nm: Leading dimension of `a`, at least `n`.
    ! n: The order.
    ! a: For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part
    !   at `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
    ! d: The diagonal of the tridiagonal matrix.
    ! e: Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
    ! e2: The squares of `e`. May be `e`, which then holds the subdiagonal.
    ! tau: The real and imaginary parts of the phases that make the subdiagonal real.
    subroutine htrid3(nm, n, a, d, e, e2, tau)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
      real(eispack_real), intent(out) :: tau(2, *)
    end subroutine

    ! Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian matrix.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! ar: The strict lower triangle as `htridi` left it.
    ! ai: The lower triangle as `htridi` left it.
    ! tau: The phases from `htridi`.
    ! m: How many vectors.
    ! zr: The real vectors. On return, the real parts of the eigenvectors.
    ! zi: Their imaginary parts.
    subroutine htribk(nm, n, ar, ai, tau, m, zr, zi)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in) :: ai(nm, *)
      real(eispack_real), intent(in) :: tau(2, *)
      real(eispack_real), intent(inout) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
    end subroutine

    ! Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian matrix.
    !
    ! nm: Leading dimension of `a`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! a: The reflections, as `htrid3` left them.
    ! tau: The phases from `htrid3`.
    ! m: How many vectors.
    ! zr: The real vectors. On return, the real parts of the eigenvectors.
    ! zi: Their imaginary parts.
    subroutine htrib3(nm, n, a, tau, m, zr, zi)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: tau(2, *)
      real(eispack_real), intent(inout) :: zr(nm, *)
      real(eispack_real), intent(out) :: zi(nm, *)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
    !
    ! Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at the
    ! parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three are
    ! negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean nothing.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: The matrix A, which is destroyed.
    ! b: The matrix B, which is destroyed.
    ! alfr: The real parts of the numerators, in no particular order.
    ! alfi: Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
    !   the positive part first.
    ! beta: The denominators, which are never negative.
    ! matz: Non-zero if eigenvectors are wanted.
    ! z: The eigenvectors, each with a largest component of modulus 1. The two columns of a
    !   pair hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
    ! ierr: 0 on success; j if the iteration failed, and only eigenvalues j+1 to n are right and no
    !   vectors; n if A or B holds a NaN or an infinity; 10·n if n > nm.
    subroutine rgg(nm, n, a, b, alfr, alfi, beta, matz, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Reduces a real pencil to Hessenberg-triangular form, the first step of the QZ algorithm.
    !
    ! A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity, all
    ! outputs are NaN.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: The matrix A. On return it is upper Hessenberg, with its zeros stored.
    ! b: The matrix B. On return it is upper triangular, with its zeros stored.
    ! matz: True if Z is wanted, as it is for eigenvectors.
    ! z: The matrix Z. Not used if `matz` is false.
    subroutine qzhes(nm, n, a, b, matz, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      logical(eispack_logical), intent(in) :: matz
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Reduces a Hessenberg-triangular pencil to quasi-triangular form, the second step of the QZ
    ! algorithm.
    !
    ! If `matz` is false, only the diagonal blocks, which give the eigenvalues, are computed.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of
    !   its subdiagonal are non-zero, and all below them are zero.
    ! b: An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
    !   threshold for its negligible entries if n > 1.
    ! eps1: An entry is negligible if it is at most this times the largest row sum of its matrix. A
    !   value below the machine precision, such as 0, stands for that precision.
    ! matz: True if the transformation of the columns is wanted, as it is for eigenvectors.
    ! z: The matrix from `qzhes`, or the identity, which is multiplied by that transformation.
    !   Not used if `matz` is false.
    ! ierr: 0 on success; j if the iteration failed, and only rows j+1 to n are reduced; n if the
    !   input holds a NaN or an infinity, which fills `a` and `b` with NaN; 10·n if n > nm.
    subroutine qzit(nm, n, a, b, eps1, matz, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(in) :: eps1
      logical(eispack_logical), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds the eigenvalues of a quasi-triangular pencil, the third step of the QZ algorithm.
    !
    ! Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or an
    ! infinity, all eigenvalues are NaN.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: The quasi-triangular matrix from `qzit`. On return only conjugate pairs have 2 × 2
    !   blocks.
    ! b: The triangular matrix from `qzit`, transformed along with `a`. `b(n,1)` is kept.
    ! alfr: The real parts of the numerators.
    ! alfi: Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
    !   the positive part first.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! matz: True if `z` is to be updated, as it must be for eigenvectors.
    ! z: The matrix from `qzit`, which is multiplied by the transformation of the columns. Not
    !   used if `matz` is false.
    subroutine qzval(nm, n, a, b, alfr, alfi, beta, matz, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      logical(eispack_logical), intent(in) :: matz
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step of the
    ! QZ algorithm.
    !
    ! If the input holds a NaN or an infinity, `z` is filled with NaN.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: The quasi-triangular matrix from `qzval`.
    ! b: The triangular matrix from `qzval`, which is destroyed.
    ! alfr: The real parts of the numerators, from `qzval`.
    ! alfi: Their imaginary parts.
    ! beta: The denominators.
    ! z: The transformation from `qzval`, or the identity for the vectors of this pencil itself.
    !   On return it holds the eigenvectors, stored and scaled as in `rgg`.
    subroutine qzvec(nm, n, a, b, alfr, alfi, beta, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(in) :: alfr(*)
      real(eispack_real), intent(in) :: alfi(*)
      real(eispack_real), intent(in) :: beta(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Eigenvalues, and optionally eigenvectors, of a real symmetric matrix.
    !
    ! nm: Leading dimension of `a` and `z`, at least `n`.
    ! n: The order.
    ! a: The matrix, of which only the lower triangle is read. If `matz` is 0, the strict
    !   lower triangle may be overwritten.
    ! w: The eigenvalues in ascending order.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! z: The orthonormal eigenvectors, if `matz` is not 0. May be `a`.
    ! fv1: Scratch.
    ! fv2: Not used.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine rs(nm, n, a, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! All eigenvalues of a real symmetric matrix, and eigenvectors for the smallest.
    !
    ! nm: Leading dimension of `a` and `z`, at least `n`.
    ! n: The order.
    ! a: The matrix, of which only the lower triangle is read. The strict lower triangle may
    !   be overwritten.
    ! w: The eigenvalues in ascending order.
    ! m: How many eigenvectors, from 0 to `n`.
    ! z: The orthonormal eigenvectors of the `m` smallest eigenvalues.
    ! fwork: Scratch.
    ! iwork: Scratch.
    ! ierr: 0; or j if eigenvalue or vector j was not found.
    subroutine rsm(nm, n, a, w, m, z, fwork, iwork, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fwork(*)
      integer(eispack_int), intent(inout) :: iwork(*)
    end subroutine

    ! Eigenvalues, and optionally eigenvectors, of a packed real symmetric matrix.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! nv: The length of `a`.
    ! a: The lower triangle, row after row. Destroyed.
    ! w: The eigenvalues in ascending order.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! z: The orthonormal eigenvectors, if `matz` is not 0.
    ! fv1: Scratch.
    ! fv2: Not used.
    ! ierr: 0; 20n if `nv` is less than n(n+1)/2; or j if only the first j-1 eigenvalues were
    !   found, unordered.
    subroutine rsp(nm, n, nv, a, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: nv
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(*)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! Reduces a real symmetric matrix to tridiagonal form, keeping the reflections for `trbak1`.
    !
    ! nm: Leading dimension of `a`, at least `n`.
    ! n: The order.
    ! a: The matrix, of which only the lower triangle is read. On return each row holds, left
    !   of the diagonal, the vector of its reflection.
    ! d: The diagonal of the tridiagonal matrix.
    ! e: Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
    ! e2: The squares of `e`. May be `e`, which then holds the subdiagonal.
    subroutine tred1(nm, n, a, d, e, e2)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
    end subroutine

    ! Reduces a real symmetric matrix to tridiagonal form, and forms the transformation for `tql2`.
    !
    ! nm: Leading dimension of `a` and `z`, at least `n`.
    ! n: The order.
    ! a: The matrix A, of which only the lower triangle is read.
    ! d: The diagonal of the tridiagonal matrix T.
    ! e: Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
    ! z: The orthogonal Q for which Q'AQ = T. May be `a`.
    subroutine tred2(nm, n, a, d, e, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Reduces a packed real symmetric matrix to tridiagonal form, keeping the reflections for `trbak3`.
    !
    ! n: The order.
    ! nv: Not used.
    ! a: The lower triangle, row after row. On return each row holds the vector u of its
    !   reflection, and then |u|/sqrt(2).
    ! d: The diagonal of the tridiagonal matrix.
    ! e: Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
    ! e2: The squares of `e`. May be `e`, which then holds the subdiagonal.
    subroutine tred3(n, nv, a, d, e, e2)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: nv
      real(eispack_real), intent(inout) :: a(*)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
    end subroutine

    ! Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
    !
    ! nm: Leading dimension of `a` and `z`, at least `n`.
    ! n: The order.
    ! a: The reflections, in the strict lower triangle as `tred1` left them.
    ! e: The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
    ! m: How many vectors.
    ! z: The vectors, which are transformed in place.
    subroutine trbak1(nm, n, a, e, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Turns eigenvectors of the tridiagonal matrix from `tred3` into those of the original matrix.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! nv: Not used.
    ! a: The reflections, as `tred3` left them.
    ! m: How many vectors.
    ! z: The vectors, which are transformed in place.
    subroutine trbak3(nm, n, nv, a, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: nv
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: a(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Eigenvalues, and optionally eigenvectors, of a symmetric tridiagonal matrix.
    !
    ! The small eigenvalues of a graded matrix keep their relative accuracy.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! w: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! z: The orthonormal eigenvectors, if `matz` is not 0.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine rst(nm, n, w, e, matz, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: w(*)
      real(eispack_real), intent(inout) :: e(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Eigenvalues of a symmetric tridiagonal matrix, by the QL method.
    !
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine tql1(n, d, e, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: d(*)
      real(eispack_real), intent(inout) :: e(*)
    end subroutine

    ! Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, or of the matrix that `tred2`
    ! reduced to it.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! z: The identity, the matrix from `tred2`, or any other. It is multiplied on the right
    !   by the eigenvectors of the tridiagonal matrix.
    ! ierr: 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
    subroutine tql2(nm, n, d, e, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: d(*)
      real(eispack_real), intent(inout) :: e(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Eigenvalues of a symmetric tridiagonal matrix, from the squares of its subdiagonal.
    !
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e2: The squares of the subdiagonal, in `e2(2)` to `e2(n)`. Destroyed.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine tqlrat(n, d, e2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: d(*)
      real(eispack_real), intent(inout) :: e2(*)
    end subroutine

    ! Eigenvalues of a symmetric tridiagonal matrix. The small ones of a graded matrix keep their
    ! relative accuracy.
    !
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    subroutine imtql1(n, d, e, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: d(*)
      real(eispack_real), intent(inout) :: e(*)
    end subroutine

    ! As `tql2`, but the small eigenvalues of a graded matrix keep their relative accuracy.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! z: The identity, the matrix from `tred2`, or any other. It is multiplied on the right
    !   by the eigenvectors of the tridiagonal matrix.
    ! ierr: 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
    subroutine imtql2(nm, n, d, e, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: d(*)
      real(eispack_real), intent(inout) :: e(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! As `imtql1`, but keeps the matrix and notes each eigenvalue's block, for `tinvit`.
    !
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! w: The eigenvalues in ascending order.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! ierr: 0; or j if only the first j-1 eigenvalues were found, unordered.
    ! rv1: Scratch.
    subroutine imtqlv(n, d, e, e2, w, ind, ierr, rv1)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: e2(*)
      real(eispack_real), intent(out) :: w(*)
      integer(eispack_int), intent(out) :: ind(*)
      real(eispack_real), intent(inout) :: rv1(*)
    end subroutine

    ! The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, by bisection.
    !
    ! n: The order.
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus
    !   the rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of the interval, which belongs to it.
    ! ub: The upper end, which does not.
    ! mm: How many eigenvalues there is room for.
    ! m: How many there are.
    ! w: The eigenvalues in ascending order.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! ierr: 0; or 3n+1 if `m` exceeds `mm`.
    ! rv4: Not used.
    ! rv5: Not used.
    subroutine bisect(n, eps1, d, e, e2, lb, ub, mm, m, w, ind, ierr, rv4, rv5)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: eps1
      real(eispack_real), intent(in) :: lb
      real(eispack_real), intent(in) :: ub
      integer(eispack_int), intent(in) :: mm
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: e2(*)
      real(eispack_real), intent(out) :: w(*)
      integer(eispack_int), intent(out) :: ind(*)
      real(eispack_real), intent(inout) :: rv4(*)
      real(eispack_real), intent(inout) :: rv5(*)
    end subroutine

    ! The eigenvalues of a symmetric tridiagonal matrix with given indices, by bisection.
    !
    ! n: The order.
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus
    !   the rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of an interval that holds exactly these eigenvalues.
    ! ub: Its upper end.
    ! m11: The index of the first eigenvalue, counting from 1 at the smallest.
    ! m: How many eigenvalues.
    ! w: The eigenvalues in ascending order.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! ierr: 0; or 3n+1 if the first, or 3n+2 if the last, is tied with one that is not selected.
    ! rv4: Not used.
    ! rv5: Not used.
    subroutine tridib(n, eps1, d, e, e2, lb, ub, m11, m, w, ind, ierr, rv4, rv5)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: eps1
      real(eispack_real), intent(out) :: lb
      real(eispack_real), intent(out) :: ub
      integer(eispack_int), intent(in) :: m11
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: e2(*)
      real(eispack_real), intent(out) :: w(*)
      integer(eispack_int), intent(out) :: ind(*)
      real(eispack_real), intent(inout) :: rv4(*)
      real(eispack_real), intent(inout) :: rv5(*)
    end subroutine

    ! The smallest or largest eigenvalues of a symmetric tridiagonal matrix, with error bounds.
    !
    ! They are found by bisection, always to full accuracy.
    !
    ! n: The order.
    ! eps1: The absolute error allowed. It is raised to the rounding error of the matrix's norm if
    !   it is less.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. Those of negligible entries are set to 0, and `e2(1)` to 0 for the
    !   smallest eigenvalues or 2 for the largest.
    ! m: How many eigenvalues.
    ! w: The smallest in ascending order, or the largest in descending order. May be `d`.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! bd: A bound on the error of each eigenvalue. May be `e2`.
    ! type: True for the smallest eigenvalues, false for the largest.
    ! idef: 1 if the matrix is known to be positive definite, -1 if negative definite, else 0.
    ! ierr: 0; or 6n+1 if `idef` is 1 for the smallest or -1 for the largest, and is wrong.
    subroutine ratqr(n, eps1, d, e, e2, m, w, ind, bd, type, idef, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: eps1
      integer(eispack_int), intent(in) :: m
      logical(eispack_logical), intent(in) :: type
      integer(eispack_int), intent(in) :: idef
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: e2(*)
      real(eispack_real), intent(out) :: w(*)
      integer(eispack_int), intent(out) :: ind(*)
      real(eispack_real), intent(out) :: bd(*)
    end subroutine

    ! Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`,
    !   `ratqr` or `imtqlv` left them.
    ! m: How many vectors.
    ! w: The eigenvalues, in ascending or descending order.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! z: The orthonormal eigenvectors.
    ! ierr: 0; or -r if `w(r)` is not an eigenvalue of its block, and its vector is zero.
    ! rv1: Scratch.
    ! rv2: Scratch.
    ! rv3: Scratch.
    ! rv4: Scratch.
    ! rv6: Scratch.
    subroutine tinvit(nm, n, d, e, e2, m, w, ind, z, ierr, rv1, rv2, rv3, rv4, rv6)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(in) :: e2(*)
      real(eispack_real), intent(in) :: w(*)
      integer(eispack_int), intent(in) :: ind(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: rv1(*)
      real(eispack_real), intent(inout) :: rv2(*)
      real(eispack_real), intent(inout) :: rv3(*)
      real(eispack_real), intent(inout) :: rv4(*)
      real(eispack_real), intent(inout) :: rv6(*)
    end subroutine

    ! The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their vectors.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus
    !   the rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of the interval, which belongs to it.
    ! ub: The upper end, which does not.
    ! mm: How many eigenvalues there is room for.
    ! m: How many there are.
    ! w: The eigenvalues, ascending within each block, the blocks from the top.
    ! z: The orthonormal eigenvectors.
    ! ierr: 0; 3n+1 if `m` exceeds `mm`; or 4n+r if vector r was not found.
    ! rv1: Scratch.
    ! rv2: Scratch.
    ! rv3: Scratch.
    ! rv4: Scratch.
    ! rv5: Not used.
    ! rv6: Scratch.
    subroutine tsturm(nm, n, eps1, d, e, e2, lb, ub, mm, m, w, z, ierr, rv1, rv2, rv3, rv4, rv5, &
        rv6)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      real(eispack_real), intent(inout) :: eps1
      real(eispack_real), intent(in) :: lb
      real(eispack_real), intent(in) :: ub
      integer(eispack_int), intent(in) :: mm
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(inout) :: e2(*)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: rv1(*)
      real(eispack_real), intent(inout) :: rv2(*)
      real(eispack_real), intent(inout) :: rv3(*)
      real(eispack_real), intent(inout) :: rv4(*)
      real(eispack_real), intent(inout) :: rv5(*)
      real(eispack_real), intent(inout) :: rv6(*)
    end subroutine

    ! Sets how many threads all calls together may use. Results do not depend on it.
    !
    ! count: The number of threads, or 0 for the default: EISPACK_NUM_THREADS, else
    !   OMP_NUM_THREADS, else the processors that the process may use.
    subroutine eispack_set_threads(count) bind(c)
      import
      implicit none
      integer(eispack_int), value :: count
    end subroutine

    ! How many threads all calls together may use.
    function eispack_get_threads() bind(c)
      import
      implicit none
      integer(eispack_int) :: eispack_get_threads
    end function

    ! sqrt(a^2 + b^2), without overflow or underflow on the way.
    !
    ! a: One side.
    ! b: The other side.
    function pythag(a, b)
      import
      implicit none
      real(eispack_real), intent(in) :: a
      real(eispack_real), intent(in) :: b
      real(eispack_real) :: pythag
    end function

    ! The rounding unit in a quantity of size x: the machine epsilon times |x|.
    !
    ! x: The quantity.
    function epslon(x)
      import
      implicit none
      real(eispack_real), intent(in) :: x
      real(eispack_real) :: epslon
    end function

    ! The complex quotient c = a / b, without overflow or underflow on the way.
    !
    ! ar: The real part of a.
    ! ai: The imaginary part of a.
    ! br: The real part of b.
    ! bi: The imaginary part of b.
    ! cr: The real part of c.
    ! ci: The imaginary part of c.
    subroutine cdiv(ar, ai, br, bi, cr, ci)
      import
      implicit none
      real(eispack_real), intent(in) :: ar
      real(eispack_real), intent(in) :: ai
      real(eispack_real), intent(in) :: br
      real(eispack_real), intent(in) :: bi
      real(eispack_real), intent(inout) :: cr
      real(eispack_real), intent(inout) :: ci
    end subroutine

    ! The complex square root y of x that has a non-negative real part.
    !
    ! xr: The real part of x.
    ! xi: The imaginary part of x.
    ! yr: The real part of y.
    ! yi: The imaginary part of y.
    subroutine csroot(xr, xi, yr, yi)
      import
      implicit none
      real(eispack_real), intent(in) :: xr
      real(eispack_real), intent(in) :: xi
      real(eispack_real), intent(inout) :: yr
      real(eispack_real), intent(inout) :: yi
    end subroutine

  end interface

contains

  ! Describes the calling thread's last failed call: the routine, the argument and the cause.
  function eispack_last_error() result(text)
    character(len=text_length) :: text
    interface
      function c_eispack_last_error() bind(c, name='eispack_last_error')
        import
        type(c_ptr) :: c_eispack_last_error
      end function
    end interface

    text = fortran_text(c_eispack_last_error())
  end function

  ! The instruction set in use: "avx512", "avx2" or "portable".
  function eispack_kernels() result(text)
    character(len=text_length) :: text
    interface
      function c_eispack_kernels() bind(c, name='eispack_kernels')
        import
        type(c_ptr) :: c_eispack_kernels
      end function
    end interface

    text = fortran_text(c_eispack_kernels())
  end function

  function fortran_text(address) result(text)
    type(c_ptr), intent(in) :: address
    character(len=text_length) :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i

    call c_f_pointer(address, letters, [text_length])
    text = ''
    do i = 1, text_length
      if (letters(i) == c_null_char) exit
      text(i:i) = letters(i)
    end do
  end function

end module eispack
