! The lowest modes of a free bar with consistent mass, in every flavour.
program modes
  use eispack
  implicit none
  integer, parameter :: n = 30, wanted = 4
  double precision, parameter :: pi = acos(-1d0), tolerance = 50*epsilon(pi)
  double precision :: stiffness(n, 2), mass(n, 2), w(wanted), z(n, wanted), exact
  integer :: j, m, ierr

  stiffness(:, 1) = -1
  stiffness(:, 2) = 2
  stiffness([1, n], 2) = 1
  mass(:, 1) = 1
  mass(:, 2) = 4
  mass([1, n], 2) = 2

  ierr = eispack_select_band_pencil(n, n, 2, stiffness, mass, EISPACK_SMALLEST, 0, wanted, 0d0, 0d0, &
      wanted, m, w, z)
  if (ierr /= 0 .or. m /= wanted) stop 1

  ! The rigid-body mode has an exact zero, and moves the whole mass alike.
  if (.not. abs(w(1)) <= 0) stop 2
  if (.not. all(abs(z(:, 1)*sqrt(6d0*(n - 1)) - 1) <= tolerance)) stop 3
  do j = 2, wanted
    exact = sin((j - 1)*pi/(2*n - 2))**2
    exact = exact/(1.5d0 - exact)
    if (.not. abs(w(j) - exact) <= tolerance*exact) stop 4
  end do
end program
