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

  ! The kind of integers and of logicals.
#ifdef EISPACK_ILP64
  integer, parameter :: eispack_int = c_int64_t
#else
  integer, parameter :: eispack_int = c_int
#endif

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

    ! Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
    !
    ! nm: Leading dimension of `a` and `z`.
    ! n: The order.
    ! a: The reflections, in the strict lower triangle as `tred1` left them.
    ! e: The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
    ! m: The number of vectors.
    ! z: The vectors, which are multiplied by Q.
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
