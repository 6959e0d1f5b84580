c     The lowest modes of a rectangular membrane.  On a grid of nx by
c     ny points, the five-point Laplacian has nx diagonals below the
c     main one.  rsb finds every eigenvalue and bandv three vectors,
c     both without leaving band storage.
      program drum
      implicit none
      integer nx, ny, n, mb, m, nv
      parameter (nx = 5, ny = 8, n = nx*ny, mb = nx + 1, m = 3)
      parameter (nv = n*(2*mb - 1))
      double precision a(n,mb), copy(n,mb), w(n), z(n,m), rv(nv)
      double precision fv1(n), fv2(n), shape(n), pi, tol, exact
      integer i, j, ierr
      external rsb, bandv

c     A(i,j) is stored in a(i,mb-i+j).
      a = 0
      do i = 1, n
         a(i,mb) = 4
         if (mod(i - 1, nx) .ne. 0) a(i,mb-1) = -1
         if (i .gt. nx) a(i,1) = -1
      end do

      copy = a
      call rsb(n, n, mb, copy, w, 0, z, fv1, fv2, ierr)
      if (ierr .ne. 0) stop 1
      call bandv(n, n, mb, a, 0.0d0, m, w, z, ierr, nv, rv, fv1)
      if (ierr .ne. 0) stop 2
      print '(a, 3f9.5)', 'The lowest eigenvalues:', w(1:m)

c     The two lowest modes have one and two arches along the long side.
      pi = acos(-1.0d0)
      tol = 10*n*epsilon(tol)
      do j = 1, 2
         exact = 4 - 2*cos(pi/(nx + 1)) - 2*cos(j*pi/(ny + 1))
         if (.not. abs(w(j) - exact) .le. tol) stop 3
         do i = 1, n
            shape(i) = sin(pi*(mod(i - 1, nx) + 1)/(nx + 1))
     &               * sin(j*pi*((i - 1 - mod(i - 1, nx))/nx + 1)
     &                     /(ny + 1))
         end do
         shape = shape/sign(norm2(shape), z(1,j))
         if (.not. norm2(z(:,j) - shape) .le. tol) stop 4
      end do
      end
