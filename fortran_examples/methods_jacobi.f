c     The eigenvalues of a graded matrix, by changing rs to jacobi.
c
c     A = D*H*D, where H has 1 on the diagonal and 1/4 elsewhere, and D
c     spans 12 decades in no order.  The product of the eigenvalues is
c     det(H)*det(D)**2 only if the smallest are as right as the largest.
      program graded
      implicit none
      integer n
      parameter (n = 5)
      double precision a(n,n), z(n,n), w(n), fv1(n), fv2(n), d(n)
      double precision det, err
      integer decade(n), i, j, ierr
      data decade /0, -6, 6, -3, 3/

      do i = 1, n
         d(i) = 10d0**decade(i)
      end do
      do j = 1, n
         do i = j, n
            a(i,j) = d(i)*d(j)/4
         end do
         a(j,j) = d(j)**2
      end do

      call jacobi(n, n, a, w, 1, z, fv1, fv2, ierr)
      if (ierr .ne. 0) stop 1
      write (*, '(a, 1p, 5e13.5)') 'eigenvalues:', w

      det = 0.75d0**(n - 1)*(1 + (n - 1)/4d0)
      err = abs(product(w)/product(d)**2/det - 1)
      write (*, '(a, 1p, e10.2)') 'error in their product:', err
      if (.not. err .le. 50*epsilon(1d0)) stop 1
      end
