c     The lowest states of a particle in a box, by finite differences:
c     energies by bisection, and wave functions by inverse iteration.
      program box
      implicit none
      integer n, m
      parameter (n = 60, m = 3)
      double precision d(n), e(n), e2(n), w(m), z(n,m), rv(n,5)
      double precision eps1, lb, ub, angle, tol, overlap
      integer ind(m), i, k, ierr

      angle = acos(-1.0d0)/(n + 1)
      tol = 10*n*epsilon(angle)
      do 10 i = 1, n
         d(i) = 2
         e(i) = -1
         e2(i) = 1
   10 continue

      eps1 = 0
      call tridib(n, eps1, d, e, e2, lb, ub, 1, m, w, ind, ierr,
     &            rv(1,1), rv(1,2))
      if (ierr .ne. 0) stop 1
      call tinvit(n, n, d, e, e2, m, w, ind, z, ierr,
     &            rv(1,1), rv(1,2), rv(1,3), rv(1,4), rv(1,5))
      if (ierr .ne. 0) stop 2

      do 30 k = 1, m
         if (.not. abs(w(k) - 2 + 2*cos(k*angle)) .le. tol) stop 3
         overlap = 0
         do 20 i = 1, n
            overlap = overlap + z(i,k)*sin(i*k*angle)
   20    continue
         if (.not. abs(2*overlap**2/(n + 1) - 1) .le. tol) stop 4
   30 continue
      print '(a, 3f8.4)', 'Energies over the lowest:', w/w(1)
      end
