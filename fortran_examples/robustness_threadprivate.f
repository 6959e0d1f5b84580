c     A program with much threadprivate data makes a call that is large
c     enough for helper threads, each of which gets a copy of that data.
c
c     Flags: -fopenmp
      program privat
      implicit none
      integer n, i, j, ierr
      parameter (n = 260)
      double precision a(n,n), z(n,n), w(n), fv1(n), fv2(n), exact
      character table(480 * 1024)
      common /work/ table
c$omp threadprivate(/work/)
      save a, z
      table(1) = 'x'
      do j = 1, n
         do i = j, n
            a(i,j) = j
         end do
      end do
      call rs(n, n, a, w, 1, z, fv1, fv2, ierr)
      exact = 0.25d0 / sin(acos(0d0) / (2 * n + 1))**2
      if (ierr .ne. 0 .or. table(1) .ne. 'x') stop 1
      if (.not. abs(w(n) - exact) .lt. n * epsilon(exact) * exact)
     &   stop 2
      print *, 'The largest eigenvalue of min(i,j) is', w(n)
      end
