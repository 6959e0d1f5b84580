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

  ! A result is too large for the floating-point type.
  integer(eispack_int), parameter :: EISPACK_OVERFLOW = -2000000014

  ! An unstable method, or an inexact input, has cost more accuracy than is allowed.
  integer(eispack_int), parameter :: EISPACK_INACCURATE = -2000000015

  ! The two matrices of a pencil have a common null vector.
  integer(eispack_int), parameter :: EISPACK_SINGULAR_PENCIL = -2000000016

  ! More eigenvalues are selected than the pencil has finite ones.
  integer(eispack_int), parameter :: EISPACK_TOO_FEW_FINITE = -2000000017

  ! The library found a fault in itself. Please report it.
  integer(eispack_int), parameter :: EISPACK_INTERNAL_ERROR = -2000000099

  ! Eigenvectors have the signs of netlib's EISPACK 3.
  integer(eispack_int), parameter :: EISPACK_SIGNS_EISPACK = 0

  ! Eigenvectors have the signs of SLATEC and of EISPACK 2.
  integer(eispack_int), parameter :: EISPACK_SIGNS_SLATEC = 1

  ! Gershgorin's discs by rows.
  integer(eispack_int), parameter :: EISPACK_BY_ROWS = 0

  ! Gershgorin's discs by columns.
  integer(eispack_int), parameter :: EISPACK_BY_COLUMNS = 1

  ! A matrix of which every entry is read.
  integer(eispack_int), parameter :: EISPACK_GENERAL = 0

  ! A symmetric or Hermitian matrix, of which only the lower triangle is read.
  integer(eispack_int), parameter :: EISPACK_SYMMETRIC = 1

  ! The characteristic polynomial by Hessenberg form and La Budde's recurrence, which is stable.
  integer(eispack_int), parameter :: EISPACK_LA_BUDDE = 0

  ! The characteristic polynomial by Krylov's method.
  integer(eispack_int), parameter :: EISPACK_KRYLOV = 1

  ! The characteristic polynomial by Leverrier's method.
  integer(eispack_int), parameter :: EISPACK_LEVERRIER = 2

  ! The characteristic polynomial by Faddeev's method.
  integer(eispack_int), parameter :: EISPACK_FADDEEV = 3

  ! The characteristic polynomial by Danilevsky's method.
  integer(eispack_int), parameter :: EISPACK_DANILEVSKY = 4

  ! The power method as it is.
  integer(eispack_int), parameter :: EISPACK_PLAIN = 0

  ! The power method with Aitken's acceleration.
  integer(eispack_int), parameter :: EISPACK_AITKEN = 1

  ! Jacobi's method takes each entry in turn.
  integer(eispack_int), parameter :: EISPACK_CYCLIC = 0

  ! Jacobi's method always takes the largest entry.
  integer(eispack_int), parameter :: EISPACK_CLASSICAL = 1

  ! The definite problem A x = w B x, which is LAPACK's type 1.
  integer(eispack_int), parameter :: EISPACK_PENCIL = 1

  ! The definite problem A B x = w x, which is LAPACK's type 2.
  integer(eispack_int), parameter :: EISPACK_PRODUCT_AB = 2

  ! The definite problem B A x = w x, which is LAPACK's type 3.
  integer(eispack_int), parameter :: EISPACK_PRODUCT_BA = 3

  ! A nonlinear problem by the secant method, which needs no derivative.
  integer(eispack_int), parameter :: EISPACK_SECANT = 0

  ! A nonlinear problem by Newton's method.
  integer(eispack_int), parameter :: EISPACK_NEWTON = 1

  ! Selects all eigenvalues.
  integer(eispack_int), parameter :: EISPACK_ALL = 0

  ! Selects k eigenvalues, from number `first` up. The smallest is number 1.
  integer(eispack_int), parameter :: EISPACK_INDICES = 1

  ! Selects the eigenvalues from `lower` up to, but without, `upper`.
  integer(eispack_int), parameter :: EISPACK_INTERVAL = 2

  ! Selects the k smallest eigenvalues.
  integer(eispack_int), parameter :: EISPACK_SMALLEST = 3

  ! Selects the k largest eigenvalues.
  integer(eispack_int), parameter :: EISPACK_LARGEST = 4

  ! Selects the k eigenvalues of smallest modulus.
  integer(eispack_int), parameter :: EISPACK_SMALLEST_MODULUS = 5

  ! Selects the k eigenvalues of largest modulus.
  integer(eispack_int), parameter :: EISPACK_LARGEST_MODULUS = 6

  interface

    ! Eigenvalues, and optionally eigenvectors, of a real symmetric matrix.
    !
    ! It reads the lower triangle, whereas `rsg` reads the upper.
    !
    ! nm: Leading dimension of `a` and `z`, at least `n`.
    ! n: The order.
    ! a: The matrix, of which only the lower triangle is read. If `matz` is 0, the strict lower
    !   triangle may be overwritten.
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
    ! a: The matrix, of which only the lower triangle is read. The strict lower triangle may be
    !   overwritten.
    ! w: The eigenvalues in ascending order.
    ! m: How many eigenvectors, at most `n`. There are none if it is not positive.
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
    ! ierr: 0; 20n if `nv` is less than n(n+1)/2; or j if only the first j-1 eigenvalues were found,
    !   unordered.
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
    ! a: The matrix, of which only the lower triangle is read. On return each row holds, left of
    !   the diagonal, the vector of its reflection.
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

    ! Reduces a real symmetric matrix to tridiagonal form, and forms the transformation for
    ! `tql2`.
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

    ! Reduces a packed real symmetric matrix to tridiagonal form, keeping the reflections for
    ! `trbak3`.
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

    ! Eigenvalues, and optionally eigenvectors, of a complex Hermitian matrix.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! ar: The real part, of which only the lower triangle is read. The strict lower triangle may
    !   be overwritten.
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

    ! Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for
    ! `htribk`.
    !
    ! nm: Leading dimension of `ar` and `ai`, at least `n`.
    ! n: The order.
    ! ar: The real part, of which only the lower triangle is read. On return each row holds, left
    !   of the diagonal, the real part of the vector u of its reflection.
    ! ai: The imaginary part, of which only the strict lower triangle is read. On return each row
    !   holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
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
    ! a: For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part at
    !   `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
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

    ! Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian
    ! matrix.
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

    ! Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian
    ! matrix.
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

    ! Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, or of the matrix that
    ! `tred2` reduced to it.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! d: The diagonal. On return, the eigenvalues in ascending order.
    ! e: The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
    ! z: The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
    !   the eigenvectors of the tridiagonal matrix.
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
    ! z: The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
    !   the eigenvectors of the tridiagonal matrix.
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
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus the
    !   rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of the interval, which belongs to it.
    ! ub: The upper end, which does not.
    ! mm: How many eigenvalues `w` can hold.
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
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus the
    !   rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of an interval that holds exactly these eigenvalues.
    ! ub: Its upper end.
    ! m11: The index of the first eigenvalue, counting from 1 at the smallest.
    ! m: How many eigenvalues.
    ! w: The eigenvalues in ascending order.
    ! ind: For each eigenvalue, the number of its block, counting from 1 at the top.
    ! ierr: 0; or 3n+1 if the first, or 3n+2 if the last, is out of range or tied with one that is
    !   not selected.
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
    ! e2: The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`, `ratqr`
    !   or `imtqlv` left them.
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

    ! The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their
    ! vectors.
    !
    ! nm: Leading dimension of `z`, at least `n`.
    ! n: The order.
    ! eps1: The absolute error allowed. If it is not positive, full accuracy is used, and minus the
    !   rounding error of the matrix's norm is stored.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! e2: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
    ! lb: The lower end of the interval, which belongs to it.
    ! ub: The upper end, which does not.
    ! mm: How many eigenvalues `w` can hold.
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

    ! Finds all eigenvalues, and optionally the eigenvectors, of a symmetric band matrix.
    !
    ! Without vectors it takes O(n·mb) memory and O(n²·mb) time.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! mb: The number of diagonals in the lower triangle, the main one included: 1 to n.
    ! a: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. It
    !   is destroyed.
    ! w: The eigenvalues, ascending.
    ! matz: Zero for eigenvalues only.
    ! z: Orthonormal eigenvectors. Not touched if `matz` is zero.
    ! fv1: Scratch.
    ! fv2: Scratch.
    ! ierr: 0 on success; j if only the first j−1 eigenvalues converged; 1 with NaN in `w` if `a` is
    !   not finite; 12n if `mb` is out of range; 10n for another impossible size.
    subroutine rsb(nm, n, mb, a, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mb
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! Reduces a symmetric band matrix to tridiagonal form, QᵀAQ = T.
    !
    ! Every output is NaN if `a` is not finite.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! mb: The number of diagonals in the lower triangle, the main one included.
    ! a: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. The
    !   last two columns get T, and the others are destroyed.
    ! d: The diagonal of T.
    ! e: Its subdiagonal in `e(2)` to `e(n)`, and zero in `e(1)`.
    ! e2: The squares of those. It may be the same array as `e`, which then holds `e`.
    ! matz: Whether Q is wanted.
    ! z: Q, whose first column is that of the identity. Not touched unless `matz`.
    subroutine bandr(nm, n, mb, a, d, e, e2, matz, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mb
      logical(eispack_logical), intent(in) :: matz
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Finds eigenvectors of a symmetric band matrix for given eigenvalues, or solves shifted
    ! systems with a band matrix.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! mbw: The number of columns of `a`: mb, the diagonals in the lower triangle with the main one;
    !   or 2mb−1 if `e21` is −1.
    ! a: The lower triangle, with A(i,j) in a(i,mb−i+j). If `e21` is −1, superdiagonal k follows
    !   in the first n−k rows of column mb+k.
    ! e21: 0 for the eigenvectors of ascending `w`, 2 for those of descending `w`; 1 to solve with
    !   a symmetric matrix, −1 with an unsymmetric one.
    ! m: The number of vectors or systems.
    ! w: The eigenvalues, or the shifts.
    ! z: Gets orthonormal eigenvectors. In a solve, column r holds a right-hand side and gets the
    !   solution for the matrix A − w(r)·I.
    ! ierr: 0 on success; −r for the last r whose vector did not converge, and is zero, or whose
    !   system is singular to working precision; 1 with NaN in `z` if the input is not finite;
    !   10n for an impossible size or another value of `e21`.
    ! nv: The length of `rv`. Not checked.
    ! rv: Scratch, of which only n(2mb−1) entries need exist. After a solve, the product of the
    !   first n is ±det(A − w(m)·I).
    ! rv6: Scratch.
    subroutine bandv(nm, n, mbw, a, e21, m, w, z, ierr, nv, rv, rv6)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mbw
      real(eispack_real), intent(in) :: e21
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(out) :: ierr
      integer(eispack_int), intent(in) :: nv
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: w(*)
      real(eispack_real), intent(inout) :: z(nm, *)
      real(eispack_real), intent(inout) :: rv(*)
      real(eispack_real), intent(inout) :: rv6(*)
    end subroutine

    ! Finds one eigenvalue of a symmetric band matrix, and deflates it.
    !
    ! The matrix is A + t·I, and the eigenvalue is normally the one nearest `t`. On return A + t·I
    ! is similar to what it was, and the last row and column of A are zero. For the next
    ! eigenvalue, call again with n−1, the same `mb`, and `a`, `t` and `r` as they were returned.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! mb: The number of diagonals in the lower triangle, the main one included. It may exceed `n`.
    ! a: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
    ! t: The shift, which becomes the eigenvalue.
    ! r: Zero in the first call. It is raised to the 1-norm of the last row of A without its
    !   diagonal entry, and that row counts as zero once it is negligible beside `r`.
    ! ierr: 0 on success; n if the iteration did not converge, or, with NaN in `t`, if the input is
    !   not finite; 10n for an impossible size.
    ! nv: The length of `rv`. Not checked.
    ! rv: Scratch.
    subroutine bqr(nm, n, mb, a, t, r, ierr, nv, rv)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: mb
      real(eispack_real), intent(inout) :: t
      real(eispack_real), intent(inout) :: r
      integer(eispack_int), intent(out) :: ierr
      integer(eispack_int), intent(in) :: nv
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: rv(*)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of a sign-symmetric tridiagonal
    ! matrix.
    !
    ! No product a(i,1)·a(i−1,3) may be negative. The eigenvalues are then real.
    !
    ! The vectors come through a diagonal similarity, and lose accuracy as its entries spread over
    ! many decades.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
    !   superdiagonal in rows 1 to n−1 of column 3.
    ! w: The eigenvalues, ascending.
    ! matz: Zero for eigenvalues only.
    ! z: The eigenvectors, not normalised. Not touched if `matz` is zero.
    ! fv1: Scratch.
    ! ierr: 0 on success; n+i if a(i,1) and a(i−1,3) have opposite signs; 2n+i if vectors are wanted
    !   and just one of them is zero; j if only the first j−1 eigenvalues converged; 1 with NaN
    !   in `w` if `a` is not finite; 10n for an impossible size.
    subroutine rt(nm, n, a, w, matz, z, fv1, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
    end subroutine

    ! Finds a symmetric tridiagonal matrix with the eigenvalues of a sign-symmetric one.
    !
    ! nm: Leading dimension of `t`.
    ! n: The order.
    ! t: The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
    !   superdiagonal in rows 1 to n−1 of column 3.
    ! d: The diagonal of the symmetric matrix.
    ! e: Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
    ! e2: The squares of those. It may be the same array as `e`, which then holds `e`.
    ! ierr: 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; −(3n+i) for the last i
    !   where just one of them is zero, in which case the results are complete and the
    !   eigenvalues right, but `bakvec` cannot give vectors; 1 with NaN in `d` if `t` is not
    !   finite; 10n for an impossible size.
    subroutine figi(nm, n, t, d, e, e2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: t(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: e2(*)
    end subroutine

    ! Makes a sign-symmetric tridiagonal matrix symmetric by a diagonal similarity, and returns
    ! both.
    !
    ! Given `d`, `e` and `z`, `imtql2` finds the eigenvectors of the original matrix.
    !
    ! nm: Leading dimension of `t` and `z`.
    ! n: The order.
    ! t: The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
    !   superdiagonal in rows 1 to n−1 of column 3.
    ! d: The diagonal of the symmetric matrix.
    ! e: Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
    ! z: The diagonal matrix D with D(i) = D(i−1)·e(i)/t(i−1,3). It starts at 1, and again
    !   wherever e(i) is zero; a stretch that would overflow is scaled down as a whole.
    ! ierr: 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; 2n+i if just one of them
    !   is zero; 1 with NaN in `d` if `t` is not finite; 10n for an impossible size.
    subroutine figi2(nm, n, t, d, e, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: t(nm, *)
      real(eispack_real), intent(out) :: d(*)
      real(eispack_real), intent(out) :: e(*)
      real(eispack_real), intent(out) :: z(nm, *)
    end subroutine

    ! Turns eigenvectors of the symmetric matrix from `figi` into those of the original matrix.
    !
    ! nm: Leading dimension of `t` and `z`.
    ! n: The order.
    ! t: The matrix that was given to `figi`. Its diagonal is not read.
    ! e: The subdiagonal from `figi`, in `e(2)` to `e(n)`. It is destroyed.
    ! m: The number of vectors.
    ! z: The vectors, which are multiplied by the diagonal matrix that `figi2` describes.
    ! ierr: 0 on success; 2n+i if just one of t(i,1) and t(i−1,3) is zero, or e(i) is zero and they
    !   are not; 1 with NaN in `z` if the input is not finite; 10n for an impossible size.
    subroutine bakvec(nm, n, t, e, m, z, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: t(nm, *)
      real(eispack_real), intent(inout) :: e(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for symmetric A and
    ! positive definite B.
    !
    ! It reads the upper triangles, whereas `rs` reads the lower.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: A, in the upper triangle. The diagonal and the lower triangle are destroyed.
    ! b: B, in the upper triangle, which is kept. The strict lower triangle gets that of the
    !   Cholesky factor.
    ! w: The eigenvalues, ascending.
    ! matz: Zero for eigenvalues only.
    ! z: The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
    !   touched if `matz` is zero.
    ! fv1: Scratch.
    ! fv2: Scratch.
    ! ierr: 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
    !   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
    subroutine rsg(nm, n, a, b, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of A·B·x = λ·x for symmetric A and
    ! positive definite B.
    !
    ! It reads the upper triangles, whereas `rs` reads the lower.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: A, in the upper triangle. The diagonal and the lower triangle are destroyed.
    ! b: B, in the upper triangle, which is kept. The strict lower triangle gets that of the
    !   Cholesky factor.
    ! w: The eigenvalues, ascending.
    ! matz: Zero for eigenvalues only.
    ! z: The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
    !   touched if `matz` is zero.
    ! fv1: Scratch.
    ! fv2: Scratch.
    ! ierr: 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
    !   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
    subroutine rsgab(nm, n, a, b, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of B·A·x = λ·x for symmetric A and
    ! positive definite B.
    !
    ! It reads the upper triangles, whereas `rs` reads the lower.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: A, in the upper triangle. The diagonal and the lower triangle are destroyed.
    ! b: B, in the upper triangle, which is kept. The strict lower triangle gets that of the
    !   Cholesky factor.
    ! w: The eigenvalues, ascending.
    ! matz: Zero for eigenvalues only.
    ! z: The eigenvectors, scaled so that Zᵀ·B⁻¹·Z = I. It may be the same array as `a`, and is
    !   not touched if `matz` is zero.
    ! fv1: Scratch.
    ! fv2: Scratch.
    ! ierr: 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
    !   converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
    subroutine rsgba(nm, n, a, b, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

    ! Reduces A·x = λ·B·x, for symmetric A and positive definite B, to a symmetric eigenproblem.
    !
    ! With B = L·Lᵀ, the matrix L⁻¹·A·L⁻ᵀ has the same eigenvalues.
    !
    ! nm: Leading dimension of `a` and `b`.
    ! n: The order, or minus the order if L is already in `b` and `dl`.
    ! a: A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
    !   matrix.
    ! b: B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
    !   holds it if `n` is negative.
    ! dl: Gets the diagonal of L, or holds it if `n` is negative.
    ! ierr: 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
    !   the input is not finite; 10n for an impossible size.
    subroutine reduc(nm, n, a, b, dl, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(inout) :: dl(*)
    end subroutine

    ! Reduces A·B·x = λ·x or B·A·x = λ·x, for symmetric A and positive definite B, to a symmetric
    ! eigenproblem.
    !
    ! With B = L·Lᵀ, the matrix Lᵀ·A·L has the same eigenvalues.
    !
    ! nm: Leading dimension of `a` and `b`.
    ! n: The order, or minus the order if L is already in `b` and `dl`.
    ! a: A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
    !   matrix.
    ! b: B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
    !   holds it if `n` is negative.
    ! dl: Gets the diagonal of L, or holds it if `n` is negative.
    ! ierr: 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
    !   the input is not finite; 10n for an impossible size.
    subroutine reduc2(nm, n, a, b, dl, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(inout) :: dl(*)
    end subroutine

    ! Turns eigenvectors of the matrix from `reduc` or `reduc2` into those of A·x = λ·B·x or
    ! A·B·x = λ·x.
    !
    ! nm: Leading dimension of `b` and `z`.
    ! n: The order.
    ! b: The strict lower triangle of the Cholesky factor L, as the reduction left it.
    ! dl: The diagonal of L.
    ! m: The number of vectors.
    ! z: The vectors, which are multiplied by L⁻ᵀ. All are NaN if the input is not finite.
    subroutine rebak(nm, n, b, dl, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(in) :: dl(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Turns eigenvectors of the matrix from `reduc2` into those of B·A·x = λ·x.
    !
    ! nm: Leading dimension of `b` and `z`.
    ! n: The order.
    ! b: The strict lower triangle of the Cholesky factor L, as the reduction left it.
    ! dl: The diagonal of L.
    ! m: The number of vectors.
    ! z: The vectors, which are multiplied by L. All are NaN if the input is not finite.
    subroutine rebakb(nm, n, b, dl, m, z)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: m
      real(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(in) :: dl(*)
      real(eispack_real), intent(inout) :: z(nm, *)
    end subroutine

    ! Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
    !
    ! The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
    ! balancing may have done harm, the results are checked against the matrix as given and
    ! refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
    ! come in the original EISPACK's order.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The matrix. It is destroyed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! matz: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
    ! z: The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a pair j,
    !   j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
    !   and the other vector is its conjugate. Not touched if `matz` is 0.
    ! iv1: Not used.
    ! fv1: Scratch.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n >
    !   nm.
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
    ! Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2`
    ! gives.
    !
    ! nm: Leading dimension of `h`.
    ! n: The order.
    ! low: The first active row, from `balanc`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `balanc`; n if the matrix was not balanced.
    ! h: The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
    !   changed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
    !   `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
    !   `low` or `igh`.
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

    ! Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR
    ! iteration.
    !
    ! Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that
    ! `hqr` gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly
    ! parallel if the matrix is defective.
    !
    ! nm: Leading dimension of `h` and `z`.
    ! n: The order.
    ! low: The first active row, from `balanc`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `balanc`; n if the matrix was not balanced.
    ! h: The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
    !   changed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
    !   with the positive part first.
    ! z: On entry the transformation from `eltran` or `ortran`, or the identity for the vectors
    !   of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
    !   a pair j, j+1, those columns hold the real and the imaginary part of the vector of
    !   eigenvalue j.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n
    !   for an impossible size, `low` or `igh`.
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
    ! balancing may have done harm, the results are checked against the matrix as given and
    ! refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
    ! come in the original EISPACK's order.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real part of the matrix. It is destroyed.
    ! ai: Its imaginary part. It is destroyed.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! matz: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
    ! zr: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
    !   Not touched if `matz` is 0.
    ! zi: Their imaginary parts. Not touched if `matz` is 0.
    ! fv1: Scratch.
    ! fv2: Not used.
    ! fv3: Not used.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n
    !   if n > nm.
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
    ! Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2`
    ! gives.
    !
    ! nm: Leading dimension of `hr` and `hi`.
    ! n: The order.
    ! low: The first active row, from `cbal`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `cbal`; n if the matrix was not balanced.
    ! hr: The real part of the matrix, which is destroyed. Entries below the subdiagonal are neither
    !   read nor changed.
    ! hi: Its imaginary part, likewise.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
    !   the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible
    !   size, `low` or `igh`.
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
    ! The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg
    ! from the start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the
    ! original EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get
    ! finite vectors with small residuals, which are nearly parallel if the matrix is defective.
    !
    ! nm: Leading dimension of `hr`, `hi`, `zr` and `zi`.
    ! n: The order.
    ! low: The first active row, from `cbal`; 1 if the matrix was not balanced.
    ! igh: The last active row, from `cbal`; n if the matrix was not balanced.
    ! ortr: The real parts of the reflections' first entries, from `corth`, in `low`+1 to `igh`-1.
    !   The original destroys them.
    ! orti: Their imaginary parts, likewise.
    ! hr: The real part of the matrix as `corth` left it. The Hessenberg part is destroyed, and
    !   the reflections below it are kept.
    ! hi: Its imaginary part, likewise.
    ! wr: The real parts of the eigenvalues, not sorted.
    ! wi: Their imaginary parts.
    ! zr: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
    ! zi: Their imaginary parts.
    ! ierr: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
    !   no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n
    !   for an impossible size, `low` or `igh`.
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
    ! Rows and columns are interchanged until the matrix is upper triangular outside rows `low` to
    ! `igh`. Those rows and columns are then scaled by powers of 16, without rounding, until each
    ! row's norm is near its column's. Scaling can harm eigenvectors if the matrix has tiny
    ! entries that mean nothing.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! a: The matrix, which is replaced by the balanced one.
    ! low: The first row that is not triangular. It is 1 if all are.
    ! igh: The last such row. It is 1 if there is none.
    ! scale: For j from `low` to `igh`, the factor of column j. For any other j, the row and column
    !   that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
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
    ! z: The vectors, whose rows are scaled and interchanged.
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
    !   multiplier is stored in the entry that it cleared.
    ! int: For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
    subroutine elmhes(nm, n, low, igh, a, int)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: a(*)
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
      real(eispack_real), intent(in) :: a(*)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(out) :: z(*)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before
    ! it.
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
      real(eispack_real), intent(in) :: a(*)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: z(*)
    end subroutine

    ! Reduces a real matrix to upper Hessenberg form by reflections.
    !
    ! For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
    ! u, which is x with sign(x(1))·‖x‖ added to its first entry.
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

    ! Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before
    ! it.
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
    !   that nearly coincide are moved apart by a few rounding errors, to get independent
    !   vectors.
    ! wi: The imaginary parts.
    ! select: True for each eigenvalue whose vector is wanted. If both of a conjugate pair are
    !   selected, the second flag is cleared.
    ! mm: The number of columns of `z`.
    ! m: The number of columns that were filled.
    ! z: The vectors, each with 1 as its largest component. That of a complex eigenvalue takes
    !   two columns, its real and its imaginary part.
    ! ierr: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
    !   `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
    !   impossible size.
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
    !   that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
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
    ! zr: The real parts of the vectors, whose rows are scaled and interchanged.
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
    !   subdiagonal, each multiplier is stored in the entry that it cleared.
    ! ai: The imaginary parts.
    ! int: For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
    subroutine comhes(nm, n, low, igh, ar, ai, int)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      real(eispack_real), intent(inout) :: ar(*)
      real(eispack_real), intent(inout) :: ai(*)
      integer(eispack_int), intent(out) :: int(*)
    end subroutine

    ! Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before
    ! it.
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
      real(eispack_real), intent(in) :: ar(*)
      real(eispack_real), intent(in) :: ai(*)
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: zr(*)
      real(eispack_real), intent(inout) :: zi(*)
    end subroutine

    ! Reduces a complex matrix to upper Hessenberg form by reflections.
    !
    ! For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
    ! u, which is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is
    ! zero.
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
    ! LR is not backward stable, and fails if it sees its entries grow enough to cost half the
    ! digits. `comqr` is stable, and faster at large orders.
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

    ! Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the
    ! LR method.
    !
    ! The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and
    ! `comqr2` have no such fault.
    !
    ! nm: Leading dimension of `hr`, `hi`, `zr` and `zi`.
    ! n: The order.
    ! low: From `cbal`, or 1.
    ! igh: From `cbal`, or `n`.
    ! int: From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
    ! hr: The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
    !   multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re|
    !   + |im| in the triangular form.
    ! hi: The imaginary parts.
    ! wr: The real parts of the eigenvalues.
    ! wi: The imaginary parts.
    ! zr: The real parts of the eigenvectors of the matrix before `comhes`. They are not
    !   normalised.
    ! zi: The imaginary parts.
    ! ierr: 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n
    !   for a NaN or an infinity; 10n for an impossible size or index.
    subroutine comlr2(nm, n, low, igh, int, hr, hi, wr, wi, zr, zi, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: low
      integer(eispack_int), intent(in) :: igh
      integer(eispack_int), intent(out) :: ierr
      integer(eispack_int), intent(in) :: int(*)
      real(eispack_real), intent(inout) :: hr(*)
      real(eispack_real), intent(inout) :: hi(*)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: zr(*)
      real(eispack_real), intent(out) :: zi(*)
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
    !   Selected ones that nearly coincide are moved apart by a few rounding errors, to get
    !   independent vectors.
    ! wi: The imaginary parts.
    ! select: True for each eigenvalue whose vector is wanted.
    ! mm: The number of columns of `zr` and `zi`.
    ! m: The number of columns that were filled.
    ! zr: The real parts of the vectors, each with 1 as its largest component.
    ! zi: The imaginary parts.
    ! ierr: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
    !   `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
    !   impossible size.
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

    ! Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
    !
    ! Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at
    ! the parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three
    ! are negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean
    ! nothing.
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
    ! z: The eigenvectors, each with a largest component of modulus 1. The two columns of a pair
    !   hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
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
    ! A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity,
    ! all outputs are NaN.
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
    ! a: An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of its
    !   subdiagonal are non-zero, and all below them are zero.
    ! b: An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
    !   threshold for its negligible entries if n > 1.
    ! eps1: An entry is negligible if it is at most this times the largest row sum of its matrix. A
    !   value below the machine precision, such as 0, stands for that precision. At that
    !   precision, a subdiagonal entry must also be negligible beside its neighbours.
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
    ! Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or
    ! an infinity, all eigenvalues are NaN.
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

    ! Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step
    ! of the QZ algorithm.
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

    ! The singular value decomposition A = U diag(w) V' of a real m by n matrix of either shape.
    !
    ! The singular values are not negative and not sorted. Up to n = 32 their order and the signs
    ! of the vectors are the original's. If m < n, then n - m of them are zero to working
    ! precision, the matching columns of V span the null space, and those of U are not unit
    ! vectors.
    !
    ! nm: Leading dimension of `a`, `u` and `v`: at least m, and at least n if `matv` is true.
    ! m: The number of rows of A.
    ! n: The number of columns of A.
    ! a: The matrix. It is unchanged unless it is also `u` or `v`.
    ! w: The singular values.
    ! matu: Whether U is wanted.
    ! u: U, in the first m rows, if `matu` is true. Otherwise those rows are scratch, and C may
    !   pass null. It may be the same array as `a`.
    ! matv: Whether V is wanted.
    ! v: V, in the first n rows, if `matv` is true. Otherwise it is not touched. It may be the
    !   same array as `a` or `u` if `matu` is false.
    ! ierr: 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
    !   n if A holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
    ! rv1: Scratch.
    subroutine svd(nm, m, n, a, w, matu, u, matv, v, ierr, rv1)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(in) :: n
      logical(eispack_logical), intent(in) :: matu
      logical(eispack_logical), intent(in) :: matv
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: u(nm, *)
      real(eispack_real), intent(out) :: v(nm, *)
      real(eispack_real), intent(inout) :: rv1(*)
    end subroutine

    ! The singular value decomposition A = U diag(w) V' towards solving A X = B by least squares.
    !
    ! U is never formed: it is applied to B. Column k of the solution of least norm is the sum of
    ! V(:,j) b(j,k) / w(j) over those j whose w(j) the caller does not count as zero. The singular
    ! values are as `svd` gives them. The extra memory is a few n by n matrices, whatever m is.
    !
    ! nm: Leading dimension of `a` and `b`, at least max(m, n).
    ! m: The number of rows of A and B.
    ! n: The number of columns of A.
    ! a: The matrix. On return the first n rows hold V, and any below are overwritten.
    ! w: The singular values, not negative and not sorted.
    ! ip: The number of columns of B, which may be 0.
    ! b: The right-hand sides. On return the first n rows hold U'B. If m > n, the rest of each
    !   column has the norm of the part of that right-hand side that U does not span: the
    !   residual, if A has full rank.
    ! ierr: 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
    !   n if A or B holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
    ! rv1: Scratch.
    subroutine minfit(nm, m, n, a, w, ip, b, ierr, rv1)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: m
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: ip
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(inout) :: b(nm, *)
      real(eispack_real), intent(inout) :: rv1(*)
    end subroutine

    ! Finds all eigenvalues, and optionally the eigenvectors, of a real symmetric matrix by
    ! Jacobi's method.
    !
    ! It has the arguments of `rs`, and trades speed for relative accuracy: every eigenvalue of a
    ! positive definite matrix is accurate, however small, if scaling the diagonal to ones makes
    ! the matrix well conditioned. The signs of the vectors may differ from those of `rs`.
    !
    ! It is not an EISPACK routine, and the routine of this name in Numerical Recipes has other
    ! arguments. Above order 32 it needs memory for a copy of each matrix.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The matrix, in the lower triangle. It is not changed.
    ! w: The eigenvalues, ascending.
    ! matz: Not zero if the eigenvectors are wanted.
    ! z: The orthonormal eigenvectors, if they are wanted. It may be `a`.
    ! fv1: Not used.
    ! fv2: Not used.
    ! ierr: 0; 1 if the matrix is not finite or the rotations do not converge; 10n if a size is
    !   impossible, memory is refused or an eigenvalue overflows.
    subroutine jacobi(nm, n, a, w, matz, z, fv1, fv2, ierr)
      import
      implicit none
      integer(eispack_int), intent(in) :: nm
      integer(eispack_int), intent(in) :: n
      integer(eispack_int), intent(in) :: matz
      integer(eispack_int), intent(out) :: ierr
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      real(eispack_real), intent(inout) :: fv1(*)
      real(eispack_real), intent(inout) :: fv2(*)
    end subroutine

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

    ! Finds selected eigenvalues of Ax = lambda Bx for symmetric band matrices, and their vectors if
    ! they are wanted: the modes of a structure.
    !
    ! Some combination of A and B must be definite; either may be singular or indefinite. Infinite
    ! eigenvalues are neither returned nor ranked. The inertia of A - sigma B proves that none is
    ! missed. A few pairs cost O(n mb^2), in O(n mb + n m) memory. For buckling, pass the stiffness
    ! as A and the negated geometric stiffness as B, and select EISPACK_SMALLEST_MODULUS.
    !
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! mb: The number of diagonals in the lower triangle, the main one included.
    ! a: The lower triangle of A as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
    ! b: That of B, likewise.
    ! which: EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
    !   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
    ! first: For EISPACK_INDICES, the number of the first one wanted, from 1.
    ! k: How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
    ! lower: For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
    ! upper: The upper end, which is not included. It may be infinite.
    ! mm: How many the outputs can hold.
    ! m: How many are selected.
    ! w: The eigenvalues, ascending.
    ! z: B-orthonormal eigenvectors, or NULL for none. If B is not positive semidefinite, a vector
    !   may have x'Bx = -1.
    ! result: 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_TOO_FEW_FINITE if the
    !   selection reaches past the finite eigenvalues, with `m` set to their number;
    !   EISPACK_NOT_DEFINITE; EISPACK_SINGULAR_PENCIL; EISPACK_ITERATION_LIMIT; EISPACK_INACCURATE;
    !   EISPACK_OVERFLOW.
    function eispack_select_band_pencil(nm, n, mb, a, b, which, first, k, lower, upper, mm, m, w, &
        z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: mb
      integer(eispack_int), value :: which
      integer(eispack_int), value :: first
      integer(eispack_int), value :: k
      real(eispack_real), value :: lower
      real(eispack_real), value :: upper
      integer(eispack_int), value :: mm
      integer(eispack_int), intent(out) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_select_band_pencil
    end function

    ! Eigenvalues, and optionally eigenvectors, of many real symmetric matrices of one order.
    !
    ! Up to order 16 each vector lane solves its own matrix, which is several times as fast as a
    ! loop over `rs` and as accurate. A matrix that fails spoils no other. The return value is 0
    ! if all succeed, and otherwise the status of the first that does not.
    !
    ! nm: Leading dimension of each matrix in `a` and `z`, at least `n`.
    ! n: The order.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
    ! a: The matrices, of which only the lower triangles are read.
    ! w: The eigenvalues of each, in ascending order.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! z: The orthonormal eigenvectors of each, if `matz` is not 0. May be `a`.
    ! status: For each matrix, 0 or a named status.
    function eispack_rs_batch(nm, n, count, stride, a, w, matz, z, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: matz
      real(eispack_real), intent(in) :: a(stride, *)
      real(eispack_real), intent(out) :: w(n, *)
      real(eispack_real), intent(out) :: z(stride, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_rs_batch
    end function

    ! Eigenvalues, and optionally eigenvectors, of many complex Hermitian matrices of one order.
    !
    ! It is to `ch` what `eispack_rs_batch` is to `rs`.
    !
    ! nm: Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
    ! ar: The real parts, of which only the lower triangles are read.
    ! ai: The imaginary parts, of which only the strict lower triangles are read.
    ! w: The eigenvalues of each, in ascending order.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! zr: The real parts of the orthonormal eigenvectors, if `matz` is not 0. May be `ar`.
    ! zi: Their imaginary parts. May be `ai`.
    ! status: For each matrix, 0 or a named status.
    function eispack_ch_batch(nm, n, count, stride, ar, ai, w, matz, zr, zi, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: matz
      real(eispack_real), intent(in) :: ar(stride, *)
      real(eispack_real), intent(in) :: ai(stride, *)
      real(eispack_real), intent(out) :: w(n, *)
      real(eispack_real), intent(out) :: zr(stride, *)
      real(eispack_real), intent(out) :: zi(stride, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_ch_batch
    end function

    ! Eigenvalues, and optionally right eigenvectors, of many real general matrices of one order.
    !
    ! The results are stored as by `rg`, and are as accurate. Each vector has length 1, and the
    ! largest component of a complex one is real. A matrix that fails spoils no other. The return
    ! value is 0 if all succeed, and otherwise the status of the first that does not.
    !
    ! nm: Leading dimension of each matrix in `a` and `z`, at least `n`.
    ! n: The order.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
    ! a: The matrices.
    ! wr: The real parts of the eigenvalues of each, not sorted.
    ! wi: Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! z: The eigenvectors of each, if `matz` is not 0. The two columns of a pair are the real and
    !   the imaginary part of its first vector.
    ! status: For each matrix, 0 or a named status.
    function eispack_rg_batch(nm, n, count, stride, a, wr, wi, matz, z, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: matz
      real(eispack_real), intent(in) :: a(stride, *)
      real(eispack_real), intent(out) :: wr(n, *)
      real(eispack_real), intent(out) :: wi(n, *)
      real(eispack_real), intent(out) :: z(stride, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_rg_batch
    end function

    ! Eigenvalues, and optionally right eigenvectors, of many complex general matrices of one order.
    !
    ! It is to `cg` what `eispack_rg_batch` is to `rg`.
    !
    ! nm: Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
    ! n: The order.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
    ! ar: The real parts of the matrices.
    ! ai: Their imaginary parts.
    ! wr: The real parts of the eigenvalues of each, not sorted.
    ! wi: Their imaginary parts.
    ! matz: 0 for eigenvalues alone; anything else for eigenvectors too.
    ! zr: The real parts of the eigenvectors, if `matz` is not 0.
    ! zi: Their imaginary parts.
    ! status: For each matrix, 0 or a named status.
    function eispack_cg_batch(nm, n, count, stride, ar, ai, wr, wi, matz, zr, zi, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: matz
      real(eispack_real), intent(in) :: ar(stride, *)
      real(eispack_real), intent(in) :: ai(stride, *)
      real(eispack_real), intent(out) :: wr(n, *)
      real(eispack_real), intent(out) :: wi(n, *)
      real(eispack_real), intent(out) :: zr(stride, *)
      real(eispack_real), intent(out) :: zi(stride, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_cg_batch
    end function

    ! Finds A = U diag(s) V' for many real m by n matrices, each with k = min(m, n) descending values.
    !
    ! U and V' are each thin, square or left out. Up to 8 rows and columns each vector lane solves
    ! its own matrix, which is several times as fast as a loop over `eispack_sorted_svd` and as
    ! accurate. A matrix that fails spoils no other. The return value is 0 if all succeed, and
    ! otherwise the status of the first that does not.
    !
    ! nm: Leading dimension of each matrix in `a` and `u`, at least m.
    ! m: The number of rows of each matrix.
    ! n: The number of columns of each matrix.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in `a`, at least nm(n-1)+m.
    ! a: The matrices.
    ! s: The singular values of each, in descending order.
    ! ncu: The number of columns of U: k or m. It is ignored if `u` is NULL.
    ! stride_u: Entries from one U to the next, at least nm(ncu-1)+m.
    ! u: Each U, or NULL for none.
    ! nrvt: The number of rows of V': k or n. It is ignored if `vt` is NULL.
    ! ldvt: Leading dimension of each V', at least `nrvt`.
    ! stride_vt: Entries from one V' to the next, at least ldvt(n-1)+nrvt.
    ! vt: Each V', or NULL for none.
    ! status: For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
    function eispack_sorted_svd_batch(nm, m, n, count, stride, a, s, ncu, stride_u, u, nrvt, ldvt, &
        stride_vt, vt, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: m
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: ncu
      integer(eispack_int), value :: stride_u
      integer(eispack_int), value :: nrvt
      integer(eispack_int), value :: ldvt
      integer(eispack_int), value :: stride_vt
      real(eispack_real), intent(in) :: a(stride, *)
      real(eispack_real), intent(out) :: s(min(m,n), *)
      real(eispack_real), intent(out), optional :: u(stride_u, *)
      real(eispack_real), intent(out), optional :: vt(stride_vt, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_sorted_svd_batch
    end function

    ! Finds A = U diag(s) V* for many complex m by n matrices, each with k = min(m, n) descending
    ! values.
    !
    ! It is otherwise the same as `eispack_sorted_svd_batch`.
    !
    ! nm: Leading dimension of each matrix in `a` and `u`, at least m.
    ! m: The number of rows of each matrix.
    ! n: The number of columns of each matrix.
    ! count: How many matrices.
    ! stride: Entries from one matrix to the next in `a`, at least nm(n-1)+m.
    ! a: The matrices.
    ! s: The singular values of each, in descending order.
    ! ncu: The number of columns of U: k or m. It is ignored if `u` is NULL.
    ! stride_u: Entries from one U to the next, at least nm(ncu-1)+m.
    ! u: Each U, or NULL for none.
    ! nrvt: The number of rows of V*: k or n. It is ignored if `vt` is NULL.
    ! ldvt: Leading dimension of each V*, at least `nrvt`.
    ! stride_vt: Entries from one V* to the next, at least ldvt(n-1)+nrvt.
    ! vt: Each V*, or NULL for none.
    ! status: For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
    function eispack_sorted_svd_complex_batch(nm, m, n, count, stride, a, s, ncu, stride_u, u, &
        nrvt, ldvt, stride_vt, vt, status) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: m
      integer(eispack_int), value :: n
      integer(eispack_int), value :: count
      integer(eispack_int), value :: stride
      integer(eispack_int), value :: ncu
      integer(eispack_int), value :: stride_u
      integer(eispack_int), value :: nrvt
      integer(eispack_int), value :: ldvt
      integer(eispack_int), value :: stride_vt
      complex(eispack_real), intent(in) :: a(stride, *)
      real(eispack_real), intent(out) :: s(min(m,n), *)
      complex(eispack_real), intent(out), optional :: u(stride_u, *)
      complex(eispack_real), intent(out), optional :: vt(stride_vt, *)
      integer(eispack_int), intent(out) :: status(*)
      integer(eispack_int) :: eispack_sorted_svd_complex_batch
    end function

    ! Expands the characteristic polynomial det(xI - A) of a real matrix.
    !
    ! It is a poor way to the eigenvalues, which can be far more sensitive to the coefficients
    ! than to A. Only EISPACK_LA_BUDDE is stable. The other methods are for orders up to about 10,
    ! and are checked against it. Leverrier's and Faddeev's cost O(n^4) and the rest O(n^3).
    !
    ! method: EISPACK_LA_BUDDE, EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV or
    !   EISPACK_DANILEVSKY.
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! a: The matrix.
    ! c: The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
    ! sums: The sums of the first n powers of the eigenvalues, or NULL.
    ! result: 0; EISPACK_INACCURATE if an unstable method lost half the digits; EISPACK_DEROGATORY if
    !   Krylov's system is singular for every start vector; EISPACK_OVERFLOW.
    function eispack_characteristic(method, nm, n, a, c, sums) bind(c)
      import
      implicit none
      integer(eispack_int), value :: method
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: c(*)
      real(eispack_real), intent(out), optional :: sums(*)
      integer(eispack_int) :: eispack_characteristic
    end function

    ! Reduces a real matrix to Frobenius (companion) form by Danilevsky's method.
    !
    ! A T = T F. F is block upper triangular, with one block unless a row had no pivot. A diagonal
    ! block has ones on its subdiagonal, and in its first row the negated coefficients of its
    ! polynomial. The method costs O(n^3) and is unstable: T is usually ill-conditioned beyond
    ! order 10.
    !
    ! nm: Leading dimension of `a`, `f` and `t`.
    ! n: The order.
    ! a: The matrix.
    ! c: The coefficients of its characteristic polynomial, from x^n down.
    ! f: The Frobenius form F.
    ! t: The transformation T, or NULL.
    ! result: 0; EISPACK_INACCURATE if the coefficients have lost half their digits; EISPACK_OVERFLOW.
    function eispack_frobenius(nm, n, a, c, f, t) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: c(*)
      real(eispack_real), intent(out) :: f(nm, *)
      real(eispack_real), intent(out), optional :: t(nm, *)
      integer(eispack_int) :: eispack_frobenius
    end function

    ! Expands the characteristic polynomial det(xI - T) of a real tridiagonal matrix, in O(n^2).
    !
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! f: The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
    ! c: The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
    ! result: 0, or EISPACK_OVERFLOW.
    function eispack_characteristic_tridiagonal(n, d, e, f, c) bind(c)
      import
      implicit none
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(in), optional :: f(*)
      real(eispack_real), intent(out) :: c(*)
      integer(eispack_int) :: eispack_characteristic_tridiagonal
    end function

    ! Evaluates det(xI - T) for a real tridiagonal matrix, in O(n), without overflow or underflow.
    !
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! f: The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
    ! x: The point.
    ! fraction: The value is fraction times 2^exponent, with 1/2 <= |fraction| < 1 unless it is 0.
    ! exponent: The power of two.
    ! result: 0, or EISPACK_OVERFLOW if the exponent does not fit an integer.
    function eispack_characteristic_value(n, d, e, f, x, fraction, exponent) bind(c)
      import
      implicit none
      integer(eispack_int), value :: n
      real(eispack_real), value :: x
      real(eispack_real), intent(out) :: fraction
      integer(eispack_int), intent(out) :: exponent
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(in), optional :: f(*)
      integer(eispack_int) :: eispack_characteristic_value
    end function

    ! Finds Gershgorin's discs of a real or complex matrix, in O(n^2).
    !
    ! Every eigenvalue lies in a disc, and a connected group of discs holds as many eigenvalues as
    ! it has discs. They say little unless the matrix is close to diagonal.
    !
    ! discs: EISPACK_BY_ROWS or EISPACK_BY_COLUMNS.
    ! nm: Leading dimension of `ar` and `ai`.
    ! n: The order.
    ! ar: The real parts of the matrix.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! cr: The real parts of the centres, which are the diagonal entries.
    ! ci: Their imaginary parts, or NULL for a real matrix.
    ! radius: The radii: the sums of the other moduli in each row or column.
    ! group: The group of each disc. Groups are numbered from 1, in the order of their first discs.
    ! groups: The number of groups, or NULL.
    ! bound: A bound on the spectral radius, or NULL.
    ! result: 0, or EISPACK_OVERFLOW.
    function eispack_gershgorin(discs, nm, n, ar, ai, cr, ci, radius, group, groups, &
        bound) bind(c)
      import
      implicit none
      integer(eispack_int), value :: discs
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), intent(out), optional :: groups
      real(eispack_real), intent(out), optional :: bound
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: cr(*)
      real(eispack_real), intent(out), optional :: ci(*)
      real(eispack_real), intent(out) :: radius(*)
      integer(eispack_int), intent(out) :: group(*)
      integer(eispack_int) :: eispack_gershgorin
    end function

    ! Reduces a real or complex matrix to Hessenberg or tridiagonal form by Givens' rotations.
    !
    ! H = Q^H A Q, where Q is unitary and its first column is that of the identity. The
    ! subdiagonal of H is real and not negative. It costs O(n^3), and is much slower than
    ! `orthes`, `corth`, `tred2` and `htridi` unless most entries below the subdiagonal are zero.
    !
    ! form: EISPACK_GENERAL for a Hessenberg H, or EISPACK_SYMMETRIC for a real tridiagonal one.
    ! nm: Leading dimension of all arrays.
    ! n: The order.
    ! ar: The real parts of the matrix. Only the lower triangle of a symmetric one is read.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! hr: The real parts of H, zeros included. It may be `ar`.
    ! hi: Its imaginary parts, or NULL for a real matrix. It may be `ai`.
    ! qr: The real parts of Q, or NULL if it is not wanted.
    ! qi: Its imaginary parts, or NULL for a real matrix.
    ! result: 0, or EISPACK_OVERFLOW.
    function eispack_givens(form, nm, n, ar, ai, hr, hi, qr, qi) bind(c)
      import
      implicit none
      integer(eispack_int), value :: form
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: hr(nm, *)
      real(eispack_real), intent(out), optional :: hi(nm, *)
      real(eispack_real), intent(out), optional :: qr(nm, *)
      real(eispack_real), intent(out), optional :: qi(nm, *)
      integer(eispack_int) :: eispack_givens
    end function

    ! Finds the eigenvalues of a real matrix by Rutishauser's LR algorithm, with shifts and
    ! interchanges.
    !
    ! It costs O(n^3). It is not backward stable, and `rg` is the better choice at any order.
    !
    ! nm: Leading dimension of `a`.
    ! n: The order.
    ! a: The matrix.
    ! tolerance: A subdiagonal entry is neglected if it is at most this times the sum of its neighbours
    !   on the diagonal; 0 for the machine precision.
    ! limit: The most sweeps in all; 0 to give up only when an eigenvalue has taken hundreds.
    ! wr: The real parts of the eigenvalues.
    ! wi: Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! iterations: The number of sweeps, or NULL.
    ! residual: The largest subdiagonal entry that was neglected, or NULL.
    ! result: 0; EISPACK_ITERATION_LIMIT, with NaN for the eigenvalues not found; EISPACK_INACCURATE
    !   if their squares do not add up to the trace of A^2; EISPACK_OVERFLOW.
    function eispack_lr(nm, n, a, tolerance, limit, wr, wi, iterations, residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      integer(eispack_int) :: eispack_lr
    end function

    ! Finds the Schur form A = Q T Q^H of a real or complex matrix, in O(n^3).
    !
    ! Q is unitary and T is upper triangular. For a real matrix both are real, and T has a 2 by 2
    ! block, with equal diagonal entries, for each conjugate pair.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! ar: The real parts of the matrix.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! wr: The real parts of the eigenvalues, in their order on the diagonal of T.
    ! wi: Their imaginary parts. The positive one of a real matrix's pair comes first.
    ! tr: The real parts of T, zeros included. It may be `ar`.
    ! ti: Its imaginary parts, or NULL for a real matrix. It may be `ai`.
    ! qr: The real parts of Q, or NULL if it is not wanted.
    ! qi: Its imaginary parts, or NULL for a real matrix.
    ! result: 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
    function eispack_schur(nm, n, ar, ai, wr, wi, tr, ti, qr, qi) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out) :: tr(nm, *)
      real(eispack_real), intent(out), optional :: ti(nm, *)
      real(eispack_real), intent(out), optional :: qr(nm, *)
      real(eispack_real), intent(out), optional :: qi(nm, *)
      integer(eispack_int) :: eispack_schur
    end function

    ! Finds the left and right eigenvectors of a real or complex matrix, and the condition number
    ! of each eigenvalue, in O(n^3).
    !
    ! A X = X diag(w), Y A = diag(w) Y and Y X = I, also where eigenvalues repeat. The vectors are
    ! complex even for a real matrix. A change E in A moves a simple eigenvalue by up to its
    ! condition number times the norm of E.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! ar: The real parts of the matrix.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! wr: The real parts of the eigenvalues.
    ! wi: Their imaginary parts. A real matrix's pair is adjacent, with the positive part first.
    ! xr: The real parts of X, whose columns are right vectors of length 1, or NULL.
    ! xi: Its imaginary parts, or NULL with `xr`.
    ! yr: The real parts of Y, whose rows are the left vectors, or NULL.
    ! yi: Its imaginary parts, or NULL with `yr`.
    ! condition: The condition numbers, at least 1, or NULL.
    ! result: 0; EISPACK_DEFECTIVE if rounding errors cannot tell the matrix from one without a full
    !   set of vectors, in which case only Y is meaningless; EISPACK_ITERATION_LIMIT;
    !   EISPACK_OVERFLOW.
    function eispack_left_vectors(nm, n, ar, ai, wr, wi, xr, xi, yr, yi, condition) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out), optional :: xr(nm, *)
      real(eispack_real), intent(out), optional :: xi(nm, *)
      real(eispack_real), intent(out), optional :: yr(nm, *)
      real(eispack_real), intent(out), optional :: yi(nm, *)
      real(eispack_real), intent(out), optional :: condition(*)
      integer(eispack_int) :: eispack_left_vectors
    end function

    ! Finds all eigenvalues, and optionally the eigenvectors, of a Hermitian matrix.
    !
    ! This is `ch` for an ordinary complex array.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The matrix, in the lower triangle. The imaginary parts of the diagonal are ignored.
    ! w: The eigenvalues, ascending.
    ! z: The orthonormal eigenvectors, or NULL for none. It may be `a`.
    ! result: 0, or EISPACK_ITERATION_LIMIT.
    function eispack_hermitian_complex(nm, n, a, w, z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      complex(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_hermitian_complex
    end function

    ! Finds all eigenvalues, and optionally the eigenvectors, of a problem with a Hermitian A and a
    ! positive definite B.
    !
    ! This is `rsg`, `rsgab` or `rsgba` for ordinary complex arrays, but it reads the lower triangles.
    !
    ! problem: EISPACK_PENCIL, EISPACK_PRODUCT_AB or EISPACK_PRODUCT_BA.
    ! nm: Leading dimension of `a`, `b` and `z`.
    ! n: The order.
    ! a: A, in the lower triangle. The imaginary parts of the diagonal are ignored.
    ! b: B, in the same way.
    ! w: The eigenvalues, ascending.
    ! z: The eigenvectors, or NULL for none. Z* B Z = I, or Z* inv(B) Z = I for EISPACK_PRODUCT_BA.
    !   It may be `a` or `b`.
    ! result: 0; EISPACK_NOT_DEFINITE if B is not positive definite; EISPACK_ITERATION_LIMIT.
    function eispack_definite_complex(problem, nm, n, a, b, w, z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: problem
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      complex(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(out) :: w(*)
      complex(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_definite_complex
    end function

    ! Solves the real polynomial problem (A0 + w A1 + w^2 A2 + ...) x = 0 for all its eigenpairs.
    !
    ! It scales w and applies QZ to a companion pencil, in O((degree n)^3). A singular leading
    ! matrix gives infinite eigenvalues. Eigenvalues that span many decades take several
    ! scalings, so that each pair has a small backward error. They come by rising modulus.
    !
    ! nm: Leading dimension of `a`, `zr` and `zi`.
    ! n: The order.
    ! degree: The degree, at least 1.
    ! a: The matrices side by side, A0 first.
    ! alfr: The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
    ! alfi: The imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! beta: Not negative, and zero for an infinite eigenvalue.
    ! zr: The real parts of eigenvectors of length 1, one to a column, or NULL for none.
    ! zi: Their imaginary parts, or NULL with `zr`.
    ! error: The backward errors, or NULL. Each is the least relative change in the matrices, in the
    !   Frobenius norm, that makes its pair exact.
    ! result: 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
    !   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
    !   all outputs set; EISPACK_ITERATION_LIMIT.
    function eispack_polynomial(nm, n, degree, a, alfr, alfi, beta, zr, zi, error) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: degree
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(out), optional :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      real(eispack_real), intent(out), optional :: error(*)
      integer(eispack_int) :: eispack_polynomial
    end function

    ! Solves the real quadratic problem (w^2 M + w C + K) x = 0 for all its 2n eigenpairs.
    !
    ! This is `polynomial` for the three matrices of a damped vibration. None need be symmetric.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! mass: M, which may be singular.
    ! damping: C.
    ! stiffness: K.
    ! alfr: The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
    ! alfi: The imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! beta: Not negative, and zero for an infinite eigenvalue.
    ! zr: The real parts of eigenvectors of length 1, one to a column, or NULL for none.
    ! zi: Their imaginary parts, or NULL with `zr`.
    ! error: The backward errors, or NULL. Each is the least relative change in the matrices, in the
    !   Frobenius norm, that makes its pair exact.
    ! result: 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
    !   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
    !   all outputs set; EISPACK_ITERATION_LIMIT.
    function eispack_quadratic(nm, n, mass, damping, stiffness, alfr, alfi, beta, zr, zi, &
        error) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: mass(nm, *)
      real(eispack_real), intent(in) :: damping(nm, *)
      real(eispack_real), intent(in) :: stiffness(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(out), optional :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      real(eispack_real), intent(out), optional :: error(*)
      integer(eispack_int) :: eispack_quadratic
    end function

    ! Finds a solution of F(w) x = 0 near a starting value, for a real or complex matrix function
    ! F.
    !
    ! Each step moves to the nearest eigenvalue of the problem's linearisation, and costs an LU
    ! factorisation. That leads to the nearest solution if F is roughly linear between it and the
    ! start; from further away it may lead to another. A complex solution needs a complex problem,
    ! even if F is real. After a failure, the outputs hold the last estimates.
    !
    ! method: EISPACK_NEWTON, which asks `evaluate` for derivatives, or EISPACK_SECANT.
    ! n: The order, at least 1.
    ! evaluate: The function F.
    ! context: Passed on to `evaluate`.
    ! pr: The real part of the starting value. Its modulus, or up to 1 if F hardly changes over
    !   that distance, is taken as the scale on which F varies.
    ! pi: Its imaginary part.
    ! tolerance: The relative error in the eigenvalue that is enough; 0 for full accuracy.
    ! limit: The most steps; 0 for 100.
    ! wr: The real part of the eigenvalue.
    ! wi: Its imaginary part, or NULL for a real problem.
    ! xr: The real parts of the eigenvector, whose largest entry is 1.
    ! xi: Its imaginary parts, or NULL for a real problem.
    ! iterations: The number of steps, or NULL.
    ! residual: The largest entry of F(w) x, or NULL.
    ! result: 0; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_NOT_FINITE if F is not;
    !   EISPACK_OVERFLOW.
    function eispack_nonlinear(method, n, evaluate, context, pr, pi, tolerance, limit, wr, wi, xr, &
        xi, iterations, residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: method
      integer(eispack_int), value :: n
      type(c_funptr), value :: evaluate
      type(c_ptr), value :: context
      real(eispack_real), value :: pr
      real(eispack_real), value :: pi
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      real(eispack_real), intent(out) :: wr
      real(eispack_real), intent(out), optional :: wi
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(out) :: xr(*)
      real(eispack_real), intent(out), optional :: xi(*)
      integer(eispack_int) :: eispack_nonlinear
    end function

    ! Finds all eigenvalues, and optionally the left and right eigenvectors, of a real pencil.
    !
    ! This is `rgg` with left vectors, and it leaves A and B as they are. The two columns of a pair hold
    ! the real and the imaginary part of the first one's vector. LAPACK's counterpart is `dggev`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix A.
    ! b: The matrix B.
    ! alfr: The real parts of the numerators of the eigenvalues, in no particular order.
    ! alfi: Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! y: The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
    !   modulus 1.
    ! x: The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
    ! result: 0, or EISPACK_ITERATION_LIMIT.
    function eispack_generalized_vectors(nm, n, a, b, alfr, alfi, beta, y, x) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(out), optional :: y(nm, *)
      real(eispack_real), intent(out), optional :: x(nm, *)
      integer(eispack_int) :: eispack_generalized_vectors
    end function

    ! Finds all eigenvalues, and optionally the left and right eigenvectors, of a complex pencil.
    !
    ! Either matrix may be singular, as in `rgg`. The eigenvalues do not depend on which vectors are
    ! asked for. LAPACK's counterpart is `zggev`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix A.
    ! b: The matrix B.
    ! alpha: The numerators of the eigenvalues, in no particular order.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! y: The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
    !   modulus 1.
    ! x: The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
    ! result: 0, or EISPACK_ITERATION_LIMIT.
    function eispack_generalized_vectors_complex(nm, n, a, b, alpha, beta, y, x) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      complex(eispack_real), intent(in) :: b(nm, *)
      complex(eispack_real), intent(out) :: alpha(*)
      real(eispack_real), intent(out) :: beta(*)
      complex(eispack_real), intent(out), optional :: y(nm, *)
      complex(eispack_real), intent(out), optional :: x(nm, *)
      integer(eispack_int) :: eispack_generalized_vectors_complex
    end function

    ! Finds the generalised Schur form S = Q^T A Z, T = Q^T B Z of a real pencil.
    !
    ! Q and Z are orthogonal, and T is upper triangular with a non-negative diagonal. S is upper
    ! triangular but for a 2 by 2 block for each conjugate pair, in which T is diagonal. LAPACK's
    ! counterpart is `dgges`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix A.
    ! b: The matrix B.
    ! s: The matrix S, zeros included. It may be `a`.
    ! t: The matrix T, zeros included. It may be `b`.
    ! alfr: The real parts of the numerators of the eigenvalues, in the order of the form.
    ! alfi: Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! q: The matrix Q, or NULL if it is not wanted.
    ! z: The matrix Z, or NULL if it is not wanted.
    ! result: 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
    function eispack_generalized_schur(nm, n, a, b, s, t, alfr, alfi, beta, q, z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(in) :: b(nm, *)
      real(eispack_real), intent(out) :: s(nm, *)
      real(eispack_real), intent(out) :: t(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(out), optional :: q(nm, *)
      real(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_generalized_schur
    end function

    ! Finds the generalised Schur form S = Q^H A Z, T = Q^H B Z of a complex pencil.
    !
    ! Q and Z are unitary. S and T are upper triangular, with `alpha` and `beta` as their diagonals.
    ! LAPACK's counterpart is `zgges`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix A.
    ! b: The matrix B.
    ! s: The matrix S, zeros included. It may be `a`.
    ! t: The matrix T, zeros included. It may be `b`.
    ! alpha: The numerators of the eigenvalues, in the order of the form.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! q: The matrix Q, or NULL if it is not wanted.
    ! z: The matrix Z, or NULL if it is not wanted.
    ! result: 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
    function eispack_generalized_schur_complex(nm, n, a, b, s, t, alpha, beta, q, z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      complex(eispack_real), intent(in) :: b(nm, *)
      complex(eispack_real), intent(out) :: s(nm, *)
      complex(eispack_real), intent(out) :: t(nm, *)
      complex(eispack_real), intent(out) :: alpha(*)
      real(eispack_real), intent(out) :: beta(*)
      complex(eispack_real), intent(out), optional :: q(nm, *)
      complex(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_generalized_schur_complex
    end function

    ! Moves selected eigenvalues to the front of a real generalised Schur form.
    !
    ! The first m columns of Z then span their right deflating subspace, and those of Q the left one.
    ! The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `dtgsen`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! select: Non-zero for each eigenvalue that is selected, by its position on entry. Either member of a pair
    !   selects both.
    ! s: The matrix S from `generalized_schur`, which is updated.
    ! t: The matrix T, which is updated.
    ! alfr: The real parts of the numerators of the eigenvalues, in their new order.
    ! alfi: Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! q: The matrix Q, which is updated, or NULL.
    ! z: The matrix Z, which is updated, or NULL.
    ! m: The number of eigenvalues that are selected, or NULL.
    ! result: 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if a pair is too close to another eigenvalue to be
    !   swapped with it, or an eigenvalue cannot pass the 0/0 of a singular pencil. The form and its
    !   eigenvalues are then valid but only partly reordered.
    function eispack_reorder_generalized_schur(nm, n, select, s, t, alfr, alfi, beta, q, z, &
        m) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), intent(out), optional :: m
      integer(eispack_int), intent(in) :: select(*)
      real(eispack_real), intent(inout) :: s(nm, *)
      real(eispack_real), intent(inout) :: t(nm, *)
      real(eispack_real), intent(out) :: alfr(*)
      real(eispack_real), intent(out) :: alfi(*)
      real(eispack_real), intent(out) :: beta(*)
      real(eispack_real), intent(inout), optional :: q(nm, *)
      real(eispack_real), intent(inout), optional :: z(nm, *)
      integer(eispack_int) :: eispack_reorder_generalized_schur
    end function

    ! Moves selected eigenvalues to the front of a complex generalised Schur form.
    !
    ! The first m columns of Z then span their right deflating subspace, and those of Q the left one.
    ! The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `ztgsen`.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! select: Non-zero for each eigenvalue that is selected, by its position on entry.
    ! s: The matrix S from `generalized_schur_complex`, which is updated.
    ! t: The matrix T, which is updated.
    ! alpha: The numerators of the eigenvalues, in their new order.
    ! beta: The denominators: positive, or zero for an infinite eigenvalue.
    ! q: The matrix Q, which is updated, or NULL.
    ! z: The matrix Z, which is updated, or NULL.
    ! m: The number of eigenvalues that are selected, or NULL.
    ! result: 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if an eigenvalue cannot pass the 0/0 of a singular
    !   pencil. The form and its eigenvalues are then valid but only partly reordered.
    function eispack_reorder_generalized_schur_complex(nm, n, select, s, t, alpha, beta, q, z, &
        m) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), intent(out), optional :: m
      integer(eispack_int), intent(in) :: select(*)
      complex(eispack_real), intent(inout) :: s(nm, *)
      complex(eispack_real), intent(inout) :: t(nm, *)
      complex(eispack_real), intent(out) :: alpha(*)
      real(eispack_real), intent(out) :: beta(*)
      complex(eispack_real), intent(inout), optional :: q(nm, *)
      complex(eispack_real), intent(inout), optional :: z(nm, *)
      integer(eispack_int) :: eispack_reorder_generalized_schur_complex
    end function

    ! Finds the eigenvalue of largest modulus of a real matrix, and its vector, by the power
    ! method.
    !
    ! Each step forms A x and divides it by its entry of largest modulus, which tends to the
    ! eigenvalue. The error shrinks by the ratio of the two largest moduli, so the method is poor
    ! when they are close. A start vector may lack the dominant direction, so its result is
    ! checked by a second run from a random vector. After a failure to converge, the outputs hold
    ! the last estimates.
    !
    ! method: EISPACK_PLAIN or EISPACK_AITKEN.
    ! nm: Leading dimension of `a`.
    ! n: The order, at least 1.
    ! a: The matrix, or NULL to use `product`.
    ! product: A function that multiplies by the matrix. It is used only if `a` is not given.
    ! context: Passed on to `product`.
    ! tolerance: It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
    !   accuracy.
    ! limit: The most steps of a run; 0 for 10000.
    ! w: The eigenvalue.
    ! x: The start vector, or zeros for a random one. On return the eigenvector, with its largest
    !   entry 1.
    ! iterations: The steps of the run that gave the result, or NULL.
    ! residual: The largest entry of A x - w x, or NULL.
    ! result: 0; EISPACK_NO_DOMINANT_EIGENVALUE if several have the largest modulus, as a complex pair
    !   has; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
    function eispack_power(method, nm, n, a, product, context, tolerance, limit, w, x, iterations, &
        residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: method
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      type(c_funptr), value :: product
      type(c_ptr), value :: context
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      real(eispack_real), intent(out) :: w
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in), optional :: a(nm, *)
      real(eispack_real), intent(inout) :: x(*)
      integer(eispack_int) :: eispack_power
    end function

    ! Finds the k eigenvalues of largest modulus of a real matrix, and their vectors, by the power
    ! method with orthogonalisation.
    !
    ! Each iterate is purified of the vectors already found. The k eigenvalues must be real, and
    ! two of them, or the last and the next, may have the same modulus only if they are equal.
    ! Unless the matrix is known only by its products, the select functions are faster and surer.
    !
    ! form: EISPACK_GENERAL, or EISPACK_SYMMETRIC for orthonormal vectors.
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The matrix, or NULL to use `product`. Only the lower triangle of a symmetric one is
    !   read.
    ! product: A function that multiplies by the matrix. It is used only if `a` is not given.
    ! context: Passed on to `product`.
    ! k: How many pairs are wanted.
    ! tolerance: The residual that is enough for a pair, relative to its eigenvalue; 0 for full accuracy.
    ! limit: The most steps for one pair; 0 for 10000.
    ! w: The eigenvalues, by falling modulus. After a failure, those not found are NaN.
    ! z: The eigenvectors, of length 1.
    ! iterations: The steps for all pairs, or NULL.
    ! residual: The largest entry of A z - w z over all pairs, or NULL.
    ! result: 0; EISPACK_NO_DOMINANT_EIGENVALUE; EISPACK_ITERATION_LIMIT; EISPACK_DEFECTIVE;
    !   EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
    function eispack_dominant(form, nm, n, a, product, context, k, tolerance, limit, w, z, &
        iterations, residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: form
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      type(c_funptr), value :: product
      type(c_ptr), value :: context
      integer(eispack_int), value :: k
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in), optional :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out) :: z(nm, *)
      integer(eispack_int) :: eispack_dominant
    end function

    ! Finds the eigenvalue nearest a shift, and its vector, by inverse iteration.
    !
    ! It costs one LU factorisation and O(n^2) a step. The shift may be an exact eigenvalue. A
    ! complex eigenvalue of a real matrix needs a complex shift. The result from a start vector is
    ! checked by a second run from a random one. After a failure to converge, the outputs hold the
    ! last estimates.
    !
    ! nm: Leading dimension of `ar` and `ai`.
    ! n: The order, at least 1.
    ! ar: The real parts of the matrix.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! pr: The real part of the shift.
    ! pi: Its imaginary part.
    ! tolerance: It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
    !   accuracy.
    ! limit: The most steps of a run; 0 for 10000.
    ! wr: The real part of the eigenvalue.
    ! wi: Its imaginary part. It is not used, and may be NULL, if `xi` is not given.
    ! xr: The real parts of the start vector, which is all zeros for a random one. On return those
    !   of the eigenvector, with its largest entry 1.
    ! xi: The imaginary parts, or NULL if the matrix and the shift are real.
    ! iterations: The steps of the run that gave the result, or NULL.
    ! residual: The largest entry of A x - w x, or NULL.
    ! result: 0; EISPACK_NO_DOMINANT_EIGENVALUE if several are equally near; EISPACK_ITERATION_LIMIT.
    function eispack_inverse_iteration(nm, n, ar, ai, pr, pi, tolerance, limit, wr, wi, xr, xi, &
        iterations, residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), value :: pr
      real(eispack_real), value :: pi
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      real(eispack_real), intent(out) :: wr
      real(eispack_real), intent(out), optional :: wi
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(inout) :: xr(*)
      real(eispack_real), intent(inout), optional :: xi(*)
      integer(eispack_int) :: eispack_inverse_iteration
    end function

    ! Removes a known eigenvector from a symmetric or Hermitian matrix, by a reflection, in
    ! O(n^2).
    !
    ! What is left is a matrix B of order n - 1 with the other eigenvalues. `lift` takes its
    ! vectors back.
    !
    ! nm: Leading dimension of `ar`, `ai`, `br` and `bi`.
    ! n: The order, at least 1.
    ! ar: The real parts of the matrix, in the lower triangle.
    ! ai: Its imaginary parts, in the strict lower triangle, or NULL for a real problem.
    ! xr: The real parts of the eigenvector, of any length.
    ! xi: Its imaginary parts, or NULL for a real problem.
    ! tolerance: The largest residual that is accepted, relative to the norm of the matrix; 0 for the
    !   square root of the machine precision.
    ! w: The eigenvalue that was removed, or NULL.
    ! br: The real parts of B, in both triangles. It may be `ar`.
    ! bi: Its imaginary parts, or NULL for a real problem. It may be `ai`.
    ! residual: The length of A x - w x for an x of length 1, or NULL. No eigenvalue of B is further
    !   than that from one of A.
    ! result: 0, or EISPACK_INACCURATE if the residual is too large. The outputs are set even then.
    function eispack_deflate(nm, n, ar, ai, xr, xi, tolerance, w, br, bi, residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), value :: tolerance
      real(eispack_real), intent(out), optional :: w
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(in) :: xr(*)
      real(eispack_real), intent(in), optional :: xi(*)
      real(eispack_real), intent(out) :: br(nm, *)
      real(eispack_real), intent(out), optional :: bi(nm, *)
      integer(eispack_int) :: eispack_deflate
    end function

    ! Turns eigenvectors of the matrix that `deflate` left into those of the original matrix.
    !
    ! nm: Leading dimension of `yr`, `yi`, `zr` and `zi`.
    ! n: The original order, at least 1.
    ! xr: The real parts of the vector that was removed.
    ! xi: Its imaginary parts, or NULL for a real problem.
    ! m: The number of vectors.
    ! yr: Their real parts, in n - 1 rows.
    ! yi: Their imaginary parts, or NULL for a real problem.
    ! zr: The real parts of the original matrix's vectors, in n rows. It may be `yr`.
    ! zi: Their imaginary parts, or NULL for a real problem. It may be `yi`.
    function eispack_lift(nm, n, xr, xi, m, yr, yi, zr, zi) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: m
      real(eispack_real), intent(in) :: xr(*)
      real(eispack_real), intent(in), optional :: xi(*)
      real(eispack_real), intent(in) :: yr(nm, *)
      real(eispack_real), intent(in), optional :: yi(nm, *)
      real(eispack_real), intent(out) :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      integer(eispack_int) :: eispack_lift
    end function

    ! Finds all eigenvalues of a complex general matrix, and any of their left and right vectors, in
    ! O(n^3).
    !
    ! The matrix is balanced and the results are verified as by `cg`. The eigenvalues have the same
    ! bits whichever vectors are wanted, and so have the vectors of each side.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix.
    ! w: The eigenvalues, not sorted.
    ! vl: The left vectors, with u^H A = w u^H, in columns of length 1; or NULL.
    ! vr: The right vectors, in columns of length 1; or NULL.
    ! result: 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
    function eispack_general_complex(nm, n, a, w, vl, vr) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      complex(eispack_real), intent(out) :: w(*)
      complex(eispack_real), intent(out), optional :: vl(nm, *)
      complex(eispack_real), intent(out), optional :: vr(nm, *)
      integer(eispack_int) :: eispack_general_complex
    end function

    ! Finds the Schur form A = Q T Q^H of a complex matrix, in O(n^3).
    !
    ! Q is unitary and T is upper triangular. T has the same bits with and without Q.
    !
    ! nm: Leading dimension of all matrices.
    ! n: The order.
    ! a: The matrix.
    ! w: The eigenvalues, in their order on the diagonal of T.
    ! t: T, zeros included. It may be `a`.
    ! q: Q, or NULL if it is not wanted.
    ! result: 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
    function eispack_schur_complex(nm, n, a, w, t, q) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      complex(eispack_real), intent(in) :: a(nm, *)
      complex(eispack_real), intent(out) :: w(*)
      complex(eispack_real), intent(out) :: t(nm, *)
      complex(eispack_real), intent(out), optional :: q(nm, *)
      integer(eispack_int) :: eispack_schur_complex
    end function

    ! Moves selected eigenvalues to the top of a real Schur form, in O(n) for each pair that changes
    ! places.
    !
    ! The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
    ! their order, and so do the others. Rounding may turn a close conjugate pair into two real
    ! eigenvalues.
    !
    ! nm: Leading dimension of `t` and `q`.
    ! n: The order.
    ! select: Not 0 for each row whose eigenvalue is selected. Either row selects a conjugate pair.
    ! t: The Schur form, as from `eispack_schur`. Nothing below the subdiagonal is touched.
    ! q: The Schur vectors, which are updated, or NULL.
    ! wr: The real parts of the eigenvalues, in their new order.
    ! wi: Their imaginary parts. The positive one of a pair comes first.
    ! m: How many eigenvalues are selected.
    ! result: 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if two blocks were too close to be swapped. The
    !   results are then a Schur decomposition that is reordered in part.
    function eispack_reorder_schur(nm, n, select, t, q, wr, wi, m) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(in) :: select(*)
      real(eispack_real), intent(inout) :: t(nm, *)
      real(eispack_real), intent(inout), optional :: q(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      integer(eispack_int) :: eispack_reorder_schur
    end function

    ! Moves selected eigenvalues to the top of a complex Schur form, in O(n) for each pair that
    ! changes places.
    !
    ! The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
    ! their order, and so do the others.
    !
    ! nm: Leading dimension of `t` and `q`.
    ! n: The order.
    ! select: Not 0 for each row whose eigenvalue is selected.
    ! t: The Schur form, as from `eispack_schur_complex`. Nothing below the diagonal is touched.
    ! q: The Schur vectors, which are updated, or NULL.
    ! w: The eigenvalues, in their new order.
    ! m: How many eigenvalues are selected.
    ! result: 0 or EISPACK_OVERFLOW.
    function eispack_reorder_schur_complex(nm, n, select, t, q, w, m) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), intent(out) :: m
      integer(eispack_int), intent(in) :: select(*)
      complex(eispack_real), intent(inout) :: t(nm, *)
      complex(eispack_real), intent(inout), optional :: q(nm, *)
      complex(eispack_real), intent(out) :: w(*)
      integer(eispack_int) :: eispack_reorder_schur_complex
    end function

    ! Finds selected eigenvalues of a symmetric tridiagonal matrix, and their vectors if they are
    ! wanted.
    !
    ! A few pairs cost O(n) each, by bisection and inverse iteration.
    !
    ! nm: Leading dimension of `z`.
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! which: EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
    !   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
    ! first: For EISPACK_INDICES, the number of the first one wanted, from 1.
    ! k: How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
    ! lower: For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
    ! upper: The upper end, which is not included. It may be infinite.
    ! mm: How many the outputs can hold.
    ! m: How many are selected.
    ! w: The eigenvalues, ascending.
    ! z: Orthonormal eigenvectors, or NULL for none.
    ! result: 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
    !   EISPACK_OVERFLOW.
    function eispack_select_tridiagonal(nm, n, d, e, which, first, k, lower, upper, mm, m, w, &
        z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: which
      integer(eispack_int), value :: first
      integer(eispack_int), value :: k
      real(eispack_real), value :: lower
      real(eispack_real), value :: upper
      integer(eispack_int), value :: mm
      integer(eispack_int), intent(out) :: m
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_select_tridiagonal
    end function

    ! Finds selected eigenvalues of a symmetric band matrix, and their vectors if they are wanted.
    !
    ! The reduction costs O(n^2 mb), and a few vectors O(n mb^2) each, in O(n mb) memory. A few
    ! pairs of a large matrix need no reduction, and are found as by eispack_select_band_pencil.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! mb: The number of diagonals in the lower triangle, the main one included.
    ! a: The lower triangle as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
    ! which: EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
    !   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
    ! first: For EISPACK_INDICES, the number of the first one wanted, from 1.
    ! k: How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
    ! lower: For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
    ! upper: The upper end, which is not included. It may be infinite.
    ! mm: How many the outputs can hold.
    ! m: How many are selected.
    ! w: The eigenvalues, ascending.
    ! z: Orthonormal eigenvectors, or NULL for none.
    ! result: 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
    !   EISPACK_OVERFLOW.
    function eispack_select_band(nm, n, mb, a, which, first, k, lower, upper, mm, m, w, z) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: mb
      integer(eispack_int), value :: which
      integer(eispack_int), value :: first
      integer(eispack_int), value :: k
      real(eispack_real), value :: lower
      real(eispack_real), value :: upper
      integer(eispack_int), value :: mm
      integer(eispack_int), intent(out) :: m
      real(eispack_real), intent(in) :: a(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out), optional :: z(nm, *)
      integer(eispack_int) :: eispack_select_band
    end function

    ! Finds selected eigenvalues of a symmetric or Hermitian matrix, and their vectors if they are
    ! wanted.
    !
    ! The reduction costs O(n^3), and a few vectors O(n^2) each.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real parts of the matrix, in the lower triangle.
    ! ai: Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
    ! which: EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
    !   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
    ! first: For EISPACK_INDICES, the number of the first one wanted, from 1.
    ! k: How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
    ! lower: For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
    ! upper: The upper end, which is not included. It may be infinite.
    ! mm: How many the outputs can hold.
    ! m: How many are selected.
    ! w: The eigenvalues, ascending.
    ! zr: The real parts of orthonormal eigenvectors, or NULL for none.
    ! zi: Their imaginary parts, or NULL for a real matrix.
    ! result: 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
    !   EISPACK_OVERFLOW.
    function eispack_select_symmetric(nm, n, ar, ai, which, first, k, lower, upper, mm, m, w, zr, &
        zi) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: which
      integer(eispack_int), value :: first
      integer(eispack_int), value :: k
      real(eispack_real), value :: lower
      real(eispack_real), value :: upper
      integer(eispack_int), value :: mm
      integer(eispack_int), intent(out) :: m
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out), optional :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      integer(eispack_int) :: eispack_select_symmetric
    end function

    ! Finds selected eigenvalues of a real or complex matrix, and their vectors if they are
    ! wanted.
    !
    ! Eigenvalues are ranked by their real parts, and then by falling imaginary parts; an interval
    ! is one of real parts. A selection may take one of a conjugate pair without the other. All
    ! eigenvalues are computed, in O(n^3), and a few vectors cost O(n^2) each unless their
    ! eigenvalues are close.
    !
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real parts of the matrix.
    ! ai: Its imaginary parts, or NULL for a real matrix.
    ! which: EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
    !   EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
    ! first: For EISPACK_INDICES, the number of the first one wanted, from 1.
    ! k: How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
    ! lower: For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
    ! upper: The upper end, which is not included. It may be infinite.
    ! mm: How many the outputs can hold.
    ! m: How many are selected.
    ! wr: The real parts of the eigenvalues, ascending.
    ! wi: Their imaginary parts.
    ! zr: The real parts of eigenvectors of length 1, one to a column, or NULL for none.
    ! zi: Their imaginary parts, even for a real matrix, or NULL with `zr`.
    ! result: 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
    !   EISPACK_OVERFLOW.
    function eispack_select_general(nm, n, ar, ai, which, first, k, lower, upper, mm, m, wr, wi, &
        zr, zi) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      integer(eispack_int), value :: which
      integer(eispack_int), value :: first
      integer(eispack_int), value :: k
      real(eispack_real), value :: lower
      real(eispack_real), value :: upper
      integer(eispack_int), value :: mm
      integer(eispack_int), intent(out) :: m
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: wr(*)
      real(eispack_real), intent(out) :: wi(*)
      real(eispack_real), intent(out), optional :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      integer(eispack_int) :: eispack_select_general
    end function

    ! Finds A = U diag(s) V' for a real m by n matrix, with k = min(m, n) descending singular values.
    !
    ! U and V' are each thin, square or left out, and that choice changes none of their vectors.
    ! Either thin factor may replace the matrix.
    !
    ! nm: Leading dimension of `a` and `u`, at least m.
    ! m: The number of rows of A.
    ! n: The number of columns of A.
    ! a: The matrix. It is destroyed.
    ! s: The singular values.
    ! ncu: The number of columns of U: k or m. It is ignored if `u` is NULL.
    ! u: U, or NULL for none. It may be `a` if `ncu` is k.
    ! nrvt: The number of rows of V': k or n. It is ignored if `vt` is NULL.
    ! ldvt: Leading dimension of `vt`, at least `nrvt`.
    ! vt: V', whose rows are the vectors, or NULL for none. It may be `a` if `u` is not, `nrvt` is k
    !   and `ldvt` is `nm`.
    ! result: 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
    function eispack_sorted_svd(nm, m, n, a, s, ncu, u, nrvt, ldvt, vt) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: m
      integer(eispack_int), value :: n
      integer(eispack_int), value :: ncu
      integer(eispack_int), value :: nrvt
      integer(eispack_int), value :: ldvt
      real(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: s(*)
      real(eispack_real), intent(out), optional :: u(nm, *)
      real(eispack_real), intent(out), optional :: vt(ldvt, *)
      integer(eispack_int) :: eispack_sorted_svd
    end function

    ! Finds A = U diag(s) V* for a complex m by n matrix, with k = min(m, n) descending singular values.
    !
    ! It is otherwise the same as `eispack_sorted_svd`.
    !
    ! nm: Leading dimension of `a` and `u`, at least m.
    ! m: The number of rows of A.
    ! n: The number of columns of A.
    ! a: The matrix. It is destroyed.
    ! s: The singular values.
    ! ncu: The number of columns of U: k or m. It is ignored if `u` is NULL.
    ! u: U, or NULL for none. It may be `a` if `ncu` is k.
    ! nrvt: The number of rows of V*: k or n. It is ignored if `vt` is NULL.
    ! ldvt: Leading dimension of `vt`, at least `nrvt`.
    ! vt: V*, whose rows are the conjugated vectors, or NULL for none. It may be `a` if `u` is not,
    !   `nrvt` is k and `ldvt` is `nm`.
    ! result: 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
    function eispack_sorted_svd_complex(nm, m, n, a, s, ncu, u, nrvt, ldvt, vt) bind(c)
      import
      implicit none
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: m
      integer(eispack_int), value :: n
      integer(eispack_int), value :: ncu
      integer(eispack_int), value :: nrvt
      integer(eispack_int), value :: ldvt
      complex(eispack_real), intent(inout) :: a(nm, *)
      real(eispack_real), intent(out) :: s(*)
      complex(eispack_real), intent(out), optional :: u(nm, *)
      complex(eispack_real), intent(out), optional :: vt(ldvt, *)
      integer(eispack_int) :: eispack_sorted_svd_complex
    end function

    ! Finds all eigenvalues and vectors of a symmetric or Hermitian matrix by Jacobi's method.
    !
    ! It stops when |a(p,q)| <= tolerance sqrt(|a(p,p) a(q,q)|) for every pair. So each eigenvalue
    ! of a positive definite matrix has a small relative error if scaling its diagonal to ones
    ! makes the matrix well conditioned. For other matrices it is only a slower `rs` or `ch`.
    !
    ! method: EISPACK_CYCLIC, or the much slower EISPACK_CLASSICAL.
    ! nm: Leading dimension of `ar`, `ai`, `zr` and `zi`.
    ! n: The order.
    ! ar: The real parts of the matrix, in the lower triangle.
    ! ai: Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
    ! tolerance: As above; 0 for the machine precision.
    ! limit: The most rotations; 0 for 30 n^2.
    ! w: The eigenvalues, ascending.
    ! zr: The real parts of the orthonormal eigenvectors, or NULL for none. It may be `ar`.
    ! zi: Their imaginary parts, or NULL for a real matrix. It may be `ai`.
    ! iterations: The number of rotations, or NULL.
    ! residual: The largest entry that was left off the diagonal, or NULL.
    ! result: 0; EISPACK_ITERATION_LIMIT, with the diagonal so far in `w` and the product of the
    !   rotations in the vectors, both unsorted; EISPACK_OVERFLOW.
    function eispack_jacobi_method(method, nm, n, ar, ai, tolerance, limit, w, zr, zi, iterations, &
        residual) bind(c)
      import
      implicit none
      integer(eispack_int), value :: method
      integer(eispack_int), value :: nm
      integer(eispack_int), value :: n
      real(eispack_real), value :: tolerance
      integer(eispack_int), value :: limit
      integer(eispack_int), intent(out), optional :: iterations
      real(eispack_real), intent(out), optional :: residual
      real(eispack_real), intent(in) :: ar(nm, *)
      real(eispack_real), intent(in), optional :: ai(nm, *)
      real(eispack_real), intent(out) :: w(*)
      real(eispack_real), intent(out), optional :: zr(nm, *)
      real(eispack_real), intent(out), optional :: zi(nm, *)
      integer(eispack_int) :: eispack_jacobi_method
    end function

    ! Counts the eigenvalues of a symmetric tridiagonal matrix that lie below each of some points.
    !
    ! A point costs O(n). The count is exact for a matrix that differs by rounding errors.
    !
    ! n: The order.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! m: The number of points.
    ! x: The points, which may be infinite.
    ! count: For each, the number of eigenvalues that are less than it.
    function eispack_sturm_count(n, d, e, m, x, count) bind(c)
      import
      implicit none
      integer(eispack_int), value :: n
      integer(eispack_int), value :: m
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(in) :: x(*)
      integer(eispack_int), intent(out) :: count(*)
      integer(eispack_int) :: eispack_sturm_count
    end function

    ! Finds the nodes and weights of a Gauss quadrature rule, by the method of Golub and Welsch.
    !
    ! The matrix holds the recurrence of the orthonormal polynomials of the weight function. It
    ! takes O(n^2) time and O(n) memory, or n^2 for a recurrence that is graded up and down.
    !
    ! n: The number of nodes.
    ! d: The diagonal.
    ! e: The subdiagonal, in `e(2)` to `e(n)`.
    ! mass: The integral of the weight function, which the weights add up to.
    ! x: The nodes, ascending: the eigenvalues.
    ! w: The weights: `mass` times the squared first components of the eigenvectors.
    ! result: 0, or EISPACK_ITERATION_LIMIT.
    function eispack_quadrature(n, d, e, mass, x, w) bind(c)
      import
      implicit none
      integer(eispack_int), value :: n
      real(eispack_real), value :: mass
      real(eispack_real), intent(in) :: d(*)
      real(eispack_real), intent(in) :: e(*)
      real(eispack_real), intent(out) :: x(*)
      real(eispack_real), intent(out) :: w(*)
      integer(eispack_int) :: eispack_quadrature
    end function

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

    ! Chooses whose signs the eigenvectors from the QL iteration have, in all later calls of the process.
    !
    ! Until it is called they are EISPACK's, or SLATEC's if the environment has EISPACK_SIGNS=slatec.
    !
    ! signs: EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
    ! result: 0, or EISPACK_BAD_ARGUMENT for any other value, which changes nothing.
    function eispack_set_signs(signs) bind(c)
      import
      implicit none
      integer(eispack_int), value :: signs
      integer(eispack_int) :: eispack_set_signs
    end function

    ! Whose signs the eigenvectors from the QL iteration have.
    ! result: EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
    function eispack_get_signs() bind(c)
      import
      implicit none
      integer(eispack_int) :: eispack_get_signs
    end function

    ! The size in bytes of a buffer for eispack_lend_workspace that lets any call run at full speed.
    !
    ! It is a bound for all functions together. Most use a fraction, and never touch the rest.
    !
    ! rows: The order. For svd and minfit it is the larger of m and n, and for a quadratic or
    !   polynomial problem the number of eigenvalues.
    ! cols: The most columns of a matrix that the call takes or returns: the order for a full
    !   or packed one, the diagonals of a band, and 1 if there are only vectors.
    ! result: The size, which is SIZE_MAX if it is too large to count.
    function eispack_workspace_size(rows, cols) bind(c)
      import
      implicit none
      integer(eispack_int), value :: rows
      integer(eispack_int), value :: cols
      integer(c_size_t) :: eispack_workspace_size
    end function

    ! Lends a buffer to the calling thread's later calls, which then use no heap and start no threads.
    !
    ! Any size serves. Where it is too small, EISPACK's routines go on by slower methods, and the other
    ! functions return EISPACK_OUT_OF_MEMORY. It holds until the thread calls this again or ends.
    !
    ! buffer: Memory of any alignment that nothing else uses meanwhile, or NULL to take it back.
    ! bytes: Its size.
    ! result: 0, or EISPACK_BAD_ARGUMENT from within a callback of a call that is using the buffer.
    function eispack_lend_workspace(buffer, bytes) bind(c)
      import
      implicit none
      type(c_ptr), value :: buffer
      integer(c_size_t), value :: bytes
      integer(eispack_int) :: eispack_lend_workspace
    end function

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

  ! The instruction set in use: "avx512", "avx2", "neon" or "portable".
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
