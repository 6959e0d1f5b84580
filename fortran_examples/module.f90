! The module in every flavour: a routine with a logical, a method with optional arguments, a
! callback, the text of an error, an argument named `int`, a complex array, and a setting.
module chain
  use, intrinsic :: iso_c_binding, only: c_f_pointer, c_ptr
  use eispack, only: eispack_int, eispack_real
  implicit none
contains

  ! y = K x for a chain of springs whose stiffness is at the context.
  function multiply(n, x, y, context) result(status) bind(c)
    integer(eispack_int), value :: n
    real(eispack_real), intent(in) :: x(n)
    real(eispack_real), intent(out) :: y(n)
    type(c_ptr), value :: context
    integer(eispack_int) :: status
    real(eispack_real), pointer :: stiffness

    call c_f_pointer(context, stiffness)
    y = stiffness*(2*x - eoshift(x, 1) - eoshift(x, -1))
    status = 0
  end function

end module

program use_module
  use, intrinsic :: iso_c_binding, only: c_funloc, c_loc
  use chain
  use eispack
  implicit none
  integer, parameter :: n = 5
  double precision, parameter :: pi = acos(-1d0), tolerance = 200*epsilon(pi)
  double precision, target :: stiffness = 1
  double precision :: k(n, n), u(n, n), v(n, n), w(n), x(n), rv1(n), exact(n), largest
  complex(eispack_real) :: h(2, 2), z(2, 2)
  integer :: i, m, ierr, pivots(n)

  k = 0
  do i = 1, n
    k(i, max(i - 1, 1):min(i + 1, n)) = -1
    k(i, i) = 2
    exact(i) = 2 - 2*cos(i*pi/(n + 1))
  end do

  call svd(n, n, n, k, w, .true., u, .false., v, ierr, rv1)
  if (ierr /= 0 .or. .not. abs(maxval(w) - exact(n)) <= tolerance) stop 1

  ! Without ai the matrix is real, and without zr no vectors are computed.
  ierr = eispack_select_symmetric(n, n, k, which=EISPACK_SMALLEST, first=0, k=2, lower=0d0, &
      upper=0d0, mm=n, m=m, w=w)
  if (ierr /= 0 .or. m /= 2) stop 2
  if (.not. all(abs(w(:2) - exact(:2)) <= tolerance)) stop 3

  x = 0
  ierr = eispack_power(EISPACK_PLAIN, 0, n, product=c_funloc(multiply), context=c_loc(stiffness), &
      tolerance=0d0, limit=0, w=largest, x=x)
  if (ierr /= 0 .or. .not. abs(largest - exact(n)) <= tolerance) stop 4

  ierr = eispack_select_symmetric(n - 1, n, k, which=EISPACK_ALL, first=0, k=0, lower=0d0, &
      upper=0d0, mm=n, m=m, w=w)
  if (ierr /= EISPACK_BAD_ARGUMENT) stop 5
  if (index(eispack_last_error(), 'nm') == 0) stop 6

  ! The matrix is Hessenberg already, so no row changes places.
  call elmhes(n, n, 1, n, a=k, int=pivots)
  if (any(pivots(2:n - 1) /= [(i, i = 2, n - 1)])) stop 7

  h = reshape([(2, 0), (0, 1), (0, -1), (2, 0)], [2, 2])
  if (eispack_hermitian_complex(2, 2, h, w, z) /= 0) stop 8
  if (.not. all(abs(matmul(h, z(:, 2)) - 3*z(:, 2)) <= tolerance)) stop 8

  if (eispack_set_signs(EISPACK_SIGNS_SLATEC) /= 0) stop 9
  if (eispack_get_signs() /= EISPACK_SIGNS_SLATEC) stop 9
  print '(4a)', 'With the ', trim(eispack_kernels()), ' kernels: ', trim(eispack_last_error())
end program
