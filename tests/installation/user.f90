! A program for any flavour that uses the module. The eigenvalues are 1 and 3.
program user
  use eispack
  implicit none
  integer(eispack_int), parameter :: n = 2, vectors = 1
  real(eispack_real) :: a(n, n) = reshape([2, 1, 1, 2], [n, n]), w(n), z(n, n), fv1(n), fv2(n)
  integer(eispack_int) :: ierr

  call rs(n, n, a, w, vectors, z, fv1, fv2, ierr)
  if (ierr /= 0) stop 1
  if (.not. all(abs(w - [1, 3]) <= 12*epsilon(w))) stop 2
end program
