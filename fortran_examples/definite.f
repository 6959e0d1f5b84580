c     Structural dynamics: the natural frequencies of a cantilever.
c     Beam elements with a deflection and a slope at each node give a
c     stiffness matrix K and a consistent mass matrix M, and the modes
c     solve K x = omega**2 M x.  Length, rigidity and density are 1.
      program beam
      implicit none
      integer nel, n
      parameter (nel = 4, n = 2*nel)
      double precision k(n,n), m(n,n), a(n,n), b(n,n), z(n,n)
      double precision w(n), fv1(n), fv2(n), ke(4,4), me(4,4)
      double precision exact(3), h, tol, resid, modal
      integer e, i, j, row, col, ierr
      external rsg
c     The element matrices, with each slope multiplied by h.
      data ke /12, 6, -12, 6,   6, 4, -6, 2,
     &         -12, -6, 12, -6,   6, 2, -6, 4/
      data me /156, 22, 54, -13,   22, 4, 13, -3,
     &         54, 13, 156, -22,   -13, -3, -22, 4/
c     The frequencies of the continuous beam.
      data exact /3.516d0, 22.03d0, 61.70d0/

      h = 1.0d0/nel
      k = 0
      m = 0
c     The first node is clamped, so its two unknowns are left out.
      do e = 1, nel
         do j = 1, 4
            do i = 1, 4
               row = 2*e - 4 + i
               col = 2*e - 4 + j
               if (row .ge. 1 .and. col .ge. 1) then
                  k(row,col) = k(row,col) + ke(i,j)/h**3
                  m(row,col) = m(row,col) + me(i,j)*h/420
               end if
            end do
         end do
      end do

      a = k
      b = m
      call rsg(n, n, a, b, w, 1, z, fv1, fv2, ierr)
      if (ierr .ne. 0) stop 1

      tol = 100*n*epsilon(tol)
      print '(a)', 'mode     omega     exact'
      do j = 1, 3
         print '(i4, 2f10.3)', j, sqrt(w(j)), exact(j)
         if (.not. abs(sqrt(w(j))/exact(j) - 1) .le. 0.01d0) stop 2
c        Each mode is in equilibrium and has unit modal mass.
         fv1 = matmul(m, z(:,j))
         resid = sum(abs(matmul(k, z(:,j)) - w(j)*fv1))
         modal = dot_product(z(:,j), fv1)
         if (.not. resid .le. tol*w(n)*sum(abs(fv1))) stop 3
         if (.not. abs(modal - 1) .le. tol) stop 4
      end do
      end
