c     A Fortran 77 program as written for EISPACK. The eigenvalues are
c     1 and 3.
      program old
      double precision a(2,2), w(2), z(2,2), fv1(2), fv2(2), epslon
      integer ierr
      data a /2d0, 1d0, 1d0, 2d0/

      call rs(2, 2, a, w, 1, z, fv1, fv2, ierr)
      if (ierr .ne. 0) stop 1
      if (.not. abs(w(1) - 1) + abs(w(2) - 3) .le. epslon(12d0)) stop 2
      end
