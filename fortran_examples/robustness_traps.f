c     A program that traps invalid operations, division by zero and
c     overflow can pass any finite matrix, and keeps its traps. The
c     entries that the routines must not read hold signalling NaN.
c
c     Flags: -ffpe-trap=invalid,zero,overflow -finit-real=snan
      program traps
      use, intrinsic :: ieee_exceptions
      implicit none
      double precision sizes(4)
      logical(kind=4) before(3), after(3)
      integer k
      call ieee_get_halting_mode(ieee_usual, before)
      sizes = (/ 0d0, 1d0, tiny(1d0) * 1d8, huge(1d0) / 1d8 /)
      do k = 1, 4
         call ones(3, sizes(k))
         call ones(40, sizes(k))
      end do
      call ieee_get_halting_mode(ieee_usual, after)
      if (any(before .neqv. after)) stop 1
      print *, 'No trap was raised.'
      end

c     A matrix whose entries all equal s has the eigenvalue n*s, and its
c     other eigenvalues are zero.
      subroutine ones(n, s)
      implicit none
      integer n, nm, j, ierr
      parameter (nm = 41)
      double precision s, a(nm,nm), b(nm,nm), z(nm,nm), zi(nm,nm)
      double precision w(nm), wi(nm), fv1(nm), fv2(nm), fv3(nm)
      integer iv1(nm)

      do j = 1, n
         a(j:n,j) = s
      end do
      call rs(nm, n, a, w, 1, z, fv1, fv2, ierr)
      call check(ierr, w(n), n, s)

      a(1:n,1:n) = s
      call svd(nm, n, n, a, w, .true., b, .true., z, ierr, fv1)
      call check(ierr, maxval(w(1:n)), n, s)
      call rg(nm, n, a, w, wi, 1, z, iv1, fv1, ierr)
      call check(ierr, maxval(w(1:n)), n, s)

      a(1:n,1:n) = s
      b(1:n,1:n) = 0
      call cg(nm, n, a, b, w, wi, 1, z, zi, fv1, fv2, fv3, ierr)
      call check(ierr, maxval(w(1:n)), n, s)

      a(1:n,1:n) = s
      b(1:n,1:n) = 0
      do j = 1, n
         b(j,j) = 1
      end do
      call rgg(nm, n, a, b, w, wi, fv1, 1, z, ierr)
      call check(ierr, maxval(w(1:n) / fv1(1:n)), n, s)
      end

      subroutine check(ierr, found, n, s)
      implicit none
      integer ierr, n
      double precision found, s, right, slack
      right = dble(n) * s
      slack = 10 * dble(n) * epsilon(s)
      if (ierr .ne. 0) stop 1
      if (.not. abs(found - right) .le. slack * right) stop 1
      end
