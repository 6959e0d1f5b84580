c     Hueckel orbitals of a ring of n carbon atoms, by the driver rs and
c     by its two steps. The energies are -2 cos(2 pi k/n).
      program ring
      implicit none
      integer nm, n
      parameter (nm = 12, n = 10)
      double precision a(nm,n), z(nm,n), w(n), d(n), e(n), fv1(n)
      double precision pi, tol, image
      integer i, j, ierr

      pi = acos(-1.0d0)
      tol = 40*n*epsilon(pi)
      do 20 j = 1, n
         do 10 i = j, n
            a(i,j) = 0
            if (i .eq. j + 1 .or. i - j .eq. n - 1) a(i,j) = -1
   10    continue
   20 continue

      call rs(nm, n, a, w, 1, z, fv1, fv1, ierr)
      if (ierr .ne. 0) stop 1
      do 40 j = 1, n
         if (.not. abs(w(j) + 2*cos(2*pi*(j/2)/n)) .le. tol) stop 2
         do 30 i = 1, n
            image = -z(mod(i, n) + 1, j) - z(mod(i + n - 2, n) + 1, j)
            if (.not. abs(image - w(j)*z(i,j)) .le. tol) stop 3
   30    continue
   40 continue

      call tred2(nm, n, a, d, e, z)
      call tql2(nm, n, d, e, z, ierr)
      if (ierr .ne. 0) stop 4
      do 50 j = 1, n
         if (.not. abs(d(j) - w(j)) .le. tol) stop 5
   50 continue
      print '(a, 10f7.3)', 'Energies:', w
      end
