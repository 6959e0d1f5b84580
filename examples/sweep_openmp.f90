! The energy bands of an electron on a square lattice in a magnetic field (Harper's model): one small
! Hermitian eigenproblem at each point of the Brillouin zone. Every thread calls ch on arrays of its
! own, and the library needs no setting up.
!
! Flags: -fopenmp
program sweep_openmp
  use eispack, only: ch
  implicit none
  ! The flux through a cell is 1/q of a quantum, which splits the band into q.
  integer, parameter :: q = 5, points = 64
  double precision, parameter :: pi = acos(-1d0)
  double precision :: energies(q, points, points), serial(q)
  integer :: i, j

  !$omp parallel do collapse(2)
  do j = 1, points
    do i = 1, points
      call solve(i, j, energies(:, i, j))
    end do
  end do

  do i = 1, q
    print '(a, i2, a, f9.5, a, f9.5)', 'band', i, ' from', minval(energies(i, :, :)), &
        ' to', maxval(energies(i, :, :))
  end do

  ! The threads got exactly what one thread gets, and the spectrum is symmetric about zero.
  do j = 1, points
    do i = 1, points
      call solve(i, j, serial)
      if (.not. all(abs(serial - energies(:, i, j)) <= 0)) stop 2
    end do
  end do
  if (.not. abs(minval(energies) + maxval(energies)) <= 1d-13) stop 3

contains

  subroutine solve(i, j, w)
    integer, intent(in) :: i, j
    double precision, intent(out) :: w(q)
    double precision :: hr(q, q), hi(q, q), zr(q, q), zi(q, q), fv1(q), fv2(q), fm1(2, q), kx, ky
    integer :: site, ierr

    kx = 2*pi*i/points
    ky = 2*pi*j/points
    hr = 0
    hi = 0
    do site = 1, q
      hr(site, site) = -2*cos(ky + 2*pi*site/q)
    end do
    do site = 2, q
      hr(site, site - 1) = -1
    end do
    hr(q, 1) = -cos(kx)
    hi(q, 1) = -sin(kx)

    call ch(q, q, hr, hi, w, 0, zr, zi, fv1, fv2, fm1, ierr)
    if (ierr /= 0) stop 1
  end subroutine

end program
